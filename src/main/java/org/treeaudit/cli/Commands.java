package org.treeaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.treeaudit.parallel.Workers;
import org.treeaudit.report.Signature;
import org.treeaudit.report.Table;
import org.treeaudit.treebank.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code treeaudit} command: its subcommands, and how failures become messages and exit statuses. */
@Command(
        name = "treeaudit",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Commands.Version.class,
        description = "Parser errors, annotator disagreements and treebank inconsistencies, by construction.",
        footer = {"%nExit status: 0 done, 1 unusable input, 2 wrong usage, 3 a gate failed."})
public final class Commands {
    static final int UNUSABLE_INPUT = 1;
    static final int GATE_FAILED = 3;

    private Commands() {}

    /** Each is made only when it is asked for, since reading a command's options takes time. */
    private static Map<String, Supplier<Object>> subcommands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("score", ScoreCommand::new);
        commands.put("agree", AgreeCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("show", ShowCommand::new);
        commands.put("transform", TransformCommand::new);
        commands.put("nbest", NbestCommand::new);
        commands.put("forest", ForestCommand::new);
        commands.put("evalb", EvalbEntry::new);
        return commands;
    }

    /** Runs a command line on the standard streams, and gives its exit status. */
    public static int run(String[] args) {
        return run(args, writer(FileDescriptor.out), writer(FileDescriptor.err));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), 1 << 16));
    }

    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            return Workers.call(() -> commandLine(args).setOut(out).setErr(err).execute(args));
        } catch (OutOfMemoryError exhausted) {
            err.print("treeaudit: out of memory. Give Java more, for instance with TREEAUDIT_JAVA_OPTS=-Xmx8g\n");
            return UNUSABLE_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine(String... args) {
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
        err.print("treeaudit: " + wrong.getMessage() + "\n");
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
        if (wrong.getCommandLine().getSubcommands().isEmpty()) {
            err.print("Try `" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help`.\n");
        } else {
            wrong.getCommandLine().usage(err);
        }
        return CommandLine.ExitCode.USAGE;
    }

    private static int failed(Exception failure, CommandLine command) throws Exception {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            if (cause instanceof InputException || cause instanceof IOException) {
                command.getErr().print("treeaudit: " + Table.printable(String.valueOf(cause.getMessage())) + "\n");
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
