package org.treeaudit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.treeaudit.check.EvidenceSource;
import org.treeaudit.check.Findings;
import org.treeaudit.commands.Check;
import org.treeaudit.commands.CommandResult;
import org.treeaudit.commands.CommandRun;
import org.treeaudit.commands.Destination;
import org.treeaudit.commands.Export;
import org.treeaudit.commands.UsageException;
import org.treeaudit.report.check.CheckReport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code treeaudit check}. */
@Command(
        name = "check",
        sortOptions = false,
        description =
                "Find the likely errors of one treebank, each with its mend. With --strict, any variation or oddity that is not accepted gives exit status 3.",
        footer = {
            "%nExamples:",
            "  treeaudit check treebank/",
            "  treeaudit check treebank/ --apply chosen.csv --export mended/",
            "  treeaudit check parsed.mrg --reference treebank/",
            "  treeaudit check treebank/ --accept reviewed.csv --strict --format lines"
        })
final class CheckCommand implements Callable<Integer> {
    enum Format {
        ALL,
        CSV,
        JSON,
        LINES
    }

    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "1..*",
            paramLabel = "CORPUS",
            description = "The trees, taken as one corpus: files, .gz files, directories, or - for standard input.")
    private List<String> arguments;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where the files go (default: reports/check).")
    private Path output = Path.of("reports", "check");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "all (the default); csv for the CSV files only; json to print the summary, or lines to print file:line: message, and write no file.")
    private Format format = Format.ALL;

    @Mixin
    private FindingOptions findings;

    @Option(
            names = "--fail-on",
            paramLabel = "SOURCE",
            split = ",",
            description = "Exit with status 3 on a finding of these: variation, model, oddity, guideline, systematic.")
    private List<EvidenceSource> failOn = new ArrayList<>();

    @Option(
            names = "--apply",
            paramLabel = "FILE",
            description =
                    "Make the mends of the findings, types or guidelines in this list, which has the form of an accept list.")
    private List<Path> apply = new ArrayList<>();

    @Option(
            names = "--export",
            paramLabel = "FILE",
            description = "Where --apply writes the mended treebank. A directory, if the corpus is one.")
    private @Nullable Path export;

    @Option(names = "--diff", description = "Print what --apply changes, as a unified diff that `git apply` takes.")
    private boolean diff;

    @Mixin
    private InputOptions inputs;

    @Override
    public Integer call() {
        if (apply.isEmpty() != (export == null && !diff)) {
            throw new UsageException(
                    apply.isEmpty() ? "--export and --diff need --apply" : "--apply needs --export or --diff");
        }
        Check.Options options = findings.options(arguments);
        CommandRun call = inputs.start();
        if (!apply.isEmpty()) {
            CommandLine line = command.commandLine();
            String summary = Check.apply(options, call, apply, new Export(export, diff ? line.getOut() : null))
                    .summary();
            (diff ? line.getErr() : line.getOut()).print(summary);
            return inputs.finish(call);
        }
        Destination destination =
                switch (format) {
                    case LINES -> Destination.NOWHERE;
                    case JSON ->
                        new Destination(null, true, null, command.commandLine().getOut());
                    default -> new Destination(output, format == Format.CSV, null, null);
                };
        CommandResult<Findings> result = Check.run(options, call, destination);
        if (format == Format.LINES) {
            new CheckReport(result.value()).lines(command.commandLine().getOut());
        }
        return Math.max(
                inputs.finish(result, call, destination), gate(result.value().sources()));
    }

    private int gate(Set<EvidenceSource> found) {
        if (failOn.isEmpty()) {
            return inputs.gate(!Collections.disjoint(found, EvidenceSource.STRICT));
        }
        return Collections.disjoint(found, failOn) ? 0 : Commands.GATE_FAILED;
    }
}
