package org.treeaudit.report.check;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treeaudit.check.guideline.Breach;
import org.treeaudit.check.guideline.Breaches;
import org.treeaudit.derivation.Node;
import org.treeaudit.query.NumberedTree;
import org.treeaudit.report.Output;
import org.treeaudit.report.Prose;
import org.treeaudit.report.cases.Case;
import org.treeaudit.report.cases.CasePool;
import org.treeaudit.report.page.Key;
import org.treeaudit.report.page.Listing;
import org.treeaudit.report.page.Page;
import org.treeaudit.report.table.Columns;
import org.treeaudit.report.table.Table;
import org.treeaudit.treebank.Sentence;

/** What the output of {@code check} says of guidelines. */
final class GuidelineReport {
    private static final int ON_TERMINAL = 6;

    private static final Columns<Breach> BREACHES = new Columns<Breach>()
            .add("rule", breach -> breach.guideline().name())
            .add("message", Breach::said)
            .add("file", breach -> breach.sentence().place().file())
            .add("sentence", breach -> breach.sentence().number())
            .add("line", breach -> breach.sentence().place().line())
            .add("id", breach -> breach.sentence().id())
            .add("words", Breach::words)
            .add("finding", Breach::id)
            .add("mend", Breach::mend)
            .add("tree", Breach::brackets)
            .add("count", Breach::count)
            .add("type", breach -> breach.guideline().id());

    private static final Columns<List<Breach>> GUIDELINES = new Columns<List<Breach>>()
            .add("rule", "Guideline", all -> all.get(0).guideline().name())
            .add("breaches", "Breaches", "What the scheme does by design counts once.", List::size)
            .add("message", "The first", all -> all.get(0).said())
            .add("right", "Right", all -> all.get(0).guideline().right())
            .add("wrong", "Wrong", all -> all.get(0).guideline().wrong())
            .add(
                    "type",
                    "Id",
                    "In an accept list, it accepts all the guideline's breaches.",
                    all -> all.get(0).guideline().id());

    private final Breaches breaches;

    GuidelineReport(Breaches breaches) {
        this.breaches = breaches;
    }

    void csv(Output output) {
        try (Output.Rows rows = output.csv("guidelines.csv", BREACHES.names())) {
            breaches.all().forEach(breach -> rows.add(BREACHES.values(breach)));
        }
    }

    /** The guidelines that are broken most, each with its first breach. */
    String text() {
        if (breaches.isEmpty()) {
            return "";
        }
        return "Against the guidelines (" + Prose.count(breaches.all().size(), "finding") + ", in guidelines.csv):\n"
                + breaches.byGuideline().stream()
                        .sorted(Comparator.comparingInt(all -> -all.size()))
                        .limit(ON_TERMINAL)
                        .map(all -> "   " + all.get(0).sentence().place() + "  "
                                + all.get(0).said() + "  (" + Prose.number(all.size()) + " \u00d7 "
                                + all.get(0).guideline().name() + ")\n")
                        .collect(Collectors.joining())
                + "\n";
    }

    void lines(PrintWriter out) {
        for (Breach breach : breaches.all()) {
            Sentence sentence = breach.sentence();
            out.print(Table.printable(sentence.place() + ": " + (sentence.id().isEmpty() ? "" : sentence.id() + " ")
                            + Prose.quoted(breach.words()) + ": "
                            + breach.guideline().name() + ": " + breach.said()
                            + (breach.mend().isEmpty() ? "" : "; the mend is " + breach.mend()) + " [" + breach.id()
                            + "]")
                    + "\n");
        }
    }

    /** Adds their section to the page, and their sentences to the pool, the shortest first. */
    void addTo(Page page, CasePool pool) {
        for (Breach breach : breaches.all()) {
            int words = breach.sentence().tree().width();
            pool.offerRanked(words, words, Set.of(breach.guideline().id()), () -> caseOf(breach));
        }
        page.section(
                        "guidelines",
                        "Guidelines",
                        "What a written rule forbids, however often it occurs. guidelines.csv has every breach.")
                .table(Listing.of("", GUIDELINES.table(breaches.byGuideline()).largestFirst("breaches"))
                        .link("rule", row -> new Key(row.text("type"), "Guideline " + row.text("rule"))));
    }

    private Case caseOf(Breach breach) {
        NumberedTree tree = new NumberedTree(breach.sentence(), breaches.grammar());
        Node node = tree.derived(breach.node());
        Node shown = node.isLeaf() ? node.parent() : node;
        List<Node> labelled = Stream.concat(Stream.of(shown), shown.children().stream())
                .filter(each -> !each.isRoot() && (!each.isLeaf() || each.equals(node)))
                .toList();
        return new Case(
                breach.sentence().id(),
                "Finding " + breach.id() + "." + (breach.mend().isEmpty() ? "" : " Mend: " + breach.mend()),
                "",
                List.of(new Case.View("sentence", breach.sentence().place(), tree.derivation())),
                List.of(new Case.Finding(
                        List.of(breach.guideline().id()),
                        breach.said(),
                        false,
                        List.of(new Case.Focus(0, breach.guideline().name(), node.span(), List.of(), labelled)))));
    }
}
