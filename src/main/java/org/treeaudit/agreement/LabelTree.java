package org.treeaudit.agreement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Tree;

/** A tree of labels without words, laid out for Zhang and Shasha's (1989) tree edit distance. */
final class LabelTree {
    /** Past this many nodes, the distance takes too much time and memory. */
    static final int MOST_NODES = 1500;

    /** The nodes in postorder, and for each the first leaf under it. The key roots are the highest nodes with each first leaf. */
    private static final class Order {
        private final Label[] labels;
        private final int[] firstLeaf;
        private final int[] keyRoots;
        private final long work;
        private int size;

        Order(Tree tree, int nodes, boolean mirrored) {
            labels = new Label[nodes];
            firstLeaf = new int[nodes];
            visit(tree, mirrored);
            BitSet seen = new BitSet();
            BitSet highest = new BitSet();
            long sum = 0;
            for (int i = nodes - 1; i >= 0; i--) {
                highest.set(i, !seen.get(firstLeaf[i]));
                sum += highest.get(i) ? i - firstLeaf[i] + 1 : 0;
                seen.set(firstLeaf[i]);
            }
            keyRoots = highest.stream().toArray();
            work = sum;
        }

        private void visit(Tree tree, boolean mirrored) {
            int first = size;
            List<Tree> children = tree.children();
            for (int i = 0; i < children.size(); i++) {
                visit(children.get(mirrored ? children.size() - 1 - i : i), mirrored);
            }
            labels[size] = tree.label();
            firstLeaf[size++] = first;
        }
    }

    private final Order forward;
    private final Order mirrored;

    LabelTree(Tree tree) {
        forward = new Order(tree, count(tree), false);
        mirrored = new Order(tree, forward.size, true);
    }

    private static int count(Tree tree) {
        return 1 + tree.children().stream().mapToInt(LabelTree::count).sum();
    }

    int size() {
        return forward.size;
    }

    /** The least number of nodes to insert, delete or relabel. Mirror images have the same distance, so the cheaper way is taken. */
    int distance(LabelTree other) {
        if (Arrays.equals(forward.labels, other.forward.labels)
                && Arrays.equals(forward.firstLeaf, other.forward.firstLeaf)) {
            return 0;
        }
        boolean plain = forward.work * other.forward.work <= mirrored.work * other.mirrored.work;
        Order a = plain ? forward : mirrored;
        Order b = plain ? other.forward : other.mirrored;
        int[][] trees = new int[a.size][b.size];
        int[][] forests = new int[a.size + 1][b.size + 1];
        for (int i : a.keyRoots) {
            for (int j : b.keyRoots) {
                fill(a, i, b, j, trees, forests);
            }
        }
        return trees[a.size - 1][b.size - 1];
    }

    private static void fill(Order a, int rootA, Order b, int rootB, int[][] trees, int[][] forests) {
        int startA = a.firstLeaf[rootA];
        int startB = b.firstLeaf[rootB];
        for (int y = 0; y <= rootB - startB + 1; y++) {
            forests[0][y] = y;
        }
        for (int i = startA; i <= rootA; i++) {
            int[] above = forests[i - startA];
            int[] row = forests[i - startA + 1];
            int[] before = forests[a.firstLeaf[i] - startA];
            row[0] = i - startA + 1;
            for (int j = startB, y = 1; j <= rootB; j++, y++) {
                int best = Math.min(above[y], row[y - 1]) + 1;
                if (a.firstLeaf[i] == startA && b.firstLeaf[j] == startB) {
                    row[y] = Math.min(best, above[y - 1] + (a.labels[i].equals(b.labels[j]) ? 0 : 1));
                    trees[i][j] = row[y];
                } else {
                    row[y] = Math.min(best, before[b.firstLeaf[j] - startB] + trees[i][j]);
                }
            }
        }
    }
}
