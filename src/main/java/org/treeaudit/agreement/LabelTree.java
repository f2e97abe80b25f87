package org.treeaudit.agreement;

import java.util.Arrays;
import java.util.List;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Tree;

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

        Order(Tree tree, boolean mirrored) {
            labels = new Label[count(tree)];
            firstLeaf = new int[labels.length];
            keyRoots = new int[Math.max(1, tree.width())];
            visit(tree, mirrored, true);
        }

        private void visit(Tree tree, boolean mirrored, boolean isKeyRoot) {
            int first = size;
            List<Tree> children = tree.children();
            for (int i = 0; i < children.size(); i++) {
                visit(children.get(mirrored ? children.size() - 1 - i : i), mirrored, i > 0);
            }
            if (isKeyRoot) {
                keyRoots[roots++] = size;
                work += size - first + 1;
            }
            labels[size] = tree.label();
            firstLeaf[size++] = first;
        }
    }

    private final Order forward;
    private final Order mirrored;

    LabelTree(Tree tree) {
        forward = new Order(tree, false);
        mirrored = new Order(tree, true);
    }

    private static int count(Tree tree) {
        int count = 1;
        for (Tree child : tree.children()) {
            count += count(child);
        }
        return count;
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
