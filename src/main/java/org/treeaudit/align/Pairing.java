package org.treeaudit.align;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.treeaudit.files.Problems;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.WordOrder;
import org.treeaudit.treebank.Sentence;

/**
 * Sentences of two sources that have the same text, or one that has no partner. A side holds several where the other
 * source splits or merges them.
 */
public record Pairing(List<Sentence> a, List<Sentence> b, Status status) {
    /** How the two sides came together. */
    public enum Status {
        /** The same letters, in the expected place. */
        SAME,
        /** Nearly the same letters. */
        EDITED,
        /** The same letters, in another place. */
        MOVED,
        /** B's tree is a failed parse, is malformed, or is a blank line. */
        FAILED_B,
        /** A's tree is a failed parse or is malformed. */
        FAILED_A,
        /** B lacks the sentence. */
        ONLY_A,
        /** A lacks the sentence. */
        ONLY_B
    }

    public boolean isPaired() {
        return status == Status.SAME || status == Status.EDITED || status == Status.MOVED;
    }

    public boolean isOneToOne() {
        return a.size() == 1 && b.size() == 1;
    }

    /** One root over all of a side's sentences. */
    public static Phrase joined(List<Sentence> side) {
        return side.size() == 1
                ? side.get(0).tree()
                : WordOrder.joined(side.stream().map(Sentence::tree).toList());
    }

    /** The positions at which a side starts a new sentence, in a pair that was made from this pairing's trees. */
    public Set<Integer> breaks(AlignedPair pair) {
        if (isOneToOne()) {
            return Set.of();
        }
        Set<Integer> breaks = new HashSet<>();
        addBreaks(a, pair.a(), breaks);
        addBreaks(b, pair.b(), breaks);
        return breaks;
    }

    private static void addBreaks(List<Sentence> sentences, AlignedPair.AlignedTree side, Set<Integer> breaks) {
        if (sentences.size() > 1) {
            side.derivation().root().children().forEach(top -> breaks.add(side.from(top)));
        }
    }

    /** Reports what is irregular about this pairing; the names say what the sides are, such as "the gold". */
    public void report(String nameA, String nameB, Problems problems) {
        Sentence named = a.isEmpty() || (status != Status.ONLY_A && !b.isEmpty()) ? b.get(0) : a.get(0);
        String partner = a.isEmpty() ? "" : a.get(0).place().toString();
        switch (status) {
            case SAME -> {}
            case EDITED ->
                problems.add(
                        named.place(), "words differ", "paired with " + partner + ", whose text is not quite the same");
            case MOVED ->
                problems.add(
                        named.place(),
                        "other order",
                        "the trees are in another order; this one was paired with " + partner);
            case FAILED_B ->
                problems.add(
                        named.place(),
                        "failed parse",
                        nameB + " has no usable tree for " + partner + ": " + opening(a.get(0)));
            case FAILED_A ->
                problems.add(
                        a.get(0).place(),
                        "unusable tree",
                        nameA + " has no usable tree here, so the sentence is left out");
            case ONLY_A ->
                problems.add(named.place(), "missing sentence", nameB + " has no tree for " + opening(named));
            case ONLY_B -> problems.add(named.place(), "extra sentence", nameA + " has no tree for " + opening(named));
        }
        if (isPaired() && !isOneToOne()) {
            problems.add(
                    named.place(),
                    "split or merged sentence",
                    b.size() + " tree(s) here and " + a.size() + " at " + partner
                            + " hold the same text, and are compared as one");
        }
    }

    private static String opening(Sentence sentence) {
        List<String> words =
                sentence.tree().inSentenceOrder().stream().map(Leaf::word).toList();
        return (sentence.id().isEmpty() ? "" : sentence.id() + " ") + "`"
                + String.join(" ", words.subList(0, Math.min(8, words.size()))) + (words.size() > 8 ? " ...`" : "`");
    }
}
