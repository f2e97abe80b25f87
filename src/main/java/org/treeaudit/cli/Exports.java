package org.treeaudit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.InputException;
import org.treeaudit.treebank.Source;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Where {@code adjudicate} may write: never over an input or its decisions, and each file only when it is whole. */
final class Exports {
    private final List<Input> inputs;
    private final Path decisions;
    private final CommandSpec command;

    Exports(List<Input> inputs, Path decisions, CommandSpec command) {
        this.inputs = inputs;
        this.decisions = decisions;
        this.command = command;
        refuseInputs("--decisions", decisions);
    }

    /** The file to write for each file of the first input. All are checked before any is written. */
    Map<Source, Path> targets(Path export) {
        Input first = inputs.get(0);
        Map<Source, Path> targets = new LinkedHashMap<>();
        for (Source source : first.sources()) {
            Path target = first.directory()
                    ? export.resolve(Path.of(first.argument())
                            .relativize(Path.of(source.name()))
                            .toString())
                    : export;
            refuseInputs("--export", target);
            if (isSame(target, decisions)) {
                throw new ParameterException(
                        command.commandLine(), "--export would overwrite the decisions in " + decisions);
            }
            if (Files.isDirectory(target)) {
                throw new ParameterException(
                        command.commandLine(), "--export needs a file, and " + target + " is a directory");
            }
            targets.put(source, target);
        }
        return targets;
    }

    private void refuseInputs(String option, Path file) {
        for (Source source :
                inputs.stream().flatMap(input -> input.sources().stream()).toList()) {
            if (isSame(file, Path.of(source.name()))) {
                throw new ParameterException(
                        command.commandLine(), option + " would overwrite the input " + source.name());
            }
        }
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b);
        } catch (IOException failed) {
            throw new InputException(a.toString(), failed);
        }
    }

    static void write(Path file, byte[] content) {
        TextOutput.writeBytes(file, out -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
                try (GZIPOutputStream zipped = new GZIPOutputStream(out)) {
                    zipped.write(content);
                }
            } else {
                out.write(content);
            }
        });
    }
}
