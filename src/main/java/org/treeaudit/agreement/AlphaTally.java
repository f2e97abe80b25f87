package org.treeaudit.agreement;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.treeaudit.parallel.Workers;
import org.treeaudit.tree.Digest;

/** Gathers the observed disagreement, and a sample of the trees for the expected one. */
final class AlphaTally {
    private static final int MOST_PAIRS = 20_000;
    private static final int MOST_TREES = 4000;
    private static final long SEED = 2014;

    /** One annotator's tree for one sentence. */
    record Annotation(String id, LabelTree tree) {}

    private final boolean severalPartners;
    private final Map<String, double[]> partners = new LinkedHashMap<>();
    private final TreeMap<String, LabelTree> sample = new TreeMap<>();
    private double observed;
    private long annotations;

    /** With more than two annotators, a tree has several partners, and its distances are averaged over them. */
    AlphaTally(boolean severalPartners) {
        this.severalPartners = severalPartners;
    }

    void add(Annotation a, Annotation b, int distance) {
        double squared = (double) distance * distance;
        for (Annotation each : List.of(a, b)) {
            if (severalPartners) {
                partners.merge(each.id, new double[] {squared, 1}, (known, more) ->
                        new double[] {known[0] + squared, known[1] + 1});
            } else {
                observed += squared;
                annotations++;
            }
            // The trees with the lowest hashes are an even sample, whatever the order of arrival.
            sample.put(Digest.of(each.id, 16), each.tree);
            if (sample.size() > MOST_TREES) {
                sample.pollLastEntry();
            }
        }
    }

    Alpha alpha() {
        List<LabelTree> trees = List.copyOf(sample.values());
        int count = trees.size();
        boolean sampled = (long) count * (count - 1) / 2 > MOST_PAIRS;
        Random random = new Random(SEED);
        Stream<int[]> pairs = sampled
                ? Stream.generate(() -> distinctPair(random, count)).limit(MOST_PAIRS)
                : IntStream.range(0, count)
                        .boxed()
                        .flatMap(i -> IntStream.range(0, i).mapToObj(j -> new int[] {i, j}));
        DoubleSummaryStatistics expected = new DoubleSummaryStatistics();
        Workers.map(
                pairs.iterator(),
                pair -> Math.pow(trees.get(pair[0]).distance(trees.get(pair[1])), 2),
                expected::accept);
        double disagreement = (observed
                        + partners.values().stream()
                                .mapToDouble(sum -> sum[0] / sum[1])
                                .sum())
                / (annotations + partners.size());
        return new Alpha(
                expected.getSum() > 0
                        ? OptionalDouble.of(1 - disagreement / expected.getAverage())
                        : OptionalDouble.empty(),
                sampled);
    }

    private static int[] distinctPair(Random random, int count) {
        int first = random.nextInt(count);
        return new int[] {first, (first + 1 + random.nextInt(count - 1)) % count};
    }
}
