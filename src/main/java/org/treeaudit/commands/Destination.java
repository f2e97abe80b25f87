package org.treeaudit.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treeaudit.report.MemoryTables;
import org.treeaudit.report.Output;
import org.treeaudit.report.OutputFolder;
import org.treeaudit.report.SummaryAlone;

/**
 * Where a command's report goes.
 *
 * @param csvOnly whether charts and pages are spared
 * @param tables takes the tables for a program
 * @param json takes the summary as JSON, in place of all else
 */
public record Destination(
        @Nullable Path folder,
        boolean csvOnly,
        @Nullable Map<String, MemoryTables.Kept> tables,
        @Nullable PrintWriter json) {
    /** For a caller who wants the command's value alone, and none of the work that a report takes. */
    public static final Destination NOWHERE = new Destination(null, true, null, null);

    boolean isWanted() {
        return folder != null || tables != null || json != null;
    }

    /** Lets a report be written, adds the run's problems, and only then puts the files in their places. */
    <T> T write(CommandRun call, Function<Output, T> report) {
        if (json != null) {
            SummaryAlone summary = new SummaryAlone();
            T result = report.apply(summary);
            json.print(summary.json());
            return result;
        }
        try (OutputFolder files = folder == null ? null : new OutputFolder(folder, call.filesRead(), csvOnly)) {
            Output output = tables == null && files != null
                    ? files
                    : new MemoryTables(tables == null ? new HashMap<>() : tables, files);
            T result = report.apply(output);
            output.problems(call.problems().list());
            if (files != null) {
                files.commit();
            }
            return result;
        }
    }
}
