package org.treeaudit.tree;

import java.util.Arrays;
import java.util.List;

/**
 * An immutable phrase-structure tree. One object may stand in several places, so a node is known by its position and
 * never by its identity. {@code toString} gives Penn brackets on one line, without lemmas, and with {@code 3=word} for a word that has a position.
 */
public sealed interface Tree permits Leaf, Phrase {
    Label label();

    List<Tree> children();

    /** Where the node is written in its file. */
    Extent extent();

    /** The same node with another place. */
    Tree at(Extent other);

    /** The number of leaves. */
    int width();

    List<Leaf> leaves();

    /**
     * Whether the leaves say where they stand in the sentence, as they do in a tree with a gap. {@link #leaves()} then has
     * the order of the brackets, in which each phrase's words stand together.
     */
    boolean hasPositions();

    /** The leaves as they are spoken. */
    default List<Leaf> inSentenceOrder() {
        List<Leaf> leaves = leaves();
        if (!hasPositions()) {
            return leaves;
        }
        Leaf[] spoken = leaves.toArray(Leaf[]::new);
        Arrays.sort(spoken, (one, other) -> Integer.compare(one.position(), other.position()));
        return List.of(spoken);
    }

    default List<String> words() {
        return leaves().stream().map(Leaf::word).toList();
    }

    /** Where the file writes {@code (NP *T*)}, reading made it a phrase over a tagged leaf. This makes it one node again. */
    default Tree asWritten() {
        if (!(this instanceof Phrase phrase)) {
            return this;
        }
        return phrase.children().get(0) instanceof Leaf leaf
                        && !leaf.extent().isNone()
                        && leaf.extent().equals(phrase.extent())
                ? leaf.tagged(phrase.label())
                : phrase.over(phrase.children().stream().map(Tree::asWritten).toList());
    }
}
