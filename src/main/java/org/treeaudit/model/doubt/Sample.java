package org.treeaudit.model.doubt;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;

/** A tree as it is annotated, empty elements and all, with its words and labels as features. */
public final class Sample {
    private static final LabelMemo<Integer> CATEGORIES = new LabelMemo<>(label -> Hashes.of(label.category()));
    private static final LabelMemo<Integer> LABELS =
            new LabelMemo<>(label -> Hashes.of(label.canonical().text()));
    private static final int ENDING = 3;

    private final Derivation derivation;
    private final int[] words;
    private final int[] endings;
    private final int[] lemmas;
    private final int[] places;
    private final int[] categories;
    private final int[] labels;
    private final int text;

    public Sample(Derivation derivation) {
        this.derivation = derivation;
        words = new int[derivation.leaves().size()];
        endings = new int[words.length];
        lemmas = new int[words.length];
        int spoken = 0;
        for (Node node : derivation.leaves()) {
            String word = node.isEmpty()
                    ? Traces.form(spelling(node))
                    : spelling(node).toLowerCase(Locale.ROOT);
            words[node.start()] = Hashes.of(word);
            endings[node.start()] = Hashes.of(word, word.length() - ENDING, word.length());
            String lemma = ((Leaf) node.tree()).lemma();
            lemmas[node.start()] = lemma.isEmpty() ? words[node.start()] : Hashes.of(lemma);
            spoken = node.isEmpty() ? spoken : Hashes.of(spoken, words[node.start()]);
        }
        text = spoken;
        categories = new int[derivation.nodes().size()];
        labels = new int[categories.length];
        places = new int[categories.length];
        for (Node node : derivation.nodes()) {
            FixedList<Node> children = node.children();
            for (int i = 1; i < children.size(); i++) {
                places[children.get(i).serial()] = i;
            }
            int emptiness = node.isEmpty() && node.end() > node.start() ? words[node.start()] : 0;
            categories[node.serial()] = CATEGORIES.get(node.label()) + emptiness;
            labels[node.serial()] = LABELS.get(node.label()) + emptiness;
        }
    }

    /** Whether a treebank has put underscores in place of a word that it may not publish. */
    public static boolean isMasked(String word) {
        return !word.isEmpty() && word.charAt(0) == '_' && word.chars().allMatch(letter -> letter == '_');
    }

    static String spelling(Node node) {
        return ((Leaf) node.anchor().tree()).word();
    }

    static String quoted(Node node) {
        return "\u201c" + spelling(node) + "\u201d";
    }

    public Derivation derivation() {
        return derivation;
    }

    public Phrase tree() {
        return (Phrase) derivation.root().tree();
    }

    /** The same for all copies of a sentence, however they are annotated. */
    int text() {
        return text;
    }

    int word(int position) {
        return position < 0 || position >= words.length ? Hashes.EDGE : words[position];
    }

    int tag(int position) {
        return position < 0 || position >= words.length
                ? Hashes.EDGE
                : labels[derivation.leaves().get(position).serial()];
    }

    int headWord(@Nullable Node node) {
        return node == null ? Hashes.EDGE : words[node.anchor().start()];
    }

    int headEnding(Node node) {
        return endings[node.anchor().start()];
    }

    int headTag(@Nullable Node node) {
        return node == null ? Hashes.EDGE : label(node.anchor());
    }

    /** The lemma of the head, or where there is none, its word. */
    int headLemma(Node node) {
        return lemmas[node.anchor().start()];
    }

    int category(@Nullable Node node) {
        return node == null ? Hashes.EDGE : categories[node.serial()];
    }

    /** With function tags. */
    int label(@Nullable Node node) {
        return node == null ? Hashes.EDGE : labels[node.serial()];
    }

    /** The categories of a run of sisters, of which a long one gives its first and last few. */
    int sequence(FixedList<Node> sisters, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i = i == from + 3 ? Math.max(i + 1, to - 4) : i + 1) {
            hash = Hashes.of(hash, category(sisters.get(i)));
        }
        return hash;
    }

    static @Nullable Node at(FixedList<Node> sisters, int index) {
        return index < 0 || index >= sisters.size() ? null : sisters.get(index);
    }

    /** A node's place among its sisters. */
    int index(Node node) {
        return places[node.serial()];
    }

    /** The sister so many places to the right, or to the left. */
    @Nullable
    Node sister(Node node, int offset) {
        return node.isRoot() ? null : at(node.parent().children(), index(node) + offset);
    }

    static String name(Node node) {
        return node.isRoot() ? "the top of the tree" : node.label().category();
    }

    static String names(List<Node> nodes) {
        return nodes.stream().map(Sample::name).collect(Collectors.joining(" "));
    }
}
