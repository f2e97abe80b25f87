package org.treeaudit.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.treeaudit.derivation.Node;

/** How often the corpus gives each word each tag, and puts each label under each other. */
final class Habits {
    private final Map<Long, int[]> counts = new HashMap<>();

    Habits(CorpusIndex index) {
        for (IndexedTree tree : index.trees()) {
            for (Node node : tree.derivation().nodes()) {
                counts.computeIfAbsent(placing(node), unused -> new int[1])[0]++;
                if (node.isLeaf()) {
                    counts.computeIfAbsent(tagging(tree, node), unused -> new int[1])[0]++;
                }
            }
        }
    }

    private static long placing(Node node) {
        return Excerpts.mix(Excerpts.mix(Excerpts.mix(node.parent().label().hashCode())
                        + node.label().hashCode())
                + node.anchor().label().hashCode());
    }

    private static long tagging(IndexedTree tree, Node leaf) {
        return Excerpts.mix(
                ((long) tree.words().at(leaf.start()) << 32) + leaf.label().hashCode());
    }

    /** How often the least usual choice within an occurrence is made in the whole corpus. */
    int support(Occurrence occurrence) {
        int least = Integer.MAX_VALUE;
        for (Node node : occurrence.nodes()) {
            least = Math.min(least, count(placing(node)));
            least = node.isLeaf()
                    ? Math.min(least, Math.min(count(tagging(occurrence.tree(), node)), count(placing(node.parent()))))
                    : least;
        }
        return least;
    }

    private int count(long key) {
        return requireNonNull(counts.get(key))[0];
    }
}
