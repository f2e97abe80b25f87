package org.treeaudit.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.Source;
import org.treeaudit.files.UnifiedDiff;
import org.treeaudit.files.WholeFile;
import org.treeaudit.format.TreeNotation;
import org.treeaudit.treebank.Input;

/**
 * Where the edited copy of an input goes.
 *
 * @param path a file, or a directory if the input is one
 * @param diff takes the changes as a unified diff
 */
public record Export(@Nullable Path path, @Nullable PrintWriter diff) {
    /** The new content of each of an input's files. */
    interface Edits {
        void write(Source source, TreeNotation notation, OutputStream out) throws IOException;
    }

    /** Refuses, before any work is done, to write over a file that the run reads. Gives what writes the copy. */
    Consumer<Edits> prepare(Input input, CommandRun call) {
        input.requireEditable();
        Map<Source, Path> targets =
                path == null ? Map.of() : TreeFiles.targets(input, "--export", path, UnaryOperator.identity(), call);
        return edits -> {
            if (diff != null) {
                input.sources().stream()
                        .map(source -> UnifiedDiff.of(source, out -> edits.write(source, input.treeNotation(), out)))
                        .toList()
                        .forEach(diff::print);
            }
            targets.forEach(
                    (source, target) -> WholeFile.write(target, out -> edits.write(source, input.treeNotation(), out)));
        };
    }

    /** The same, for a run that reads a decision file. */
    Consumer<Edits> prepare(Input input, CommandRun call, Path decisions) {
        call.refuseOverwriting("--decisions", decisions);
        call.filesRead().add(decisions);
        return prepare(input, call);
    }

    /** The line that says where the copy is, if one was written. */
    String written() {
        return path == null ? "" : "Wrote " + path + "\n";
    }
}
