package org.treeaudit.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.treeaudit.agreement.Agreement;
import org.treeaudit.commands.Agree;
import org.treeaudit.commands.Argument;
import org.treeaudit.commands.CommandResult;
import org.treeaudit.commands.CommandRun;
import org.treeaudit.commands.Destination;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code treeaudit agree}. */
@Command(
        name = "agree",
        sortOptions = false,
        description = "Find where annotators, or versions of a treebank, differ, and in what recurring ways.",
        footer = {
            "%nExamples:",
            "  treeaudit agree ann.mrg bo.mrg",
            "  treeaudit agree ann/ bo/ cy/ --kind pp-attachment",
            "  treeaudit agree release/ working/ --ignore pos,function-tag --fail-under 95"
        })
final class AgreeCommand implements Callable<Integer> {

    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "2..*",
            paramLabel = "TREES",
            description = "Each annotator's trees: a file, a .gz file, a directory, or - for standard input.")
    private List<String> arguments;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--ignore",
            paramLabel = "WHAT",
            split = ",",
            description = "Do not compare these: pos, lemma, function-tag, empty-element, tokenization, punctuation.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--category",
            paramLabel = "NAME",
            split = ",",
            description =
                    "List only these categories: structure, function-tag, pos, lemma, empty-element, tokenization.")
    private List<String> categories = new ArrayList<>();

    @Option(
            names = "--kind",
            paramLabel = "NAME",
            split = ",",
            description = "List only these kinds of structural difference, such as pp-attachment.")
    private List<String> kinds = new ArrayList<>();

    @Option(
            names = "--label",
            paramLabel = "LABEL",
            split = ",",
            description = "List only differences that involve these labels, such as PRN, NP-SBJ or VB*.")
    private List<String> labels = new ArrayList<>();

    @Option(
            names = "--function-tag",
            paramLabel = "TAG",
            split = ",",
            description = "List only differences that involve these function tags, such as TMP.")
    private List<String> functionTags = new ArrayList<>();

    @Option(names = "--no-alpha", description = "Leave out Krippendorff's alpha, which takes time on long trees.")
    private boolean noAlpha;

    @Option(
            names = "--fail-under",
            paramLabel = "F1",
            description = "Exit with status 3 if a pair's bracket F1 is below this percentage.")
    private @Nullable Double failUnder;

    @Mixin
    private TransformOptions transforms;

    @Mixin
    private InputOptions inputs;

    @Override
    public Integer call() {
        Agree.Options options = new Agree.Options(
                Argument.typed(arguments),
                ignored,
                categories,
                kinds,
                labels,
                functionTags,
                !noAlpha,
                transforms.options());
        CommandRun call = inputs.start();
        Destination destination = output.destination("agree");
        CommandResult<Agreement> result = Agree.run(options, call, destination);
        Map<String, OptionalDouble> scores = new LinkedHashMap<>();
        result.value().pairs().stream()
                .filter(pair -> pair.tally().sentences() > 0)
                .forEach(pair -> scores.put(
                        pair.a() + " and " + pair.b(),
                        pair.tally().brackets().counts().f1()));
        return Math.max(inputs.finish(result, call, destination), Gate.status(command, failUnder, scores));
    }
}
