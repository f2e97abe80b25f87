package org.treeaudit.report.check;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.treeaudit.check.Findings;
import org.treeaudit.check.Occurrence;
import org.treeaudit.check.Oddity;
import org.treeaudit.check.Split;
import org.treeaudit.check.Suspect;
import org.treeaudit.check.TypeFindings;
import org.treeaudit.files.Problems;
import org.treeaudit.parallel.Workers;
import org.treeaudit.report.Output;
import org.treeaudit.report.Prose;
import org.treeaudit.report.page.Html;
import org.treeaudit.report.table.Table;
import org.treeaudit.texttree.TextTreeGenerator;
import org.treeaudit.treebank.Sentence;

/** All the output of {@code check}. */
public final class CheckReport {
    private static final int TYPES = 7;
    private static final int SPLITS = 3;
    private static final int ODDITIES = 5;
    private static final int IN_SUMMARY = 200;

    private final Findings findings;
    private final GuidelineReport guidelines;

    public CheckReport(Findings findings) {
        this.findings = findings;
        guidelines = new GuidelineReport(findings.guidelines());
    }

    /** Writes the files, and gives the text for the terminal. With {@code csvOnly} there is no chart or page. */
    public String write(
            Output output,
            boolean csvOnly,
            String corpus,
            String signature,
            TextTreeGenerator generator,
            Problems problems) {
        Supplier<Table> written = Workers.start(() -> {
            Table types = CheckTables.types(findings.types().stream());
            CheckTables.instances(output, findings);
            CheckTables.unattested(output, findings);
            guidelines.csv(output);
            output.csv("types.csv", types);
            output.csv("systematic.csv", CheckTables.systematic(findings.splits().stream()));
            return types;
        });
        Table totals = CheckTables.summary(findings, signature);
        if (!csvOnly) {
            CheckCases cases = new CheckCases(findings);
            Html.write(
                    output,
                    CheckPage.of(findings, cases, guidelines, corpus, totals, signature),
                    cases.pool,
                    generator,
                    problems);
        }
        Table types = written.get();
        output.csv("summary.csv", totals);
        output.summary(signature, Map.of("summary", totals, "types", types.first(IN_SUMMARY)), "summary", "types");
        return Table.printable(text()) + output.closing(signature, csvOnly);
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        List<TypeFindings> leading = CheckPage.leading(findings, TYPES);
        for (int i = 0; i < leading.size(); i++) {
            TypeFindings type = leading.get(i);
            Suspect best = type.best();
            text.append(i + 1)
                    .append(". ")
                    .append(best.variation().description())
                    .append(". ")
                    .append(CheckPage.frequency(type))
                    .append(".\n   ")
                    .append(best.occurrence().tree().copies().get(0).place())
                    .append("  ")
                    .append(Prose.quoted(best.occurrence().text()))
                    .append("\n   ")
                    .append(Prose.shortened(
                            best.variation().isProposed()
                                    ? proposal(best.mend())
                                    : "elsewhere " + best.variation().majority().count() + " \u00d7 " + best.mend(),
                            97))
                    .append("\n\n");
        }
        if (!findings.splits().isEmpty()) {
            text.append("Taken one way in some files, and another in the rest:\n");
            findings.splits().stream()
                    .limit(SPLITS)
                    .forEach(split -> text.append("   ")
                            .append(CheckTables.describe(split))
                            .append("\n      ")
                            .append(CheckTables.minority(split, 94))
                            .append('\n'));
            text.append('\n');
        }
        text.append(guidelines.text());
        if (!findings.oddities().isEmpty()) {
            text.append(
                    findings.againstReference()
                            ? "Never in the reference:\n"
                            : "Rare, and unlike the common structures:\n");
            findings.oddities().stream()
                    .limit(ODDITIES)
                    .forEach(oddity -> text.append("   ")
                            .append(oddity.occurrences()
                                    .get(0)
                                    .tree()
                                    .copies()
                                    .get(0)
                                    .place())
                            .append("  ")
                            .append(Prose.shortened(oddity.structure(), 50))
                            .append("  (")
                            .append(oddity.reason())
                            .append(")\n"));
            text.append('\n');
        }
        return text + overview() + "\n" + (findings.worthReading() == 0 ? "" : CheckPage.advice(findings) + "\n");
    }

    private static String proposal(String mend) {
        return mend.isEmpty() ? "the mend takes a link, to be drawn by hand" : "the model has " + mend;
    }

    private static String message(Suspect suspect, Sentence copy) {
        return CheckTables.describe(suspect.variation()) + "; "
                + (suspect.variation().isProposed()
                        ? proposal(suspect.mend(copy))
                        : "the majority has " + suspect.mend(copy))
                + suspect.objection()
                        .map(objection -> ". " + objection.reason())
                        .orElse("");
    }

    private String overview() {
        return Prose.count(
                        findings.types().stream().mapToLong(TypeFindings::count).sum(), "suspect") + " of "
                + Prose.count(findings.types().size(), "type")
                + ", and "
                + Prose.count(
                        findings.oddities().size(),
                        findings.againstReference() ? "unattested structure" : "odd structure")
                + ", in " + Prose.count(findings.sentences(), "sentence") + " (" + Prose.count(findings.words(), "word")
                + ")."
                + (findings.accepted() > 0
                        ? " Accepted and not shown: " + Prose.number(findings.accepted()) + "."
                        : "");
    }

    /** Each finding as {@code file:line: message}, the likeliest errors first, for an editor to jump through. */
    public void lines(PrintWriter out) {
        for (Suspect suspect : findings.suspects()) {
            line(out, suspect.occurrence(), copy -> message(suspect, copy), suspect.id());
        }
        for (Split split : findings.splits()) {
            out.print(Table.printable(split.sentence().place() + ": "
                            + Prose.quoted(split.example().text()) + ": " + CheckTables.describe(split) + " ["
                            + split.id() + "]")
                    + "\n");
        }
        guidelines.lines(out);
        for (Oddity oddity : findings.oddities()) {
            oddity.occurrences()
                    .forEach(occurrence -> line(
                            out,
                            occurrence,
                            copy -> (findings.againstReference() ? "unattested " : "odd ") + oddity.structure() + ": "
                                    + oddity.reason(),
                            oddity.id(occurrence)));
        }
    }

    private static void line(PrintWriter out, Occurrence occurrence, Function<Sentence, String> message, String id) {
        occurrence
                .tree()
                .copies()
                .forEach(sentence -> out.print(Table.printable(sentence.place() + ": "
                                + (sentence.id().isEmpty() ? "" : sentence.id() + " ") + Prose.quoted(occurrence.text())
                                + ": " + message.apply(sentence) + " [" + id + "]")
                        + "\n"));
    }
}
