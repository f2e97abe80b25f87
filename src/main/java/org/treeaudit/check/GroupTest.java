package org.treeaudit.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Which groups take a decision otherwise than the rest: a stratified test in the manner of Mantel and Haenszel, whose
 * strata are wordings. The set of groups is chosen from the data, so its p-value is multiplied by the number of such sets.
 */
final class GroupTest {
    private static final double LEANING = 1.5;

    /**
     * The set with the least p-value, which has at most half of the groups.
     *
     * @param difference by how much its mean vote exceeds that of the rest
     */
    record Result(Set<Integer> groups, double logP, double difference) {}

    /** The votes on one wording, each group's between 0 and 1. */
    private record Stratum(Map<Integer, Double> votes, double mean, double variance) {
        static Stratum of(Map<Integer, Double> votes) {
            double mean =
                    votes.values().stream().mapToDouble(vote -> vote).average().orElseThrow();
            return new Stratum(
                    votes,
                    mean,
                    votes.values().stream()
                            .mapToDouble(vote -> (vote - mean) * (vote - mean))
                            .average()
                            .orElseThrow());
        }
    }

    private final List<Stratum> strata;

    /** The numbers of the strata in which each group votes. */
    private final Map<Integer, List<Integer>> voted = new HashMap<>();

    /** Each group's own standard score. */
    private final Map<Integer, Double> leanings = new TreeMap<>();

    GroupTest(List<? extends Map<Integer, Double>> wordings) {
        strata = wordings.stream().map(Stratum::of).toList();
        for (int i = 0; i < strata.size(); i++) {
            for (int group : strata.get(i).votes.keySet()) {
                voted.computeIfAbsent(group, unused -> new ArrayList<>()).add(i);
            }
        }
        Map<Integer, Double> variances = new HashMap<>();
        strata.forEach(stratum -> stratum.votes.forEach((group, vote) -> {
            leanings.merge(group, vote - stratum.mean, Double::sum);
            variances.merge(group, stratum.variance, Double::sum);
        }));
        leanings.replaceAll((group, excess) -> excess / Math.sqrt(variances.getOrDefault(group, 0.0) + 1e-9));
    }

    /** Among the sets that differ by so much, since a large one that leans slightly would hide them. */
    Result best(double leastDifference) {
        Result best = new Result(Set.of(), 0, 0);
        for (int sign : new int[] {1, -1}) {
            List<Integer> order = leanings.keySet().stream()
                    .filter(group -> sign * leanings.getOrDefault(group, 0.0) >= LEANING)
                    .sorted(Comparator.comparingDouble(group -> -sign * leanings.getOrDefault(group, 0.0)))
                    .limit(leanings.size() / 2)
                    .toList();
            double logSets = 0;
            Sums sums = new Sums();
            for (int size = 1; size <= order.size(); size++) {
                logSets += StrictMath.log((leanings.size() - size + 1.0) / size);
                sums.add(order.get(size - 1));
                double logP = logSets + StrictMath.log(leanings.size()) + sums.logP();
                if (logP < best.logP && Math.abs(sums.excess) >= leastDifference * sums.weight) {
                    best = new Result(Set.copyOf(order.subList(0, size)), logP, sums.excess / sums.weight);
                }
            }
        }
        return best;
    }

    /** The statistic of a set of groups that grows. */
    private final class Sums {
        /** How many of the set vote in each stratum. */
        private final int[] inside = new int[strata.size()];

        private double excess;
        private double variance;
        private double weight;

        void add(int group) {
            for (int number : voted.getOrDefault(group, List.of())) {
                Stratum stratum = strata.get(number);
                double all = stratum.votes.size();
                // By this much the pairs of a vote inside and a vote outside grow.
                double pairs = all - 2 * inside[number]++ - 1;
                excess += stratum.votes.getOrDefault(group, stratum.mean) - stratum.mean;
                variance += stratum.variance * pairs / (all - 1);
                weight += pairs / all;
            }
        }

        /** The normal tail is bounded by exp(-z^2 / 2), which cannot underflow as a logarithm. */
        double logP() {
            return variance < 1e-9 ? 0 : -excess * excess / variance / 2;
        }
    }
}
