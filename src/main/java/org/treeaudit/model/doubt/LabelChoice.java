package org.treeaudit.model.doubt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;

/** A choice among labels for one place, so that all options have the same features. */
abstract class LabelChoice implements Choice {
    private static final LabelMemo<Integer> OUTCOMES = new LabelMemo<>(label -> Hashes.of(label.text()));

    final Sample sample;
    private final Label own;
    private @Nullable List<Label> labels;
    private int @Nullable [] features;

    LabelChoice(Sample sample, Label own) {
        this.sample = sample;
        this.own = own;
    }

    /** The label that was taken, and then the others that are worth trying. */
    abstract List<Label> shortlist(Label taken);

    abstract int[] context();

    private List<Label> labels() {
        if (labels == null) {
            labels = shortlist(own);
        }
        return labels;
    }

    final Label label(int option) {
        return option == 0 ? own : labels().get(option);
    }

    static long wording(int subject, int words) {
        return (long) subject << Integer.SIZE | Integer.toUnsignedLong(words);
    }

    @Override
    public int options() {
        return labels().size();
    }

    @Override
    public int outcome(int option) {
        return OUTCOMES.get(label(option));
    }

    @Override
    public int[] features(int option) {
        if (features == null) {
            features = context();
        }
        return features;
    }

    /** Another label with a node's own indices. */
    static Label linkedAs(Node node, Label label) {
        return label.with(label.functions(), node.label().index(), node.label().gap());
    }
}
