package org.treeaudit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.treeaudit.commands.CommandResult;
import org.treeaudit.commands.CommandRun;
import org.treeaudit.commands.Destination;
import org.treeaudit.commands.ReadOptions;
import org.treeaudit.files.Problem;
import org.treeaudit.report.Warnings;
import org.treeaudit.report.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The problems that a command meets, and what they do to its exit status. */
class WarningOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--strict", description = "Exit with status 3 if there is any warning.")
    private boolean strict;

    ReadOptions reading() {
        return ReadOptions.DEFAULT;
    }

    CommandRun start() {
        return new CommandRun(reading(), Commands.watch(command));
    }

    /** The exit status if something is amiss that only {@code --strict} minds. */
    int gate(boolean amiss) {
        return strict && amiss ? Commands.GATE_FAILED : 0;
    }

    /** Prints the warnings, and gives the exit status. */
    int finish(CommandRun call) {
        return finish(call, "");
    }

    /** Prints a summary before them. */
    int finish(CommandResult<?> result, CommandRun call) {
        return finish(result, call, Destination.NOWHERE);
    }

    int finish(CommandResult<?> result, CommandRun call, Destination destination) {
        if (destination.json() == null) {
            command.commandLine().getOut().print(result.summary());
        }
        Path folder = destination.folder();
        return finish(call, folder == null ? "" : folder.resolve("problems.csv").toString());
    }

    /** For a summary that says itself how the inputs were read. */
    int finishWithoutReadings(CommandResult<?> result, CommandRun call) {
        command.commandLine().getOut().print(result.summary());
        return finish(call, List.of(), "");
    }

    private int finish(CommandRun call, String keptIn) {
        return finish(call, call.readings(), keptIn);
    }

    private int finish(CommandRun call, List<String> readings, String keptIn) {
        List<Problem> found = call.problems().list();
        PrintWriter err = command.commandLine().getErr();
        command.commandLine().getOut().flush();
        readings.forEach(line -> err.print(Table.printable("read " + line + "\n")));
        err.print(Warnings.of(found, keptIn));
        err.flush();
        return gate(!found.isEmpty());
    }
}
