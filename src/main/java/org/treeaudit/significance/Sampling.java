package org.treeaudit.significance;

import java.util.List;
import java.util.SplittableRandom;

/**
 * How much is drawn, and from what seed.
 *
 * @param shuffles for each randomization test; 0 turns tests and intervals off
 */
public record Sampling(int shuffles, long seed) {
    public static final Sampling DEFAULT = new Sampling(10_000, 1);
    /** An interval needs fewer draws than a p-value that must survive Holm's correction. */
    public int resamples() {
        return Math.min(shuffles, Math.max(1000, shuffles / 5));
    }

    /** Each measure has its own stream, so no result depends on threads or on what else is measured. */
    SplittableRandom random(String measure) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + measure.hashCode());
    }

    /** What a result's signature must say of it. */
    public List<String> signature() {
        return shuffles == DEFAULT.shuffles && seed == DEFAULT.seed
                ? List.of()
                : List.of("samples:" + shuffles, "seed:" + seed);
    }
}
