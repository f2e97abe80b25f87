package org.treeaudit.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.treeaudit.adjudication.DecisionFile;
import org.treeaudit.adjudication.FindingQueue;
import org.treeaudit.adjudication.MendedCorpus;
import org.treeaudit.adjudication.Triage;
import org.treeaudit.check.Finding;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.FileSet;
import org.treeaudit.report.Prose;
import org.treeaudit.report.adjudicate.AdjudicationText;
import org.treeaudit.report.table.Table;
import org.treeaudit.texttree.TextTreeGenerator;
import org.treeaudit.treebank.Input;

/** {@code adjudicate CORPUS}: one treebank with the answers to its findings, to be questioned or exported. */
public final class MendCorpus implements AutoCloseable {
    private final DecisionFile stored;
    private final Check.Checked checked;
    private final Triage triage;

    private MendCorpus(Check.Options options, Input corpus, DecisionFile stored, CommandRun call) {
        this.stored = stored;
        checked = Check.check(options, List.of(corpus), call, List.of());
        triage = new Triage(
                Finding.all(checked.findings()),
                new MendedCorpus(corpus, grammar(), kinds(), stored, call.problems()),
                checked.sparing());
    }

    /** Checks the treebank, and opens the decisions for more to be made. No other process can until this is closed. */
    public static MendCorpus open(Check.Options options, Path decisions, CommandRun call) {
        Input corpus = call.trees(options.corpus().get(0));
        corpus.requireEditable();
        FileSet own = new FileSet();
        own.add(decisions);
        // Its own answers count anyway, and must stay open to undoing.
        List<Path> accepted = options.accepted().stream()
                .filter(list -> own.find(list).isEmpty())
                .toList();
        call.refuseOverwriting("--decisions", decisions);
        DecisionFile stored = DecisionFile.open(decisions, call.problems());
        try {
            return new MendCorpus(
                    new Check.Options(
                            options.corpus(), options.reference(), accepted, options.groups(), options.guidelines()),
                    corpus,
                    stored,
                    call);
        } catch (RuntimeException failed) {
            stored.close();
            throw failed;
        }
    }

    /** Writes the mended treebank, or prints its diff, or both. The decisions hold their mends, so nothing is checked. */
    public static CommandResult<MendedCorpus> export(
            Argument treebank, Path decisions, CommandRun call, Export export) {
        Input corpus = call.trees(treebank);
        Scheme scheme = call.scheme(corpus);
        Consumer<Export.Edits> writer = export.prepare(corpus, call, decisions);
        try (DecisionFile stored = DecisionFile.read(decisions, call.problems())) {
            MendedCorpus mended = new MendedCorpus(corpus, scheme.grammar(), scheme.kinds(), stored, call.problems());
            writer.accept(mended::write);
            String signature = scheme.signature("adjudicate", List.of());
            return new CommandResult<>(
                    mended,
                    AdjudicationText.summary(mended) + Table.printable(export.written()) + "Signature: " + signature
                            + "\n",
                    signature);
        }
    }

    public String summary() {
        return "Open findings: " + Prose.number(triage.queue().count(FindingQueue.Filter.NONE)) + ". "
                + AdjudicationText.summary(triage.corpus()) + "Signature: " + checked.signature() + "\n";
    }

    public Triage triage() {
        return triage;
    }

    public Grammar grammar() {
        return checked.scheme().grammar();
    }

    public KindRules kinds() {
        return checked.scheme().kinds();
    }

    public TextTreeGenerator generator() {
        return checked.scheme().generator();
    }

    @Override
    public void close() {
        stored.close();
    }
}
