package org.treeaudit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.treeaudit.agreement.Agreement;
import org.treeaudit.agreement.Disagreement;
import org.treeaudit.files.Problems;

/**
 * What {@code agree} finds for two annotators.
 *
 * @param brackets with the first annotator as the gold
 * @param alpha Krippendorff's alpha over squared tree edit distance; empty if it is turned off. The report's table
 *     {@code agreement} says whether it is estimated, and how closely.
 * @param differences in the order of the text
 */
public record AgreeResult(
        long sentences,
        long identical,
        Brackets brackets,
        OptionalDouble alpha,
        List<Discrepancy> differences,
        List<Warning> warnings,
        String signature) {
    /**
     * One difference between the two annotations.
     *
     * @param nucleus the smallest run of words that covers it
     * @param kind empty unless the category is {@code structure}
     */
    public record Discrepancy(
            Location a,
            Location b,
            String nucleus,
            String category,
            Optional<String> kind,
            String fragmentA,
            String fragmentB) {}

    static AgreeResult of(Agreement.Pair pair, List<Disagreement> found, Problems problems, String signature) {
        return new AgreeResult(
                pair.tally().sentences(),
                pair.tally().identical(),
                Brackets.of(pair.tally().brackets().counts()),
                pair.alpha().value(),
                found.stream()
                        .map(each -> new Discrepancy(
                                Location.of(each.a().place()),
                                Location.of(each.b().place()),
                                each.nucleus(),
                                each.category().toString(),
                                each.kind().map(Object::toString),
                                each.type().a(),
                                each.type().b()))
                        .toList(),
                Warning.all(problems),
                signature);
    }
}
