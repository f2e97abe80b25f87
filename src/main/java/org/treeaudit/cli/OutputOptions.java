package org.treeaudit.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.treeaudit.report.OutputFolder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that writes a report. */
final class OutputOptions {
    enum Format {
        ALL,
        CSV
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where the files go (default: reports/<command>).")
    private @Nullable Path folder;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "all (the default), or csv for the CSV files only.")
    private Format format = Format.ALL;

    OutputFolder open(String name) {
        return new OutputFolder(folder != null ? folder : Path.of("reports", name), Overwriting.named(command, "-o"));
    }

    boolean csvOnly() {
        return format == Format.CSV;
    }
}
