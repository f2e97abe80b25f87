package org.treeaudit.cli;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.treeaudit.report.table.Cell;
import org.treeaudit.report.table.Table;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code --fail-under} does to the exit status. */
final class Gate {
    private Gate() {}

    /** Scores are compared as they are printed, with two decimals. An undefined score fails. */
    static int status(CommandSpec command, @Nullable Double least, Map<String, OptionalDouble> scores) {
        if (least != null && least > 0 && least <= 1) {
            command.commandLine()
                    .getErr()
                    .print("warning: --fail-under takes a percentage, so " + least
                            + " lets nearly everything pass; for nine in ten, write 90\n");
        }
        int status = 0;
        for (Map.Entry<String, OptionalDouble> score : scores.entrySet()) {
            Cell shown = Cell.percent(score.getValue());
            if (least != null
                    && !(shown instanceof Cell.Figure figure && figure.value().doubleValue() >= least)) {
                command.commandLine()
                        .getErr()
                        .print("treeaudit: F1 of " + Table.printable(score.getKey()) + " is "
                                + (shown.text().isEmpty() ? "undefined" : shown.text()) + ", under " + least + "\n");
                status = Commands.GATE_FAILED;
            }
        }
        return status;
    }
}
