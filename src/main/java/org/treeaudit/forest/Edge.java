package org.treeaudit.forest;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/**
 * One way to analyse a span, with its unary rules collapsed (section 3.2.3), so that no tree has two edges on one span.
 *
 * @param chain the labels on the span from the top down, which is empty if the span is no constituent
 * @param leaf the word under the chain, whose tag is the chain's last label
 */
record Edge(
        List<String> chain,
        List<Readings> daughters,
        @Nullable Leaf leaf) {
    Edge under(String label) {
        return new Edge(Stream.concat(Stream.of(label), chain.stream()).toList(), daughters, leaf);
    }

    boolean isConstituent() {
        return !chain.isEmpty();
    }

    boolean hasDaughterAround(Span span) {
        for (Readings daughter : daughters) {
            if (daughter.span().contains(span)) {
                return true;
            }
        }
        return false;
    }

    /** The trees that this edge makes of its daughters' trees: one, or for a non-constituent any number. */
    List<Tree> over(List<Tree> children) {
        List<Tree> trees = leaf == null ? children : List.of(leaf);
        for (int index = chain.size() - (leaf == null ? 1 : 2); index >= 0; index--) {
            trees = List.of(new Phrase(Label.of(chain.get(index)), trees));
        }
        return trees;
    }
}
