package org.treeaudit.report.score;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.Problems;
import org.treeaudit.report.Output;
import org.treeaudit.report.Prose;
import org.treeaudit.report.measures.RestylingTables;
import org.treeaudit.report.page.FileNames;
import org.treeaudit.report.page.Html;
import org.treeaudit.report.page.Page;
import org.treeaudit.report.table.Table;
import org.treeaudit.scoring.RestyledScore;
import org.treeaudit.scoring.Scorer;
import org.treeaudit.scoring.SentenceScorer;
import org.treeaudit.scoring.SystemScore;
import org.treeaudit.significance.Sampling;
import org.treeaudit.significance.SentenceLedger;
import org.treeaudit.texttree.TextTreeGenerator;

/** All the output of {@code score}. It listens while sentences are scored, and writes the rest at the end. */
public final class ScoreReport implements AutoCloseable {
    /** What a reader must know of a score against TextTrees. */
    public static final String TEXT_TREES =
            "The gold is TextTrees, so the score is unlabelled and counts the brackets that TextTrees show. Its constructions are the line, with what is indented under it, and the group of aligned lines.";

    private final List<String> notes = new ArrayList<>();
    private final List<RestyledScore> restyled = new ArrayList<>();
    private final Output output;
    private final SentenceRows rows;
    private final SentenceLedger ledger;
    private final ExtraScores extra;
    private final @Nullable ScoreCases cases;

    /** With {@code csvOnly} it keeps no examples, and writes no charts or page. */
    public ScoreReport(
            Output output,
            SentenceScorer scorer,
            int systems,
            Sampling sampling,
            boolean leafAncestor,
            boolean csvOnly) {
        extra = new ExtraScores(scorer.conventions(), leafAncestor);
        ledger = new SentenceLedger(sampling);
        this.output = output;
        rows = new SentenceRows(output);
        cases = csvOnly ? null : new ScoreCases(scorer, systems > 1);
    }

    public List<Scorer.Listener> listeners() {
        return cases == null ? List.of(rows, ledger, extra) : List.of(rows, ledger, extra, cases);
    }

    /** Adds a sentence that says how the scores are to be read. */
    public void note(String text) {
        notes.add(text);
    }

    /** Keeps what a transform did to a system, and gives the score that the report is about. */
    public SystemScore restyled(RestyledScore score) {
        restyled.add(score);
        return score.after();
    }

    /** Writes the files, and gives the text for the terminal. */
    public String write(
            String gold,
            List<SystemScore> systems,
            String signature,
            Supplier<TextTreeGenerator> generator,
            Problems problems) {
        SignificanceTables significance = new SignificanceTables(ledger.significance());
        ScoreTables source = new ScoreTables(systems, significance, signature);
        Map<String, Table> tables = source.all();
        RestylingTables restyling = RestylingTables.ofSystems(restyled);
        tables.putAll(restyling.tables());
        tables.putAll(extra.tables());
        notes.addAll(extra.notes());
        tables.forEach((name, table) -> output.csv(name + ".csv", table));
        output.summary(
                signature,
                tables,
                Stream.concat(
                                Stream.of(
                                        "summary",
                                        "constructions",
                                        "errors",
                                        "lengths",
                                        "function-tags",
                                        "significance"),
                                Stream.concat(restyling.tables().keySet().stream(), extra.tables().keySet().stream()))
                        .toArray(String[]::new));
        if (cases != null) {
            Page page = new Page(
                    Prose.list(systems.stream().map(SystemScore::name).toList()) + " against " + FileNames.last(gold),
                    signature);
            notes.forEach(page::remark);
            new ScorePage(page, systems, tables, cases).fill(source, significance);
            Html.write(output, restyling.addTo(page), cases.pool, generator.get(), problems);
        }
        return new ScoreText(systems)
                        .text(requireNonNull(tables.get("summary")), requireNonNull(tables.get("constructions")))
                + "\n"
                + significance.text() + restyling.text()
                + notes.stream().map(note -> note + "\n\n").collect(Collectors.joining())
                + output.closing(signature, cases == null);
    }

    @Override
    public void close() {
        rows.close();
    }
}
