package org.treeaudit.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.treeaudit.report.OutputFolder;
import org.treeaudit.report.Warnings;
import org.treeaudit.treebank.FileKind;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Problem;
import org.treeaudit.treebank.Problems;
import org.treeaudit.treebank.Profile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that reads trees, and the problems that the reading meets. */
final class InputOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description = "The annotation scheme: ptb, historical, generic, or a .profile file (default: detected).")
    private @Nullable String profile;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of inputs without a byte order mark (default: UTF-8, else windows-1252).")
    private @Nullable Charset encoding;

    @Option(names = "--strict", description = "Exit with status 3 if there is any warning.")
    private boolean strict;

    private final Problems problems = new Problems();
    private boolean standardInputTaken;

    Problems problems() {
        return problems;
    }

    boolean strict() {
        return strict;
    }

    Input trees(String argument) {
        return input(argument, EnumSet.of(FileKind.BRACKETS));
    }

    Input input(String argument, Set<FileKind> wanted) {
        if (argument.equals("-") && standardInputTaken) {
            throw new ParameterException(command.commandLine(), "only one input can be standard input");
        }
        standardInputTaken |= argument.equals("-");
        return Input.of(argument, encoding, wanted, problems);
    }

    /** The profile that was asked for, or else the one that fits the input. */
    Profile profile(Input input) {
        if (profile == null) {
            return Profile.detect(input);
        }
        if (Profile.NAMES.contains(profile)) {
            return Profile.named(profile);
        }
        if (Files.isRegularFile(Path.of(profile))) {
            return Profile.read(Path.of(profile), problems);
        }
        throw new ParameterException(
                command.commandLine(),
                "--profile takes " + String.join(", ", Profile.NAMES) + " or a file, not " + profile);
    }

    /** Prints the warnings of a command that writes no problems.csv, and gives its exit status. */
    int finish() {
        return finish("");
    }

    /** Writes problems.csv, puts the folder's files in place, prints the warnings, and gives the exit status. */
    int finish(OutputFolder folder) {
        folder.problems(problems.list());
        folder.commit();
        return finish(folder.path().resolve("problems.csv").toString());
    }

    private int finish(String keptIn) {
        List<Problem> found = problems.list();
        PrintWriter err = command.commandLine().getErr();
        err.print(Warnings.of(found, keptIn));
        err.flush();
        return strict && !found.isEmpty() ? Commands.GATE_FAILED : 0;
    }
}
