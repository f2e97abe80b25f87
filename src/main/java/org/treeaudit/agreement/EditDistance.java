package org.treeaudit.agreement;

import org.treeaudit.agreement.LabelTree.Order;

/**
 * Zhang and Shasha's (1989) tree edit distance, in a band. Edits keep the postorder, so a script of k edits never pairs
 * two prefixes whose lengths, with those of their rests, differ by more than k (Touzet 2005).
 */
final class EditDistance {
    private static final int FAR = Integer.MAX_VALUE / 2;

    private final Order a;
    private final Order b;
    private final int stride;

    /** By the last node of each subtree. */
    private final int[] trees;

    /** By the length of each prefix. */
    private final int[] forests;

    /** The band: the least and the most by which a prefix of B is longer than one of A. */
    private int low;

    private int high;

    EditDistance(Order a, Order b) {
        this.a = a;
        this.b = b;
        stride = b.labels.length + 1;
        trees = new int[a.labels.length * stride];
        forests = new int[(a.labels.length + 1) * stride];
    }

    /** The distance, if it is at most the bound; else the length of some script. The bound covers the difference in size. */
    int within(int bound) {
        int longer = b.labels.length - a.labels.length;
        int slack = (bound - Math.abs(longer)) / 2;
        low = Math.min(0, longer) - slack;
        high = Math.max(0, longer) + slack;
        for (int rootA : a.keyRoots) {
            int startA = a.firstLeaf[rootA];
            for (int rootB : b.keyRoots) {
                int shift = b.firstLeaf[rootB] - startA;
                if (low <= shift && shift <= high) {
                    fill(rootA, rootB);
                }
            }
        }
        return trees[(a.labels.length - 1) * stride + b.labels.length - 1];
    }

    private void fill(int rootA, int rootB) {
        int startA = a.firstLeaf[rootA];
        int startB = b.firstLeaf[rootB];
        for (int j = startB, last = Math.min(rootB + 1, startA + high); j <= last; j++) {
            forests[startA * stride + j] = j - startB;
        }
        for (int i = startA; i <= rootA && i + low <= rootB; i++) {
            int above = i * stride;
            int from = Math.max(startB, i + low);
            int leftA = a.firstLeaf[i];
            int best = startB > i + low ? i - startA + 1 : FAR;
            forests[above + stride + from] = best;
            for (int j = from, last = Math.min(rootB, i + high); j <= last; j++) {
                int leftB = b.firstLeaf[j];
                best = Math.min(best, j < i + high ? forests[above + j + 1] : FAR) + 1;
                if (leftA == startA && leftB == startB) {
                    best = Math.min(best, forests[above + j] + (a.labels[i].equals(b.labels[j]) ? 0 : 1));
                    trees[above + j] = best;
                } else if (low <= leftB - leftA && leftB - leftA <= high) {
                    best = Math.min(best, forests[leftA * stride + leftB] + trees[above + j]);
                }
                forests[above + stride + j + 1] = best;
            }
        }
    }
}
