package org.treeaudit.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** The labels that match any of some {@link LabelPattern}s. An answer costs an array access, and threads may share a set. */
public final class LabelSet implements Predicate<Label> {
    private static final byte UNKNOWN = 0;
    private static final byte IN = 1;
    private static final byte OUT = 2;

    private final List<LabelPattern> patterns = new ArrayList<>();

    /** By {@link Label#serial}. An answer that a race loses is worked out again. */
    private byte[] answers = {};

    public LabelSet(Collection<String> texts) {
        for (String text : texts) {
            patterns.add(new LabelPattern(text));
        }
    }

    @Override
    public boolean test(Label label) {
        byte answer = known(label.serial);
        return answer == UNKNOWN ? learn(label) : answer == IN;
    }

    private byte known(int serial) {
        byte[] known = answers;
        return serial < known.length ? known[serial] : UNKNOWN;
    }

    private boolean learn(Label label) {
        boolean matches = false;
        for (LabelPattern pattern : patterns) {
            matches = matches || pattern.matches(label);
        }
        byte[] known = answers;
        if (label.serial >= known.length) {
            known = Arrays.copyOf(known, 2 * label.serial + 1);
            answers = known;
        }
        known[label.serial] = matches ? IN : OUT;
        return matches;
    }
}
