package org.treeaudit.consistency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Span;

/**
 * A structural instance as pieces that both sides agree on, and the way each side arranges them. The pieces that
 * attach differently are its movers, and they decide its kind.
 */
final class Scene {
    /** A word or phrase that both sides have, directly under the brackets that differ. */
    record Piece(Span span, Node a, Node b) {
        Node node(Side side) {
            return side == Side.A ? a : b;
        }

        boolean isWord() {
            return a.isLeaf() || b.isLeaf();
        }

        boolean isSilent() {
            return a.isSilent() || b.isSilent();
        }
    }

    private final Instance instance;
    private final Overlay overlay;
    private final KindRules rules;
    private final Span region;
    private final Node topA;
    private final Node topB;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Piece> movers = new ArrayList<>();
    private final Kind kind;

    Scene(Instance instance) {
        this.instance = instance;
        overlay = instance.differences.overlay;
        rules = instance.differences.comparer.kinds();
        Span covered = instance.brackets.get(0).region;
        for (Slot slot : instance.brackets) {
            covered = covered.cover(slot.region);
        }
        region = covered;
        topA = findTop(Side.A);
        topB = findTop(Side.B);
        Map<Span, Node> others = new HashMap<>();
        piecesOf(Side.B, topB, node -> others.put(overlay.span(Side.B, node), node));
        piecesOf(Side.A, topA, node -> {
            Span span = overlay.span(Side.A, node);
            Node other = others.get(span);
            if (other != null) {
                pieces.add(new Piece(span, node, other));
            }
        });
        kind = classify();
    }

    Kind kind() {
        return kind;
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** The pieces by which the kind is named. */
    List<Piece> movers() {
        return movers;
    }

    /** The node under which a side's fragment lies. */
    Node top(Side side) {
        return side == Side.A ? topA : topB;
    }

    /** Whether only the labels over one span differ. */
    boolean isChain() {
        return instance.brackets.stream().allMatch(slot -> slot.spanShared && slot.span.equals(instance.nucleus()));
    }

    private Node findTop(Side side) {

        Node top = overlay.regionNode(side, overlay.wordAt(side, region.start()), region);
        boolean wholeChain = false;
        for (Slot slot : instance.brackets) {
            wholeChain |= slot.spanShared && slot.span.equals(region);
        }
        while (wholeChain
                && !top.isRoot()
                && !top.parent().isRoot()
                && overlay.span(side, top.parent()).equals(region)) {
            top = top.parent();
        }
        return top;
    }

    /** Whether a node belongs to the arrangement, and is not itself a piece. */
    boolean isFrame(Side side, Node node) {
        if (node.isLeaf()) {
            return false;
        }
        Slot slot = overlay.slot(side, node);
        if (!slot.spanShared) {
            return slot.span.length() > 1 || instance.parts.slots().contains(slot);
        }
        boolean frame = slot.span.equals(region);
        for (Slot own : instance.brackets) {
            frame |= own.spanShared
                    && own.span.equals(slot.span)
                    && own.side() == side
                    && own.node().serial() >= node.serial();
        }
        return frame;
    }

    /** A node's children that have width and lie in the nucleus. */
    List<Node> within(Side side, Node node) {
        Span nucleus = instance.nucleus();
        AlignedPair.Side tree = side.of(overlay.pair);
        List<Node> within = new ArrayList<>(node.children().size());
        for (Node child : node.children()) {
            if (tree.hasWidth(child) && tree.from(child) < nucleus.end() && tree.to(child) > nucleus.start()) {
                within.add(child);
            }
        }
        return within;
    }

    private void piecesOf(Side side, Node frame, Consumer<Node> found) {
        for (Node child : within(side, frame)) {
            if (isFrame(side, child)) {
                piecesOf(side, child, found);
            } else {
                found.accept(child);
            }
        }
    }

    private Kind classify() {
        List<Slot> brackets = instance.brackets;
        Slot first = brackets.get(0);
        if (brackets.stream().allMatch(slot -> slot.span.equals(first.span))
                && (first.spanShared || (instance.nucleus().equals(first.span) && pieces.size() == 1))) {
            return brackets.stream().anyMatch(slot -> slot.side() != first.side()) ? Kind.LABEL : Kind.UNARY;
        }
        if (onlyPunctuationMoves()) {
            pieces.stream()
                    .filter(piece -> piece.isSilent() && !sameDepth(piece))
                    .forEach(movers::add);
            return Kind.PUNCTUATION;
        }
        // A level over one piece moves nothing, even where it makes the rules pick another head.
        if (brackets.size() == 1
                && pieces.size() > 1
                && pieces.stream().anyMatch(piece -> piece.span.equals(first.span))
                && !isConjunct(first.node())) {
            pieces.stream()
                    .filter(piece -> !piece.isSilent() && !piece.span.equals(first.span))
                    .forEach(movers::add);
            return Kind.EXTRA_LEVEL;
        }
        for (Piece piece : pieces) {
            if (!piece.isSilent() && !site(Side.A, piece).equals(site(Side.B, piece))) {
                movers.add(piece);
            }
        }
        if (isCoordination()) {
            return Kind.COORDINATION;
        }
        if (isInternal()) {
            return Kind.NP_INTERNAL;
        }
        if (movers.isEmpty()) {
            return withoutMovers();
        }
        Piece main = Collections.max(
                movers,
                Comparator.comparing((Piece piece) -> attachment(piece) != Kind.OTHER)
                        .thenComparing(piece -> !piece.isWord())
                        .thenComparing(Scene::isDependent)
                        .thenComparing(piece -> piece.span.length()));
        movers.retainAll(List.of(main));
        return attachment(main);
    }

    /** Every piece has the same governor in a phrase of the same category: the sides differ in levels, or in scope. */
    private Kind withoutMovers() {
        List<Piece> dependents = pieces.stream()
                .filter(piece -> !piece.isSilent() && isDependent(piece))
                .toList();
        dependents.stream()
                .filter(piece -> adjoins(piece.a) != adjoins(piece.b))
                .forEach(movers::add);
        long inA =
                instance.brackets.stream().filter(slot -> slot.side() == Side.A).count();
        if (inA * 2 != instance.brackets.size()) {
            // Under an auxiliary both levels are recursive, and it is the outermost piece that has the level to itself.
            if (movers.isEmpty() && !dependents.isEmpty()) {
                movers.add(dependents.get(dependents.size() - 1));
            }
            return Kind.EXTRA_LEVEL;
        }
        Optional<Piece> shifted = Stream.concat(movers.stream(), dependents.stream())
                .max(Comparator.comparing((Piece piece) -> !piece.isWord()).thenComparing(movers::contains));
        movers.clear();
        shifted.ifPresent(movers::add);
        return shifted.map(this::attachment).orElse(Kind.OTHER);
    }

    private static boolean adjoins(Node node) {
        return node.parent().construction().recursive();
    }

    private static boolean isDependent(Piece piece) {
        return !piece.a.isHead() && !piece.b.isHead();
    }

    /** Where a piece attaches: the piece that governs it and the category of the phrase that takes it. */
    private record Site(int governor, Label category) {}

    private Site site(Side side, Piece piece) {
        Node node = attached(side, piece);
        if (node.equals(top(side))) {
            return new Site(-1, Label.NONE);
        }
        int word = side.of(overlay.pair).from(node.parent().anchor());
        int holder = Collections.binarySearch(
                pieces, piece, (one, unused) -> one.span.end() <= word ? -1 : one.span.start() > word ? 1 : 0);
        // The tops may differ in label, which is another instance.
        Label category = node.parent().label().bare();
        return new Site(
                Math.max(-1, holder),
                category.equals(topA.label().bare())
                                || category.equals(topB.label().bare())
                        ? Label.NONE
                        : category);
    }

    /** The highest node that a piece heads, up to the top of the fragment. */
    Node attached(Side side, Piece piece) {
        Node node = piece.node(side);
        while (!node.equals(top(side)) && node.isHead()) {
            node = node.parent();
        }
        return node;
    }

    private boolean sameDepth(Piece piece) {
        return overlay.span(Side.A, piece.a.parent()).equals(overlay.span(Side.B, piece.b.parent()));
    }

    /** With the punctuation at their edges left out, the brackets of both sides are the same. */
    private boolean onlyPunctuationMoves() {
        if (pieces.stream().noneMatch(Piece::isSilent)) {
            return false;
        }
        Map<String, Integer> balance = new HashMap<>();
        for (Slot slot : instance.brackets) {
            List<Piece> inside = pieces.stream()
                    .filter(piece -> !piece.isSilent() && slot.span.contains(piece.span))
                    .toList();
            if (!inside.isEmpty()) {
                balance.merge(
                        slot.node().label().category() + inside.get(0).span.cover(inside.get(inside.size() - 1).span),
                        slot.side() == Side.A ? 1 : -1,
                        Integer::sum);
            }
        }
        return balance.values().stream().allMatch(count -> count == 0);
    }

    boolean isConjunction(Piece piece) {
        return rules.conjunctions.test(piece.a.label()) || rules.conjunctions.test(piece.b.label());
    }

    /** A conjunction or a conjunct moves; or nothing does, and the conjuncts have other levels. */
    private boolean isCoordination() {
        if (!movers.isEmpty()) {
            return movers.stream()
                    .anyMatch(piece -> isConjunction(piece)
                            || isConjunct(moving(Side.A, piece))
                            || isConjunct(moving(Side.B, piece)));
        }
        return pieces.stream().anyMatch(piece -> isConjunction(piece) && !sameDepth(piece))
                || instance.brackets.stream()
                        .map(Slot::node)
                        .anyMatch(node -> rules.conjunctions.test(node.label()) || isConjunct(node));
    }

    private boolean isConjunct(Node node) {
        Node parent = node.parent();
        return node.label().bare().equals(parent.label().bare())
                && parent.children().stream().skip(1).anyMatch(sister -> rules.conjunctions.test(sister.label()));
    }

    /** All that differs is how a noun phrase groups its words, and the phrases that stand among them. */
    private boolean isInternal() {
        Predicate<Label> nominal = rules.nounPhrases.or(rules.insideNounPhrases);
        return instance.brackets.stream()
                        .allMatch(slot -> nominal.test(slot.node().label()))
                && (movers.isEmpty() ? pieces : movers)
                        .stream().allMatch(piece -> piece.isWord() || (isInside(piece.a) && isInside(piece.b)))
                && Side.BOTH.stream()
                        .allMatch(side -> pieces.stream()
                                .allMatch(
                                        piece -> isInNounPhrase(piece.node(side).parent())));
    }

    private boolean isInside(Node node) {
        return rules.insideNounPhrases.test(node.label())
                && node.start() <= node.parent().anchor().start();
    }

    private boolean isInNounPhrase(Node node) {
        return rules.nounPhrases.test(node.label())
                || (rules.insideNounPhrases.test(node.label())
                        && rules.nounPhrases.test(node.parent().label()));
    }

    /** A piece moves as the phrase that it heads. */
    private Kind attachment(Piece piece) {
        Kind inA = rules.attachment(moving(Side.A, piece).label());
        Kind inB = rules.attachment(moving(Side.B, piece).label());
        return inA.compareTo(inB) <= 0 ? inA : inB;
    }

    /** A phrase moves as itself; a word as the phrase that it heads among the brackets that differ, if there is one. */
    Node moving(Side side, Piece piece) {
        Node node = attached(side, piece);
        return piece.isWord() && !node.equals(top(side)) ? node : piece.node(side);
    }
}
