package org.treeaudit.report.agree;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.agreement.Agreement;
import org.treeaudit.agreement.Annotators;
import org.treeaudit.agreement.Disagreement;
import org.treeaudit.agreement.PairTally;
import org.treeaudit.agreement.Recurrences;
import org.treeaudit.agreement.SentenceAgreement;
import org.treeaudit.agreement.SentenceComparer;
import org.treeaudit.diff.DecisionPattern;
import org.treeaudit.files.Problems;
import org.treeaudit.report.Output;
import org.treeaudit.report.Prose;
import org.treeaudit.report.RowFile;
import org.treeaudit.report.measures.RestylingTables;
import org.treeaudit.report.page.Html;
import org.treeaudit.report.page.Page;
import org.treeaudit.report.table.Table;
import org.treeaudit.texttree.TextTreeGenerator;

/** All the output of {@code agree}. It listens while annotators are compared, and writes the rest at the end. */
public final class AgreementReport implements Annotators.Listener, AutoCloseable {
    private static final int PATTERNS = 6;
    private static final int LINE = 100;

    private final Output output;
    private final RowFile<AgreementTables.Found> instances;
    private final @Nullable AgreementCases cases;
    private final Map<DecisionPattern, String> patternIds = new HashMap<>();

    /** With {@code csvOnly} it keeps no examples, and writes no charts or page. */
    public AgreementReport(Output output, SentenceComparer comparer, boolean csvOnly) {
        this.output = output;
        instances = new RowFile<>(output, "instances.csv", AgreementTables.INSTANCES);
        cases = csvOnly ? null : new AgreementCases(comparer);
    }

    @Override
    public void compared(String a, String b, SentenceAgreement sentence) {
        if (cases != null) {
            cases.add(a, b, sentence);
        }
    }

    @Override
    public void found(Disagreement found, Optional<String> alone) {
        instances.add(new AgreementTables.Found(
                found, patternIds.computeIfAbsent(found.pattern(), DecisionPattern::id), alone));
    }

    /** Writes the files, and gives the text for the terminal. */
    public String write(
            List<String> annotators,
            Agreement agreement,
            String signature,
            TextTreeGenerator generator,
            Problems problems) {
        Map<String, Table> tables = new AgreementTables(agreement, signature).all();
        RestylingTables restyled = RestylingTables.ofAnnotators(agreement.restyled());
        tables.putAll(restyled.tables());
        tables.forEach((name, table) -> output.csv(name + ".csv", table));
        output.summary(
                signature,
                tables,
                Stream.concat(
                                Stream.of("agreement", "kinds", "constructions", "patterns", "alone"),
                                restyled.tables().keySet().stream())
                        .toArray(String[]::new));
        if (cases != null) {
            Page page = new Page("Where " + Prose.list(annotators) + " disagree", signature);
            new AgreementPage(page, agreement, tables, cases).fill();
            Html.write(output, restyled.addTo(page), cases.pool, generator, problems);
        }
        String kinds = requireNonNull(tables.get("kinds")).stream()
                .map(row -> row.text("kind") + " " + row.text("instances"))
                .collect(Collectors.joining(", "));
        return patterns(agreement)
                + (kinds.isEmpty()
                        ? nothingListed(agreement.overall().tally())
                        : Prose.wrapped("Instances by kind: " + kinds) + "\n")
                + requireNonNull(tables.get("agreement"))
                        .select("a, b, sentences, identical, f1, f_head, f_span, alpha, pos")
                        .aligned()
                + (AgreementPage.sampling(agreement) + "\n").stripLeading()
                + (agreement.alone().isEmpty()
                        ? ""
                        : "\n" + requireNonNull(tables.get("alone")).aligned())
                + "\n" + restyled.text() + output.closing(signature, cases == null);
    }

    static String nothingListed(PairTally tally) {
        return tally.identical() < tally.sentences()
                ? "There are differences, but none matches the filters.\n\n"
                : tally.unpaired() > 0 ? "No differences in the sentences that pair up.\n\n" : "No differences.\n\n";
    }

    private static String patterns(Agreement agreement) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Math.min(PATTERNS, agreement.patterns().size()); i++) {
            Recurrences.Group group = agreement.patterns().get(i);
            text.append(i + 1)
                    .append(". ")
                    .append(group.description())
                    .append(". ")
                    .append(AgreementPage.frequency(group))
                    .append(".\n   ")
                    .append(Prose.shortened(
                            Stream.of(group.inWords().a(), group.inWords().b())
                                    .distinct()
                                    .collect(Collectors.joining("   or   ")),
                            LINE))
                    .append("\n   ")
                    .append(group.example().a().place())
                    .append("\n\n");
        }
        return Table.printable(text.toString());
    }

    @Override
    public void close() {
        instances.close();
    }
}
