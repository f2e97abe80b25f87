package org.treeaudit.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.treeaudit.report.OutputFolder;
import picocli.CommandLine.Option;

/** The options of every command that writes a report. */
final class OutputOptions {
    enum Format {
        ALL,
        CSV
    }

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

    OutputFolder open(String command) {
        return new OutputFolder(folder != null ? folder : Path.of("reports", command));
    }

    boolean csvOnly() {
        return format == Format.CSV;
    }
}
