package org.treeaudit.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Span;

/** A structural instance as pieces that both sides agree on, and the way each side arranges them. */
final class Arrangements {
    /**
     * A word or phrase that both sides have, directly under the brackets that differ.
     *
     * @param shape its {@link BracketForm#shape}, if that is the same on both sides
     */
    record Piece(Node a, Node b, @Nullable String shape) {
        boolean isWord() {
            return a.isLeaf() || b.isLeaf();
        }
    }

    private final Instance instance;
    private final Overlay overlay;

    private final Span region;
    private final Node topA;
    private final Node topB;
    private @Nullable Map<Span, Piece> pieces;

    /** For A and for B, the lowest of its own brackets over each span that both sides bracket. */
    private @Nullable List<Map<Span, Slot>> lowestOwn;

    Arrangements(Instance instance) {
        this.instance = instance;
        overlay = instance.differences.overlay;

        Span covered = instance.brackets.get(0).region;
        for (Slot slot : instance.brackets) {
            covered = covered.cover(slot.region);
        }
        region = covered;
        topA = findTop(Side.A);
        topB = findTop(Side.B);
    }

    /** The piece that a node outside the frame is, if any. They are found when first asked for, since scoring needs only the tops. */
    @Nullable
    Piece piece(Side side, Node node) {
        if (pieces == null) {
            pieces = findPieces();
        }
        return pieces.get(overlay.span(side, node));
    }

    private Map<Span, Piece> findPieces() {
        boolean tagsHaveFunctions = instance.differences.comparer.profile().tagsHaveFunctions();
        Map<Span, Piece> found = new HashMap<>();
        Map<Span, Node> others = new HashMap<>();
        piecesOf(Side.B, topB, node -> others.put(overlay.span(Side.B, node), node));
        piecesOf(Side.A, topA, node -> {
            Span span = overlay.span(Side.A, node);
            Node other = others.get(span);
            if (other != null) {
                String shape = BracketForm.shape(node, tagsHaveFunctions);
                found.put(
                        span,
                        new Piece(
                                node, other, shape.equals(BracketForm.shape(other, tagsHaveFunctions)) ? shape : null));
            }
        });
        return found;
    }

    /** The node under which a side's fragment lies. */
    Node top(Side side) {
        return side == Side.A ? topA : topB;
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
            return slot.span.length() > 1 || instance.has(slot);
        }
        if (slot.span.equals(region)) {
            return true;
        }
        if (lowestOwn == null) {
            lowestOwn = findLowestOwn();
        }
        Slot own = lowestOwn.get(side == Side.A ? 0 : 1).get(slot.span);
        return own != null && own.node().serial() >= node.serial();
    }

    private List<Map<Span, Slot>> findLowestOwn() {
        List<Map<Span, Slot>> lowest = List.of(new HashMap<>(), new HashMap<>());
        for (Slot own : instance.brackets) {
            if (own.spanShared) {
                lowest.get(own.side() == Side.A ? 0 : 1).put(own.span, own);
            }
        }
        return lowest;
    }

    /** A node's children that have width and lie in the nucleus. */
    List<Node> within(Side side, Node node) {
        Span nucleus = instance.span();
        AlignedPair.AlignedTree tree = side.of(overlay.pair);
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
}
