package org.treeaudit.derivation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.RuleFile;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.WordOrder;
import org.treeaudit.treebank.Profile;

/** A profile's construction rules and head table, which together decompose trees. Threads may share one. */
public final class Grammar {
    private static final Map<Profile, Grammar> BUILT_IN = new ConcurrentHashMap<>();

    private final Profile profile;
    private final List<RuleFile> files;
    private final ConstructionRules rules;
    private final HeadTable heads;
    private final LabelMemo<CategoryRules> categories;

    private Grammar(Profile profile, RuleFile regexes, RuleFile headRules) {
        this.profile = profile;
        files = List.of(regexes, headRules);
        ConstructionRules all = new ConstructionRules(regexes);
        rules = all;
        heads = new HeadTable(headRules);
        categories = new LabelMemo<>(category -> new CategoryRules(all, category.text()));
    }

    /** The profile's built-in rules. */
    public static Grammar of(Profile profile) {
        return BUILT_IN.computeIfAbsent(
                profile, unused -> new Grammar(profile, profile.rules("regex"), profile.rules("heads")));
    }

    /** The user's rules, which are refused if one is broken or two overlap. */
    public static Grammar of(Profile profile, RuleFile regexes, RuleFile headRules) {
        Grammar grammar = new Grammar(profile, regexes, headRules);
        grammar.rules.verify();
        return grammar;
    }

    /** Rules that exclude each other by the way in which they were made, which spares a run the check. */
    public static Grammar ofLearnt(Profile profile, RuleFile regexes, RuleFile headRules) {
        return new Grammar(profile, regexes, headRules);
    }

    public Profile profile() {
        return profile;
    }

    /** The rule files, for a signature. */
    public List<RuleFile> files() {
        return files;
    }

    /** Decomposes a tree that has the shape of {@code Sentence.tree()}. */
    public Derivation decompose(Phrase root) {
        return decompose(root, UnaryOperator.identity());
    }

    /** The same, with rules that see each label only as the view gives it. */
    public Derivation decompose(Phrase root, UnaryOperator<Label> view) {
        Decomposition decomposition = new Decomposition(view, root);
        Node top = decomposition.visit(root, 0, null);
        return new Derivation(
                top,
                FixedList.copyOf(decomposition.nodes),
                FixedList.over(decomposition.leaves),
                FixedList.copyOf(decomposition.phrases),
                decomposition.uncovered);
    }

    private final class Decomposition {
        private final UnaryOperator<Label> view;
        private final List<Node> nodes;
        private final Node[] leaves;
        private final List<Node> phrases;
        private final List<Node> uncovered = new ArrayList<>();
        private int[] symbols = new int[8];
        private Node[] candidates = new Node[8];

        /** In a tree with gaps, each leaf's place among the words, and the leaf at each place. Else both are empty. */
        private final int[] ranks;

        private final int[] spoken;

        Decomposition(UnaryOperator<Label> view, Phrase root) {
            int words = root.width();
            ranks = root.hasPositions() ? WordOrder.ranks(root) : new int[0];
            spoken = new int[ranks.length];
            for (int leaf = 0; leaf < ranks.length; leaf++) {
                spoken[ranks[leaf]] = leaf;
            }
            this.view = view;
            nodes = new ArrayList<>(2 * words + 2);
            leaves = new Node[words];
            phrases = new ArrayList<>(words);
        }

        private Node visit(Leaf leaf, int start, Node parent) {
            Node node = new Node(leaf, nodes.size(), start, parent);
            nodes.add(node);
            node.content = content(leaf);
            node.first = ranks.length > 0 ? ranks[start] : start;
            leaves[start] = node;
            return node;
        }

        Node visit(Phrase phrase, int start, @Nullable Node parent) {
            Node node = new Node(phrase, nodes.size(), start, parent);
            nodes.add(node);
            Node[] children = new Node[phrase.childCount()];
            Node.Content best = Node.Content.EMPTY;
            for (int i = 0, at = start; i < children.length; at = children[i++].end()) {
                Node child = phrase.child(i) instanceof Phrase inner
                        ? visit(inner, at, node)
                        : visit((Leaf) phrase.child(i), at, node);
                children[i] = child;
                best = best != Node.Content.WORD && child.content.compareTo(best) < 0 ? child.content : best;
            }
            node.children = FixedList.over(children);
            node.content = best == Node.Content.IGNORED_WORD ? Node.Content.WORD : best;
            node.first = node.start();
            if (children.length > 0) {
                findHead(node, ranks.length > 0 ? noteGaps(node, children) : children, best);
            }
            if (parent != null) {
                phrases.add(node);
            }
            return node;
        }

        /** Rules see the children in the order of their first words, however the tree was reordered for a comparison. */
        private Node[] noteGaps(Node node, Node[] written) {
            Node[] children = written;
            for (int i = 1; i < written.length; i++) {
                if (children[i - 1].first > children[i].first) {
                    children = written.clone();
                    Arrays.sort(children, Comparator.comparingInt(child -> child.first));
                }
            }
            node.first = children[0].first;
            for (int leaf = node.start(); leaf < node.end(); leaf++) {
                node.gaps += ranks[leaf] > node.first && !node.span().contains(spoken[ranks[leaf] - 1]) ? 1 : 0;
            }
            return children;
        }

        private Node.Content content(Leaf leaf) {
            if (profile.isEmpty(leaf)) {
                return Node.Content.EMPTY;
            }
            if (profile.isPunctuation(leaf)) {
                return Node.Content.PUNCTUATION;
            }
            return rules.ignores(leaf.label()) ? Node.Content.IGNORED_WORD : Node.Content.WORD;
        }

        /** Only the children with the best content count, so punctuation and empty elements head nothing but each other. */
        private void findHead(Node node, Node[] children, Node.Content best) {
            if (children.length > symbols.length) {
                symbols = new int[children.length];
                candidates = new Node[children.length];
            }
            int count = 0;
            for (Node child : children) {
                if (child.content == best) {
                    Label label = view.apply(child.label());
                    symbols[count] = child.isLeaf()
                            ? rules.symbols().ofWord(label)
                            : rules.symbols().ofPhrase(label, node.label());
                    candidates[count++] = child;
                }
            }
            int head = node.isRoot() && count == 1 ? 0 : -1;
            if (!node.isRoot()) {
                CategoryRules.Match match = categories.get(node.label().bare()).match(symbols, count);
                node.construction = match.construction();
                if (!match.covered()) {
                    uncovered.add(node);
                }
                head = match.head();
            }
            if (head < 0) {
                Label[] labels = new Label[count];
                for (int i = 0; i < count; i++) {
                    labels[i] = view.apply(candidates[i].label());
                }
                head = heads.head(view.apply(node.label()), FixedList.over(labels));
            }
            node.head = candidates[head];
            node.anchor = node.head.anchor;
        }
    }
}
