package org.treeaudit.evalb;

/** What is counted in one pair of trees, or in many. */
record Counts(long gold, long test, long matched, long crossing, long words, long correctTags) {
    static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0);

    Counts plus(Counts other) {
        return new Counts(
                gold + other.gold,
                test + other.test,
                matched + other.matched,
                crossing + other.crossing,
                words + other.words,
                correctTags + other.correctTags);
    }
}
