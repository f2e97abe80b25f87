package org.treeaudit.treebank;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Tree;

/**
 * A word whose bracket holds more than the word: {@code (N cats (lemma cat))}, {@code (N (ORTHO cats) (LEMMA cat))} or
 * {@code (N cats cat)}. In the written tree it is one leaf with all of that for its text, so an edit keeps it whole.
 */
final class WordNodes {
    private static final Pattern NODE = Pattern.compile("\\(([^\\s()]+) ((?:\\\\.|[^()])+)\\)");

    private WordNodes() {}

    /** Whether a phrase is a word with nodes for its parts. */
    static boolean isOne(Tree node, Profile profile) {
        boolean hasPart = false;
        for (Tree child : node.children()) {
            hasPart |= profile.isPartOfWord(child.label());
            if (!TreeForm.isBare(child) && !profile.isPartOfWord(child.label()) && !profile.isNotWord(child.label())) {
                return false;
            }
        }
        return hasPart;
    }

    static Leaf folded(Tree node, boolean lemmaBeside) {
        List<String> parts = node.children().stream().map(Tree::toString).toList();
        String lemma = lemmaBeside && parts.size() % 2 == 0
                ? String.join(" ", parts.subList(parts.size() / 2, parts.size()))
                : "";
        return new Leaf(
                node.label(),
                String.join(" ", parts),
                lemma,
                node.extent().start(),
                node.extent().end());
    }

    /** The word and the lemma of a leaf whose text has a blank. */
    static Leaf view(Leaf leaf, Profile profile) {
        String text = leaf.word();
        if (!leaf.lemma().isEmpty()) {
            return text.endsWith(" " + leaf.lemma())
                    ? leaf.spelt(text.substring(0, text.length() - leaf.lemma().length() - 1), leaf.lemma())
                    : leaf;
        }
        List<MatchResult> nodes = NODE.matcher(text)
                .results()
                .filter(node -> profile.isPartOfWord(Label.of(node.group(1))))
                .toList();
        if (nodes.isEmpty()) {
            return leaf;
        }
        Function<Predicate<Label>, Optional<String>> value = test -> nodes.stream()
                .filter(node -> test.test(Label.of(node.group(1))))
                .map(node -> node.group(2))
                .findFirst();
        String word =
                value.apply(profile::holdsWord).orElseGet(() -> text.substring(0, Math.max(0, text.indexOf(" ("))));
        return leaf.spelt(
                word.isEmpty() ? text : word,
                value.apply(label -> !profile.holdsWord(label)).orElse(""));
    }

    /** A written leaf's text with another word and lemma in the places of its own. */
    static String respelt(Leaf written, Leaf edited, Profile profile) {
        Leaf view = view(written, profile);
        String text = written.word();
        int word = text.indexOf(view.word(), text.startsWith("(") ? text.indexOf(' ') : 0);
        int lemma = view.lemma().isEmpty() || edited.lemma().isEmpty()
                ? -1
                : text.indexOf(" " + view.lemma(), word + view.word().length() + (text.endsWith(")") ? 1 : 0));
        String rest = lemma < 0
                ? text.substring(word + view.word().length())
                : text.substring(word + view.word().length(), lemma + 1)
                        + edited.lemma()
                        + text.substring(lemma + 1 + view.lemma().length());
        return text.substring(0, word) + edited.word() + rest;
    }
}
