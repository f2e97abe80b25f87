package org.treeaudit.agreement;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Krippendorff's alpha over squared tree edit distance (Skj&aelig;rholt 2014).
 *
 * @param margin if it is sampled, how far the value over all pairs of trees may lie from this one, at 95%
 */
public record Alpha(OptionalDouble value, Method method, OptionalDouble margin) {
    static final Alpha OFF = new Alpha(OptionalDouble.empty(), Method.OFF, OptionalDouble.empty());

    /** The margin, rounded up to the four places in which alpha is printed. */
    public OptionalDouble shownMargin() {
        return margin.stream().map(exact -> Math.ceil(exact * 1e4) / 1e4).findFirst();
    }

    /** Where the expected disagreement comes from. */
    public enum Method {
        /** All pairs of trees. */
        EXACT,
        /** A seeded sample of them. */
        SAMPLED,
        OFF;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
