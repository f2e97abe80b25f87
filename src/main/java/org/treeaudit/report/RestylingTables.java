package org.treeaudit.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.treeaudit.scoring.Counts;
import org.treeaudit.scoring.RestyledScore;
import org.treeaudit.scoring.SystemScore;

/** What {@code --transform} did: the scores before and after, and how often each rule fired. */
final class RestylingTables {
    private RestylingTables() {}

    /** The tables by the names of their files; none if no system was restyled. */
    static Map<String, Table> all(List<RestyledScore> systems) {
        return systems.isEmpty()
                ? Map.of()
                : new TreeMap<>(Map.of("transform", scores(systems), "firings", firings(systems)));
    }

    static void addTo(Page page, List<RestyledScore> systems) {
        if (systems.isEmpty()) {
            return;
        }
        page.lead(
                "Rules restyled the trees first. Without them, F1 is "
                        + Prose.list(systems.stream()
                                .map(system -> Prose.percent(system.before()
                                                .all()
                                                .brackets()
                                                .brackets()
                                                .f1()) + " for "
                                        + system.before().name())
                                .toList())
                        + ".",
                null);
        Page.Section section =
                page.section("transform", "Transform", "All other figures and examples are of the restyled trees.");
        section.add("Before and after", scores(systems));
        section.add("How often each rule fired", firings(systems));
    }

    private static Table scores(List<RestyledScore> systems) {
        var table = new Table("system, trees, gold, test, matched, precision, recall, f1");
        for (RestyledScore system : systems) {
            addScore(table, "before", system.before());
            addScore(table, "after", system.after());
        }
        return table;
    }

    private static void addScore(Table table, String stage, SystemScore score) {
        Counts counts = score.all().brackets().brackets();
        table.add(
                score.name(),
                stage,
                counts.gold(),
                counts.test(),
                counts.matched(),
                Cell.percent(counts.precision()),
                Cell.percent(counts.recall()),
                Cell.percent(counts.f1()));
    }

    private static Table firings(List<RestyledScore> systems) {
        var table = new Table("system, side, rule, defined_at, firings, sentences");
        for (RestyledScore system : systems) {
            String name = system.after().name();
            system.gold()
                    .forEach(count ->
                            table.add(name, "gold", count.rule(), count.place(), count.firings(), count.sentences()));
            system.test()
                    .forEach(count ->
                            table.add(name, "test", count.rule(), count.place(), count.firings(), count.sentences()));
        }
        return table;
    }

    /** Both tables for a terminal; nothing if no system was restyled. */
    static String text(List<RestyledScore> systems) {
        return systems.isEmpty()
                ? ""
                : "Before and after the transform\n" + scores(systems).aligned() + "\n"
                        + firings(systems).aligned() + "\n";
    }
}
