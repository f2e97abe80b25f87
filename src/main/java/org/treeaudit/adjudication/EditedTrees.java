package org.treeaudit.adjudication;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problem;
import org.treeaudit.files.Problems;
import org.treeaudit.files.Source;
import org.treeaudit.format.Notations;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;
import org.treeaudit.tree.WrittenTree;
import org.treeaudit.treebank.Cleaner;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;

/** Checks a tree that was typed as brackets. */
final class EditedTrees {
    private EditedTrees() {}

    /** The tree in the shape of {@link Sentence#tree()}; an {@link InputException} says what is wrong with it. */
    static Phrase parse(String text, AnnotatedSentence item) {
        Profile profile = item.letters.profile();
        Phrase tree = read(text, profile);
        String words = words(tree, profile);
        if (item.annotations().stream()
                        .noneMatch(
                                annotation -> words(annotation.tree(), profile).equals(words))
                && !isMixed(tree, item)) {
            throw misspelt(tree, text, item);
        }
        return withLemmas(tree, item);
    }

    /** Whatever its words are. */
    static Phrase read(String text, Profile profile) {
        Problems problems = new Problems();
        List<WrittenTree> trees;
        try (Stream<WrittenTree> read =
                Notations.BRACKETS.read(Source.ofText("tree", text), profile.context(problems))) {
            trees = read.toList();
        }
        if (!problems.list().isEmpty()) {
            Problem problem = problems.list().get(0);
            throw refusal(problem.place(), problem.message());
        }
        if (trees.size() != 1 || !text.strip().startsWith("(")) {
            throw refusal(
                    trees.size() > 1 ? trees.get(1).place() : new Place("", 1, 1),
                    "exactly one tree is needed, with nothing around it");
        }
        Phrase tree = new Cleaner(profile, false).cleanTyped(trees.get(0).tree());
        tree.children().forEach(node -> checkLabels(node, text));
        return tree;
    }

    /** The page selects the place that a message starts with. */
    private static InputException refusal(Place place, String message) {
        return new InputException(
                "line " + place.line() + (place.column() > 0 ? ", column " + place.column() : "") + ": " + message);
    }

    private static Place place(Tree node, String text) {
        int start = text.indexOf('(');
        String before = text.substring(0, start)
                + new String(
                        text.substring(start).getBytes(UTF_8), 0, node.extent().start(), UTF_8);
        return new Place(
                "",
                (int) before.chars().filter(c -> c == '\n').count() + 1,
                before.codePointCount(before.lastIndexOf('\n') + 1, before.length()) + 1);
    }

    /** Names the first word at which the tree leaves the annotation that it follows furthest. */
    private static InputException misspelt(Phrase tree, String text, AnnotatedSentence item) {
        Profile profile = item.letters.profile();
        char[] typed = words(tree, profile).toCharArray();
        ToIntFunction<Phrase> shared =
                other -> Arrays.mismatch(typed, words(other, profile).toCharArray());
        Phrase nearest = item.annotations().stream()
                .map(Annotation::tree)
                .max(Comparator.comparingInt(shared))
                .orElseThrow();
        Optional<Leaf> found = wordAt(tree, shared.applyAsInt(nearest), profile);
        String expected = wordAt(nearest, shared.applyAsInt(nearest), profile)
                .map(leaf -> "\u201c" + leaf.word() + "\u201d")
                .orElse("no more words");
        return refusal(
                place(
                        found.or(() -> tree.leaves().stream().reduce((first, last) -> last))
                                .map(Tree.class::cast)
                                .orElse(tree),
                        text),
                found.map(leaf -> "the tree has \u201c" + leaf.word() + "\u201d")
                                .orElse("the tree ends") + " where the sentence has " + expected
                        + "; the words may be split or joined, but must still spell the sentence");
    }

    private static Optional<Leaf> wordAt(Phrase tree, int letter, Profile profile) {
        int end = 0;
        for (Leaf leaf : tree.leaves()) {
            end += words(new Phrase(Label.NONE, List.of(leaf)), profile).length();
            if (end > letter) {
                return Optional.of(leaf);
            }
        }
        return Optional.empty();
    }

    /** A word as an annotator has it; without a tag, as any has it. */
    private record Spot(Span letters, String word, Label tag) {}

    /** Trees are typed and stored without lemmas. A word gets that of the first annotator who gives it the same tag, or else of the first who has it. */
    private static Phrase withLemmas(Phrase tree, AnnotatedSentence item) {
        Map<Spot, String> lemmas = new HashMap<>();
        for (Annotation annotation : item.annotations()) {
            Iterator<Span> spans = item.letters.place(annotation.tree()).iterator();
            for (Leaf leaf : annotation.tree().leaves()) {
                Span span = spans.next();
                lemmas.putIfAbsent(new Spot(span, leaf.word(), leaf.label()), leaf.lemma());
                lemmas.putIfAbsent(new Spot(span, leaf.word(), Label.NONE), leaf.lemma());
            }
        }
        Iterator<Span> spans = item.letters.place(tree).iterator();
        return tree.withLeaves(leaf -> {
            Span span = spans.next();
            String anyTag = lemmas.getOrDefault(new Spot(span, leaf.word(), Label.NONE), "");
            return leaf.spelt(leaf.word(), lemmas.getOrDefault(new Spot(span, leaf.word(), leaf.label()), anyTag));
        });
    }

    private static void checkLabels(Tree node, String text) {
        if (node.label().isNone()) {
            throw refusal(
                    place(node, text), "a label is missing at \u201c" + String.join(" ", node.words()) + "\u201d");
        }
        node.children().forEach(child -> checkLabels(child, text));
    }

    /** The letters that a tree spells. */
    static String words(Phrase tree, Profile profile) {
        String letters = tree.without(profile::isEmpty).inSentenceOrder().stream()
                .map(Leaf::word)
                .collect(Collectors.joining());
        return profile.splitMark().isEmpty() ? letters : letters.replace(profile.splitMark(), "");
    }

    /** Whether each stretch of the text is written as some annotator writes it, where they do not all agree. */
    private static boolean isMixed(Phrase tree, AnnotatedSentence item) {
        Map<Integer, String> own = stretches(tree, item);
        List<Map<Integer, String>> known = item.annotations().stream()
                .map(annotation -> stretches(annotation.tree(), item))
                .toList();
        return Stream.concat(own.keySet().stream(), known.get(0).keySet().stream())
                .allMatch(at -> known.stream().anyMatch(other -> Objects.equals(other.get(at), own.get(at))));
    }

    /** The tree's letters, under the start of the first annotation's word in which they lie. */
    private static Map<Integer, String> stretches(Phrase tree, AnnotatedSentence item) {
        TreeSet<Integer> starts = new TreeSet<>(List.of(0));
        item.words().forEach(word -> starts.add(word.letters().start()));
        List<Leaf> leaves = tree.leaves();
        List<Span> spans = item.letters.place(tree);
        Map<Integer, String> stretches = new HashMap<>();
        for (int i = 0; i < leaves.size(); i++) {
            if (!item.letters.profile().isEmpty(leaves.get(i))) {
                stretches.merge(
                        starts.floor(spans.get(i).start()), leaves.get(i).word(), String::concat);
            }
        }
        return stretches;
    }
}
