package org.treeaudit.report.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.report.table.Cell;
import org.treeaudit.report.table.Columns;
import org.treeaudit.report.table.Table;
import org.treeaudit.scoring.Conventions;
import org.treeaudit.scoring.LeafAncestor;
import org.treeaudit.scoring.MatchCounts;
import org.treeaudit.scoring.Matching;
import org.treeaudit.scoring.Scorer;
import org.treeaudit.scoring.SentenceScore;
import org.treeaudit.tree.Label;

/** The scores that only some runs have: those of the brackets with gaps, and the leaf-ancestor score. */
final class ExtraScores implements Scorer.Listener {
    private static final String ALL = "all";

    private record Group(String system, String construction, int gaps) {
        // Written out, since the generated methods are slow without the optimizing compiler.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Group group
                    && system.equals(group.system)
                    && construction.equals(group.construction)
                    && gaps == group.gaps;
        }

        @Override
        public int hashCode() {
            return 31 * (31 * system.hashCode() + construction.hashCode()) + gaps;
        }
    }

    /** A match counts under the gold's construction for recall, and under the test's for precision. */
    private record Counts(long gold, long test, long goldMatched, long testMatched) {
        Counts plus(Counts other) {
            return new Counts(
                    gold + other.gold,
                    test + other.test,
                    goldMatched + other.goldMatched,
                    testMatched + other.testMatched);
        }
    }

    private record Lineages(LeafAncestor words, LeafAncestor sentences) {}

    private static final Columns<Map.Entry<Group, Counts>> GAPS = new Columns<Map.Entry<Group, Counts>>()
            .add("system", "System", row -> row.getKey().system)
            .add("construction", "Construction", row -> row.getKey().construction)
            .add(
                    "gaps",
                    "Gaps",
                    "How many times other words interrupt the phrase.",
                    row -> row.getKey().gaps == 0 ? ALL : row.getKey().gaps)
            .add("gold", "In the gold", row -> row.getValue().gold)
            .add("test", "In the parse", row -> row.getValue().test)
            .add(
                    "matched",
                    "Found",
                    "The gold's brackets that the parse has, with the same label and the same words.",
                    row -> row.getValue().goldMatched)
            .add(
                    "precision",
                    "Precision",
                    row -> Cell.percent(MatchCounts.share(row.getValue().testMatched, row.getValue().test)))
            .add(
                    "recall",
                    "Recall",
                    row -> Cell.percent(MatchCounts.share(row.getValue().goldMatched, row.getValue().gold)));

    private static final Columns<Map.Entry<String, Lineages>> LINEAGES = new Columns<Map.Entry<String, Lineages>>()
            .add("system", "System", Map.Entry::getKey)
            .add(
                    "by_word",
                    "Mean of the words",
                    row -> Cell.percent(row.getValue().words.value()))
            .add(
                    "by_sentence",
                    "Mean of the sentences",
                    row -> Cell.percent(row.getValue().sentences.value()));

    private final Conventions conventions;
    private final UnaryOperator<Label> key;
    private final boolean leafAncestor;
    private final Map<Group, Counts> gaps = new LinkedHashMap<>();
    private final Map<String, Lineages> lineages = new LinkedHashMap<>();

    ExtraScores(Conventions conventions, boolean leafAncestor) {
        this.conventions = conventions;
        key = conventions.bracketKey();
        this.leafAncestor = leafAncestor;
    }

    @Override
    public void scored(String system, String part, SentenceScore score) {
        if (score.pair().a().tokens().isReordered()) {
            for (Matching.Match match : score.matching().matches()) {
                add(system, match.gold(), new Counts(0, 0, 1, 0));
                add(system, match.test(), new Counts(0, 0, 0, 1));
            }
            score.pair().a().derivation().phrases().forEach(phrase -> add(system, phrase, new Counts(1, 0, 0, 0)));
            score.pair().b().derivation().phrases().forEach(phrase -> add(system, phrase, new Counts(0, 1, 0, 0)));
        }
        if (leafAncestor) {
            LeafAncestor words = LeafAncestor.of(score.pair(), key);
            lineages.merge(
                    system,
                    new Lineages(words, words.words() == 0 ? words : new LeafAncestor(words.sum() / words.words(), 1)),
                    (one, other) -> new Lineages(one.words.plus(other.words), one.sentences.plus(other.sentences)));
        }
    }

    private void add(String system, Node phrase, Counts counts) {
        if (phrase.gaps() > 0 && conventions.scores(phrase)) {
            for (Group group : List.of(
                    new Group(system, ALL, 0),
                    new Group(system, ALL, phrase.gaps()),
                    new Group(system, phrase.construction().name(), phrase.gaps()))) {
                gaps.merge(group, counts, Counts::plus);
            }
        }
    }

    /** By the names of their files; none for continuous trees without the leaf-ancestor score. */
    Map<String, Table> tables() {
        Map<String, Table> tables = new LinkedHashMap<>();
        if (!gaps.isEmpty()) {
            tables.put(
                    "discontinuous",
                    GAPS.table(gaps.entrySet().stream()
                            .sorted(Comparator.comparing((Map.Entry<Group, Counts> row) ->
                                            !row.getKey().construction.equals(ALL))
                                    .thenComparingLong(row -> -row.getValue().gold)
                                    .thenComparingInt(row -> row.getKey().gaps))));
        }
        if (leafAncestor) {
            tables.put("leaf-ancestor", LINEAGES.table(lineages.entrySet()));
        }
        return tables;
    }

    /** A sentence for each system and score. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        gaps.forEach((group, counts) -> {
            if (group.gaps == 0) {
                notes.add(group.system + " has " + counts.goldMatched + " of the gold's " + counts.gold
                        + " brackets with a gap, among " + counts.test + " of its own: F1 "
                        + Cell.percent(new MatchCounts(counts.gold, counts.test, counts.goldMatched).f1())
                                .text() + ". discontinuous.csv has them by construction and number of gaps.");
            }
        });
        lineages.forEach((system, found) -> notes.add("The leaf-ancestor score of " + system + " is "
                + Cell.percent(found.words.value()).text() + ", as the mean of the words."));
        return notes;
    }
}
