package org.treeaudit.report.score;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.treeaudit.diff.DecisionPattern;
import org.treeaudit.diff.Side;
import org.treeaudit.report.measures.Measures;
import org.treeaudit.report.table.Cell;
import org.treeaudit.report.table.Columns;
import org.treeaudit.report.table.Table;
import org.treeaudit.scoring.ConstructionCounts;
import org.treeaudit.scoring.ErrorCounts;
import org.treeaudit.scoring.MatchCounts;
import org.treeaudit.scoring.Matching;
import org.treeaudit.scoring.SentenceCounts;
import org.treeaudit.scoring.SystemScore;
import org.treeaudit.scoring.Tally;
import org.treeaudit.significance.Interval;
import org.treeaudit.significance.Significance;

/** The tables of {@code score}, as its CSV files have them: each system, for the whole input and for each part. */
final class ScoreTables {
    private static final int MOST_UNCOVERED = 200;

    private static final Columns<SentenceCounts> SENTENCES = new Columns<SentenceCounts>()
            .add("sentences", "Sentences", SentenceCounts::scored)
            .add("failed", "Failed", "Gold sentences whose parse failed or is malformed.", SentenceCounts::failed)
            .add("unpaired", "Unpaired", "Sentences that only one side has.", SentenceCounts::unpaired)
            .add("missing", SentenceCounts::missing)
            .add("extra", SentenceCounts::extra)
            .add(
                    "exact",
                    "Exact match",
                    "The percentage of sentences with no wrong bracket.",
                    counts -> Cell.percent(MatchCounts.share(counts.exact(), counts.scored())))
            .add(
                    "crossing",
                    "Crossing brackets",
                    "Brackets that cross one of the gold's, for each parsed sentence.",
                    counts -> Cell.decimal(MatchCounts.share(counts.crossing(), counts.parsed()), 2))
            .add("no_crossing", counts -> Cell.percent(MatchCounts.share(counts.uncrossed(), counts.parsed())));

    private static final Columns<Tally> TOTALS = new Columns<Tally>()
            .include(SENTENCES.select("sentences, failed, unpaired"), Tally::sentences)
            .include(Measures.BRACKETS, tally -> tally.brackets().counts())
            .include(
                    Measures.CONSTRUCTIONS.select("f_head, f_span"),
                    tally -> tally.brackets().total())
            .add(
                    "span_matched",
                    "With the same head and construction",
                    "Brackets in both that also have the same head word and construction.",
                    tally -> tally.brackets().credited(Matching.Credit.SPAN_MATCHED))
            .add(
                    "other_head",
                    "With another head",
                    "Brackets in both that are headed by another word.",
                    tally -> tally.brackets().credited(Matching.Credit.OTHER_HEAD))
            .add(
                    "other_construction",
                    "With another construction",
                    "Brackets in both that have the same head word but another construction.",
                    tally -> tally.brackets().credited(Matching.Credit.OTHER_CONSTRUCTION))
            .add(
                    "coverage_gold",
                    "Gold covered",
                    "The percentage of the gold's brackets that a construction rule covers.",
                    tally -> Cell.percent(tally.coverage(Side.A)))
            .add(
                    "coverage_test",
                    "Parses covered",
                    "The percentage of the parses' brackets that a construction rule covers.",
                    tally -> Cell.percent(tally.coverage(Side.B)))
            .include(SENTENCES.select("missing, extra, exact, crossing, no_crossing"), Tally::sentences)
            .add(
                    "tagging",
                    "POS tags",
                    "The percentage of scored words with the gold's tag, in parsed sentences.",
                    tally -> Cell.percent(tally.tagging()))
            .include(
                    Measures.CONSTRUCTIONS.select("attachment, governor"),
                    tally -> tally.brackets().total())
            .add(
                    "function_tags",
                    tally -> Cell.percent(tally.brackets().functionTagTotal().f1()));

    /** One system on one part. */
    record Part(String system, String name, Tally tally) {}

    /** One of the things that a part has a row for. */
    record Row<K, V>(Part part, K key, V value) {}

    private final List<SystemScore> systems;
    private final SignificanceTables significance;
    private final String signature;

    ScoreTables(List<SystemScore> systems, SignificanceTables significance, String signature) {
        this.systems = systems;
        this.significance = significance;
        this.signature = signature;
    }

    /** By file name, without extension. */
    Map<String, Table> all() {
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("summary", summary());
        tables.put("constructions", constructions());
        tables.put("errors", errors());
        tables.put("patterns", patternColumns().table(rows(false, Tally::patterns)));
        tables.put("lengths", lengths());
        tables.put("function-tags", functionTags());
        tables.put("uncovered", uncovered());
        tables.put("significance", significance.tests());
        return tables;
    }

    <K, V> Stream<Row<K, V>> rows(boolean byPart, Function<Tally, Collection<Map.Entry<K, V>>> entries) {
        return systems.stream()
                .flatMap(system -> (byPart ? system.allAndParts() : Map.of(SystemScore.ALL, system.all()))
                        .entrySet().stream().map(part -> new Part(system.name(), part.getKey(), part.getValue())))
                .flatMap(part -> entries.apply(part.tally).stream()
                        .map(entry -> new Row<>(part, entry.getKey(), entry.getValue())));
    }

    private static <K, V> Columns<Row<K, V>> columns() {
        return new Columns<Row<K, V>>()
                .add("system", "System", row -> row.part.system)
                .add("part", "Part", row -> row.part.name);
    }

    /** Only the whole input has intervals. */
    private Optional<Interval> interval(Row<String, ?> row) {
        return significance
                .significance()
                .interval(row.part.system, row.key)
                .filter(unused -> row.part.name.equals(SystemScore.ALL));
    }

    private Table summary() {
        return ScoreTables.<String, Tally>columns()
                .include(TOTALS, Row::value)
                .include(SignificanceTables.interval("f1", "F1", ""), this::interval)
                .add("signature", row -> signature)
                .table(rows(true, tally -> List.of(Map.entry(Significance.F1, tally))));
    }

    private Table constructions() {
        return ScoreTables.<String, ConstructionCounts>columns()
                .include(Measures.CONSTRUCTION, Row::key)
                .include(Measures.BRACKETS.select("gold, test"), row -> row.value.bySpan())
                .add(
                        "pct_gold",
                        "% of the gold",
                        "The construction's share of the gold's brackets.",
                        row -> Cell.percent(MatchCounts.share(
                                row.value.gold(),
                                row.part.tally.brackets().counts().gold())))
                .include(
                        Measures.CONSTRUCTIONS.select(
                                "head_matched, span_matched, f_head, f_span, attachment, span_left, span_right, governor"),
                        Row::value)
                .include(
                        SignificanceTables.interval(
                                "f_span",
                                "Head and span",
                                " It is blank for a construction in fewer than five sentences."),
                        this::interval)
                .table(rows(true, tally -> tally.brackets().constructions().entrySet()));
    }

    private static <K, V> Columns<Row<K, V>> costs(Function<V, ErrorCounts> counts) {
        return new Columns<Row<K, V>>()
                .add(
                        "instances",
                        "Errors",
                        "Each wrong decision counts once, however many brackets it makes wrong.",
                        row -> counts.apply(row.value).instances())
                .add(
                        "brackets",
                        "Wrong brackets",
                        "The gold's brackets that are missed, plus the wrong ones that are added.",
                        row -> counts.apply(row.value).brackets())
                .add(
                        "f1_gain",
                        "F1 lost",
                        "The points by which F1 would rise if these errors, and no others, were mended.",
                        row -> Cell.percent(counts.apply(row.value)
                                .gain(row.part.tally.brackets().counts())));
    }

    private Table errors() {
        return ScoreTables.<String, ErrorCounts>columns()
                .add("kind", "Kind", Row::key)
                .include(ScoreTables.<String, ErrorCounts>costs(counts -> counts), row -> row)
                .add("missing", row -> row.value.missing())
                .add("extra", row -> row.value.extra())
                .table(rows(true, Tally::errors));
    }

    static Columns<Row<DecisionPattern, Tally.PatternErrors>> patternColumns() {
        return ScoreTables.<DecisionPattern, Tally.PatternErrors>columns()
                .add("pattern", row -> row.key.id())
                .add("kind", "Kind", row -> row.key.name())
                .include(
                        ScoreTables.<DecisionPattern, Tally.PatternErrors>costs(Tally.PatternErrors::counts),
                        row -> row)
                .add(
                        "description",
                        "Pattern",
                        "One decision that the parser takes wrongly, whatever the words.",
                        row -> row.key.description())
                .add(
                        "gold_reading",
                        "The gold mostly has",
                        row -> row.value.description().a())
                .add(
                        "test_reading",
                        "The parse mostly has",
                        row -> row.value.description().b())
                .add(
                        "reversed",
                        "The other way",
                        "The errors in which the gold and the parse have the two readings the other way round from the example.",
                        row -> row.value.reversed())
                .add(
                        "gold_fragment",
                        "Example in the gold",
                        row -> row.value.inWords().a())
                .add("test_fragment", "In the parse", row -> row.value.inWords().b())
                .add("example", "Example", row -> row.value.words())
                .include(Measures.PLACE, row -> row.value.example())
                .add("gold_derivation", row -> row.value.gold())
                .add("test_derivation", row -> row.value.test());
    }

    private Table lengths() {
        return ScoreTables.<Integer, Tally.Band>columns()
                .add("length", "Tokens", row -> Tally.bandName(row.key))
                .add("sentences", "Sentences", row -> row.value.sentences())
                .include(Measures.BRACKETS, row -> row.value.brackets())
                .table(rows(true, tally -> tally.bands().entrySet()));
    }

    private Table functionTags() {
        return ScoreTables.<String, MatchCounts>columns()
                .add("tag", "Function tag", Row::key)
                .include(Measures.BRACKETS, Row::value)
                .table(rows(true, tally -> tally.brackets().functionTags().entrySet()));
    }

    private Table uncovered() {
        return ScoreTables.<Side, Map.Entry<String, Tally.Uncovered>>columns()
                .add("side", row -> row.key == Side.A ? "gold" : "test")
                .add("structure", "Structure", row -> row.value.getKey())
                .add("count", "Phrases", row -> row.value.getValue().count())
                .include(Measures.PLACE, row -> row.value.getValue().example())
                .table(rows(
                        false,
                        tally -> Stream.of(Side.values())
                                .flatMap(side -> tally.uncoveredShapes(side).stream()
                                        .limit(MOST_UNCOVERED)
                                        .map(shape -> Map.entry(side, shape)))
                                .toList()));
    }
}
