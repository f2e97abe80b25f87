package org.treeaudit.significance;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/** The percentile bootstrap of an F-score, over the sentences that count towards it. */
final class Bootstrap {
    /** With more sentences, each is weighted 0 or 2 by a coin. Those weights have the mean and variance of a draw with replacement. */
    static final int MOST_DRAWN_SINGLY = 1000;
    /** Fewer sentences give an interval that is far too narrow. */
    static final int FEWEST = 5;

    private static final double TAIL = 0.025;

    private Bootstrap() {}

    static Optional<Interval> interval(Column column, int resamples, SplittableRandom random) {
        if (column.size() < FEWEST) {
            return Optional.empty();
        }
        double[] scores = new double[resamples];
        long[] keys = new long[column.size()];
        Arrays.setAll(keys, row -> Group.key(column.matched(row), column.total(row)));
        if (column.size() <= MOST_DRAWN_SINGLY) {
            Arrays.setAll(scores, unused -> withReplacement(keys, random));
        } else {
            Group[] groups = Group.of(keys);
            Arrays.setAll(scores, unused -> doubleOrNothing(groups, random));
        }
        Arrays.sort(scores);
        int cut = (int) (TAIL * (resamples - 1));
        return Optional.of(new Interval(scores[cut], scores[resamples - 1 - cut]));
    }

    private static double withReplacement(long[] keys, SplittableRandom random) {
        long matched = 0;
        long total = 0;
        for (int i = 0; i < keys.length; i++) {
            // Scaling 32 random bits spares the division in nextInt, at a bias below one in a million.
            long key = keys[(int) (((random.nextLong() >>> Integer.SIZE) * keys.length) >>> Integer.SIZE)];
            matched += key >> Integer.SIZE;
            total += (int) key;
        }
        return 2.0 * (double) matched / (double) total;
    }

    private static double doubleOrNothing(Group[] groups, SplittableRandom random) {
        long matched = 0;
        long total = 0;
        for (Group group : groups) {
            long taken = group.heads(random);
            matched += taken * group.matched();
            total += taken * group.total();
        }
        return 2.0 * (double) matched / (double) total;
    }
}
