package org.treeaudit.treebank;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.collections4.IteratorUtils;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.files.ReadContext;
import org.treeaudit.files.Source;
import org.treeaudit.parallel.Once;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.WrittenTree;

/** The sentences of one or more files, in order. A tree that holds only codes is counted but not given. */
public final class Sentences implements Iterator<Sentence>, AutoCloseable {
    private final Input input;
    private final Iterator<Source> sources;
    private final InputWays ways;
    private final Profile profile;
    private final boolean codesGiven;
    private final Problems problems;
    private final Deque<Sentence> ready = new ArrayDeque<>();
    private @Nullable Open open;
    private int number;

    /** What the whole input shows of how each of its files is written. */
    record InputWays(Lemmas lemmas, Supplier<TreeForm> form, Supplier<Optional<ParserUndoing>> undoing) {
        InputWays(Input input, Profile profile) {
            this(
                    new Lemmas(input, profile),
                    new Once<>(() -> TreeSample.of(input).form()),
                    new Once<>(() ->
                            Optional.ofNullable(input.gold()).map(gold -> new ParserUndoing(input, gold, profile))));
        }
    }

    private record Open(
            Source source, Stream<WrittenTree> stream, Iterator<WrittenTree> trees, Cleaner cleaner, FileTally tally) {}

    public Sentences(Input input, Profile profile, Problems problems) {
        this(input, new InputWays(input, profile), profile, false, problems);
    }

    Sentences(Input input, InputWays ways, Profile profile, boolean codesGiven, Problems problems) {
        this.input = input;
        sources = input.sources().iterator();
        this.ways = ways;
        this.profile = profile;
        this.codesGiven = codesGiven;
        this.problems = problems;
    }

    /** All of an input's sentences at once. */
    public static List<Sentence> readAll(Input input, Profile profile, Problems problems) {
        List<Sentence> all = new ArrayList<>();
        try (Sentences sentences = new Sentences(input, profile, problems)) {
            sentences.forEachRemaining(all::add);
        }
        return all;
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty()) {
            Open file = open;
            if (file != null) {
                if (file.trees.hasNext()) {
                    offer(file, file.trees.next());
                } else {
                    finish(file);
                }
            } else if (sources.hasNext()) {
                start(sources.next());
            } else {
                return false;
            }
        }
        return true;
    }

    private void start(Source source) {
        TreeForm form = ways.form.get();
        ReadContext context = profile.context(problems);
        Stream<WrittenTree> stream = input.treeNotation().read(source, context);
        Iterator<WrittenTree> trees = IteratorUtils.transformedIterator(
                stream.iterator(), written -> written.with(form.plain(written.tree(), profile)));
        List<WrittenTree> sample = new ArrayList<>();
        while (sample.size() < Lemmas.SAMPLE && trees.hasNext()) {
            sample.add(trees.next());
        }
        Open file = new Open(
                source,
                stream,
                trees,
                new Cleaner(profile, ways.lemmas.areIn(sample)),
                new FileTally(context.account()));
        input.log().way("profile " + profile.name());
        if (file.cleaner.lemmas() || form.words() == TreeForm.Words.WITH_LEMMAS) {
            input.log().way("with lemmas");
        }
        form.repairs().forEach(repair -> input.log().repaired(repair, ""));
        open = file;
        number = 0;
        sample.forEach(tree -> offer(file, tree));
    }

    private void offer(Open file, WrittenTree written) {
        number++;
        Phrase view = file.cleaner.clean(written.tree());
        file.tally.add(written.tree(), view, profile);
        if (ways.form.get().words() != TreeForm.Words.UNTAGGED) {
            reportUntagged(view.leaves(), written);
        }
        Phrase tree = ways.undoing.get().map(undoing -> undoing.undo(view)).orElse(view);
        if (codesGiven || tree.width() > 0 || written.tree().width() == 0) {
            String id = written.table().id().isEmpty()
                    ? file.cleaner.id(written.tree())
                    : written.table().id();
            ready.add(new Sentence(file.source, number, id, written, tree, file.cleaner.lemmas()));
        }
    }

    private void reportUntagged(FixedList<Leaf> leaves, WrittenTree written) {
        for (Leaf leaf : leaves) {
            if (leaf.label().isNone()) {
                problems.add(
                        written.place(), "word without tag", "`" + leaf.word() + "` stands directly under a phrase");
                return;
            }
        }
    }

    private void finish(Open file) {
        close();
        input.log().read(file.source, file.tally);
        file.tally.doubt().ifPresent(doubt -> {
            Place place = new Place(file.source.name(), 0);
            if (!input.policy().keepGoing()) {
                String first = problems.list().stream()
                        .filter(problem -> problem.place().file().equals(place.file()))
                        .findFirst()
                        .map(problem -> "\nThe first problem is " + problem)
                        .orElse("");
                throw new InputException(place, doubt + ". --keep-going uses what can be read." + first);
            }
            problems.add(place, "little understood", doubt);
        });
    }

    @Override
    public Sentence next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }

    @Override
    public void close() {
        if (open != null) {
            open.stream.close();
            open = null;
        }
    }
}
