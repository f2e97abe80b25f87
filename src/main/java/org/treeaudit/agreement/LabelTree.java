package org.treeaudit.agreement;

import java.util.Arrays;
import java.util.function.Function;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Label;

/** A tree of labels without words, laid out for Zhang and Shasha's (1989) tree edit distance. */
final class LabelTree {
    /** Past this many nodes, the distance takes too much time and memory. */
    static final int MOST_NODES = 1500;

    /** The steps that one distance may take. Only a tree that branches deeply to both sides comes near it. */
    private static final long MOST_STEPS = 500_000_000;

    private static final int LABEL_SLOTS = 256;

    /** The nodes in postorder, and for each the first leaf under it. A leaf's key root is the highest node that starts with it. */
    static final class Order {
        final Label[] labels;
        final int[] firstLeaf;
        final int[] keyRoot;
        private long work;
        private int size;

        private Order(int nodes) {
            labels = new Label[nodes];
            firstLeaf = new int[nodes];
            keyRoot = new int[nodes];
        }

        private void visit(Node node, Function<Node, Label> label, boolean mirrored, boolean isKeyRoot) {
            int first = size;
            FixedList<Node> children = node.children();
            for (int i = 0, count = children.size(); i < count; i++) {
                Node child = children.get(mirrored ? count - 1 - i : i);
                if (!child.isEmpty()) {
                    visit(child, label, mirrored, size > first);
                }
            }
            if (isKeyRoot) {
                keyRoot[first] = size;
                work += size - first + 1;
            }
            labels[size] = label.apply(node);
            firstLeaf[size++] = first;
        }
    }

    private final Order forward;
    private final Order mirrored;

    /** What holds only empty elements is left out. */
    LabelTree(Derivation tree, Function<Node, Label> label) {
        int nodes = 1;
        for (Node node : tree.nodes()) {
            nodes += node.isEmpty() || node.isRoot() ? 0 : 1;
        }
        forward = new Order(nodes);
        forward.visit(tree.root(), label, false, true);
        mirrored = new Order(nodes);
        mirrored.visit(tree.root(), label, true, true);
    }

    int size() {
        return forward.size;
    }

    /** The cells that {@link #distance} fills. */
    long steps(LabelTree other) {
        return Math.min(forward.work * other.forward.work, mirrored.work * other.mirrored.work);
    }

    /** If neither of two trees is, their {@link #steps} are within the bound too. */
    boolean isTooDeep() {
        return forward.work * mirrored.work > MOST_STEPS;
    }

    /** The least number of nodes to insert, delete or relabel. */
    int distance(LabelTree other) {
        return against(other).within(size() + other.size());
    }

    /** The same number, found sooner if it is small. */
    int distanceToSimilar(LabelTree other) {
        if (Arrays.equals(forward.labels, other.forward.labels)
                && Arrays.equals(forward.firstLeaf, other.forward.firstLeaf)) {
            return 0;
        }
        EditDistance edits = against(other);
        int guess = Math.abs(size() - other.size()) + 4;
        int found = edits.within(guess);
        // A script relabels each pair of nodes beyond the shared labels, which limits what a shorter one inserts and
        // deletes.
        int needed = Math.min(found - 1, 2 * (found - 1 + sharedLabels(other)) - size() - other.size());
        return needed <= guess + 1 ? found : edits.within(needed);
    }

    /** No fewer than the nodes that could be paired with one of the same label. Labels that share a slot count as the same. */
    private int sharedLabels(LabelTree other) {
        int[] left = new int[LABEL_SLOTS];
        for (Label label : forward.labels) {
            left[label.serial() % LABEL_SLOTS]++;
        }
        int shared = 0;
        for (Label label : other.forward.labels) {
            shared += left[label.serial() % LABEL_SLOTS]-- > 0 ? 1 : 0;
        }
        return shared;
    }

    /** Mirror images have the same distance, so the cheaper way is taken. */
    private EditDistance against(LabelTree other) {
        return steps(other) == forward.work * other.forward.work
                ? new EditDistance(forward, other.forward)
                : new EditDistance(mirrored, other.mirrored);
    }
}
