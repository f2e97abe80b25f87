package org.treeaudit.scoring;

import java.util.OptionalDouble;

/**
 * One construction's brackets. All but the first two count head matches: the same word projects it on both sides.
 *
 * @param attachable the head matches of non-recursive constructions, which alone have an attachment
 */
public record ConstructionCounts(
        long gold,
        long test,
        long headMatched,
        long spanMatched,
        long leftRight,
        long rightRight,
        long attachable,
        long attachedRight) {
    public static final ConstructionCounts ZERO = new ConstructionCounts(0, 0, 0, 0, 0, 0, 0, 0);
    static final ConstructionCounts GOLD_ONLY = new ConstructionCounts(1, 0, 0, 0, 0, 0, 0, 0);
    static final ConstructionCounts TEST_ONLY = new ConstructionCounts(0, 1, 0, 0, 0, 0, 0, 0);

    public ConstructionCounts plus(ConstructionCounts other) {
        return new ConstructionCounts(
                gold + other.gold,
                test + other.test,
                headMatched + other.headMatched,
                spanMatched + other.spanMatched,
                leftRight + other.leftRight,
                rightRight + other.rightRight,
                attachable + other.attachable,
                attachedRight + other.attachedRight);
    }

    /** The counts behind f_head. */
    public Counts byHead() {
        return new Counts(gold, test, headMatched);
    }

    /** The counts behind f_span. */
    public Counts bySpan() {
        return new Counts(gold, test, spanMatched);
    }

    public OptionalDouble attachment() {
        return Counts.share(attachedRight, attachable);
    }

    public OptionalDouble spanLeft() {
        return Counts.share(leftRight, headMatched);
    }

    public OptionalDouble spanRight() {
        return Counts.share(rightRight, headMatched);
    }

    /** Whether any bracket is missed, wrong, or wrongly attached. */
    public boolean hasErrors() {
        return gold + test > 2 * spanMatched || attachedRight < attachable;
    }
}
