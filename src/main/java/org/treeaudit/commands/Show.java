package org.treeaudit.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.files.WholeFile;
import org.treeaudit.format.Notation;
import org.treeaudit.format.Notations;
import org.treeaudit.format.TreeNotation;
import org.treeaudit.format.Writable;
import org.treeaudit.format.brackets.BracketWriter;
import org.treeaudit.format.texttree.FullBracketing;
import org.treeaudit.report.TreeText;
import org.treeaudit.report.page.FileNames;
import org.treeaudit.report.show.Colouring;
import org.treeaudit.report.show.HtmlReview;
import org.treeaudit.report.show.Review;
import org.treeaudit.report.show.TextReview;
import org.treeaudit.report.table.Table;
import org.treeaudit.texttree.ShownSentence;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.Tree;
import org.treeaudit.tree.WrittenTree;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Sentence;
import org.treeaudit.treebank.Wanted;

/** {@code show}: trees in another form, or the TextTrees in which two inputs differ. */
public final class Show {
    /** The forms that are no notation of trees. Each of those is a form too, by its name in the registry. */
    private static final String TEXT_TREE = "texttree";

    private static final String DERIVATION = "derivation";
    private static final String INDENTED = "tree";
    private static final String CONLLU = "conllu";

    /** The forms of TextTrees. */
    public enum Format {
        /** The trees alone. */
        PLAIN,
        /** A review file. */
        TEXT,
        HTML
    }

    /**
     * The options of {@code show}.
     *
     * @param view one of {@link Show#views()}
     * @param sentences numbers, ranges and IDs; all, if there are none
     * @param colours function tags or relations
     * @param from the inputs' notation, if it is not to be detected
     */
    public record Options(
            List<Argument> inputs,
            String view,
            List<String> sentences,
            @Nullable Format format,
            List<String> colours,
            @Nullable String from) {
        public Options {
            view = view.toLowerCase(Locale.ROOT);
            if (!views().contains(view)) {
                throw new UsageException("--as takes " + String.join(", ", views()) + "; not " + view);
            }
            if (!view.equals(TEXT_TREE) && (inputs.size() > 1 || format != null || !colours.isEmpty())) {
                throw new UsageException("a second file, --format and --color go with --as texttree only");
            }
            if (colours.size() > Colouring.COLOURS) {
                throw new UsageException("--color takes at most " + Colouring.COLOURS + " tags");
            }
        }
    }

    private final Options options;
    private final CommandRun call;
    private final Format format;
    private final SentenceChoice choice;
    private final List<Input> inputs;
    private final ShownInputs reader;

    private Show(Options options, CommandRun call, Format usual) {
        this.options = options;
        this.call = call;
        format = Objects.requireNonNullElse(options.format, usual);
        choice = new SentenceChoice(options.sentences);
        Wanted wanted = wanted(options.from);
        inputs = options.inputs.stream()
                .map(argument -> call.open(argument, wanted))
                .toList();
        Input model = inputs.stream().filter(Input::hasTrees).findFirst().orElse(Input.ofText("none", ""));
        reader = new ShownInputs(call, call.scheme(model), format == Format.HTML);
    }

    /** The forms in which trees can be shown. */
    public static List<String> views() {
        return Stream.concat(
                        Stream.of(TEXT_TREE, DERIVATION, INDENTED),
                        Notations.readable().stream()
                                .filter(notation -> !(notation instanceof TreeNotation trees) || trees.isWritten())
                                .map(Notation::option))
                .distinct()
                .toList();
    }

    private static Wanted wanted(@Nullable String from) {
        return from == null
                ? Wanted.ANY
                : Wanted.as(Notations.named(from)
                        .orElseThrow(() -> new UsageException("--from takes "
                                + Notations.readable().stream()
                                        .map(Notation::option)
                                        .collect(Collectors.joining(", ")) + "; not " + from)));
    }

    public static void print(Options options, CommandRun call, PrintWriter out) {
        new Show(options, call, Format.PLAIN).print(out);
    }

    /** TextTrees make a review file, in HTML if the file's name says so. */
    public static void write(Options options, CommandRun call, Path file) {
        Show show = new Show(options, call, file.toString().matches("(?is).*\\.html?") ? Format.HTML : Format.TEXT);
        if (!options.colours.isEmpty() && show.format != Format.HTML) {
            throw new UsageException("a text file has no colours; name it *.html, or print to the terminal");
        }
        call.refuseOverwriting("-o", file);
        WholeFile.print(file, show::print);
    }

    private void print(PrintWriter out) {
        Input first = inputs.get(0);
        if (options.view.equals(TEXT_TREE)) {
            review(out);
            return;
        }
        out.print(notation().map(TreeNotation::opening).orElse(""));
        if (first.hasTrees()) {
            reader.sentences(first, choice::picks, sentence -> out.print(text(sentence, first)));
        } else if (options.view.equals(DERIVATION) || options.view.equals(CONLLU)) {
            throw new UsageException("--as " + options.view + " needs labelled Penn brackets, which " + first.argument()
                    + " does not hold");
        } else {
            reader.read(first, choice::picks, shown -> {
                Tree tree = FullBracketing.of(shown.tree());
                out.print(text(
                        new WrittenTree(tree, shown.place(), false, 0, 0, 0),
                        FullBracketing.unwrapped(shown.tree()),
                        String.valueOf(shown.number())));
            });
        }
        out.print(notation().map(TreeNotation::closing).orElse(""));
        choice.requireFound(first);
    }

    private String text(Sentence sentence, Input input) {
        Grammar grammar = reader.scheme().grammar();
        String id = !sentence.id().isEmpty()
                ? sentence.id()
                : (input.directory() ? sentence.source().part() + "-" : "") + sentence.number();
        return switch (options.view) {
            case DERIVATION -> Table.harmless(TreeText.derivation(grammar.decompose(sentence.tree()))) + "\n";
            case CONLLU -> TreeText.conllu(id, sentence.tree(), grammar) + "\n";
            default -> text(sentence.written(), sentence.tree(), id);
        };
    }

    private Optional<TreeNotation> notation() {
        return Notations.named(options.view)
                .filter(TreeNotation.class::isInstance)
                .map(TreeNotation.class::cast);
    }

    private String text(WrittenTree written, Phrase view, String id) {
        return notation()
                .map(notation -> notation.write(new Writable(written, view, id)))
                .orElseGet(() -> BracketWriter.indented(written.tree().hasPositions() ? view : written.tree()) + "\n");
    }

    /** The inputs without the folders that they share. */
    private String shortTitle() {
        List<String> names = inputs.stream()
                .map(input -> input.argument().replaceFirst("(?<=.)/+$", ""))
                .toList();
        return names.stream().map(new FileNames(names.stream())::of).collect(Collectors.joining(" and "));
    }

    private void review(PrintWriter out) {
        Colouring colouring = new Colouring(options.colours);
        String title = inputs.stream().map(Input::argument).collect(Collectors.joining(" and "));
        String signature =
                reader.scheme().signature("show", reader.scheme().grammar().files(), List.of());
        Review review =
                switch (format) {
                    case PLAIN -> new TextReview(out, colouring);
                    case TEXT -> new TextReview(out, colouring, title, signature);
                    case HTML -> new HtmlReview(out, colouring, shortTitle(), signature);
                };
        Set<Integer> coloursUsed = new HashSet<>();
        Consumer<ShownSentence> shown =
                entry -> entry.roles().forEach(role -> coloursUsed.add(colouring.index(role.name())));
        Input first = inputs.get(0);
        String summary = "";
        if (inputs.size() == 1) {
            reader.read(first, choice::picks, shown.andThen(review::add));
        } else {
            summary = reader.compare(first, inputs.get(1), choice, review, shown);
        }
        choice.requireFound(first);
        review.finish(summary);
        IntStream.range(0, options.colours.size())
                .filter(i -> !coloursUsed.contains(i))
                .forEach(i -> call.problems()
                        .add(
                                new Place(first.argument(), 0),
                                "nothing to colour",
                                "no sentence shown has " + options.colours.get(i)));
    }
}
