package org.treeaudit.align;

import java.util.Arrays;
import java.util.function.Predicate;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/**
 * Which leaves are dropped from two trees before they are compared. A leaf goes from both trees or from neither, so
 * that a quote that one side mistagged does not shift the other's spans.
 *
 * @param byA leaves that go because of their tag in A
 * @param byB leaves that go because of their tag in B
 * @param alone leaves that go if they have no partner: empty elements, and punctuation that the other side lacks
 */
public record Trimming(Predicate<Leaf> byA, Predicate<Leaf> byB, Predicate<Leaf> alone) {
    /** Two trees after trimming. */
    public record Trimmed(Phrase a, Phrase b, TokenAlignment tokens) {}

    public Trimmed apply(Phrase a, Phrase b, Spelling spelling) {
        TokenAlignment all = TokenAlignment.of(a, b, spelling);
        boolean[] dropped = new boolean[all.width()];
        mark(a.leaves(), all.a(), byA, dropped);
        mark(b.leaves(), all.b(), byB, dropped);
        int[] position = new int[all.width() + 1];
        for (int i = 0; i < all.width(); i++) {
            position[i + 1] = position[i] + (dropped[i] ? 0 : 1);
        }
        int[] keptA = keptBefore(a.leaves(), all.a(), position);
        int[] keptB = keptBefore(b.leaves(), all.b(), position);
        Trimmed trimmed = new Trimmed(
                keep(a, 0, keptA),
                keep(b, 0, keptB),
                new TokenAlignment(
                        moved(all.a(), keptA, position),
                        moved(all.b(), keptB, position),
                        position[all.width()],
                        all.regular()));
        return a.hasPositions() || b.hasPositions() ? CommonOrder.of(trimmed) : trimmed;
    }

    private static void mark(FixedList<Leaf> leaves, Tokens tokens, Predicate<Leaf> test, boolean[] dropped) {
        for (int i = 0; i < leaves.size(); i++) {
            if (test.test(leaves.get(i))) {
                Arrays.fill(dropped, tokens.from(i), tokens.to(i), true);
            }
        }
    }

    /** For each leaf, and for the end, how many of the leaves before it are kept. */
    private int[] keptBefore(FixedList<Leaf> leaves, Tokens tokens, int[] position) {
        int[] kept = new int[leaves.size() + 1];
        for (int i = 0; i < leaves.size(); i++) {
            boolean stays =
                    tokens.hasWidth(i) ? position[tokens.to(i)] > position[tokens.from(i)] : !alone.test(leaves.get(i));
            kept[i + 1] = kept[i] + (stays ? 1 : 0);
        }
        return kept;
    }

    private static Tokens moved(Tokens tokens, int[] kept, int[] position) {
        int[] from = new int[kept[tokens.count()]];
        int[] to = new int[from.length];
        int[] block = new int[from.length];
        for (int leaf = 0; leaf < tokens.count(); leaf++) {
            int i = kept[leaf];
            if (kept[leaf + 1] > i) {
                from[i] = position[tokens.from(leaf)];
                to[i] = position[tokens.to(leaf)];
                block[i] = position[tokens.block(leaf)];
            }
        }
        return new Tokens(from, to, block);
    }

    private static Phrase keep(Phrase phrase, int start, int[] kept) {
        if (kept[start + phrase.width()] - kept[start] == phrase.width()) {
            return phrase;
        }
        Tree[] children = new Tree[phrase.childCount()];
        int count = 0;
        for (int i = 0, at = start; i < children.length; at += phrase.child(i++).width()) {
            Tree child = phrase.child(i);
            if (kept[at + child.width()] > kept[at] || child.width() == 0) {
                children[count++] = child instanceof Phrase inner ? keep(inner, at, kept) : child;
            }
        }
        return Phrase.ofRun(phrase.label(), children, 0, count, 0, 0);
    }
}
