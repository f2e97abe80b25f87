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
        long sameLeftEdge,
        long sameRightEdge,
        long attachable,
        long sameAttachment,
        long sameGovernor) {
    public static final ConstructionCounts ZERO = new ConstructionCounts(0, 0, 0, 0, 0, 0, 0, 0, 0);
    static final ConstructionCounts GOLD_ONLY = new ConstructionCounts(1, 0, 0, 0, 0, 0, 0, 0, 0);
    static final ConstructionCounts TEST_ONLY = new ConstructionCounts(0, 1, 0, 0, 0, 0, 0, 0, 0);

    /** A running total, since a new record for each bracket of a corpus is slow. */
    static final class Sum {
        private long gold;
        private long test;
        private long headMatched;
        private long spanMatched;
        private long sameLeftEdge;
        private long sameRightEdge;
        private long attachable;
        private long sameAttachment;
        private long sameGovernor;

        Sum add(ConstructionCounts more) {
            gold += more.gold;
            test += more.test;
            headMatched += more.headMatched;
            spanMatched += more.spanMatched;
            sameLeftEdge += more.sameLeftEdge;
            sameRightEdge += more.sameRightEdge;
            attachable += more.attachable;
            sameAttachment += more.sameAttachment;
            sameGovernor += more.sameGovernor;
            return this;
        }

        ConstructionCounts counts() {
            return new ConstructionCounts(
                    gold,
                    test,
                    headMatched,
                    spanMatched,
                    sameLeftEdge,
                    sameRightEdge,
                    attachable,
                    sameAttachment,
                    sameGovernor);
        }
    }

    public ConstructionCounts plus(ConstructionCounts other) {
        return new Sum().add(this).add(other).counts();
    }

    /** The counts behind f_head. */
    public MatchCounts byHead() {
        return new MatchCounts(gold, test, headMatched);
    }

    /** The counts behind f_span. */
    public MatchCounts bySpan() {
        return new MatchCounts(gold, test, spanMatched);
    }

    public OptionalDouble attachment() {
        return MatchCounts.share(sameAttachment, attachable);
    }

    /** Of the head matches, the share whose word depends on the same word in both trees. */
    public OptionalDouble governor() {
        return MatchCounts.share(sameGovernor, headMatched);
    }

    public OptionalDouble spanLeft() {
        return MatchCounts.share(sameLeftEdge, headMatched);
    }

    public OptionalDouble spanRight() {
        return MatchCounts.share(sameRightEdge, headMatched);
    }

    /** Whether any bracket is missed, wrong, or wrongly attached. */
    public boolean hasErrors() {
        return gold + test > 2 * spanMatched || sameAttachment < attachable || sameGovernor < headMatched;
    }
}
