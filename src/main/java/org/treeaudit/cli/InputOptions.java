package org.treeaudit.cli;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.treeaudit.treebank.FileKind;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Profile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that reads trees. */
final class InputOptions extends WarningOptions {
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

    private boolean standardInputTaken;

    Input trees(String argument) {
        return input(argument, EnumSet.of(FileKind.BRACKETS));
    }

    Input input(String argument, Set<FileKind> wanted) {
        if (argument.equals("-") && standardInputTaken) {
            throw new ParameterException(command.commandLine(), "only one input can be standard input");
        }
        standardInputTaken |= argument.equals("-");
        return Commands.watched(Input.of(argument, encoding, wanted, problems()), command);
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
            return Profile.read(Path.of(profile), problems());
        }
        throw new ParameterException(
                command.commandLine(),
                "--profile takes " + String.join(", ", Profile.NAMES) + " or a file, not " + profile);
    }
}
