package org.treeaudit;

import java.nio.file.Path;
import java.util.List;
import org.treeaudit.check.Findings;
import org.treeaudit.commands.Argument;
import org.treeaudit.commands.Check;
import org.treeaudit.commands.CommandResult;
import org.treeaudit.commands.CommandRun;
import org.treeaudit.commands.Destination;
import org.treeaudit.commands.Export;

/** {@code check}, from {@link TreeAudit#checking}. */
public final class CheckJob extends ReportJob<CheckJob> {
    private final List<Argument> corpus;
    private List<Argument> reference = List.of();
    private List<Path> accepted = List.of();

    private List<Path> applied = List.of();
    private String groups = "files";
    private List<Path> guidelines = List.of();

    CheckJob(List<Argument> corpus) {
        this.corpus = corpus;
    }

    /** Lists the local structures and spines that this treebank never has. */
    public CheckJob reference(Trees treebank, Trees... more) {
        return with(() -> reference = Trees.arguments(treebank, more));
    }

    /** Leaves out the findings and types whose ids these lists hold, and those that these decision files say are right. */
    public CheckJob accept(Path... lists) {
        return with(() -> accepted = List.of(lists));
    }

    /** Whose decisions are compared: {@code files}, {@code folders}, or a CSV file of files and their annotators. */
    public CheckJob groups(String how) {
        return with(() -> groups = how);
    }

    /** Adds these files of guidelines to the profile's. */
    public CheckJob guidelines(Path... files) {
        return with(() -> guidelines = List.of(files));
    }

    /** Names the findings, types or guidelines whose mends {@link #export} and {@link #diff} make. */
    public CheckJob apply(Path... lists) {
        return with(() -> applied = List.of(lists));
    }

    /** Writes the mended treebank: a directory, if the corpus is one. Says what was mended. */
    public Printout export(Path output) {
        return invoke(call -> Printout.of(
                call,
                out -> out.print(Check.apply(options(), call, applied, new Export(output, null))
                        .summary())));
    }

    /** The mends as a unified diff. */
    public Printout diff() {
        return invoke(call -> Printout.of(call, out -> Check.apply(options(), call, applied, new Export(null, out))));
    }

    private Check.Options options() {
        return new Check.Options(corpus, reference, accepted, groups, guidelines);
    }

    /** Runs the job without the work that tables take. */
    public CheckResult result() {
        return invoke(call -> {
            CommandResult<Findings> result = run(call, Destination.NOWHERE);
            return CheckResult.of(result.value(), call.problems(), result.signature());
        });
    }

    @Override
    CommandResult<Findings> run(CommandRun call, Destination destination) {
        return Check.run(options(), call, destination);
    }
}
