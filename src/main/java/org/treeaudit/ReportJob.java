package org.treeaudit;

import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.treeaudit.commands.CommandResult;
import org.treeaudit.commands.CommandRun;
import org.treeaudit.commands.Destination;
import org.treeaudit.files.Source;
import org.treeaudit.report.MemoryTables;

/**
 * A job whose command writes tables and a report.
 *
 * @param <J> the job's own type
 */
public abstract sealed class ReportJob<J extends ReportJob<J>> extends Job<J>
        permits BracketJob, AgreeJob, CheckJob, ForestJob {
    ReportJob() {}

    abstract CommandResult<?> run(CommandRun call, Destination destination);

    /** Runs the job, and gives every table that the command's CSV files hold. No file is written. */
    public final Report report() {
        return report(null, true);
    }

    /** The same, and writes the tables, the charts and the pages into a folder, as the command does. */
    public final Report writeReport(Path folder) {
        return report(folder, false);
    }

    /** The same, and writes the CSV files alone. */
    public final Report writeCsv(Path folder) {
        return report(folder, true);
    }

    private Report report(@Nullable Path folder, boolean csvOnly) {
        return invoke(call -> {
            Map<String, MemoryTables.Kept> kept = new TreeMap<>();
            CommandResult<?> result = run(call, new Destination(folder, csvOnly, kept, null));
            SortedMap<String, DataTable> tables = new TreeMap<>();
            kept.forEach((file, table) ->
                    tables.put(Source.withoutExtension(file), new DataTable(table.columns(), table.rows())));
            return new Report(tables, call.readings(), Warning.all(call.problems()), result.signature());
        });
    }
}
