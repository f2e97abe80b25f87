package org.treeaudit.significance;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The intervals and tests of one run.
 *
 * @param intervals by system and then by measure: {@link #F1}, or a construction for its f_span
 */
public record Significance(
        Sampling sampling, Map<String, Map<String, Interval>> intervals, List<Difference> differences) {
    /** The measure that is bracket F1. No construction has this name. */
    public static final String F1 = "";
    /** The level at which a difference is more than noise. */
    public static final double LEVEL = 0.05;
    /**
     * Two systems on one measure.
     *
     * @param differing the sentences on which their counts differ
     * @param adjusted p after Holm's correction across the constructions; for F1, p itself
     * @param exact whether every shuffle was enumerated
     */
    public record Difference(
            String a,
            String b,
            String measure,
            double scoreA,
            double scoreB,
            int differing,
            double p,
            double adjusted,
            boolean exact) {
        public boolean isNoise() {
            return adjusted > LEVEL;
        }
    }

    public Optional<Interval> interval(String system, String measure) {
        return Optional.ofNullable(intervals.getOrDefault(system, Map.of()).get(measure));
    }

    public Optional<Difference> difference(String a, String b, String measure) {
        return differences.stream()
                .filter(each -> each.a.equals(a) && each.b.equals(b) && each.measure.equals(measure))
                .findFirst();
    }
}
