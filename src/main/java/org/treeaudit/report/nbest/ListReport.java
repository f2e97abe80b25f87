package org.treeaudit.report.nbest;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.treeaudit.files.Problems;
import org.treeaudit.nbest.ListTally;
import org.treeaudit.nbest.ScoredList;
import org.treeaudit.report.Output;
import org.treeaudit.report.page.Html;
import org.treeaudit.report.table.Table;
import org.treeaudit.scoring.SentenceScorer;
import org.treeaudit.texttree.TextTreeGenerator;

/** All the output of {@code nbest}. It is told of each sentence, and writes the rest at the end. */
public final class ListReport implements AutoCloseable {
    private static final int SHOWN = 10;

    private final Output output;
    private final TextTreeGenerator generator;
    private final boolean csvOnly;
    private final ListRows rows;
    private final ListCases cases;
    private final ListReview review;

    public ListReport(Output output, SentenceScorer scorer, TextTreeGenerator generator, boolean csvOnly) {
        this.output = output;
        this.generator = generator;
        this.csvOnly = csvOnly;
        rows = new ListRows(output);
        cases = new ListCases(scorer);
        review = new ListReview(output, generator);
    }

    public void add(String system, ScoredList list) {
        String address = csvOnly ? "" : review.add(system, list);
        if (!csvOnly) {
            cases.add(system, list, address);
        }
        rows.add(system, list, address);
    }

    /** Writes the files, and gives the text for the terminal. */
    public String write(String gold, List<ListTally> systems, String signature, Problems problems) {
        ListTables source = new ListTables(systems);
        Map<String, Table> tables = source.all();
        tables.forEach((name, table) ->
                output.csv(name + ".csv", name.equals("summary") ? table.with("signature", signature) : table));
        output.summary(signature, tables, "summary", "recall", "lengths", "constructions");
        if (!csvOnly) {
            review.finish();
            Html.write(output, new ListPage(source, tables).of(gold, signature), cases.pool, generator, problems);
        }
        return requireNonNull(tables.get("summary"))
                        .select("system, choice, precision, recall, f1, crossing, exact")
                        .aligned()
                + "\n" + source.recallInSteps().aligned() + "\n"
                + systems.stream()
                        .map(tally -> Table.printable(
                                        "Gold brackets in " + tally.name() + ", by the parses that have them:\n")
                                + requireNonNull(tables.get("constructions"))
                                        .where("system", tally.name())
                                        .select("construction, gold, in_first, in_best, mendable, in_other, in_none")
                                        .first(SHOWN)
                                        .aligned()
                                + "\n")
                        .collect(Collectors.joining())
                + (csvOnly ? "" : Table.printable("Review: " + output.path().resolve(ListReview.file(1)) + "\n"))
                + output.closing(signature, csvOnly);
    }

    @Override
    public void close() {
        rows.close();
    }
}
