package org.treeaudit.tree;

import java.util.List;

/**
 * An immutable phrase-structure tree. One object may stand in several places, so a node is known by its position and
 * never by its identity. {@code toString} gives Penn brackets on one line, without lemmas, and with {@code 3=word} for a word that has a position.
 */
public abstract sealed class Tree permits Leaf, Phrase {
    private static final FixedList<Tree> NO_CHILDREN = FixedList.over(new Tree[0]);

    final Label label;
    final int width;

    // Two numbers and not an Extent, since there are millions of nodes.
    final int start;
    final int end;

    Tree(Label label, int width, int start, int end) {
        this.label = label;
        this.width = width;
        this.start = start;
        this.end = end;
    }

    public final Label label() {
        return label;
    }

    public final FixedList<Tree> children() {
        return this instanceof Phrase phrase ? FixedList.over(phrase.children) : NO_CHILDREN;
    }

    /** Where the node is written in its file. */
    public final Extent extent() {
        return new Extent(start, end);
    }

    /** The same node with another place. */
    public abstract Tree at(Extent other);

    /** The number of leaves. */
    public final int width() {
        return width;
    }

    public abstract FixedList<Leaf> leaves();

    /**
     * Whether the leaves say where they stand in the sentence, as they do in a tree with a gap. {@link #leaves()} then has
     * the order of the brackets, in which each phrase's words stand together.
     */
    public abstract boolean hasPositions();

    /** The leaves as they are spoken. */
    public final FixedList<Leaf> inSentenceOrder() {
        if (!hasPositions()) {
            return leaves();
        }
        FixedList<Leaf> leaves = leaves();
        int[] ranks = WordOrder.ranks(this);
        Leaf[] spoken = new Leaf[ranks.length];
        for (int i = 0; i < ranks.length; i++) {
            spoken[ranks[i]] = leaves.get(i);
        }
        return FixedList.over(spoken);
    }

    public final List<String> words() {
        return leaves().stream().map(Leaf::word).toList();
    }

    /** Where the file writes {@code (NP *T*)}, reading made it a phrase over a tagged leaf. This makes it one node again. */
    public final Tree asWritten() {
        if (!(this instanceof Phrase phrase)) {
            return this;
        }
        return phrase.child(0) instanceof Leaf leaf
                        && !leaf.extent().isNone()
                        && leaf.extent().equals(phrase.extent())
                ? leaf.tagged(phrase.label())
                : phrase.over(phrase.children().stream().map(Tree::asWritten).toList());
    }
}
