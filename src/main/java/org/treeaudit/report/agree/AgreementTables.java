package org.treeaudit.report.agree;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.treeaudit.agreement.Agreement;
import org.treeaudit.agreement.Confusions;
import org.treeaudit.agreement.Disagreement;
import org.treeaudit.agreement.PairTally;
import org.treeaudit.agreement.Recurrences;
import org.treeaudit.diff.InconsistencyType;
import org.treeaudit.diff.Kind;
import org.treeaudit.diff.Side;
import org.treeaudit.report.measures.Measures;
import org.treeaudit.report.table.Cell;
import org.treeaudit.report.table.Columns;
import org.treeaudit.report.table.Table;
import org.treeaudit.scoring.ConstructionCounts;
import org.treeaudit.scoring.MatchCounts;

/** The tables of {@code agree}, as its CSV files have them. */
final class AgreementTables {
    /** A difference, and the annotator who has it against all the others. */
    record Found(Disagreement it, String patternId, Optional<String> alone) {}

    /** One of the things that a pair of annotators has a row for. */
    private record Row<K, V>(Agreement.Pair pair, K key, V value) {}

    private static final String DIFFERENCES = "Each difference counts once, however many brackets it touches.";

    static final Columns<Found> INSTANCES = new Columns<Found>()
            .add("a", found -> found.it.a().annotator())
            .add("b", found -> found.it.b().annotator())
            .add("file", found -> found.it.a().place().file())
            .add("sentence", found -> found.it.a().sentence())
            .add("line", found -> found.it.a().place().line())
            .add("nucleus", found -> found.it.nucleus())
            .add("category", found -> found.it.category())
            .add("kind", found -> Kind.nameOf(found.it.kind()))
            .add("type", found -> found.it.typeId())
            .add("pattern", Found::patternId)
            .add("id", found -> (found.it.a().id().isEmpty() ? found.it.b() : found.it.a()).id())
            .add("file_b", found -> found.it.b().place().file())
            .add("line_b", found -> found.it.b().place().line())
            .add("alone", found -> found.alone.orElse(""))
            .add(
                    "description",
                    found -> found.it
                            .description()
                            .between(found.it.a().annotator(), found.it.b().annotator()))
            .add("fragment_a", found -> found.it.type().a())
            .add("fragment_b", found -> found.it.type().b())
            .add("derivation_a", found -> found.it.derivationA())
            .add("derivation_b", found -> found.it.derivationB())
            .add("moves", found -> found.it.moves());

    private final Agreement agreement;
    private final String signature;

    AgreementTables(Agreement agreement, String signature) {
        this.agreement = agreement;
        this.signature = signature;
    }

    /** By file name, without extension. */
    Map<String, Table> all() {
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("agreement", figures());
        tables.put("constructions", constructions());
        tables.put("kinds", kinds());
        tables.put("types", groups("type").table(agreement.types()));
        tables.put("patterns", groups("pattern").table(agreement.patterns()));
        tables.put("pos-confusions", confusions(PairTally::pos));
        tables.put("function-tag-confusions", confusions(PairTally::functions));
        tables.put(
                "alone",
                new Columns<Map.Entry<String, Long>>()
                        .add("annotator", "Annotator", Map.Entry::getKey)
                        .add(
                                "alone",
                                "Alone",
                                "Differences in which this annotator stands against all the others, who agree.",
                                Map.Entry::getValue)
                        .table(agreement.alone().entrySet()));
        return tables;
    }

    private Table figures() {
        return Measures.PAIR
                .add("sentences", "Sentences", pair -> pair.tally().sentences())
                .add(
                        "identical",
                        "Identical sentences",
                        "Sentences with no difference at all.",
                        pair -> pair.tally().identical())
                .include(
                        Measures.BRACKETS.select("f1"),
                        pair -> pair.tally().brackets().counts())
                .include(
                        Measures.CONSTRUCTIONS.select("f_head, f_span"),
                        pair -> pair.tally().brackets().total())
                .add(
                        "alpha",
                        "Alpha",
                        "Krippendorff's alpha over squared tree edit distance: 1 is full agreement, and 0 is chance.",
                        pair -> Cell.decimal(pair.alpha().value(), 4))
                .add("alpha_method", pair -> pair.alpha().method())
                .add(
                        "pos",
                        "Same POS tag",
                        "The percentage of words with the same tag.",
                        pair -> Cell.percent(pair.tally().pos().agreement()))
                .add(
                        "function_tags",
                        "Same function tags",
                        "The F-score of function tags, on brackets that both sides have.",
                        pair -> pair.tally().functions().cells().isEmpty()
                                ? Cell.BLANK
                                : Cell.percent(pair.tally()
                                        .brackets()
                                        .functionTagTotal()
                                        .f1()))
                .add(
                        "instances",
                        "Differences",
                        DIFFERENCES,
                        pair -> pair.tally().instances())
                .add(
                        "unpaired",
                        "Unpaired",
                        "Sentences that only one side has.",
                        pair -> pair.tally().unpaired())
                .add("signature", pair -> signature)
                .add("alpha_margin", pair -> Cell.decimal(pair.alpha().shownMargin(), 4))
                .table(agreement.pairs());
    }

    private <K, V> Stream<Row<K, V>> rows(Function<PairTally, Collection<Map.Entry<K, V>>> entries) {
        return agreement.pairs().stream()
                .flatMap(pair -> entries.apply(pair.tally()).stream()
                        .map(entry -> new Row<>(pair, entry.getKey(), entry.getValue())));
    }

    private Table constructions() {
        return new Columns<Row<String, ConstructionCounts>>()
                .include(Measures.PAIR, Row::pair)
                .include(Measures.CONSTRUCTION, Row::key)
                .add("in_a", "In the first", row -> row.value.gold())
                .add("in_b", "In the second", row -> row.value.test())
                .include(
                        Measures.CONSTRUCTIONS.select(
                                "head_matched, span_matched, f_head, f_span, attachment, governor"),
                        Row::value)
                .table(rows(tally -> tally.brackets().constructions().entrySet()));
    }

    private Table kinds() {
        return new Columns<Map.Entry<String, Long>>()
                .add("kind", "Kind", Map.Entry::getKey)
                .add("instances", "Differences", DIFFERENCES, Map.Entry::getValue)
                .add(
                        "share",
                        "% of all",
                        kind -> Cell.percent(MatchCounts.share(
                                kind.getValue(), agreement.overall().tally().instances())))
                .table(agreement.kinds().entrySet())
                .largestFirst("instances");
    }

    private static Columns<Recurrences.Group> groups(String level) {
        return new Columns<Recurrences.Group>()
                .add(level, Recurrences.Group::id)
                .add("category", group -> group.example().category())
                .add("kind", "Kind", group -> Kind.nameOf(group.kind()))
                .add(
                        "nuclei",
                        "Wordings",
                        "The different word sequences in which it occurs.",
                        Recurrences.Group::nuclei)
                .add("instances", "Differences", DIFFERENCES, Recurrences.Group::instances)
                .add("description", "What differs", Recurrences.Group::description)
                .add("fragment_1", "One reading", group -> fragment(group, Side.A))
                .add("fragment_2", "The other", group -> fragment(group, Side.B))
                .add(
                        "fragment_1_by",
                        "Who has the first reading",
                        "How often each annotator has the reading that is named first.",
                        AgreementTables::usedBy)
                .add("example", "Example", Recurrences.Group::words)
                .include(Measures.PLACE, group -> group.example().a().place())
                .add("id", group -> group.example().a().id())
                .add("derivation_1", "Its derivation", Measures.DERIVATION, group -> group.derivation(Side.A))
                .add("derivation_2", "The other's derivation", Measures.DERIVATION, group -> group.derivation(Side.B));
    }

    /** A pattern has no brackets of its own, and is shown by its example's. */
    static String fragment(Recurrences.Group group, Side form) {
        return group.grouping() instanceof InconsistencyType type
                ? type.of(form)
                : group.inWords().of(form);
    }

    private static String usedBy(Recurrences.Group group) {
        StringBuilder text = new StringBuilder();
        group.firstFormBy()
                .forEach((annotator, count) -> text.append(text.isEmpty() ? "" : ", ")
                        .append(annotator)
                        .append(" (")
                        .append(count)
                        .append(')'));
        return text.toString();
    }

    private Table confusions(Function<PairTally, Confusions> layer) {
        return new Columns<Row<Confusions.Tags, Long>>()
                .include(Measures.PAIR, Row::pair)
                .add("tag_a", "In the first", row -> row.key.a())
                .add("tag_b", "In the second", row -> row.key.b())
                .add("count", "Times", Row::value)
                .add("agreed", row -> row.key.a().equals(row.key.b()))
                .table(rows(tally -> layer.apply(tally).cells()));
    }
}
