package org.treeaudit.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.treeaudit.scoring.Scorer;
import org.treeaudit.scoring.SentenceScorer;
import org.treeaudit.scoring.SystemScore;
import org.treeaudit.texttree.TextTreeGenerator;
import org.treeaudit.treebank.Problems;

/** All the output of {@code score}. It listens while sentences are scored, and writes the rest at the end. */
public final class ScoreReport implements AutoCloseable {
    private final OutputFolder folder;
    private final SentenceRows rows;
    private final @Nullable ScoreCases cases;

    /** With {@code csvOnly} it keeps no examples, and writes no JSON, charts or page. */
    public ScoreReport(OutputFolder folder, SentenceScorer scorer, int systems, boolean csvOnly) {
        this.folder = folder;
        rows = new SentenceRows(folder);
        cases = csvOnly ? null : new ScoreCases(scorer, systems > 1);
    }

    public List<Scorer.Listener> listeners() {
        return cases == null ? List.of(rows) : List.of(rows, cases);
    }

    /** Writes the files, and gives the text for the terminal. */
    public String write(
            String gold,
            List<SystemScore> systems,
            String signature,
            Supplier<TextTreeGenerator> generator,
            Problems problems) {
        Map<String, Table> tables = new ScoreTables(systems).all();
        tables.forEach((name, table) ->
                folder.csv(name + ".csv", name.equals("summary") ? table.with("signature", signature) : table));
        if (cases != null) {
            folder.summary(signature, tables, "summary", "constructions", "errors", "lengths", "function-tags");
            Html.write(
                    folder,
                    new ScorePage(gold, systems, tables, signature).build(cases.duels()),
                    ScoreCharts.of(systems),
                    cases.pool,
                    generator.get(),
                    problems);
        }
        return new ScoreText(systems).text(requireNonNull(tables.get("summary"))) + "\n"
                + folder.closing(signature, cases == null);
    }

    @Override
    public void close() {
        rows.close();
    }
}
