package org.treeaudit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.treeaudit.adjudication.Adjudication;
import org.treeaudit.adjudication.Drafting;
import org.treeaudit.commands.Adjudicate;
import org.treeaudit.commands.Argument;
import org.treeaudit.commands.Check;
import org.treeaudit.commands.CommandResult;
import org.treeaudit.commands.CommandRun;
import org.treeaudit.commands.DraftTrees;
import org.treeaudit.commands.Export;
import org.treeaudit.commands.MendCorpus;
import org.treeaudit.commands.Parse;
import org.treeaudit.commands.UsageException;
import org.treeaudit.report.adjudicate.AdjudicationText;
import org.treeaudit.web.Server;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code treeaudit adjudicate}. */
@Command(
        name = "adjudicate",
        sortOptions = false,
        description =
                "Answer questions on a local web page, and write the settled treebank. They are the likely errors of one treebank, or the differences between several annotators.",
        footer = {
            "%nExamples:",
            "  treeaudit adjudicate treebank/ --decisions review.jsonl",
            "  treeaudit adjudicate treebank/ --decisions review.jsonl --export mended/",
            "  treeaudit adjudicate ann.mrg bo.mrg --decisions batch1.jsonl",
            "  treeaudit adjudicate ann.mrg bo.mrg --decisions batch1.jsonl --export settled.mrg",
            "  treeaudit adjudicate text.txt --grammar treebank/ --decisions drafts.jsonl"
        })
final class AdjudicateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "1..*",
            paramLabel = "TREES",
            description =
                    "One treebank, or each annotator's trees: a file, a .gz file or a directory. The settled treebank follows the first. With --grammar, one file of tokenized text.")
    private List<String> arguments;

    @Option(
            names = "--decisions",
            paramLabel = "FILE",
            description = "Where decisions are kept and replayed from (default: decisions.jsonl).")
    private Path decisions = Path.of("decisions.jsonl");

    @Option(
            names = "--export",
            paramLabel = "FILE",
            description = "Write the settled treebank and serve no page. A directory, if the first input is one.")
    private @Nullable Path export;

    @Option(
            names = "--diff",
            description = "Print what settling changes in the first input, as a unified diff that `git apply` takes.")
    private boolean diff;

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1 (default: any free one).")
    private int port;

    @Mixin
    private FindingOptions findings;

    @Mixin
    private ParserOptions parser;

    @Mixin
    private InputOptions inputs;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 0xffff) {
            throw new UsageException("--port takes a number from 0 to 65535");
        }
        if (findings.isAnyGiven() && (parser.isWanted() || arguments.size() > 1)) {
            throw new UsageException(
                    "--reference, --accept, --groups and --guidelines choose the findings of one treebank; give one file or directory, and no --grammar");
        }
        if (diff && parser.isWanted()) {
            throw new UsageException("--diff needs trees to compare with; with --grammar, use --export");
        }
        return parser.isWanted() ? draft() : arguments.size() == 1 ? mend() : settle();
    }

    private int mend() throws InterruptedException {
        Check.Options options = findings.options(arguments);
        CommandRun call = inputs.start();
        if (export != null || diff) {
            return export(
                    to -> MendCorpus.export(options.corpus().get(0), decisions, call, to),
                    call,
                    mended -> mended.misfits().isEmpty());
        }
        try (MendCorpus opened = MendCorpus.open(options, decisions, call)) {
            return serve(
                    opened.summary(),
                    call,
                    () -> Server.start(port, opened.triage(), opened.grammar(), opened.kinds(), opened.generator()));
        }
    }

    /** A diff has standard output to itself. */
    private <T> int export(Function<Export, CommandResult<T>> run, CommandRun call, Predicate<T> isComplete) {
        CommandLine line = command.commandLine();
        CommandResult<T> result = run.apply(new Export(export, diff ? line.getOut() : null));
        (diff ? line.getErr() : line.getOut()).print(result.summary());
        return Math.max(inputs.finish(call), inputs.gate(!isComplete.test(result.value())));
    }

    private int draft() throws InterruptedException {
        if (arguments.size() > 1) {
            throw new UsageException("with --grammar, give one file of tokenized text");
        }
        DraftTrees.Options options = new DraftTrees.Options(Parse.named(arguments.get(0)), parser.options(), decisions);
        CommandRun call = inputs.start();
        if (export != null) {
            CommandResult<Drafting> result = DraftTrees.export(options, call, export);
            return Math.max(
                    inputs.finish(result, call), inputs.gate(result.value().count(Drafting.Status.OPEN) > 0));
        }
        try (DraftTrees opened = DraftTrees.open(options, call)) {
            return serve(
                    opened.summary(),
                    call,
                    () -> Server.start(port, opened.drafting(), opened.grammar(), opened.generator()));
        }
    }

    private int settle() throws InterruptedException {
        Adjudicate.Options options = new Adjudicate.Options(Argument.typed(arguments), decisions);
        CommandRun call = inputs.start();
        if (export != null || diff) {
            return export(to -> Adjudicate.export(options, call, to), call, Adjudication::isComplete);
        }
        try (Adjudicate opened = Adjudicate.open(options, call)) {
            return serve(
                    AdjudicationText.summary(opened.adjudication()) + "Signature: " + opened.signature() + "\n",
                    call,
                    () -> Server.start(port, opened.adjudication(), opened.grammar(), opened.generator()));
        }
    }

    private int serve(String summary, CommandRun call, Supplier<Server> starter) throws InterruptedException {
        PrintWriter out = command.commandLine().getOut();
        out.print(summary);
        int status = inputs.finish(call);
        if (status == 0) {
            try (Server server = starter.get()) {
                out.print("Decisions are saved in " + decisions + " as you make them. Stop with Ctrl-C.\nOpen "
                        + server.address() + "\n");
                out.flush();
                Thread.currentThread().join();
            }
        }
        return status;
    }
}
