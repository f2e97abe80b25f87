package org.treeaudit.diff;

import static org.apache.commons.collections4.IterableUtils.matchesAny;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.align.Tokens;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Node;
import org.treeaudit.diff.Slot.Filler;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Span;

/** Two trees laid over each other: each node is in one slot, together with its counterpart if it has one. */
final class Overlay {
    final AlignedPair pair;

    /** In reading order, each before those it contains. The first holds the roots. */
    final List<Slot> brackets;

    /** In reading order. A block that the two sides cut differently has a slot for each token of either. */
    final List<Slot> words;

    /** In reading order. */
    final List<Slot> floating = new ArrayList<>();

    private final Slot[] slotsA;
    private final Slot[] slotsB;
    private final UnaryOperator<Label> category;

    /** A side's nodes by what they fill. */
    private record Sorted(Chains brackets, FixedList<Node> words, Chains floating) {}

    /** Brackets are counterparts if they have the same span and {@code category} gives the same for their labels. */
    Overlay(AlignedPair pair, UnaryOperator<Label> category) {
        this.pair = pair;
        this.category = category;
        slotsA = new Slot[pair.a().derivation().nodes().size()];
        slotsB = new Slot[pair.b().derivation().nodes().size()];
        brackets = new ArrayList<>(pair.a().derivation().phrases().size()
                + pair.b().derivation().phrases().size()
                + 1);
        words = new ArrayList<>(pair.width());
        Sorted a = sort(pair.a());
        Sorted b = sort(pair.b());
        add(
                        brackets,
                        new Slot(
                                Filler.BRACKET,
                                new Span(0, pair.width()),
                                pair.a().derivation().root(),
                                pair.b().derivation().root()))
                .spanShared = true;
        layBrackets(a.brackets, b.brackets);
        layWords(a.words, b.words);
        layFloating(a.floating, b.floating);
    }

    private static Sorted sort(AlignedPair.AlignedTree side) {
        Derivation tree = side.derivation();
        Node[] brackets = new Node[tree.phrases().size()];
        Node[] words = new Node[tree.leaves().size()];
        List<Node> floating = new ArrayList<>();
        int bracketCount = 0;
        int wordCount = 0;
        for (Node node : tree.nodes().subList(1, tree.nodes().size())) {
            if (!side.hasWidth(node)) {
                if (node.parent().isRoot() || side.hasWidth(node.parent())) {
                    floating.add(node);
                }
            } else if (node.isLeaf()) {
                words[wordCount++] = node;
            } else {
                brackets[bracketCount++] = node;
            }
        }
        return new Sorted(
                new Chains(side, FixedList.over(brackets).subList(0, bracketCount)),
                FixedList.over(words).subList(0, wordCount),
                new Chains(side, FixedList.copyOf(floating)));
    }

    boolean hasLemmas(Side side) {
        return matchesAny(side.of(pair).tree().leaves(), leaf -> !leaf.lemma().isEmpty());
    }

    Span span(Side side, Node node) {
        return new Span(side.of(pair).from(node), side.of(pair).to(node));
    }

    /** The slot of a node; inside a floating subtree, that of the subtree. */
    Slot slot(Side side, Node node) {
        Slot[] slots = side == Side.A ? slotsA : slotsB;
        Node known = node;
        while (slots[known.serial()] == null) {
            known = known.parent();
        }
        return slots[known.serial()];
    }

    private Slot add(List<Slot> list, Slot slot) {
        if (slot.has(Side.A)) {
            slotsA[slot.node(Side.A).serial()] = slot;
        }
        if (slot.has(Side.B)) {
            slotsB[slot.node(Side.B).serial()] = slot;
        }
        list.add(slot);
        return slot;
    }

    private void layBrackets(Chains a, Chains b) {
        while (!a.isDone() || !b.isDone()) {
            Span span = a.next(b);
            FixedList<Node> chainA = a.take(span);
            FixedList<Node> chainB = b.take(span);
            if (chainA.isEmpty() || chainB.isEmpty()) {
                layAlone(span, chainA.isEmpty() ? Side.B : Side.A, chainA.isEmpty() ? chainB : chainA);
            } else {
                layTogether(span, chainA, chainB);
            }
        }
    }

    private void layAlone(Span span, Side side, FixedList<Node> chain) {
        for (Node node : chain) {
            Slot slot = new Slot(Filler.BRACKET, span, side == Side.A ? node : null, side == Side.A ? null : node);
            add(brackets, slot).region = slot(side, node.parent()).region;
        }
    }

    private void layTogether(Span span, FixedList<Node> a, FixedList<Node> b) {
        boolean tangled = pair.a().tokens().isTangled(span.start());
        if (!tangled
                && a.size() == 1
                && b.size() == 1
                && category.apply(a.get(0).label())
                        .equals(category.apply(b.get(0).label()))) {
            add(brackets, new Slot(Filler.BRACKET, span, a.get(0), b.get(0))).spanShared = true;
            return;
        }
        int start = brackets.size();
        match(
                brackets,
                Filler.BRACKET,
                span,
                a,
                b,
                node -> tangled
                        ? category.apply(node.label()).text() + sideOf(node).words(node)
                        : category.apply(node.label()).text());
        for (int i = start; i < brackets.size(); i++) {
            brackets.get(i).spanShared = true;
        }
    }

    private AlignedPair.AlignedTree sideOf(Node node) {
        List<Node> inA = pair.a().derivation().nodes();
        return node.serial() < inA.size() && inA.get(node.serial()).equals(node) ? pair.a() : pair.b();
    }

    private void layWords(FixedList<Node> a, FixedList<Node> b) {
        Tokens tokensA = pair.a().tokens();
        Tokens tokensB = pair.b().tokens();
        for (int i = 0, j = 0; i < a.size(); ) {
            int block = tokensA.block(a.get(i).start());
            if (tokensA.fillsBlock(a.get(i).start())
                    && tokensB.fillsBlock(b.get(j).start())) {
                add(words, new Slot(Filler.WORD, span(Side.A, a.get(i)), a.get(i++), b.get(j++)));
                continue;
            }
            while (i < a.size() && tokensA.block(a.get(i).start()) == block) {
                add(words, new Slot(Filler.WORD, span(Side.A, a.get(i)), a.get(i++), null));
            }
            while (j < b.size() && tokensB.block(b.get(j).start()) == block) {
                add(words, new Slot(Filler.WORD, span(Side.B, b.get(j)), null, b.get(j++)));
            }
        }
    }

    private void layFloating(Chains a, Chains b) {
        while (!a.isDone() || !b.isDone()) {
            Span span = a.next(b);
            match(
                    floating,
                    Filler.FLOATING,
                    span,
                    a.take(span),
                    b.take(span),
                    node -> Links.unlinked(node).toString());
        }
    }

    /** Pairs nodes with equal keys without changing either side's order, so that the slots hold both orders at once. */
    private void match(
            List<Slot> list, Filler filler, Span span, List<Node> a, List<Node> b, Function<Node, String> key) {
        // The pairing is greedy, so the side that leads must not depend on which is A.
        boolean inOrder = a.isEmpty()
                || b.isEmpty()
                || a.size() + b.size() <= 2
                || keys(a, key).compareTo(keys(b, key)) <= 0;
        List<Node> following = inOrder ? b : a;
        Filling fill = (leader, follower) ->
                add(list, new Slot(filler, span, inOrder ? leader : follower, inOrder ? follower : leader));
        int next = 0;
        for (Node node : inOrder ? a : b) {
            int found = next;
            while (found < following.size() && !key.apply(node).equals(key.apply(following.get(found)))) {
                found++;
            }
            while (found < following.size() && next < found) {
                fill.with(null, following.get(next++));
            }
            fill.with(node, found < following.size() ? following.get(next++) : null);
        }
        while (next < following.size()) {
            fill.with(null, following.get(next++));
        }
    }

    private static String keys(List<Node> nodes, Function<Node, String> key) {
        StringJoiner keys = new StringJoiner(", ", "[", "]");
        for (Node node : nodes) {
            keys.add(key.apply(node));
        }
        return keys.toString();
    }

    @FunctionalInterface
    private interface Filling {
        void with(@Nullable Node leader, @Nullable Node follower);
    }

    /** A side's lowest node over a span that both sides bracket, found from any node under it. */
    Node regionNode(Side side, Node from, Span region) {
        Node node = from;
        while (!node.isRoot() && (node.isLeaf() || !span(side, node).equals(region))) {
            node = node.parent();
        }
        return node;
    }

    /** The first of a side's words that ends after the position. */
    Node wordAt(Side side, int position) {
        Tokens tokens = side.of(pair).tokens();
        int low = 0;
        for (int high = tokens.count() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (tokens.to(middle) > position) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return side.of(pair).derivation().leaves().get(low);
    }
}
