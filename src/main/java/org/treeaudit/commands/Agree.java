package org.treeaudit.commands;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.treeaudit.agreement.Agreement;
import org.treeaudit.agreement.Annotators;
import org.treeaudit.agreement.Selection;
import org.treeaudit.agreement.SentenceComparer;
import org.treeaudit.diff.Category;
import org.treeaudit.diff.Kind;
import org.treeaudit.report.agree.AgreementReport;
import org.treeaudit.rewrite.Restyling;
import org.treeaudit.tree.LabelPattern;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Input;

/** {@code agree}: where annotators, or versions of a treebank, differ. */
public final class Agree {
    private static final String PUNCTUATION = "punctuation";

    /**
     * The options of {@code agree}.
     *
     * @param ignored the categories that are not compared, and perhaps {@code punctuation}
     * @param categories with the three after it, narrows what is listed
     */
    public record Options(
            List<Argument> annotators,
            List<String> ignored,
            List<String> categories,
            List<String> kinds,
            List<String> labels,
            List<String> functionTags,
            boolean alpha,
            RestyleOptions restyling) {
        public Options {
            if (annotators.size() < 2) {
                throw new UsageException("at least two annotators' trees are needed");
            }
        }
    }

    private Agree() {}

    /** Without a report, each difference goes to the listener. */
    public static CommandResult<Agreement> run(
            Options options, CommandRun call, Destination destination, Annotators.Listener listener) {

        List<Input> given = Input.namedApart(call.trees(options.annotators));
        Scheme scheme = call.scheme(given.get(0));
        List<Input> named = ListUtils.union(
                given.subList(0, 1),
                scheme.against(given.get(0), given.subList(1, given.size()), options.restyling.isEmpty()));
        Selection selection = selection(options, scheme.corpora(named).stream().anyMatch(Corpus::lacksTags));
        SentenceComparer comparer = new SentenceComparer(scheme.grammar(), scheme.kinds(), selection);
        Restyling.Rules restyling = options.restyling.rules(scheme.grammar(), call);
        Supplier<String> signature = () -> scheme.signature(
                "agree",
                Stream.of(
                                selection.signature(),
                                restyling.signature(),
                                options.alpha ? List.<String>of() : List.of("no-alpha"))
                        .flatMap(List::stream)
                        .toList());
        Function<Annotators.Listener, Agreement> compare = told ->
                Annotators.compare(comparer, scheme.corpora(named), restyling, options.alpha, call.problems(), told);
        if (!destination.isWanted()) {
            return new CommandResult<>(compare.apply(listener), "", signature.get());
        }
        return destination.write(call, output -> {
            try (AgreementReport report = new AgreementReport(output, comparer, destination.csvOnly())) {
                Agreement agreement = compare.apply(report);
                List<String> names = named.stream().map(Input::name).toList();
                return new CommandResult<>(
                        agreement,
                        report.write(names, agreement, signature.get(), scheme.generator(), call.problems()),
                        signature.get());
            }
        });
    }

    public static CommandResult<Agreement> run(Options options, CommandRun call, Destination destination) {
        return run(options, call, destination, new Annotators.Listener() {});
    }

    private static Selection selection(Options options, boolean untagged) {
        List<String> ignored = Stream.concat(
                        options.ignored.stream(), untagged ? Stream.of(Category.POS.toString()) : Stream.empty())
                .filter(name -> !name.equals(PUNCTUATION))
                .toList();
        return new Selection(
                named("--ignore", ignored, EnumSet.complementOf(EnumSet.of(Category.STRUCTURE)), ", " + PUNCTUATION),
                options.ignored.contains(PUNCTUATION),
                named("--category", options.categories, EnumSet.allOf(Category.class), ""),
                named("--kind", options.kinds, EnumSet.allOf(Kind.class), ""),
                options.labels.stream().map(LabelPattern::new).toList(),
                new TreeSet<>(options.functionTags));
    }

    private static <T> Set<T> named(String option, List<String> names, Set<T> known, String more) {
        String choices = known.stream().map(Object::toString).collect(Collectors.joining(", ")) + more;
        return names.stream()
                .map(name -> known.stream()
                        .filter(value -> value.toString().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new UsageException(option + " takes " + choices + "; not " + name)))
                .collect(Collectors.toSet());
    }
}
