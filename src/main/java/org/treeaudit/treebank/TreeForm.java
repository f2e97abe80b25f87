package org.treeaudit.treebank;

import static org.apache.commons.collections4.IterableUtils.matchesAll;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/**
 * What an input means by brackets that are not a label over tagged words. A reader gives {@code (NNP New York)} as a
 * phrase over two untagged words. It may be that, or a word with a blank, or a word and its lemma, and the input's
 * first trees tell which.
 *
 * @param numbered whether brackets hold a score, or a node's number, before their content
 * @param wrapped in a file with no labels, whether the outermost bracket only holds the sentence
 * @param phraseLabels those that are seen over other brackets
 */
record TreeForm(Words words, boolean numbered, boolean unlabelled, boolean wrapped, Set<Label> phraseLabels) {
    /** What a bracket without a label is called, since only a wrapper has none. */
    static final Label NO_LABEL = Label.of("_");

    private static final Pattern FIGURE = Pattern.compile("[\\[<{]?(p=)?[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?[]>}]?");
    private static final Pattern SLASHED = Pattern.compile("(.+)[/_|]([^\\p{Ll}/_|]+|[\\p{L}-]{1,8})");

    /** How words are written. */
    enum Words {
        TAGGED,
        WITH_LEMMAS,
        SLASHED,
        UNTAGGED
    }

    static TreeForm of(List<Tree> trees, Profile profile, boolean asWritten) {
        Predicate<Tree> shown = node -> !profile.isNotWord(node.label()) && !WordNodes.isOne(node, profile);
        List<Tree> written = TreeSample.nodes(trees, shown);
        List<Tree> phrases = ListUtils.select(written, node -> node instanceof Phrase && node.width() > 0);
        boolean numbered = !asWritten
                && isMost(
                        phrases,
                        0.7,
                        phrase -> isBare(phrase.children().get(0))
                                && (isFigure(phrase.words().get(0))
                                        || isFigure(phrase.label().text())));
        List<Tree> nodes = numbered
                ? TreeSample.nodes(trees.stream().map(TreeForm::unnumbered).toList(), shown)
                : written;
        List<Tree> inner = nodes.stream()
                .skip(trees.size())
                .filter(Phrase.class::isInstance)
                .toList();
        boolean unlabelled = inner.stream().anyMatch(node -> node.width() > 1)
                && isMost(inner, 0.8, node -> node.label().isNone());
        Set<Label> phraseLabels = nodes.stream()
                .filter(node -> node instanceof Phrase && !matchesAll(node.children(), TreeForm::isBare))
                .map(node -> node.label().bare())
                .collect(Collectors.toSet());
        Words words = words(nodes);
        return new TreeForm(
                asWritten && words != Words.WITH_LEMMAS ? Words.TAGGED : words,
                numbered,
                unlabelled && !asWritten,
                trees.stream().allMatch(tree -> tree.children().size() < 2),
                phraseLabels);
    }

    private static Words words(List<Tree> nodes) {
        List<Tree> leaves = nodes.stream().filter(Leaf.class::isInstance).toList();
        if (leaves.stream().noneMatch(TreeForm::isBare)) {
            return Words.TAGGED;
        }
        if (isMost(leaves, 0.8, leaf -> SLASHED.matcher(((Leaf) leaf).word()).matches())) {
            return Words.SLASHED;
        }
        List<Tree> groups = nodes.stream().filter(TreeForm::isGroup).toList();
        long tagged = leaves.stream().filter(leaf -> !isBare(leaf)).count();
        long besidePhrases =
                leaves.size() - tagged - groups.stream().mapToLong(Tree::width).sum();
        if (groups.size() > tagged
                && besidePhrases * 20 < leaves.size()
                && isMost(groups, 0.3, TreeForm::looksLikeWordAndLemma)) {
            return Words.WITH_LEMMAS;
        }
        boolean mostlyBare = leaves.size() - tagged > (besidePhrases > 0 ? 0.3 : 0.6) * leaves.size();
        return mostlyBare && (besidePhrases > 0 || groups.size() > 1) ? Words.UNTAGGED : Words.TAGGED;
    }

    private static boolean looksLikeWordAndLemma(Tree group) {
        List<String> two = group.words();
        return two.size() == 2
                && two.get(0)
                        .regionMatches(
                                true, 0, two.get(1), 0, Math.min(3, two.get(1).length()));
    }

    private static boolean isMost(List<Tree> nodes, double share, Predicate<Tree> test) {
        return nodes.stream().filter(test).count() > share * nodes.size();
    }

    private static boolean isFigure(String text) {
        return FIGURE.matcher(text).matches();
    }

    static boolean isBare(Tree node) {
        return node instanceof Leaf && node.label().isNone();
    }

    private static boolean isGroup(Tree node) {
        return node.width() > 1 && node.children().stream().allMatch(TreeForm::isBare);
    }

    /** The repairs that this form needs. A file that needs one cannot be edited in place. */
    Set<Repair> repairs() {
        Set<Repair> needed = EnumSet.noneOf(Repair.class);
        if (numbered) {
            needed.add(Repair.NUMBERED);
        }
        if (unlabelled) {
            needed.add(Repair.UNLABELLED);
        }
        if (words == Words.SLASHED || words == Words.UNTAGGED) {
            needed.add(words == Words.SLASHED ? Repair.SLASH_TAGS : Repair.UNTAGGED);
        }
        return needed;
    }

    /** The tree with one leaf for each word. */
    Tree plain(Tree written, Profile profile) {
        Tree tree = numbered ? unnumbered(written) : written;
        tree = words == Words.SLASHED || words == Words.UNTAGGED
                ? withBareWords(tree)
                : tree instanceof Phrase phrase ? folded(phrase, profile) : tree;
        if (!unlabelled || !(tree instanceof Phrase root) || root.width() == 0) {
            return tree;
        }
        return root.label().isNone() && !wrapped
                ? labelled(root)
                : root.over(root.children().stream().map(TreeForm::labelled).toList());
    }

    private static Tree labelled(Tree node) {
        return node instanceof Leaf
                ? node
                : new Phrase(
                        node.label().isNone() ? NO_LABEL : node.label(),
                        node.children().stream().map(TreeForm::labelled).toList());
    }

    /** Takes the figure out of {@code (NP [4.2] ...)} or {@code (7 NP ...)}. */
    private static Tree unnumbered(Tree node) {
        List<Tree> children = node.children().stream().map(TreeForm::unnumbered).toList();
        if (children.isEmpty()) {
            return node;
        }
        Label label = node.label();
        if (children.size() > 1
                && children.get(0) instanceof Leaf first
                && isBare(first)
                && (isFigure(label.text()) || isFigure(first.word()))) {
            label = isFigure(label.text()) ? Label.of(first.word()) : label;
            children = children.subList(1, children.size());
        } else if (isFigure(label.text())) {
            label = Label.NONE;
        }
        return children.size() == 1 && isBare(children.get(0))
                ? ((Leaf) children.get(0)).tagged(label)
                : new Phrase(label, children);
    }

    /** Where words have no brackets of their own, a label over one word is a phrase's. */
    private Tree withBareWords(Tree node) {
        if (!(node instanceof Leaf leaf)) {
            return ((Phrase) node)
                    .over(node.children().stream().map(this::withBareWords).toList());
        }
        Matcher slashed = SLASHED.matcher(leaf.word());
        Leaf word = words == Words.SLASHED && slashed.matches()
                ? new Leaf(Label.of(slashed.group(2)), slashed.group(1))
                : leaf.tagged(Label.NONE);
        boolean ownTag = !isBare(leaf)
                && (leaf.label().text().startsWith("-")
                        || leaf.label().text().chars().noneMatch(Character::isLetter));
        return ownTag ? leaf : isBare(leaf) ? word : new Phrase(leaf.label(), List.of(word));
    }

    @SuppressWarnings("ReferenceEquality") // A subtree that needs no change is kept, not copied.
    private Tree folded(Phrase node, Profile profile) {
        if (node.childCount() > 0
                && node.child(0) instanceof Leaf first
                && (first.label().isNone() || profile.isPartOfWord(first.label()))) {
            if (WordNodes.isOne(node, profile)
                    || (isGroup(node) && !phraseLabels.contains(node.label().bare()))) {
                return WordNodes.folded(node, words == Words.WITH_LEMMAS);
            }
        }
        List<Tree> changed = null;
        for (int i = 0; i < node.childCount(); i++) {
            Tree child = node.child(i) instanceof Phrase phrase ? folded(phrase, profile) : node.child(i);
            if (child != node.child(i)) {
                changed = changed == null ? new ArrayList<>(node.children()) : changed;
                changed.set(i, child);
            }
        }
        return changed == null ? node : node.over(changed);
    }
}
