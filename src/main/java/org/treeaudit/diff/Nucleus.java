package org.treeaudit.diff;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.align.Tokens;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Span;

/**
 * The smallest run of words that covers a difference.
 *
 * @param span in the positions that both sides share; empty for an empty element
 * @param inA the run among A's leaves
 * @param words where the sides write them differently, the choice does not depend on which is A
 */
public record Nucleus(Span span, Span inA, Span inB, String words) {
    /** The run over a span, with the subtrees without width that these slots hold. */
    static Nucleus of(AlignedPair pair, Span span, Collection<Slot> slots) {
        Span inA = leaves(pair, Side.A, span, slots);
        Span inB = leaves(pair, Side.B, span, slots);
        String a = words(pair.a(), inA, span);
        String b = areAlike(pair, inA, inB, span) ? a : words(pair.b(), inB, span);
        return new Nucleus(span, inA, inB, b.isEmpty() || (!a.isEmpty() && a.compareTo(b) <= 0) ? a : b);
    }

    public Span leaves(Side side) {
        return side == Side.A ? inA : inB;
    }

    private static Span leaves(AlignedPair pair, Side side, Span span, Collection<Slot> slots) {
        Tokens tokens = side.of(pair).tokens();
        int start = 0;
        for (int step = Integer.highestOneBit(tokens.count()); step > 0; step /= 2) {
            start += start + step <= tokens.count() && tokens.to(start + step - 1) <= span.start() ? step : 0;
        }
        int end = start;
        while (end < tokens.count() && tokens.from(end) < span.end()) {
            end++;
        }
        Span words = new Span(start, end);
        Span covered = span.length() > 0 ? words : null;
        for (Slot slot : slots) {
            if (slot.filler == Slot.Filler.FLOATING && slot.has(side)) {
                covered = covered == null
                        ? slot.node(side).span()
                        : covered.cover(slot.node(side).span());
            }
        }
        return covered != null ? covered : words;
    }

    /** Whether both sides plainly have the same words in their runs, as they nearly always do. */
    private static boolean areAlike(AlignedPair pair, Span inA, Span inB, Span span) {
        if (!pair.regular() || span.length() == 0 || pair.a().tokens().isReordered()) {
            return false;
        }
        FixedList<Node> a = pair.a().derivation().leaves();
        FixedList<Node> b = pair.b().derivation().leaves();
        int i = inA.start();
        int j = inB.start();
        while (i < inA.end() || j < inB.end()) {
            if (i < inA.end() && a.get(i).isEmpty()) {
                i++;
            } else if (j < inB.end() && b.get(j).isEmpty()) {
                j++;
            } else if (i == inA.end()
                    || j == inB.end()
                    || !Links.word(a.get(i++)).equals(Links.word(b.get(j++)))) {
                return false;
            }
        }
        return true;
    }

    private static String words(AlignedPair.AlignedTree side, Span leaves, Span span) {
        StringJoiner words = new StringJoiner(" ");
        List<Node> spoken = side.derivation().leaves().subList(leaves.start(), leaves.end());
        if (side.tokens().isReordered()) {
            spoken = spoken.stream().sorted(Comparator.comparingInt(side::left)).toList();
        }
        Node last = null;
        for (Node leaf : spoken) {
            if (last != null && side.hasWidth(leaf) && side.right(last) < side.left(leaf)) {
                words.add(BracketForm.FOLDED);
            }
            last = side.hasWidth(leaf) ? leaf : last;
            if (span.length() == 0 || !leaf.isEmpty()) {
                words.add(Links.word(leaf));
            }
        }
        return words.toString();
    }
}
