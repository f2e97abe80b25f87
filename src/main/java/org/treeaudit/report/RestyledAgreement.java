package org.treeaudit.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.treeaudit.agreement.Agreement;
import org.treeaudit.rewrite.Firings;
import org.treeaudit.scoring.Counts;

/** What {@code --transform} did to each pair of annotators. Without a transform, it shows nothing. */
record RestyledAgreement(List<Agreement.Restyled> pairs) {
    /** The tables by the names of their files. */
    Map<String, Table> tables() {
        return pairs.isEmpty() ? Map.of() : new TreeMap<>(Map.of("transform", scores(), "firings", firings()));
    }

    Page addTo(Page page) {
        if (!pairs.isEmpty()) {
            page.lead("Rules restyled the trees first.", null);
            Page.Section section =
                    page.section("transform", "Transform", "All other figures and examples are of the restyled trees.");
            section.add("Before and after", scores());
            section.add("How often each rule fired", firings());
        }
        return page;
    }

    String text() {
        return pairs.isEmpty()
                ? ""
                : "Before and after the transform\n" + scores().aligned() + "\n"
                        + firings().aligned() + "\n";
    }

    private Table scores() {
        var table = new Table("a, b, trees, brackets_a, brackets_b, matched, f1");
        for (Agreement.Restyled pair : pairs) {
            addScore(table, pair.after(), "before", pair.before());
            addScore(
                    table,
                    pair.after(),
                    "after",
                    pair.after().tally().brackets().brackets());
        }
        return table;
    }

    private static void addScore(Table table, Agreement.Pair pair, String stage, Counts counts) {
        table.add(pair.a(), pair.b(), stage, counts.gold(), counts.test(), counts.matched(), Cell.percent(counts.f1()));
    }

    private Table firings() {
        var table = new Table("a, b, annotator, rule, defined_at, firings, sentences");
        for (Agreement.Restyled pair : pairs) {
            addFirings(table, pair.after(), pair.after().a(), pair.firingsA());
            addFirings(table, pair.after(), pair.after().b(), pair.firingsB());
        }
        return table;
    }

    private static void addFirings(Table table, Agreement.Pair pair, String annotator, List<Firings.Count> counts) {
        counts.forEach(count -> table.add(
                pair.a(), pair.b(), annotator, count.rule(), count.place(), count.firings(), count.sentences()));
    }
}
