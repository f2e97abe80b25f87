package org.treeaudit.format.brackets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/** The tree that a {@link TreeParser} has read so far: the brackets that are open, and the finished nodes in them. */
final class TreeBuilder {
    private Tree[] nodes = new Tree[64];
    private Label[] labels = new Label[32];
    private int[] firstChild = new int[32];
    private int[] openedAt = new int[32];

    /** Where the tree starts, from which its nodes' extents count. */
    private int origin;

    private int size;
    private int depth;
    private int words;

    void startAt(int position) {
        origin = position;
        size = 0;
        depth = 0;
        words = 0;
    }

    int depth() {
        return depth;
    }

    int words() {
        return words;
    }

    /** The label of the outermost bracket, once one has been opened. */
    Label rootLabel() {
        return labels[0];
    }

    boolean isInside(Predicate<Label> test) {
        return Arrays.stream(labels, 0, depth).anyMatch(test);
    }

    /** Whether the innermost bracket holds nothing yet. */
    boolean isEmpty() {
        return firstChild[depth - 1] == size;
    }

    void word(Label tag, String word, int from, int to) {
        push(new Leaf(tag, word, "", from - origin, to - origin));
        words++;
    }

    void open(Label label, int position) {
        if (depth == labels.length) {
            labels = Arrays.copyOf(labels, 2 * depth);
            firstChild = Arrays.copyOf(firstChild, 2 * depth);
            openedAt = Arrays.copyOf(openedAt, 2 * depth);
        }
        labels[depth] = label;
        openedAt[depth] = position;
        firstChild[depth++] = size;
    }

    /** Closes the innermost bracket, and leaves it out if it is empty. */
    void close(int position) {
        int first = firstChild[--depth];
        if (first < size) {
            nodes[first] =
                    Phrase.ofRun(labels[depth], nodes, first, size, openedAt[depth] - origin, position + 1 - origin);
            size = first + 1;
        }
    }

    private void push(Tree node) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
        }
        nodes[size++] = node;
    }

    /** The tree, once all its brackets are closed. */
    Tree tree() {
        return size > 0 ? nodes[0] : new Phrase(rootLabel(), List.of());
    }
}
