package org.treeaudit.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.treeaudit.commands.Stage;
import org.treeaudit.commands.UsageException;
import org.treeaudit.files.InputException;
import org.treeaudit.parallel.Workers;
import org.treeaudit.report.Signature;
import org.treeaudit.report.table.Table;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The {@code treeaudit} command: its subcommands, and how failures become messages and exit statuses. */
@Command(
        name = "treeaudit",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Commands.Version.class,
        description = "Parser errors, annotator disagreements and treebank inconsistencies, by construction.",
        footer = {
            "%nExamples:",
            "  treeaudit demo",
            "  treeaudit score gold.mrg parsed.mrg",
            "  treeaudit score --help",
            "%nExit status: 0 done, 1 unusable input, 2 wrong usage, 3 a gate failed."
        })
public final class Commands {
    static final int UNUSABLE_INPUT = 1;
    static final int GATE_FAILED = 3;

    private Stage.Watcher watch = Stage.Watcher.NONE;

    private Commands() {}

    /** Each is made only when it is asked for, since reading a command's options takes time. */
    private static Map<String, Supplier<Object>> subcommands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("score", ScoreCommand::new);
        commands.put("agree", AgreeCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("adjudicate", AdjudicateCommand::new);
        commands.put("search", SearchCommand::new);
        commands.put("show", ShowCommand::new);
        commands.put("transform", TransformCommand::new);
        commands.put("profile", ProfileCommand::new);
        commands.put("parse", ParseCommand::new);
        commands.put("nbest", NbestCommand::new);
        commands.put("forest", ForestCommand::new);
        commands.put("evalb", EvalbEntry::new);
        commands.put("evalb_spmrl", EvalbEntry.Spmrl::new);
        commands.put("demo", DemoCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    /** Runs a command line, and gives its exit status. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        return run(args, out, err, Stage.Watcher.NONE);
    }

    /** The command reads each input as {@code watch} gives it. */
    static int run(String[] args, PrintWriter out, PrintWriter err, Stage.Watcher watch) {
        if (args.length > 0 && args[0].equals("help")) {
            return run(
                    Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new),
                    out,
                    err,
                    watch);
        }
        try {
            try {
                return Workers.call(() -> {
                    CommandLine line = commandLine(args).setOut(out).setErr(err);
                    line.<Commands>getCommand().watch = watch;
                    return line.execute(args);
                });
            } finally {
                out.flush();
            }
        } catch (StandardOutput.Lost lost) {
            return StandardOutput.CLOSED_PIPE;
        } catch (OutOfMemoryError exhausted) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            String more = "-Xmx" + Math.max(2, megabytes / 512 + 1) + "g";
            err.print("treeaudit: out of memory at " + megabytes + " MB. Give Java more, as in TREEAUDIT_JAVA_OPTS="
                    + more + " or java " + more + " -jar\n");
            return UNUSABLE_INPUT;
        } finally {
            err.flush();
        }
    }

    /** What the running command is to do with each input that it opens. */
    static Stage.Watcher watch(CommandSpec command) {
        return command.root().userObject() instanceof Commands root ? root.watch : Stage.Watcher.NONE;
    }

    /** The parser for these arguments; with none, for all the commands. */
    public static CommandLine commandLine(String... args) {
        Map<String, Supplier<Object>> commands = subcommands();
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        CommandLine line = new CommandLine(new Commands());
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((wrong, unused) -> wrongUsage(wrong))
                .setExecutionExceptionHandler((failure, command, unused) -> failed(failure, command));
    }

    private static int wrongUsage(ParameterException wrong) {
        PrintWriter err = wrong.getCommandLine().getErr();
        err.print("treeaudit: " + Table.printable(new Slips(wrong.getCommandLine()).ofUsage(wrong)) + "\n");
        if (wrong.getCommandLine().getSubcommands().isEmpty()) {
            err.print("Try `" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help`.\n");
        } else {
            wrong.getCommandLine().usage(err);
        }
        return CommandLine.ExitCode.USAGE;
    }

    private static int failed(Exception failure, CommandLine command) throws Exception {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StandardOutput.Lost) {
                return StandardOutput.CLOSED_PIPE;
            }
            if (cause instanceof UsageException) {
                return wrongUsage(new ParameterException(command, Table.printable(String.valueOf(cause.getMessage()))));
            }
            if (cause instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            if (cause instanceof InputException || cause instanceof IOException) {
                String slip = new Slips(command)
                        .ofInput(cause)
                        .map(meant -> "\n" + meant)
                        .orElse("");
                command.getErr().print("treeaudit: " + Table.printable(cause.getMessage() + slip) + "\n");
                return UNUSABLE_INPUT;
            }
        }
        throw failure;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"treeaudit " + Signature.version()};
        }
    }
}
