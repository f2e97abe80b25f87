package org.treeaudit.check;

import java.util.List;
import org.treeaudit.diff.DecisionPattern;
import org.treeaudit.tree.Digest;
import org.treeaudit.treebank.Sentence;

/**
 * A decision that some groups of files take one way and the rest another. Side A of the pattern is the minority's.
 * The counts are of occurrences in the wordings that both sides have and that are annotated both ways.
 *
 * @param logP the natural logarithm of its p-value, corrected for all the tests that were made
 */
public record Split(
        DecisionPattern pattern,
        List<String> groups,
        List<String> files,
        Counts minority,
        Counts majority,
        int wordings,
        double logP,
        Occurrence example,
        Sentence sentence) {
    /**
     * How often one side has the minority's reading, and how often the other.
     *
     * @param share of the minority's reading, where each wording counts once however frequent it is
     */
    public record Counts(int minorityWay, int majorityWay, double share) {}

    /** Made from the decision alone, so that it lasts while files are added and mended. */
    public String id() {
        return "s" + Digest.of(pattern.id(), 10);
    }
}
