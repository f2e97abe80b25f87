package org.treeaudit.significance;

import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * The paired, two-sided randomization test on the difference of two F-scores. Swapping a sentence between the systems
 * leaves their sums as they are and turns the sign of its difference, so only the differences are kept, in groups.
 */
final class Randomization {
    /** A shuffle that ties with what was observed counts as extreme, also after rounding. */
    private static final double TIE = 1e-13;
    /** Beyond this, the chance of a group's rarest outcome is too small for a double. */
    private static final int LARGEST_ENUMERATED = 1000;
    /** A p-value; {@code exact} if every shuffle was enumerated. */
    record Result(double p, boolean exact, int differing) {}

    private final Group[] groups;
    private final long matched;
    private final long total;
    private final double observed;
    /** Both columns are in the order of their sentences. */
    Randomization(Column a, Column b) {
        matched = a.matched() + b.matched();
        total = a.total() + b.total();
        observed = gap(a.matched() - b.matched(), a.total() - b.total());
        LongStream.Builder keys = LongStream.builder();
        for (int i = 0, j = 0; i < a.size() || j < b.size(); ) {
            int order = i == a.size() ? 1 : j == b.size() ? -1 : Integer.compare(a.sentence(i), b.sentence(j));
            int moreMatched = (order <= 0 ? a.matched(i) : 0) - (order >= 0 ? b.matched(j) : 0);
            int moreTotal = (order <= 0 ? a.total(i) : 0) - (order >= 0 ? b.total(j) : 0);
            int sign = Integer.signum(moreMatched != 0 ? moreMatched : moreTotal);
            if (sign != 0) {
                keys.add(Group.key(sign * moreMatched, sign * moreTotal));
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        groups = Group.of(keys.build().toArray());
    }
    /** The distance between the two scores, given by how much the first system's counts exceed the second's. */
    private double gap(long moreMatched, long moreTotal) {
        return Math.abs(
                score(matched + moreMatched, total + moreTotal) - score(matched - moreMatched, total - moreTotal));
    }

    private static double score(long matched, long total) {
        return total == 0 ? 0 : 2.0 * (double) matched / (double) total;
    }

    private boolean extreme(long moreMatched, long moreTotal) {
        return gap(moreMatched, moreTotal) >= observed - TIE;
    }
    /** Enumerates the outcomes if there are no more of them than shuffles. */
    Result test(int shuffles, SplittableRandom random) {
        double outcomes = 1;
        int differing = 0;
        for (Group group : groups) {
            outcomes *= group.size() + 1;
            differing += group.size();
        }
        boolean exact = outcomes <= shuffles && differing <= LARGEST_ENUMERATED;
        return new Result(exact ? Math.min(1, enumerate(0, 0, 0)) : sample(shuffles, random), exact, differing);
    }

    private double enumerate(int index, long moreMatched, long moreTotal) {
        if (index == groups.length) {
            return extreme(moreMatched, moreTotal) ? 1 : 0;
        }
        Group group = groups[index];
        double chance = Math.scalb(1.0, -group.size());
        double p = 0;
        for (int heads = 0; heads <= group.size(); heads++) {
            long net = 2L * heads - group.size();
            p += chance * enumerate(index + 1, moreMatched + net * group.matched(), moreTotal + net * group.total());
            chance = chance * (group.size() - heads) / (heads + 1);
        }
        return p;
    }
    /** What was observed counts as one more shuffle, so the p-value is never 0 and never too small. */
    double sample(int shuffles, SplittableRandom random) {
        int extreme = 0;
        for (int i = 0; i < shuffles; i++) {
            long moreMatched = 0;
            long moreTotal = 0;
            for (Group group : groups) {
                long net = 2 * group.heads(random) - group.size();
                moreMatched += net * group.matched();
                moreTotal += net * group.total();
            }
            extreme += extreme(moreMatched, moreTotal) ? 1 : 0;
        }
        return (extreme + 1.0) / (shuffles + 1.0);
    }
}
