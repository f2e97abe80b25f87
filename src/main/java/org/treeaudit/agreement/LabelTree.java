package org.treeaudit.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;

/** A tree of labels without words, laid out for Zhang and Shasha's (1989) tree edit distance. */
final class LabelTree {
    /** Past this many nodes, the distance takes too much time and memory. */
    static final int MOST_NODES = 1500;

    /** The steps that one distance may take. Only a tree that branches deeply to both sides comes near it. */
    private static final long MOST_STEPS = 500_000_000;

    /** The nodes in postorder, and for each the first leaf under it. The key roots are the highest nodes with each first leaf. */
    static final class Order {
        final Label[] labels;
        final int[] firstLeaf;
        final int[] keyRoots;
        private long work;
        private int size;
        private int roots;

        private Order(int nodes, int leaves) {
            labels = new Label[nodes];
            firstLeaf = new int[nodes];
            keyRoots = new int[leaves];
        }

        private void visit(Node node, Function<Node, Label> label, boolean mirrored, boolean isKeyRoot) {
            int first = size;
            List<Node> children = node.children();
            for (int i = 0, count = children.size(); i < count; i++) {
                Node child = children.get(mirrored ? count - 1 - i : i);
                if (!child.isEmpty()) {
                    visit(child, label, mirrored, size > first);
                }
            }
            if (isKeyRoot) {
                keyRoots[roots++] = size;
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
        int leaves = 0;
        for (Node node : tree.nodes()) {
            nodes += node.isEmpty() || node.isRoot() ? 0 : 1;
            leaves += node.isLeaf() && !node.isEmpty() ? 1 : 0;
        }
        forward = new Order(nodes, Math.max(1, leaves));
        forward.visit(tree.root(), label, false, true);
        mirrored = new Order(nodes, Math.max(1, leaves));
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
        int guess = Math.abs(size() - other.size()) + 8;
        int found = edits.within(guess);
        return found <= guess + 1 ? found : edits.within(found);
    }

    /** Mirror images have the same distance, so the cheaper way is taken. */
    private EditDistance against(LabelTree other) {
        return steps(other) == forward.work * other.forward.work
                ? new EditDistance(forward, other.forward)
                : new EditDistance(mirrored, other.mirrored);
    }
}
