package org.treeaudit.scoring;

/**
 * What became of the sentences.
 *
 * @param scored gold sentences that count
 * @param parsed those of them that have a parse
 * @param failed gold sentences whose parse failed, is malformed or is a blank line
 * @param missing gold sentences that the test lacks
 * @param extra test sentences without a usable gold tree, which are left out
 * @param exact parsed sentences with no wrong bracket
 * @param uncrossed parsed sentences with no crossing bracket
 * @param crossing test brackets that cross a gold bracket
 */
public record SentenceCounts(
        long scored, long parsed, long failed, long missing, long extra, long exact, long uncrossed, long crossing) {
    static final SentenceCounts ZERO = new SentenceCounts(0, 0, 0, 0, 0, 0, 0, 0);

    SentenceCounts plus(SentenceCounts other) {
        return new SentenceCounts(
                scored + other.scored,
                parsed + other.parsed,
                failed + other.failed,
                missing + other.missing,
                extra + other.extra,
                exact + other.exact,
                uncrossed + other.uncrossed,
                crossing + other.crossing);
    }

    public long unpaired() {
        return missing + extra;
    }
}
