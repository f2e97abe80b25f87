package org.treeaudit.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.model.doubt.Sample;
import org.treeaudit.parallel.Workers;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Sentence;

/** A whole corpus in memory, each different tree once. */
final class CorpusIndex {
    private final List<IndexedTree> trees = new ArrayList<>();
    private final double[] bits;
    private long sentences;
    private long words;

    CorpusIndex(List<Corpus> corpora, Grammar grammar) {
        Map<Phrase, List<Sentence>> copies = new LinkedHashMap<>();
        Predicate<Leaf> isEmpty = grammar.profile()::isEmpty;
        Map<Label, Label> written = new HashMap<>();
        LabelMemo<Label> plain = new LabelMemo<>(label -> {
            written.putIfAbsent(label.canonical(), label.unlinked());
            return label.canonical();
        });
        for (Corpus corpus : corpora) {
            try (Stream<Sentence> all = corpus.open(corpus.input().sources())) {
                all.forEach(sentence -> {
                    Phrase tree = relabelled(sentence.tree().without(isEmpty), plain);
                    if (tree.width() > 0) {
                        copies.computeIfAbsent(tree, unused -> new ArrayList<>(1))
                                .add(sentence);
                    }
                });
            }
        }
        Map<String, Integer> numbers = new HashMap<>();
        Workers.map(
                copies.entrySet().iterator(),
                entry -> Map.entry(grammar.decompose(entry.getKey()), entry.getValue()),
                entry -> {
                    Derivation derivation = entry.getKey();
                    int[] numbered = new int[derivation.leaves().size()];
                    Arrays.setAll(
                            numbered,
                            i -> number(((Leaf) derivation.leaves().get(i).tree()).word(), numbers));
                    trees.add(new IndexedTree(
                            trees.size(),
                            derivation,
                            new IndexedTree.WordNumbers(numbered, derivation.phrases()),
                            entry.getValue(),
                            isEmpty,
                            label -> written.getOrDefault(label, label)));
                    sentences += entry.getValue().size();
                    words += (long) numbered.length * entry.getValue().size();
                });
        long[] counts = new long[numbers.size() + 1];
        for (IndexedTree tree : trees) {
            for (int i = 0; i <= tree.words().count(); i++) {
                counts[tree.words().at(i)]++;
            }
        }
        double total = (double) Arrays.stream(counts).sum();
        bits = Arrays.stream(counts)
                .mapToDouble(count -> Math.log(total / Math.max(1.0, (double) count)) / Math.log(2))
                .toArray();
    }

    /** A masked word is like no other, and gets a key that no word has. */
    private static int number(String word, Map<String, Integer> numbers) {
        return numbers.computeIfAbsent(
                Sample.isMasked(word) ? "\n" + numbers.size() : word.toLowerCase(Locale.ROOT),
                unused -> numbers.size() + 1);
    }

    /** A tree as the index would hold it. */
    static Phrase plain(Phrase tree, Predicate<Leaf> isEmpty) {
        return relabelled(tree.without(isEmpty), new LabelMemo<>(Label::canonical));
    }

    /** Without indices and lemmas, and with function tags in one order. */
    private static Phrase relabelled(Phrase phrase, LabelMemo<Label> plain) {
        List<Tree> children = new ArrayList<>(phrase.children());
        children.replaceAll(child -> child instanceof Phrase inner ? relabelled(inner, plain) : unlinked((Leaf) child));
        return new Phrase(plain.get(phrase.label()), children);
    }

    private static Leaf unlinked(Leaf leaf) {
        return leaf.label().unlinked().equals(leaf.label()) && leaf.lemma().isEmpty()
                ? leaf
                : new Leaf(leaf.label().unlinked(), leaf.word()).standingAt(leaf.position());
    }

    List<IndexedTree> trees() {
        return trees;
    }

    long sentences() {
        return sentences;
    }

    long words() {
        return words;
    }

    /** How much it says that two contexts share this word: rare words say more. */
    double bits(int word) {
        return bits[word];
    }
}
