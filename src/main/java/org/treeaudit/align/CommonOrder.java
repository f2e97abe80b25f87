package org.treeaudit.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.tree.WordOrder;

/**
 * Puts the words of two trees with gaps into an order in which neither has one. Two brackets then have the same span just
 * if they have the same words, so all that compares continuous trees compares these too. Where the sides' brackets
 * overlap so that there is no such order, each keeps its own, and the stretch is one tangled block.
 */
final class CommonOrder {
    /** Words whose order is free but for the rows inside them. */
    private record Room(BitSet words, List<Placed> rows) {}

    private record Placed(OverlapRow row, List<Room> rooms) {
        int first() {
            return row.words().nextSetBit(0);
        }
    }

    private static final Comparator<Placed> BY_FIRST_WORD = (one, other) -> one.first() - other.first();

    private final Half a;
    private final Half b;
    private final BitSet tangled = new BitSet();
    private final BitSet inner = new BitSet();
    private int next;

    /** One tree, and the new place of each position in it. */
    @SuppressWarnings("ArrayRecordComponent") // It is filled in, and never compared.
    private record Half(Phrase tree, Tokens tokens, int[] places) {
        Set<BitSet> yields() {
            Set<BitSet> all = new LinkedHashSet<>();
            collect(tree, 0, all);
            return all;
        }

        private BitSet collect(Tree node, int start, Set<BitSet> all) {
            BitSet words = new BitSet();
            if (node instanceof Leaf) {
                words.set(tokens.from(start), tokens.to(start));
            }
            FixedList<Tree> children = node.children();
            for (int i = 0, at = start;
                    i < children.size();
                    at += children.get(i++).width()) {
                if (children.get(i) instanceof Leaf && tokens.to(at) == tokens.from(at) + 1) {
                    words.set(tokens.from(at));
                } else {
                    words.or(collect(children.get(i), at, all));
                }
            }
            if (words.nextSetBit(0) + 1 < words.length()) {
                all.add(words);
            }
            return words;
        }

        /** Gives some positions the places from one on, in the order of this tree's brackets. */
        void placeAsOwn(BitSet words, int first) {
            int place = first;
            for (int leaf = 0; leaf < tokens.count(); leaf++) {
                for (int at = tokens.from(leaf); at < tokens.to(leaf) && words.get(at); at++) {
                    places[at] = place++;
                }
            }
        }

        /** Notes the old number of each leaf at its new one. A subtree without width stays behind its sister. */
        @SuppressWarnings("ReferenceEquality") // A subtree that needs no change is kept, not copied.
        Sorted sorted(Tree node, int start, int[] numbers) {
            if (node instanceof Leaf) {
                int first = -1;
                for (int at = tokens.from(start); at < tokens.to(start); at++) {
                    first = first < 0 ? places[at] : Math.min(first, places[at]);
                }
                numbers[start] = start;
                return new Sorted(node, first, start);
            }
            FixedList<Tree> old = node.children();
            Sorted[] children = new Sorted[old.size()];
            int first = -1;
            boolean same = true;
            for (int i = 0, at = start; i < children.length; at += old.get(i++).width()) {
                Sorted own = sorted(old.get(i), at, numbers);
                first = own.place < 0 || (first >= 0 && first < own.place) ? first : own.place;
                children[i] = own.place >= 0 || i == 0 ? own : new Sorted(own.tree, children[i - 1].place, at);
                same &= own.tree == old.get(i) && (i == 0 || children[i - 1].place <= children[i].place);
            }
            return new Sorted(
                    same ? node : ((Phrase) node).over(inOrder(children, start, node.width(), numbers)), first, start);
        }

        private static List<Tree> inOrder(Sorted[] children, int start, int width, int[] numbers) {
            Arrays.sort(children, (one, other) -> Integer.compare(one.place, other.place));
            int[] before = Arrays.copyOfRange(numbers, start, start + width);
            Tree[] trees = new Tree[children.length];
            for (int i = 0, at = start; i < trees.length; at += trees[i++].width()) {
                trees[i] = children[i].tree;
                System.arraycopy(before, children[i].start - start, numbers, at, trees[i].width());
            }
            return FixedList.over(trees);
        }
    }

    /** A subtree in the new order, with its first place, or -1, and the old number of its first leaf. */
    private record Sorted(Tree tree, int place, int start) {}

    private CommonOrder(Trimming.Trimmed trees) {
        int width = trees.tokens().width();
        a = new Half(WordOrder.withPositions(trees.a()), trees.tokens().a(), new int[width]);
        b = new Half(WordOrder.withPositions(trees.b()), trees.tokens().b(), new int[width]);
    }

    static Trimming.Trimmed of(Trimming.Trimmed trees) {
        CommonOrder order = new CommonOrder(trees);
        int width = trees.tokens().width();
        order.place(order.nest(width));
        int[] numbersA = new int[order.a.tree.width()];
        int[] numbersB = new int[order.b.tree.width()];
        Sorted a = order.a.sorted(order.a.tree, 0, numbersA);
        Sorted b = order.b.sorted(order.b.tree, 0, numbersB);
        Tokens spokenA = order.a.tokens.picked(numbersA);
        Tokens spokenB = order.b.tokens.picked(numbersB);
        if (order.tangled.isEmpty() && WordOrder.isInOrder((Phrase) a.tree) && WordOrder.isInOrder((Phrase) b.tree)) {
            return new Trimming.Trimmed(
                    WordOrder.withoutPositions((Phrase) a.tree),
                    WordOrder.withoutPositions((Phrase) b.tree),
                    new TokenAlignment(spokenA, spokenB, width, trees.tokens().regular()));
        }
        int[] startsA = starts(spokenA);
        int[] startsB = starts(spokenB);
        BitSet breaks = breaks(startsA);
        // A side that has no word, as in a failed parse, cuts nothing.
        breaks.and(spokenB.count() == 0 ? breaks : breaks(startsB));
        breaks.andNot(order.inner);
        return new Trimming.Trimmed(
                (Phrase) a.tree,
                (Phrase) b.tree,
                new TokenAlignment(
                        order.tokens(spokenA, startsA, breaks),
                        order.tokens(spokenB, startsB, breaks),
                        width,
                        trees.tokens().regular()));
    }

    /** A set that both sides have overlaps none, and any two rows are apart, or one lies in a class of the other. */
    private Room nest(int width) {
        Set<BitSet> inA = a.yields();
        Set<BitSet> inB = b.yields();
        List<BitSet> shared = new ArrayList<>(inA.size());
        inA.removeIf(set -> inB.remove(set) && shared.add(set));
        inA.addAll(inB);
        List<OverlapRow> rows = new ArrayList<>(OverlapRow.of(inA));
        shared.forEach(set -> rows.add(new OverlapRow(set, Optional.of(List.of(set)))));
        rows.sort(
                (one, other) -> one.size() != other.size() ? other.size() - one.size() : classes(one) - classes(other));
        BitSet all = new BitSet();
        all.set(0, width);
        Room top = new Room(all, new ArrayList<>());
        Room[] innermost = new Room[width];
        Arrays.fill(innermost, top);
        for (OverlapRow row : rows) {
            List<Room> rooms = new ArrayList<>(1);
            innermost[row.words().nextSetBit(0)].rows.add(new Placed(row, rooms));
            for (BitSet words : row.classes().isPresent() ? row.classes().get() : List.of(row.words())) {
                Room room = new Room(words, new ArrayList<>());
                rooms.add(room);
                for (int at = words.nextSetBit(0); at >= 0; at = words.nextSetBit(at + 1)) {
                    innermost[at] = room;
                }
            }
        }
        return top;
    }

    private static int classes(OverlapRow row) {
        return row.classes().map(List::size).orElse(2);
    }

    /** What is free to stand anywhere keeps the order of its first words. */
    private void place(Room room) {
        room.rows.sort(BY_FIRST_WORD);
        int row = 0;
        BitSet left = new BitSet();
        left.or(room.words);
        for (int at = left.nextSetBit(0); at >= 0; at = left.nextSetBit(at + 1)) {
            Placed placed = row < room.rows.size() && room.rows.get(row).first() == at ? room.rows.get(row++) : null;
            if (placed == null) {
                a.places[at] = next;
                b.places[at] = next++;
                continue;
            }
            BitSet words = placed.row.words();
            left.andNot(words);
            if (placed.row.classes().isPresent()) {
                for (Room inside : placed.rooms) {
                    place(inside);
                }
            } else {
                a.placeAsOwn(words, next);
                b.placeAsOwn(words, next);
                tangled.set(next, next + words.cardinality());
                inner.set(next + 1, next + words.cardinality());
                next += words.cardinality();
            }
        }
    }

    private static int[] starts(Tokens spoken) {
        int[] starts = new int[spoken.count() + 1];
        for (int leaf = 0; leaf < spoken.count(); leaf++) {
            starts[leaf + 1] = starts[leaf] + spoken.to(leaf) - spoken.from(leaf);
        }
        return starts;
    }

    private static BitSet breaks(int[] starts) {
        BitSet breaks = new BitSet();
        for (int start : starts) {
            breaks.set(start);
        }
        return breaks;
    }

    private Tokens tokens(Tokens spoken, int[] starts, BitSet breaks) {
        int[] from = Arrays.copyOf(starts, spoken.count());
        int[] to = Arrays.copyOfRange(starts, 1, starts.length);
        int[] blocks = new int[from.length];
        Arrays.setAll(blocks, leaf -> from[leaf] == to[leaf] ? from[leaf] : breaks.previousSetBit(from[leaf]));
        return new Tokens(from, to, blocks, spoken, tangled);
    }
}
