package org.treeaudit.significance;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction for a family of tests. */
final class Holm {
    private Holm() {}
    /** The adjusted p-values, in the order given. */
    static double[] adjust(double... p) {
        List<Integer> order = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double floor = 0;
        for (int rank = 0; rank < p.length; rank++) {
            floor = Math.max(floor, Math.min(1, (p.length - rank) * p[order.get(rank)]));
            adjusted[order.get(rank)] = floor;
        }
        return adjusted;
    }
}
