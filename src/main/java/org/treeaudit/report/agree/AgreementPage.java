package org.treeaudit.report.agree;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalDouble;
import org.treeaudit.agreement.Agreement;
import org.treeaudit.agreement.Recurrences;
import org.treeaudit.report.Prose;
import org.treeaudit.report.chart.Chart;
import org.treeaudit.report.page.Key;
import org.treeaudit.report.page.Listing;
import org.treeaudit.report.page.Page;
import org.treeaudit.report.page.Section;
import org.treeaudit.report.table.Cell;
import org.treeaudit.report.table.Columns;
import org.treeaudit.report.table.Table;

/** What the report of {@code agree} says, and in what order. */
final class AgreementPage {
    private static final int CARDS = 10;
    private static final int ROWS = 150;
    private static final int BARS = 15;

    private final Page page;
    private final Agreement agreement;
    private final Map<String, Table> tables;
    private final AgreementCases cases;

    AgreementPage(Page page, Agreement agreement, Map<String, Table> tables, AgreementCases cases) {
        this.page = page;
        this.agreement = agreement;
        this.tables = tables;
        this.cases = cases;
    }

    void fill() {
        page.headlines(overall("agreement"), "f1, alpha, pos, instances, identical, sentences");
        if (agreement.pairs().size() > 1) {
            page.remark("These figures sum over all pairs of annotators, so a sentence counts once for each pair.");
        }
        if (agreement.patterns().isEmpty()) {
            page.remark(
                    AgreementReport.nothingListed(agreement.overall().tally()).strip());
        }
        Section opening = page.section("overview", "What to settle first", "")
                .chart(
                        Chart.bars("kinds", "Where they disagree").of(table("kinds"), "kind", "instances"),
                        bar -> key("kind", bar.category()));
        agreement.patterns().stream()
                .limit(CARDS)
                .forEach(group -> opening.card(
                        new Key(group.grouping().id(), group.description().toString()),
                        group.description().toString(),
                        frequency(group)));
        page.chartFile(patterns());
        page.section("constructions", "Constructions", "Each phrase is named by its category and by how it is built.")
                .chart(constructions(), bar -> key("construction", bar.category()))
                .table(Listing.of(
                                "",
                                cases.constructions.addTo(overall("constructions")),
                                "construction, typical, in_a, in_b, governor, f_head, f_span, attachment")
                        .link("construction", row -> key("construction", row.text("construction"))));
        page.section(
                        "patterns",
                        "Patterns",
                        "One decision, whatever the words. Those in the most wordings come first; patterns.csv has them all.")
                .table(groups("pattern", "description, fragment_1, fragment_2, nuclei, instances, fragment_1_by"))
                .table(Listing.of("By kind", table("kinds")).link("kind", row -> key("kind", row.text("kind"))));
        page.section(
                        "agreement",
                        "All figures",
                        "Punctuation and empty elements count here unless they were ignored." + sampling(agreement))
                .table(Listing.of(
                                "",
                                table("agreement"),
                                "a, b, sentences, identical, instances, f1, f_head, f_span, alpha, pos, function_tags, unpaired")
                        .link(
                                "instances",
                                row -> new Key(
                                        "pair/" + row.text("a") + "/" + row.text("b"),
                                        "Differences between " + row.text("a") + " and " + row.text("b"))))
                .table(Listing.of("Who stands alone", table("alone")));
        details();
    }

    private void details() {
        page.section(
                        "types",
                        "Types",
                        "The finer grouping, by the two tree fragments with their POS tags. types.csv has them all.")
                .table(groups(
                        "type",
                        "description, example, nuclei, instances, fragment_1, derivation_1, fragment_2, derivation_2"));
        page.section(
                        "tags",
                        "Tags",
                        "The commonest confusions. The CSV files have the whole tables, with the agreed tags too.")
                .table(confusions("POS tags", "pos-confusions"))
                .table(confusions("Function tags", "function-tag-confusions"));
        Table files = new Columns<Map.Entry<String, Long>>()
                .add("file", "File", Map.Entry::getKey)
                .add("instances", "Differences", Map.Entry::getValue)
                .table(cases.files.entrySet());
        page.section("files", "Files", "Where the differences are.")
                .table(Listing.of("", files.largestFirst("instances"))
                        .link("file", row -> key("file", row.text("file"))));
    }

    private Table table(String name) {
        return requireNonNull(tables.get(name));
    }

    private Table overall(String name) {
        return table(name)
                .where("a", agreement.overall().a())
                .where("b", agreement.overall().b());
    }

    private static Key key(String what, String name) {
        return new Key(what + "/" + name, "Differences: " + name);
    }

    private Listing groups(String level, String columns) {
        return Listing.of("", table(level + "s").first(ROWS), columns)
                .link("description", row -> new Key(row.text(level), row.text("description")));
    }

    private Listing confusions(String caption, String name) {
        return Listing.of(caption, overall(name).where("agreed", "false").first(ROWS), "tag_a, tag_b, count");
    }

    static String frequency(Recurrences.Group group) {
        return Prose.count(group.instances(), "difference") + " in " + Prose.count(group.nuclei(), "wording");
    }

    static String sampling(Agreement agreement) {
        OptionalDouble margin = agreement.pairs().stream()
                .flatMapToDouble(pair -> pair.alpha().shownMargin().stream())
                .max();
        return margin.isPresent()
                ? " Alpha is estimated from a seeded sample of tree pairs, to within "
                        + Cell.decimal(margin, 4).text() + " (95%)."
                : "";
    }

    private Chart patterns() {
        Chart chart = Chart.bars("patterns", "The commonest patterns of disagreement");
        for (int i = 0; i < Math.min(BARS, agreement.patterns().size()); i++) {
            Recurrences.Group group = agreement.patterns().get(i);
            chart.add(
                    "Different wordings",
                    "",
                    (i + 1) + ". " + Prose.shortened(group.description().toString(), 72),
                    group.nuclei());
        }
        return chart;
    }

    private Chart constructions() {
        Chart chart = Chart.bars("constructions", "Disagreement on the commonest constructions");
        agreement.overall().tally().brackets().constructions().entrySet().stream()
                .limit(BARS)
                .forEach(entry -> {
                    chart.addShortfall(
                            "Hangs from another word (%)",
                            "", entry.getKey(), entry.getValue().governor());
                    chart.addShortfall(
                            "Another head (%)",
                            "", entry.getKey(), entry.getValue().byHead().f1());
                    chart.addShortfall(
                            "Another head or span (%)",
                            "", entry.getKey(), entry.getValue().bySpan().f1());
                });
        return chart;
    }
}
