package org.treeaudit.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Span;

/** A place in the overlay of two trees, which a node of one tree fills, or a node of each. */
final class Slot {
    /** What fills it. */
    enum Filler {
        BRACKET,
        WORD,
        /** A whole subtree without width: empty elements, or words that the other side lacks. */
        FLOATING
    }

    final Filler filler;
    final Span span;
    private final @Nullable Node a;
    private final @Nullable Node b;

    /** Whether both trees have a bracket over this span, whatever their labels. */
    boolean spanShared;

    /** The smallest span that both trees bracket and that holds this bracket. */
    Span region;

    /** The edit that adds or removes the node; null if both trees have it. */
    @Nullable
    Edit presence;

    @Nullable
    Edit functions;

    @Nullable
    Edit tag;

    @Nullable
    Edit spelling;

    @Nullable
    Edit lemma;

    Slot(Filler filler, Span span, @Nullable Node a, @Nullable Node b) {
        this.filler = filler;
        this.span = span;
        this.a = a;
        this.b = b;
        region = span;
    }

    boolean isEdited() {
        return presence != null || functions != null || tag != null || spelling != null || lemma != null;
    }

    List<Edit> edits() {
        List<Edit> edits = new ArrayList<>(2);
        for (Edit edit : new Edit[] {presence, functions, tag, spelling, lemma}) {
            if (edit != null) {
                edits.add(edit);
            }
        }
        return edits;
    }

    boolean isShared() {
        return a != null && b != null;
    }

    boolean has(Side side) {
        return (side == Side.A ? a : b) != null;
    }

    Node node(Side side) {
        return requireNonNull(side == Side.A ? a : b);
    }

    /** The side that fills it; A if both do. */
    Side side() {
        return a != null ? Side.A : Side.B;
    }

    String lemma(Side side) {
        return node(side).tree() instanceof Leaf leaf ? leaf.lemma() : "";
    }

    Node node() {
        return node(side());
    }
}
