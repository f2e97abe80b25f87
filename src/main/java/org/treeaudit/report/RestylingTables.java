package org.treeaudit.report;

import java.util.List;
import org.treeaudit.scoring.Counts;
import org.treeaudit.scoring.RestyledScore;
import org.treeaudit.scoring.SystemScore;

/** What {@code --transform} did: the scores before and after, and how often each rule fired. */
public final class RestylingTables {
    private RestylingTables() {}

    /** For transform.csv. */
    public static Table scores(List<RestyledScore> systems) {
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

    /** For firings.csv. */
    public static Table firings(List<RestyledScore> systems) {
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
    public static String text(List<RestyledScore> systems) {
        return systems.isEmpty()
                ? ""
                : "Before and after the transform\n" + scores(systems).aligned() + "\n"
                        + firings(systems).aligned() + "\n";
    }
}
