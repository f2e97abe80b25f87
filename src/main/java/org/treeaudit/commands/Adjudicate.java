package org.treeaudit.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.treeaudit.adjudication.Adjudication;
import org.treeaudit.adjudication.DecisionFile;
import org.treeaudit.adjudication.SettledTreebank;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.files.Problems;
import org.treeaudit.report.adjudicate.AdjudicationText;
import org.treeaudit.report.table.Table;
import org.treeaudit.texttree.TextTreeGenerator;
import org.treeaudit.treebank.Input;

/** {@code adjudicate}: the annotators' trees with the decisions made so far, to be questioned or exported. */
public final class Adjudicate implements AutoCloseable {
    /** The options of {@code adjudicate}. The settled treebank follows the first annotator. */
    public record Options(List<Argument> annotators, Path decisions) {
        public Options {
            if (annotators.size() < 2) {
                throw new UsageException("at least two annotators' trees are needed");
            }
        }
    }

    private final Scheme scheme;
    private final DecisionFile stored;
    private final Adjudication adjudication;

    private Adjudicate(List<Input> inputs, Scheme scheme, DecisionFile stored, Problems problems) {
        this.scheme = scheme;
        this.stored = stored;
        try {
            adjudication = new Adjudication(inputs, scheme.grammar(), scheme.kinds(), stored, problems);
        } catch (RuntimeException failed) {
            stored.close();
            throw failed;
        }
    }

    /** Opens the decisions for more to be made. No other process can until this is closed. */
    public static Adjudicate open(Options options, CommandRun call) {
        List<Input> inputs = Input.namedApart(call.trees(options.annotators));
        Scheme scheme = call.scheme(inputs.get(0));
        call.refuseOverwriting("--decisions", options.decisions);
        return new Adjudicate(inputs, scheme, DecisionFile.open(options.decisions, call.problems()), call.problems());
    }

    /** Writes the settled treebank, which is a directory if the first input is one, or prints its diff, or both. */
    public static CommandResult<Adjudication> export(Options options, CommandRun call, Export export) {
        List<Input> inputs = Input.namedApart(call.trees(options.annotators));
        Input first = inputs.get(0);
        Scheme scheme = call.scheme(first);
        Consumer<Export.Edits> writer = export.prepare(first, call, options.decisions);
        try (Adjudicate read = new Adjudicate(
                inputs, scheme, DecisionFile.read(options.decisions, call.problems()), call.problems())) {
            SettledTreebank settled = new SettledTreebank(read.adjudication);
            writer.accept(settled::write);
            String summary = AdjudicationText.summary(read.adjudication)
                    + AdjudicationText.unsettled(read.adjudication)
                    + Table.printable((export.path() == null ? "Trees" : "Wrote " + export.path() + "; trees")
                            + " that differ from " + first.name() + ": " + settled.changed() + "\nSignature: "
                            + read.signature() + "\n");
            return new CommandResult<>(read.adjudication, summary, read.signature());
        }
    }

    public Adjudication adjudication() {
        return adjudication;
    }

    public Grammar grammar() {
        return scheme.grammar();
    }

    public TextTreeGenerator generator() {
        return scheme.generator();
    }

    public String signature() {
        return scheme.signature("adjudicate", List.of());
    }

    @Override
    public void close() {
        stored.close();
    }
}
