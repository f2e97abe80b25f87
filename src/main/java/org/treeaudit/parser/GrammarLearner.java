package org.treeaudit.parser;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;
import org.treeaudit.parallel.Workers;
import org.treeaudit.tree.Digest;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/** Learns a grammar. Examples come in a seeded order and each model is learnt on one thread, so the result never varies. */
public final class GrammarLearner {
    /** Fewer trees teach nothing that could be used. */
    public static final int FEWEST_TREES = 20;

    /** Each word's and phrase's cost grows with the categories, and treebanks have fewer than a hundred. */
    public static final int MOST_CATEGORIES = 1000;

    /** The share of the spans that are no phrase from which the bracket model learns. */
    static final double SAMPLED = 0.35;

    private static final int ROUNDS = 4;
    private static final int LONGEST = 100;
    private static final int MOST_CHAINS = 150;
    private static final int MOST_FUNCTIONS = 80;
    private static final int MOST_TAGS = 2000;

    private record Bracket(Span span, List<String> chain, Tree lowest) {}

    private record Lesson(Phrase tree, Utterance words, List<Bracket> brackets) {}

    private final List<Lesson> lessons;
    private final Lexicon lexicon;
    private final GrammarSymbols names;
    private final Map<String, Integer> tags = new HashMap<>();
    private final Map<List<String>, Integer> chains = new HashMap<>();
    private final long words;
    private final Runnable step;

    private GrammarLearner(List<Phrase> trees, boolean functionTags, Runnable step) {
        this.step = step;
        Lexicon known = Lexicon.of(trees);
        lexicon = known;
        lessons = trees.stream()
                .map(tree -> new Lesson(tree, new Utterance(tree.words(), known), brackets(tree)))
                .toList();
        words = trees.stream().mapToLong(Tree::width).sum();
        List<List<String>> seen = lessons.stream()
                .flatMap(lesson -> lesson.brackets.stream())
                .map(Bracket::chain)
                .toList();
        List<String> categories =
                seen.stream().flatMap(List::stream).distinct().sorted().toList();
        // A rare chain is learnt as its highest category.
        List<List<String>> kept = Stream.concat(
                        categories.stream().map(List::of),
                        commonest(
                                seen.stream().filter(chain -> chain.size() > 1).toList(), MOST_CHAINS, 3)
                                .stream())
                .toList();
        List<String> functions = !functionTags
                ? List.of()
                : commonest(
                        trees.stream()
                                .flatMap(tree -> phrases(tree).map(GrammarLearner::functions))
                                .filter(text -> !text.isEmpty())
                                .toList(),
                        MOST_FUNCTIONS,
                        1);
        names = new GrammarSymbols(
                commonest(
                        trees.stream()
                                .flatMap(tree -> tree.leaves().stream())
                                .map(leaf -> leaf.label().text())
                                .toList(),
                        MOST_TAGS,
                        1),
                categories,
                kept,
                ListUtils.union(List.of(""), functions));
        names.tags().forEach(tag -> tags.put(tag, tags.size()));
        kept.forEach(chain -> chains.put(chain, chains.size()));
    }

    /** The number of different categories of phrase. */
    public static long categories(List<Phrase> trees) {
        return trees.stream()
                .flatMap(GrammarLearner::phrases)
                .map(phrase -> phrase.label().bare())
                .distinct()
                .count();
    }

    /** How often {@code step} is run in learning from so many trees. */
    public static long steps(int trees) {
        return 4L * ROUNDS * trees;
    }

    /** The trees are continuous, without empty elements, and each under an unlabelled root. */
    public static LearntGrammar learn(List<Phrase> trees, boolean functionTags, Runnable step) {
        GrammarLearner learner = new GrammarLearner(trees, functionTags, step);
        Softmax tagger = learner.tagger();
        Supplier<Softmax> brackets = Workers.start(learner::brackets);
        Softmax labels = learner.labels();
        Softmax functions = learner.functions();
        String digest = Digest.of(
                trees.stream().map(tree -> Digest.of(tree.toString(), 16)).collect(Collectors.joining()), 8);
        return new LearntGrammar(
                learner.names,
                learner.lexicon,
                learner.rules(),
                new LearntGrammar.Models(tagger, brackets.get(), labels, functions),
                digest);
    }

    private static <T> List<T> commonest(List<T> all, int most, int fewest) {
        MultiSet<T> counts = new HashMultiSet<>(all);
        return counts.uniqueSet().stream()
                .filter(each -> counts.getCount(each) >= fewest)
                .sorted(Comparator.<T>comparingInt(counts::getCount).reversed().thenComparing(Object::toString))
                .limit(most)
                .toList();
    }

    private static Stream<Tree> phrases(Tree node) {
        return node.children().stream()
                .filter(Phrase.class::isInstance)
                .flatMap(child -> Stream.concat(Stream.of(child), phrases(child)));
    }

    private static String functions(Tree phrase) {
        return phrase.label().canonical().functions().stream()
                .map(function -> "-" + function)
                .collect(Collectors.joining());
    }

    /** A root over several nodes is a phrase whose category is the empty string. */
    private static List<Bracket> brackets(Phrase root) {
        List<Bracket> all = new ArrayList<>();
        collect(root.children().size() == 1 ? root.children().get(0) : root, 0, all);
        return all;
    }

    private static void collect(Tree node, int start, List<Bracket> all) {
        if (node instanceof Leaf) {
            return;
        }
        List<String> chain = new ArrayList<>(List.of(node.label().category()));
        Tree lowest = node;
        while (lowest.children().size() == 1 && lowest.children().get(0) instanceof Phrase only) {
            chain.add(only.label().category());
            lowest = only;
        }
        all.add(new Bracket(new Span(start, start + node.width()), chain, lowest));
        int at = start;
        for (Tree child : lowest.children()) {
            collect(child, at, all);
            at += child.width();
        }
    }

    private int tag(Tree leaf) {
        return tags.getOrDefault(leaf.label().text(), 0);
    }

    private int chain(Bracket bracket) {
        return chains.getOrDefault(bracket.chain, Collections.binarySearch(names.categories(), bracket.chain.get(0)));
    }

    private void rounds(ObjIntConsumer<Lesson> teach) {
        List<Lesson> order = new ArrayList<>(lessons);
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            Collections.shuffle(order, random);
            for (Lesson lesson : order) {
                teach.accept(lesson, round);
                step.run();
            }
        }
    }

    /** The other models learn from the tags that it gave in its first round, before it had seen the answers: they are as wrong as new text's. */
    private Softmax tagger() {
        Softmax model = new Softmax(tags.size(), 4 * words);
        FeatureList features = new FeatureList();
        float[] scratch = new float[tags.size()];
        IdentityHashMap<Lesson, int[]> guesses = new IdentityHashMap<>();
        rounds((lesson, round) -> {
            int[] guessed = new int[lesson.words.length()];
            for (int i = 0; i < guessed.length; i++) {
                guessed[i] = model.learn(
                        lesson.words.ofWord(i, features),
                        tag(lesson.tree.leaves().get(i)),
                        scratch);
                lesson.words.setTag(i, guessed[i]);
            }
            // In a small treebank, most of the first round is spent knowing nothing.
            if (round == (lessons.size() < 1000 ? 1 : 0)) {
                guesses.put(lesson, guessed);
            }
        });
        guesses.forEach((lesson, guessed) ->
                IntStream.range(0, guessed.length).forEach(i -> lesson.words.setTag(i, guessed[i])));
        return model.finished();
    }

    private Softmax brackets() {
        Softmax model = new Softmax(2, 4 * words);
        FeatureList features = new FeatureList();
        float[] scratch = new float[2];
        SplittableRandom random = new SplittableRandom(1);
        rounds((lesson, round) -> {
            int length = lesson.words.length();
            BitSet phrases = new BitSet();
            lesson.brackets.stream()
                    .filter(unused -> length <= LONGEST)
                    .forEach(bracket -> phrases.set(bracket.span.start() * (length + 1) + bracket.span.end()));
            for (int start = 0; start < length && length <= LONGEST; start++) {
                for (int end = start + 1; end <= length; end++) {
                    boolean phrase = phrases.get(start * (length + 1) + end);
                    if (phrase || random.nextDouble() < SAMPLED) {
                        model.learn(lesson.words.ofSpan(start, end, features), phrase ? 1 : 0, scratch);
                    }
                }
            }
        });
        return model.finished();
    }

    private Softmax labels() {
        Softmax model = new Softmax(chains.size(), 4 * words);
        FeatureList features = new FeatureList();
        float[] scratch = new float[chains.size()];
        rounds((lesson, round) -> lesson.brackets.forEach(bracket -> model.learn(
                lesson.words.ofSpan(bracket.span.start(), bracket.span.end(), features), chain(bracket), scratch)));
        return model.finished();
    }

    private Softmax functions() {
        Softmax model = new Softmax(names.functions().size(), names.functions().size() > 1 ? words : 0);
        rounds((lesson, round) -> {
            if (model.classes() > 1) {
                teachFunctions(model, lesson.tree, 0, lesson.words);
            }
        });
        return model.finished();
    }

    private void teachFunctions(Softmax model, Tree parent, int start, Utterance words) {
        int at = start;
        for (int i = 0; i < parent.children().size(); i++) {
            Tree child = parent.children().get(i);
            if (child instanceof Phrase) {
                FeatureList features =
                        LearntGrammar.ofPhrase(words, new Span(at, at + child.width()), parent, i, new FeatureList());
                model.learn(
                        features, Math.max(0, names.functions().indexOf(functions(child))), new float[model.classes()]);
                teachFunctions(model, child, at, words);
            }
            at += child.width();
        }
    }

    private RuleTable rules() {
        Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
        int edge = names.symbols();
        for (Lesson lesson : lessons) {
            for (Bracket bracket : lesson.brackets) {
                int category = names.bottom(chain(bracket));
                int before = edge;
                for (Tree child : bracket.lowest.children()) {
                    int symbol = child instanceof Leaf
                            ? tag(child)
                            : tags.size()
                                    + Collections.binarySearch(
                                            names.categories(), child.label().category());
                    counts.merge(List.of(category, before, symbol), 1, Integer::sum);
                    before = symbol;
                }
                counts.merge(List.of(category, before, edge), 1, Integer::sum);
            }
        }
        return new RuleTable(counts, names.categories().size(), edge);
    }
}
