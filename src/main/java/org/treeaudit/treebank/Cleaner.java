package org.treeaudit.treebank;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.tree.WordOrder;

/**
 * The view of a written tree that analyses see: {@link Sentence#tree()}. Each node of the view keeps the place of the
 * node that it shows, so nothing that the view leaves out is lost.
 *
 * @param lemmas whether the leaves are written as a word, the profile's mark and a lemma
 */
public record Cleaner(Profile profile, boolean lemmas) {
    public Phrase clean(Tree written) {
        List<Tree> tops = new ArrayList<>();
        unwrap(written, tops);
        Phrase view = new Phrase(Label.NONE, tops);
        return view.hasPositions() ? WordOrder.normalised(WordOrder.lowered(view, profile::isPunctuation)) : view;
    }

    /** The view of a tree that was typed, in which a bracket over several bare words is one word with blanks, and {@code 3=word} has a position. */
    public Phrase cleanTyped(Tree typed) {
        Tree tree = TreeForm.of(List.of(typed), profile, true).plain(typed, profile);
        if (tree instanceof Phrase root && root.words().stream().allMatch(word -> word.matches("\\d{1,6}=.+"))) {
            tree = root.withLeaves(leaf -> {
                String[] parts = leaf.word().split("=", 2);
                return leaf.spelt(parts[1].replaceAll("\\\\([()])", "$1"), "").standingAt(Integer.parseInt(parts[0]));
            });
        }
        return clean(tree);
    }

    private void unwrap(Tree tree, List<Tree> tops) {
        if (profile.wraps(tree)) {
            for (Tree child : tree.children()) {
                unwrap(child, tops);
            }
        } else {
            Tree cleaned = cleanBelow(tree);
            if (cleaned != null) {
                tops.add(cleaned);
            }
        }
    }

    /** Whether the view leaves a written node out: it is an ID, a code or the like, or holds nothing else. */
    public boolean hides(Tree written) {
        return profile.isNotWord(written.label())
                || (written instanceof Phrase && written.children().stream().allMatch(this::hides));
    }

    @SuppressWarnings("ReferenceEquality") // A subtree that needs no change is kept, not copied.
    private @Nullable Tree cleanBelow(Tree tree) {
        if (profile.isNotWord(tree.label())) {
            return null;
        }
        if (!(tree instanceof Phrase phrase)) {
            return cleanLeaf((Leaf) tree);
        }
        List<Tree> changed = null;
        for (int i = 0; i < phrase.childCount(); i++) {
            Tree child = cleanBelow(phrase.child(i));
            if (changed == null && child != phrase.child(i)) {
                changed = new ArrayList<>(phrase.children().subList(0, i));
            }
            if (changed != null && child != null) {
                changed.add(child);
            }
        }
        Label label = profile.view(tree);
        if (changed == null && label.equals(tree.label())) {
            return tree;
        }
        return changed != null && changed.isEmpty()
                ? null
                : new Phrase(label, changed == null ? phrase.children() : changed).at(tree.extent());
    }

    /** The view of a written leaf. An empty element that has a phrase's label for a tag becomes that phrase over it. */
    public Tree cleanLeaf(Leaf written) {
        Leaf leaf = written.word().indexOf(' ') < 0 ? written : WordNodes.view(written, profile);
        if (profile.isUntaggedEmpty(leaf)) {
            List<Leaf> below = List.of(leaf.tagged(profile.emptyTag()));
            return new Phrase(profile.view(new Phrase(leaf.label(), below)), below).at(leaf.extent());
        }
        Label tag = profile.view(leaf);
        leaf = tag.equals(leaf.label()) ? leaf : leaf.tagged(tag);
        return lemmas && !profile.isEmpty(leaf) ? withLemma(leaf) : leaf;
    }

    /** A word of the view as it is written, in the place of an old one or of none. The label is left as it is. */
    public Leaf written(Leaf edited, @Nullable Leaf old) {
        Leaf was = old == null ? null : cleanLeaf(old).leaves().get(0);
        if (old != null && was != null && was.tagged(edited.label()).equals(edited)) {
            return old.tagged(edited.label());
        }
        if (old != null && !WordNodes.view(old, profile).equals(old)) {
            return edited.spelt(WordNodes.respelt(old, edited, profile), "");
        }
        return lemmas ? edited.spelt(spelling(edited), "") : edited;
    }

    Leaf withLemma(Leaf leaf) {
        String text = leaf.word();
        int mark = text.indexOf(profile.lemmaMark(), 1);
        if (mark < 0) {
            return leaf;
        }
        int length = wordLength(text, mark);
        return leaf.spelt(
                text.substring(0, length),
                text.substring(length + profile.lemmaMark().length()));
    }

    /** A word may hold the mark itself, and then its lemma holds it as often: the middle mark divides them. */
    private int wordLength(String text, int firstMark) {
        String mark = profile.lemmaMark();
        int half = (text.length() - mark.length()) / 2;
        if (text.equalsIgnoreCase(text.substring(0, half) + mark + text.substring(0, half))) {
            return half;
        }
        List<Integer> marks = new ArrayList<>();
        for (int at = firstMark; at >= 0 && at < text.length() - 1; at = text.indexOf(mark, at + 1)) {
            marks.add(at);
        }
        return marks.size() % 2 == 1 ? marks.get(marks.size() / 2) : firstMark;
    }

    /** How a word of the view is written. If a part of it would be read as its lemma, it is its own lemma instead. */
    public String spelling(Leaf leaf) {
        if (!lemmas || profile.isEmpty(leaf)) {
            return leaf.word();
        }
        String mark = profile.lemmaMark();
        String text = leaf.lemma().isEmpty() ? leaf.word() : leaf.word() + mark + leaf.lemma();
        return withLemma(leaf.spelt(text, "")).word().equals(leaf.word()) ? text : leaf.word() + mark + leaf.word();
    }

    /** The treebank's own ID, which stands in the wrapper beside the tree or among its metadata, or the empty string. */
    String id(Tree written) {
        for (Tree child : written.children()) {
            for (Tree node : profile.isNotWord(child.label()) ? child.leaves() : List.of(child)) {
                if (profile.isId(node)) {
                    return ((Leaf) node).word();
                }
            }
        }
        return "";
    }
}
