package org.treeaudit.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.treeaudit.parallel.Workers;
import org.treeaudit.tree.Digest;

/**
 * The mean squared distance between any two trees, at a bounded cost. Two unrelated trees' distance follows their sizes
 * closely, and the sizes of all pairs are known, so a sample need only find the ratio of the one to the other.
 */
final class ExpectedDisagreement {
    private static final int MOST_EXACT_TREES = 200;
    private static final long MOST_EXACT_STEPS = 2_000_000_000;
    private static final long SAMPLED_STEPS = 100_000_000;
    private static final int FEWEST_PAIRS = 40;
    private static final int MOST_PAIRS = 2000;
    private static final int MOST_TREES = 2 * MOST_PAIRS;
    private static final long SEED = 2014;

    /** About the share of the smaller tree that two unrelated ones have in common. Any value is sound; a good one narrows the margin. */
    private static final double SHARED = 0.25;

    /** The mean, and if it is sampled, its standard error as a share of it. */
    record Estimate(double mean, boolean sampled, double relativeError) {}

    private record Pair(LabelTree a, LabelTree b) {
        double squared() {
            return Math.pow(a.distance(b), 2);
        }

        double bySize() {
            return ExpectedDisagreement.bySize(a.size(), b.size());
        }
    }

    private final TreeMap<String, LabelTree> sample = new TreeMap<>();
    private final Map<Integer, Long> sizes = new TreeMap<>();
    private long count;

    /** Each tree comes once. Those with the lowest hashes are an even sample, whatever the order of arrival. */
    void add(String id, LabelTree tree) {
        count++;
        sizes.merge(tree.size(), 1L, Long::sum);
        sample.put(Digest.of(id, 16), tree);
        if (sample.size() > MOST_TREES) {
            sample.pollLastEntry();
        }
    }

    Estimate estimate() {
        List<LabelTree> trees = List.copyOf(sample.values());
        List<Pair> all = new ArrayList<>();
        for (int i = 0; count <= MOST_EXACT_TREES && i < trees.size(); i++) {
            for (LabelTree other : trees.subList(0, i)) {
                all.add(new Pair(trees.get(i), other));
            }
        }
        if (count > MOST_EXACT_TREES || (all.size() > FEWEST_PAIRS && steps(all) > MOST_EXACT_STEPS)) {
            return sampled(trees);
        }
        return new Estimate(
                squares(all).stream().mapToDouble(each -> each).average().orElse(0), false, 0);
    }

    private static long steps(List<Pair> pairs) {
        return pairs.stream().mapToLong(pair -> pair.a.steps(pair.b)).sum();
    }

    private static List<Double> squares(List<Pair> pairs) {
        List<Double> squares = new ArrayList<>();
        Workers.map(pairs.iterator(), 4, Pair::squared, squares::add);
        return squares;
    }

    /** The ratio estimator, and its error by the delta method. */
    private Estimate sampled(List<LabelTree> trees) {
        List<Pair> drawn = draw(trees);
        long affordable = SAMPLED_STEPS * drawn.size() / steps(drawn);
        List<Pair> pairs = drawn.subList(0, (int) Math.max(FEWEST_PAIRS, Math.min(drawn.size(), affordable)));
        List<Double> squares = squares(pairs);
        double sum = squares.stream().mapToDouble(each -> each).sum();
        double ratio = sum / pairs.stream().mapToDouble(Pair::bySize).sum();
        double residuals = 0;
        for (int i = 0; i < pairs.size(); i++) {
            residuals += Math.pow(squares.get(i) - ratio * pairs.get(i).bySize(), 2);
        }
        return new Estimate(ratio * meanBySize(), true, Math.sqrt(residuals * pairs.size() / (pairs.size() - 1)) / sum);
    }

    /** Independent pairs: where the trees are a sample themselves, none is used twice. */
    private List<Pair> draw(List<LabelTree> trees) {
        Random random = new Random(SEED);
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < MOST_PAIRS; i++) {
            boolean partial = count > MOST_TREES;
            int first = partial ? 2 * i : random.nextInt(trees.size());
            int second = (first + 1 + (partial ? 0 : random.nextInt(trees.size() - 1))) % trees.size();
            pairs.add(new Pair(trees.get(first), trees.get(second)));
        }
        return pairs;
    }

    private static double bySize(int one, int other) {
        return Math.pow(Math.max(one, other) - SHARED * Math.min(one, other), 2);
    }

    private double meanBySize() {
        double sum = 0;
        for (Map.Entry<Integer, Long> one : sizes.entrySet()) {
            for (Map.Entry<Integer, Long> other : sizes.entrySet()) {
                double partners = other.getValue() - (one.getKey().equals(other.getKey()) ? 1.0 : 0.0);
                sum += one.getValue() * partners * bySize(one.getKey(), other.getKey());
            }
        }
        return sum / count / (count - 1);
    }
}
