package org.treeaudit.forest;

import java.math.BigInteger;
import java.util.OptionalDouble;

/**
 * How much deciding some forests take (section 4.2).
 *
 * @param entropy the sum of log2 of each forest's trees (equation 4.2)
 * @param gained the bits that the decisions removed
 * @param decisions the annotator's own decisions on the items where a tree remains; on the others the gain is undefined
 */
public record Effort(double entropy, double gained, long decisions) {
    public static final Effort NONE = new Effort(0, 0, 0);

    public static Effort of(BigInteger trees, BigInteger remaining, int decisions) {
        if (trees.signum() == 0) {
            return NONE;
        }
        return remaining.signum() == 0 || decisions == 0
                ? new Effort(log2(trees), 0, 0)
                : new Effort(log2(trees), log2(trees) - log2(remaining), decisions);
    }

    public Effort plus(Effort other) {
        return new Effort(entropy + other.entropy, gained + other.gained, decisions + other.decisions);
    }

    /** Equation 4.1. */
    public OptionalDouble bitsPerDecision() {
        return decisions == 0 ? OptionalDouble.empty() : OptionalDouble.of(gained / decisions);
    }

    /** The decisions that this entropy would take from scratch, at the rate of a whole treebank (equation 4.3). */
    public OptionalDouble expectedDecisions(Effort treebank) {
        return treebank.gained > 0
                ? OptionalDouble.of(entropy * (double) treebank.decisions / treebank.gained)
                : OptionalDouble.empty();
    }

    /** Right also for counts beyond the range of a double. */
    static double log2(BigInteger count) {
        int dropped = Math.max(0, count.bitLength() - Long.SIZE);
        return dropped + StrictMath.log(count.shiftRight(dropped).doubleValue()) / StrictMath.log(2);
    }
}
