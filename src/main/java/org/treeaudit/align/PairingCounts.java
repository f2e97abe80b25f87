package org.treeaudit.align;

import org.treeaudit.files.InputException;
import org.treeaudit.treebank.Input;

/** Counts how many sentences found a partner, in order to refuse two inputs that are not the same text. */
public final class PairingCounts {
    private long paired;
    private long failed;
    private long onlyA;
    private long onlyB;
    private long unusableA;

    public void add(Pairing pairing) {
        switch (pairing.status()) {
            case SAME, EDITED, MOVED -> paired += pairing.a().size();
            case FAILED_B -> failed++;
            case FAILED_A -> unusableA++;
            case ONLY_A -> onlyA++;
            case ONLY_B -> onlyB++;
        }
    }

    /** Refuses the inputs if most of A's sentences, or most of B's, have no partner; if {@code partial}, only if that holds of both. */
    public void requireSameSentences(Input a, Input b, boolean partial) {
        if (paired + failed + onlyA == 0) {
            throw new InputException(a.argument() + ": no trees that can be used"
                    + (unusableA > 0 ? "; all " + unusableA + " are malformed or empty" : ""));
        }
        if (paired + failed + onlyB == 0) {
            throw new InputException(b.argument() + ": no trees that can be used");
        }
        long partnerless = partial ? Math.min(onlyA, onlyB) : Math.max(onlyA, onlyB);
        if (partnerless > paired + failed || (paired == 0 && onlyB > 0)) {
            throw new InputException(a.argument() + " and " + b.argument() + " do not look like the same sentences: "
                    + paired + " pair up, " + onlyA
                    + " are only in the first and " + onlyB + " only in the second."
                    + (!partial && Math.min(onlyA, onlyB) < paired
                            ? " If one is meant to be a part of the other, --skip-failed scores that part."
                            : "")
                    + (Math.min(onlyA, onlyB) == 0 && partnerless > 2 * paired
                            ? " Several parses of each sentence go to `treeaudit nbest`, after the gold."
                            : ""));
        }
    }
}
