package org.treeaudit.agreement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Gathers the observed disagreement, and the trees for the expected one. */
final class AlphaTally {
    /** Standard errors to a margin at 95%, for as few as forty pairs. */
    private static final double ERRORS = 2.02;

    /** One annotator's tree for one sentence. */
    record Annotation(String id, LabelTree tree) {}

    private final boolean severalPartners;
    private final Map<String, double[]> partners = new LinkedHashMap<>();
    private final ExpectedDisagreement expected = new ExpectedDisagreement();
    private double observed;
    private long annotations;

    /** With more than two annotators, a tree has several partners, and its distances are averaged over them. */
    AlphaTally(boolean severalPartners) {
        this.severalPartners = severalPartners;
    }

    void add(Annotation a, Annotation b, int distance) {
        double squared = (double) distance * distance;
        for (Annotation each : List.of(a, b)) {
            if (!partners.containsKey(each.id)) {
                expected.add(each.id, each.tree);
            }
            if (severalPartners) {
                partners.merge(each.id, new double[] {squared, 1}, (known, more) ->
                        new double[] {known[0] + squared, known[1] + 1});
            } else {
                observed += squared;
                annotations++;
            }
        }
    }

    Alpha alpha() {
        ExpectedDisagreement.Estimate chance = expected.estimate();
        Alpha.Method method = chance.sampled() ? Alpha.Method.SAMPLED : Alpha.Method.EXACT;
        if (chance.mean() == 0) {
            return new Alpha(OptionalDouble.empty(), method, OptionalDouble.empty());
        }
        double sum = observed
                + partners.values().stream()
                        .mapToDouble(each -> each[0] / each[1])
                        .sum();
        double share = sum / (annotations + partners.size()) / chance.mean();
        return new Alpha(
                OptionalDouble.of(1 - share),
                method,
                chance.sampled() ? OptionalDouble.of(ERRORS * share * chance.relativeError()) : OptionalDouble.empty());
    }
}
