package org.treeaudit.report.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treeaudit.check.Findings;
import org.treeaudit.check.TypeFindings;
import org.treeaudit.report.Prose;
import org.treeaudit.report.chart.Chart;
import org.treeaudit.report.page.FileNames;
import org.treeaudit.report.page.Key;
import org.treeaudit.report.page.Listing;
import org.treeaudit.report.page.Page;
import org.treeaudit.report.page.Section;
import org.treeaudit.report.table.Columns;
import org.treeaudit.report.table.Table;

/** What the report of {@code check} says, and in what order. */
final class CheckPage {
    private static final int CARDS = 10;
    private static final int ROWS = 200;
    private static final int BARS = 15;

    private CheckPage() {}

    static Page of(
            Findings findings,
            CheckCases cases,
            GuidelineReport guidelines,
            String corpus,
            Table totals,
            String signature) {
        Page page = new Page("Where " + corpus + " contradicts itself", signature);
        page.headlines(
                totals,
                "worth_reading, suspects, types, " + (findings.guidelines().isEmpty() ? "" : "breaches, ")
                        + (findings.splits().isEmpty() ? "" : "systematic, ") + "structures, sentences, words"
                        + (findings.accepted() > 0 ? ", accepted" : ""));
        page.remark(
                findings.types().isEmpty()
                        ? "No words are annotated against the majority of their like."
                        : advice(findings));
        Table kinds = counted("kind", "Kind", cases.kinds);
        Section opening = page.section("overview", "What to look at first", "")
                .chart(
                        Chart.bars("kinds", "What the suspects are about").of(kinds, "kind", "suspects"),
                        bar -> key("kind", bar.category()));
        leading(findings, CARDS)
                .forEach(type -> opening.card(
                        new Key(type.id(), type.best().variation().description().toString()),
                        CheckTables.describe(type.best().variation()),
                        frequency(type)));
        page.section(
                        "systematic",
                        "Systematic",
                        "Decisions that some files take one way and the rest another, for the same words. systematic.csv has them all.")
                .table(Listing.of(
                                "",
                                CheckTables.systematicInShort(
                                        findings.splits().stream().limit(ROWS)),
                                "description, groups, words, wordings, minority_percent, majority_percent, log10_p")
                        .link("description", row -> new Key(row.text("finding"), row.text("description"))));
        guidelines.addTo(page, cases.pool);
        page.chartFile(types(findings));
        page.section(
                        "types",
                        "Types",
                        "Suspects, grouped by their own tree fragment and that of their mend. types.csv has them all.")
                .table(Listing.of(
                                "",
                                CheckTables.types(findings.types().stream().limit(ROWS)),
                                "description, example, likelihood, source, suspects, suspect_fragment, majority_fragment, suspect_derivation, majority_derivation")
                        .link("description", row -> new Key(row.text("type"), row.text("description"))));
        page.section(
                        "structures",
                        findings.againstReference() ? "Unattested" : "Oddities",
                        (findings.againstReference()
                                        ? "Structures that the reference never has."
                                        : "Structures that are rare here, and unlike the common ones.")
                                + " unattested.csv has them all.")
                .table(Listing.of(
                                "",
                                CheckTables.oddities(
                                        findings.oddities().stream().limit(ROWS)),
                                "structure, words, reason, surprise, count")
                        .link(
                                "structure",
                                row -> new Key(
                                        CheckCases.key("structure", row.text("structure")), row.text("structure"))));
        page.section("files", "Files", "Where the suspects are.")
                .table(Listing.of("", counted("file", "File", cases.files))
                        .link("file", row -> key("file", row.text("file"))));
        return page;
    }

    /** The likeliest type of each kind, so that tags do not crowd out the rest, and then the likeliest of the others. */
    static List<TypeFindings> leading(Findings findings, int most) {
        Set<String> kinds = new HashSet<>();
        Map<Boolean, List<TypeFindings>> firsts = findings.types().stream()
                .collect(Collectors.partitioningBy(
                        type -> kinds.add(type.best().variation().pattern().name())
                                && type.best().isWorthReading()));
        return Stream.of(true, false)
                .flatMap(first -> firsts.getOrDefault(first, List.of()).stream())
                .limit(most)
                .toList();
    }

    static String advice(Findings findings) {
        return findings.worthReading() == 0
                ? "The likeliest errors come first. None has strong evidence, and many may be true ambiguities."
                : "The likeliest errors come first. Read the first " + Prose.count(findings.worthReading(), "suspect")
                        + "; further down, many are true ambiguities.";
    }

    private static Key key(String what, String name) {
        return new Key(CheckCases.key(what, name), "Suspects: " + FileNames.last(name));
    }

    static String frequency(TypeFindings type) {
        return Prose.count(type.count(), "suspect") + " in " + Prose.count(type.nuclei(), "wording");
    }

    private static Table counted(String name, String heading, Map<String, Long> counts) {
        return new Columns<Map.Entry<String, Long>>()
                .add(name, heading, Map.Entry::getKey)
                .add("suspects", "Suspects", Map.Entry::getValue)
                .table(counts.entrySet())
                .largestFirst("suspects");
    }

    private static Chart types(Findings findings) {
        Chart chart = Chart.bars("types", "The likeliest types of inconsistency");
        for (int i = 0; i < Math.min(BARS, findings.types().size()); i++) {
            TypeFindings type = findings.types().get(i);
            chart.add(
                    "Suspects",
                    "",
                    (i + 1) + ". "
                            + Prose.shortened(
                                    type.best().variation().description().toString(), 72),
                    type.count());
        }
        return chart;
    }
}
