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

    /**
     * The length of a script that is no longer than any with at most so many insertions and deletions. The bound covers
     * the difference in size.
     */
    int within(int bound) {
        int longer = b.labels.length - a.labels.length;
        int slack = (bound - Math.abs(longer)) / 2;
        low = Math.min(0, longer) - slack;
        high = Math.max(0, longer) + slack;
        // From the right, since a subtree needs the distances of those inside it that start later.
        for (int startA = a.labels.length - 1; startA >= 0; startA--) {
            if (a.firstLeaf[startA] == startA) {
                for (int startB = Math.min(b.labels.length - 1, startA + high);
                        startB >= Math.max(0, startA + low);
                        startB--) {
                    if (b.firstLeaf[startB] == startB) {
                        fill(a.keyRoot[startA], b.keyRoot[startB]);
                    }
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
            fillRow(i, startA, startB, Math.min(rootB, i + high));
        }
    }

    /** The prefix of A's subtree that ends at node {@code i}, against those of B's in the band. */
    private void fillRow(int i, int startA, int startB, int last) {
        int[] forests = this.forests;
        int[] firstLeafB = b.firstLeaf;
        int above = i * stride;
        int from = Math.max(startB, i + low);
        int leftA = a.firstLeaf[i];
        int before = leftA * stride;
        int best = startB > i + low ? i - startA + 1 : FAR;
        forests[above + stride + from] = best;
        if (last == i + high) {
            forests[above + last + 1] = FAR;
        }
        for (int j = from; j <= last; j++) {
            int leftB = firstLeafB[j];
            best = Math.min(best, forests[above + j + 1]) + 1;
            if (leftA == startA && leftB == startB) {
                best = Math.min(best, forests[above + j] + (a.labels[i].equals(b.labels[j]) ? 0 : 1));
                trees[above + j] = best;
            } else if (low <= leftB - leftA && leftB - leftA <= high) {
                best = Math.min(best, forests[before + leftB] + trees[above + j]);
            }
            forests[above + stride + j + 1] = best;
        }
    }
}
