package org.treeaudit.derivation;

import java.util.List;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Span;

/**
 * A decomposed tree.
 *
 * @param nodes all of them, by {@link Node#serial()}
 * @param leaves in order
 * @param phrases without the root, each after those that it contains
 * @param uncovered those of the phrases that no construction rule covers
 */
public record Derivation(
        Node root, FixedList<Node> nodes, FixedList<Node> leaves, FixedList<Node> phrases, List<Node> uncovered) {
    public DerivationTree derivationTree() {
        return DerivationTree.of(root, root.span());
    }

    /** A run of leaves, counted in words: without the empty elements. */
    public Span spoken(Span run) {
        return new Span(wordsBefore(run.start()), wordsBefore(run.end()));
    }

    private int wordsBefore(int end) {
        return (int) leaves.stream().limit(end).filter(leaf -> !leaf.isEmpty()).count();
    }

    /** The lowest node that holds all these leaves; the root if there are none. */
    public Node cover(Span span) {
        Node node = span.length() == 0 ? root : leaves.get(span.start());
        while (node.end() < span.end()) {
            node = node.parent();
        }
        return node;
    }

    /** The position of the word to which the top of a spine attaches, or {@link Spine#ROOT}. */
    public static int governor(Node top) {
        return top.isHead() ? Spine.ROOT : top.parent().anchor().start();
    }
}
