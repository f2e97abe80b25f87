package org.treeaudit.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The order of the words in trees with gaps. In the normal form of such a tree the positions run from 0 without a hole
 * and children are ordered by their first words. A tree with no gap has no positions, so it costs nothing.
 */
public final class WordOrder {
    private WordOrder() {}

    /** For each leaf, its place among the words. One without a position follows the leaf before it. */
    public static int[] ranks(Tree tree) {
        long[] keys = byPosition(tree.leaves());
        int[] ranks = new int[keys.length];
        for (int rank = 0; rank < keys.length; rank++) {
            ranks[(int) keys[rank]] = rank;
        }
        return ranks;
    }

    /** Each leaf's position in the upper half and its number in the lower, sorted. */
    private static long[] byPosition(List<Leaf> leaves) {
        long[] keys = new long[leaves.size()];
        long position = 0;
        for (int i = 0; i < keys.length; i++) {
            position = leaves.get(i).hasPositions() ? leaves.get(i).position() : position;
            keys[i] = position << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        return keys;
    }

    /** The tree with a position on every leaf, whether or not it has a gap. */
    public static Phrase numbered(Phrase root) {
        return (Phrase) sorted(root, ranks(root), 0);
    }

    @SuppressWarnings("ReferenceEquality") // A subtree that needs no change is kept, not copied.
    private static Tree sorted(Tree node, int[] ranks, int start) {
        if (node instanceof Leaf leaf) {
            return leaf.standingAt(ranks[start]);
        }
        List<Tree> old = node.children();
        Tree[] children = new Tree[old.size()];
        boolean same = true;
        boolean inOrder = true;
        for (int i = 0, at = start, last = Leaf.IN_PLACE; i < children.length; at += children[i++].width()) {
            children[i] = sorted(old.get(i), ranks, at);
            same &= children[i] == old.get(i);
            int first = first(children[i]);
            inOrder &= last <= first;
            last = first;
        }
        if (!inOrder) {
            Arrays.sort(children, Comparator.comparingInt(WordOrder::first));
        }
        return same && inOrder ? node : ((Phrase) node).over(List.of(children));
    }

    private static int first(Tree sorted) {
        Tree node = sorted;
        while (node instanceof Phrase phrase && phrase.width() > 0) {
            node = phrase.children().get(0);
        }
        return node instanceof Leaf leaf ? leaf.position() : Leaf.IN_PLACE;
    }

    public static Phrase normalised(Phrase root) {
        if (!root.hasPositions()) {
            return root;
        }
        Phrase numbered = numbered(root);
        return isInOrder(numbered) ? withoutPositions(numbered) : numbered;
    }

    /** Whether the brackets have the words as they are spoken, in a tree with positions. */
    public static boolean isInOrder(Phrase root) {
        List<Leaf> leaves = root.leaves();
        for (int i = 1; i < leaves.size(); i++) {
            if (leaves.get(i - 1).position() >= leaves.get(i).position()) {
                return false;
            }
        }
        return true;
    }

    /** Gives positions to a tree that has none, and moves no leaf. */
    public static Phrase withPositions(Phrase root) {
        return root.hasPositions() ? root : numbered(root);
    }

    public static Phrase withoutPositions(Phrase root) {
        return root.hasPositions() ? root.withLeaves(leaf -> leaf.standingAt(Leaf.IN_PLACE)) : root;
    }

    /** One root over the children of several, whose words follow each other. */
    public static Phrase joined(List<Phrase> roots) {
        boolean gaps = roots.stream().anyMatch(Tree::hasPositions);
        List<Tree> tops = new ArrayList<>();
        int words = 0;
        for (Phrase root : roots) {
            int offset = words;
            tops.addAll((gaps ? numbered(root).withLeaves(leaf -> leaf.standingAt(offset + leaf.position())) : root)
                    .children());
            words += root.width();
        }
        return new Phrase(Label.NONE, tops);
    }

    /** Puts each chosen leaf of the root into the lowest phrase that has both its neighbours, so that it makes no gap. */
    public static Phrase lowered(Phrase root, Predicate<Leaf> chosen) {
        List<Leaf> marks = new ArrayList<>();
        List<Tree> others = new ArrayList<>();
        for (Tree top : root.children()) {
            if (top instanceof Leaf leaf && chosen.test(leaf)) {
                marks.add(leaf);
            } else {
                others.add(top);
            }
        }
        Phrase rest = root.over(others);
        long[] words = byPosition(rest.leaves());
        List<Lowered> waiting = new ArrayList<>();
        for (Leaf mark : marks) {
            int found = Arrays.binarySearch(words, (long) mark.position() << Integer.SIZE);
            int after = found < 0 ? -found - 1 : found;
            waiting.add(new Lowered(
                    mark,
                    after == 0 || after == words.length
                            ? new Span(-1, 0)
                            : new Span(
                                    Math.min((int) words[after - 1], (int) words[after]),
                                    Math.max((int) words[after - 1], (int) words[after]) + 1)));
        }
        return withLowered(rest, 0, waiting);
    }

    private record Lowered(Leaf leaf, Span neighbours) {}

    private static Phrase withLowered(Phrase phrase, int start, List<Lowered> waiting) {
        if (waiting.isEmpty()) {
            return phrase;
        }
        List<Tree> children = new ArrayList<>();
        List<Lowered> left = new ArrayList<>(waiting);
        int at = start;
        for (Tree child : phrase.children()) {
            Span span = new Span(at, at + child.width());
            if (child instanceof Phrase inner && !left.isEmpty()) {
                List<Lowered> inside = new ArrayList<>();
                left.removeIf(each -> span.contains(each.neighbours) && inside.add(each));
                children.add(withLowered(inner, at, inside));
            } else {
                children.add(child);
            }
            at = span.end();
        }
        left.forEach(each -> children.add(each.leaf));
        return phrase.over(children);
    }

    /** Hangs the chosen leaves from the root. */
    public static Phrase raised(Phrase root, Predicate<Leaf> chosen) {
        Phrase numbered = numbered(root);
        return numbered(root.over(Stream.concat(
                        numbered.without(chosen).children().stream(),
                        numbered.leaves().stream().filter(chosen))
                .toList()));
    }
}
