package org.treeaudit;

import java.nio.file.Path;
import java.util.List;
import org.treeaudit.commands.Adjudicate;
import org.treeaudit.commands.Argument;
import org.treeaudit.commands.CommandResult;
import org.treeaudit.commands.CommandRun;
import org.treeaudit.commands.Export;
import org.treeaudit.commands.MendCorpus;

/** {@code adjudicate --export}, from {@link TreeAudit#settling}. */
public final class SettleJob extends Job<SettleJob> {
    private final List<Argument> inputs;
    private final Path decisions;

    SettleJob(List<Argument> inputs, Path decisions) {
        this.inputs = inputs;
        this.decisions = decisions;
    }

    private CommandResult<?> run(CommandRun call, Export export) {
        return inputs.size() == 1
                ? MendCorpus.export(inputs.get(0), decisions, call, export)
                : Adjudicate.export(new Adjudicate.Options(inputs, decisions), call, export);
    }

    /** Writes the settled treebank: a directory, if the first input is one. Says what is settled and what is open. */
    public Printout export(Path output) {
        return invoke(call -> Printout.of(
                call, out -> out.print(run(call, new Export(output, null)).summary())));
    }

    /** What settling changes in the first input, as a unified diff. */
    public Printout diff() {
        return invoke(call -> Printout.of(call, out -> run(call, new Export(null, out))));
    }
}
