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
        FixedList<Leaf> leaves = tree.leaves();
        int[] ranks = new int[leaves.size()];
        if (countAscending(leaves, ranks)) {
            return ranks;
        }
        long[] keys = byPosition(leaves);
        for (int rank = 0; rank < keys.length; rank++) {
            ranks[(int) keys[rank]] = rank;
        }
        return ranks;
    }

    /** Finds the ranks without sorting, and says so, if each leaf has a small position of its own. */
    private static boolean countAscending(FixedList<Leaf> leaves, int[] ranks) {
        int[] leafAt = new int[2 * ranks.length];
        for (int i = 0; i < ranks.length; i++) {
            int position = leaves.get(i).position();
            if (position < 0 || position >= leafAt.length || leafAt[position] > 0) {
                return false;
            }
            leafAt[position] = i + 1;
        }
        for (int position = 0, rank = 0; rank < ranks.length; position++) {
            if (leafAt[position] > 0) {
                ranks[leafAt[position] - 1] = rank++;
            }
        }
        return true;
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
        FixedList<Tree> old = node.children();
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
        return same && inOrder ? node : ((Phrase) node).over(FixedList.over(children));
    }

    private static int first(Tree sorted) {
        Tree node = sorted;
        while (node instanceof Phrase phrase && phrase.width() > 0) {
            node = phrase.child(0);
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
        FixedList<Leaf> leaves = root.leaves();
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
                List<Lowered> inside = takeWithin(span, left);
                children.add(withLowered(inner, at, inside));
            } else {
                children.add(child);
            }
            at = span.end();
        }
        for (Lowered each : left) {
            children.add(each.leaf);
        }
        return phrase.over(children);
    }

    private static List<Lowered> takeWithin(Span span, List<Lowered> waiting) {
        List<Lowered> inside = new ArrayList<>();
        int kept = 0;
        for (Lowered each : waiting) {
            if (span.contains(each.neighbours)) {
                inside.add(each);
            } else {
                waiting.set(kept++, each);
            }
        }
        waiting.subList(kept, waiting.size()).clear();
        return inside;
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
