package org.treeaudit.rewrite;

import java.util.BitSet;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/** Finds and removes the words that erasing rules pick. */
final class Erasure {
    private Erasure() {}

    /** Marks the leaves that the rule picks, and gives how many of them were not marked already. */
    static int mark(Rule rule, Phrase root, BitSet leaves) {
        int before = leaves.cardinality();
        markBelow(rule, new Match(rule), root, 0, leaves);
        return leaves.cardinality() - before;
    }

    private static void markBelow(Rule rule, Match match, Tree parent, int start, BitSet leaves) {
        int at = start;
        for (Tree child : parent.children()) {
            int first = at;
            match.find(child, () -> {
                rule.erased().stream()
                        .map(match::leaves)
                        .forEach(span -> leaves.set(first + span.start(), first + span.end()));
                return false;
            });
            markBelow(rule, match, child, first, leaves);
            at += child.width();
        }
    }

    /** The tree without the marked leaves, and without the phrases that are left empty. */
    static Phrase remove(Phrase root, BitSet leaves) {
        int[] next = {0};
        return root.without(leaf -> leaves.get(next[0]++));
    }
}
