package org.treeaudit.commands;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.treeaudit.files.FileSet;
import org.treeaudit.files.Problems;
import org.treeaudit.files.RuleFile;
import org.treeaudit.files.Source;
import org.treeaudit.report.Signature;
import org.treeaudit.rewrite.RuleSets;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.InputFiles;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Repair;
import org.treeaudit.treebank.Wanted;

/** One run of a command: the files that it reads, which it must never write over, and the problems that it meets. */
public final class CommandRun {
    private final ReadOptions options;
    private final Stage.Watcher watcher;
    private final Problems problems = new Problems();
    private final FileSet read = new FileSet();
    private final List<Input> inputs = new ArrayList<>();
    private boolean standardInputTaken;

    public CommandRun(ReadOptions options, Stage.Watcher watcher) {
        this.options = options;
        this.watcher = watcher;
    }

    Stage stage(String name, long steps) {
        return watcher.begin(name, steps);
    }

    public Problems problems() {
        return problems;
    }

    /** A line for each input, on how it has been read. */
    public List<String> readings() {
        return inputs.stream().map(input -> input.log().line(input)).distinct().toList();
    }

    ReadOptions options() {
        return options;
    }

    FileSet filesRead() {
        return read;
    }

    Input trees(Argument argument) {
        return open(argument, Wanted.TREES);
    }

    List<Input> trees(List<Argument> arguments) {
        return arguments.stream().map(this::trees).toList();
    }

    Input open(Argument argument, Wanted wanted) {
        if (argument instanceof Argument.Typed typed && typed.text().equals("-")) {
            takeStandardInput();
        }
        Input input = argument.open(new InputFiles(options.encoding(), wanted, problems))
                .with(options.policy());
        inputs.add(input);
        input.sources().forEach(this::reads);
        return watcher.watch(input);
    }

    /** A file that holds no trees, or {@code -}. */
    Source source(String argument) {
        if (argument.equals("-")) {
            takeStandardInput();
        }
        return reads(InputFiles.source(argument, options.encoding()));
    }

    private void takeStandardInput() {
        if (standardInputTaken) {
            throw new UsageException("only one input can be standard input");
        }
        standardInputTaken = true;
    }

    private Source reads(Source source) {
        if (source.bytes() instanceof Source.OnDisk stored) {
            read.add(stored.file());
        }
        return source;
    }

    RuleFile rules(Path file) {
        read.add(file);
        return RuleFile.read(file, problems);
    }

    /** Transforms, by the names of files or built-in sets. */
    List<RuleFile> ruleSets(List<String> names) {
        List<RuleFile> found = names.stream()
                .flatMap(name -> RuleSets.find(name, problems).stream())
                .toList();
        found.forEach(file -> read.add(Path.of(file.name())));
        return found;
    }

    /** The scheme that was asked for, or else the one that fits the input. */
    Scheme scheme(Input model) {
        return new Scheme(profile(model), model, this);
    }

    private Profile profile(Input model) {
        String name = options.profile();
        if (name == null) {
            return Profile.detect(model);
        }
        if (Profile.NAMES.contains(name)) {
            return Profile.named(name);
        }
        if (!new File(name).isFile()) {
            throw new UsageException("--profile takes " + String.join(", ", Profile.NAMES) + " or a file, not " + name);
        }
        Profile own = Profile.read(Path.of(name), problems);
        read.add(Path.of(name));
        own.file().lines().forEach(line -> read.add(Path.of(line.place().file())));
        own.checkAgainst(model, problems);
        return own;
    }

    /** What a signature must say of the way in which inputs are read and shown. Repairs are known only once they have been read. */
    List<String> signature() {
        List<String> parts = new ArrayList<>();
        List<String> repairs = inputs.stream()
                .flatMap(input -> input.log().repairs().stream())
                .distinct()
                .sorted()
                .map(Repair::toString)
                .toList();
        if (!repairs.isEmpty()) {
            parts.add("undone:" + String.join(",", repairs));
        }
        if (options.policy().asWritten()) {
            parts.add("as-written");
        }
        if (options.policy().keepGoing()) {
            parts.add("keep-going");
        }
        if (options.encoding() != null) {
            parts.add("encoding:" + options.encoding().name());
        }
        if (options.directives() != null) {
            parts.add(Signature.digest("directives", rules(options.directives()).content()));
        }
        return parts;
    }

    /** Refuses to write, for this option, a directory or a file that the run reads. */
    void refuseOverwriting(String option, Path file) {
        if (Files.isDirectory(file)) {
            throw new UsageException(option + " needs a file, and " + file + " is a directory");
        }
        read.find(file).ifPresent(input -> {
            throw new UsageException(option + " would overwrite the input " + input);
        });
    }
}
