package org.treeaudit.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.treeaudit.commands.Destination;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that writes a report. */
final class OutputOptions {
    enum Format {
        ALL,
        CSV,
        JSON
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where the files go (default: reports/<command>).")
    private @Nullable Path folder;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "all (the default); csv for the CSV files only; json to print the summary and write no file.")
    private Format format = Format.ALL;

    Destination destination(String command) {
        return format == Format.JSON
                ? new Destination(null, true, null, spec.commandLine().getOut())
                : new Destination(
                        folder != null ? folder : Path.of("reports", command), format == Format.CSV, null, null);
    }
}
