package org.treeaudit.adjudication;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.treeaudit.agreement.SentenceComparer;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.Move;
import org.treeaudit.diff.Side;
import org.treeaudit.forest.Constraint;
import org.treeaudit.forest.Feature;
import org.treeaudit.forest.Forest;
import org.treeaudit.forest.Readings;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.Span;
import org.treeaudit.treebank.Sentence;

/** A sentence with all its annotations and the questions that they raise. Immutable. */
public final class AnnotatedSentence {
    final SentenceKey key;
    /** The first input's trees that the settled tree replaces. */
    final List<Sentence> replaced;

    final LetterOffsets letters;
    private final SentenceComparer comparer;
    private final List<Annotation> annotations;
    private final List<Question> questions;

    /** A word of the first annotation. */
    public record Word(String text, Span letters) {}

    /**
     * A tree, with the leaves and the nodes (numbered in preorder) that a question is about.
     *
     * @param moved those of the leaves that hang elsewhere in another reading; all of them, if none do
     * @param hosts the word that they hang from here, if they move
     */
    public record Preview(Phrase tree, Span leaves, List<Integer> nodes, Span moved, List<Integer> hosts) {
        /** A tree in which nothing is asked. */
        public Preview(Phrase tree) {
            this(tree, new Span(0, 0), List.of(), new Span(0, 0), List.of());
        }
    }

    /** With {@code inDetail}, its differences are asked one by one however many they are. */
    AnnotatedSentence(
            SentenceKey key,
            List<Sentence> replaced,
            List<Annotation> annotations,
            LetterOffsets letters,
            SentenceComparer comparer,
            boolean inDetail) {
        this.key = key;
        this.replaced = replaced;
        this.annotations = annotations;
        this.letters = letters;
        this.comparer = comparer;
        if (annotations.stream().map(Annotation::tree).distinct().count() == 1) {
            questions = List.of();
        } else {
            Questions asked = new Questions(merger(), annotations, letters);
            questions = !inDetail && asked.areTooMany() ? List.of(asked.whole()) : asked.find();
        }
    }

    Merger merger() {
        return new Merger(comparer, annotations, letters);
    }

    public Place place() {
        return replaced.get(0).place();
    }

    public String id() {
        return key.id();
    }

    public String text() {
        return key.text();
    }

    public List<Annotation> annotations() {
        return annotations;
    }

    public List<Question> questions() {
        return questions;
    }

    public List<Word> words() {
        Phrase tree = annotations.get(0).tree();
        List<Leaf> leaves = tree.leaves();
        List<Span> spans = letters.place(tree);
        return IntStream.range(0, leaves.size())
                .filter(i -> spans.get(i).length() > 0)
                .mapToObj(i -> new Word(leaves.get(i).word(), spans.get(i)))
                .sorted(Comparator.comparing(Word::letters))
                .toList();
    }

    /**
     * Every combination of readings, packed. A position of this forest is a question and not a word, since a question can
     * hold places far apart, as that of a trace and its antecedent does.
     */
    Forest forest() {
        List<Readings> choices = new ArrayList<>();
        for (Question question : questions) {
            Span position = new Span(choices.size(), choices.size() + 1);
            choices.add(Readings.anyOf(IntStream.range(0, question.readings().size())
                    .mapToObj(reading -> Readings.word(position, leaf(reading)))
                    .toList()));
        }
        // The closing word is shared by all trees, so that a sentence with no question has one tree too.
        choices.add(Readings.word(new Span(choices.size(), choices.size() + 1), leaf(0)));
        return Forest.of(List.of(Readings.phrase("sentence", choices)));
    }

    private static Leaf leaf(int reading) {
        return new Leaf(Label.of("reading"), Integer.toString(reading));
    }

    static Constraint without(int question, int reading) {
        return Constraint.no(new Span(question, question + 1), new Feature.HasWord(leaf(reading)));
    }

    /** The tree with the given reading at each question. */
    Optional<Phrase> tree(List<Integer> readings) {
        return readings.stream().allMatch(reading -> reading == 0)
                ? Optional.of(annotations.get(0).tree())
                : merger().tree(recipes(readings));
    }

    private List<Question.Recipe> recipes(List<Integer> readings) {
        return IntStream.range(0, readings.size())
                .mapToObj(i -> questions.get(i).readings().get(readings.get(i)).recipe())
                .toList();
    }

    /** For each question, each of its readings among the given readings of the others. */
    public List<List<Preview>> previews(List<Integer> readings) {
        Merger merger = merger();
        List<List<Preview>> previews = new ArrayList<>();
        for (Question question : questions) {
            List<Question.Recipe> recipes = new ArrayList<>(recipes(readings));
            List<Phrase> trees = new ArrayList<>();
            for (Question.Reading reading : question.readings()) {
                recipes.set(previews.size(), reading.recipe());
                trees.add(merger.tree(recipes).orElseGet(() -> merger.tree(reading.recipe())));
            }
            previews.add(IntStream.range(0, trees.size())
                    .mapToObj(i -> preview(merger, question, i, trees))
                    .toList());
        }
        return previews;
    }

    /** The first reading is set against the second, and each other against the first. */
    private Preview preview(Merger merger, Question question, int reading, List<Phrase> trees) {
        Phrase tree = trees.get(reading);
        Side side = reading == 0 ? Side.A : Side.B;
        Span leaves = leaves(tree, question.letters());
        Optional<Move> move = merger.compare(trees.get(0), trees.get(Math.max(1, reading))).instances().stream()
                .map(Instance::mainMove)
                .filter(found -> !found.moving(side).isEmpty())
                .findFirst();
        return new Preview(
                tree,
                leaves,
                merger.facts(tree).nodes(question.readings().get(reading).facts()),
                move.map(found -> found.moved(side)).orElse(leaves),
                move
                        .flatMap(found -> found.host(side))
                        .map(host -> host.anchor().serial())
                        .stream()
                        .toList());
    }

    private Span leaves(Phrase tree, Span span) {
        List<Span> spans = letters.place(tree);
        return IntStream.range(0, spans.size())
                .filter(i -> span.contains(spans.get(i)))
                .mapToObj(i -> new Span(i, i + 1))
                .reduce(Span::cover)
                .orElse(new Span(0, 0));
    }
}
