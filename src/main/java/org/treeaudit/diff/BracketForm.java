package org.treeaudit.diff;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;

/** Writes one side's arrangement of a structural instance's pieces, for its type. Stored ids are hashes of this text. */
final class BracketForm {
    static final String FOLDED = "\u2026";

    private final Instance instance;
    private final Arrangements arrangements;

    private final Side side;
    private final boolean outerLevels;

    private final boolean tagsHaveFunctions;
    private @Nullable Set<String> sharedFunctions;

    /** With {@code outerLevels}, it keeps a level whose modifiers all lie outside the nucleus. */
    BracketForm(Instance instance, Side side, boolean outerLevels) {
        this.outerLevels = outerLevels;
        this.instance = instance;
        this.side = side;
        arrangements = instance.arrangements();

        tagsHaveFunctions = instance.differences.comparer.profile().tagsHaveFunctions();
    }

    private Set<String> sharedFunctions() {
        if (sharedFunctions == null) {
            sharedFunctions = functions(Side.A);
            sharedFunctions.retainAll(functions(Side.B));
        }
        return sharedFunctions;
    }

    private Set<String> functions(Side of) {
        Set<String> functions = new HashSet<>();
        instance.nodes(of).forEach(node -> functions.addAll(node.label().functions()));
        return functions;
    }

    String text() {
        StringBuilder text = new StringBuilder(64);
        frame(arrangements.top(side), text);
        return text.toString();
    }

    private void frame(Node node, StringBuilder text) {
        List<Node> children = arrangements.within(side, node);
        // A level whose modifiers all lie outside the nucleus is not part of the fragment.
        if (children.size() == 1
                && node.construction().recursive()
                && children.get(0).isHead()
                && arrangements.isFrame(side, children.get(0))
                && !isOwn(node)
                && !instance.span().contains(instance.differences.overlay.span(side, node))
                && node.label().bare().equals(children.get(0).label().bare())
                && arrangements.within(side, children.get(0)).size() > 1
                && !outerLevels
                && children.get(0).construction().recursive()) {
            frame(children.get(0), text);
            return;
        }
        String label = label(node);
        text.append('(').append(label);
        String last = null;
        for (Node child : children) {
            String part = arrangements.isFrame(side, child) ? "" : whole(child);
            if (part.equals(FOLDED) && part.equals(last)) {
                continue;
            }
            text.append(last == null && label.isEmpty() ? "" : " ").append(part);
            if (part.isEmpty()) {
                frame(child, text);
            }
            last = part;
        }
        text.append(children.isEmpty() && !label.isEmpty() ? " )" : ")");
    }

    private boolean isOwn(Node node) {
        return instance.has(instance.differences.overlay.slot(side, node));
    }

    private String label(Node node) {
        if (!node.label().hasFunctions() || !isOwn(node) || instance.differences.comparer.bracketsOnly()) {
            return node.label().category();
        }
        return node.label().category()
                + node.label().functions().stream()
                        .filter(tag -> !sharedFunctions().contains(tag))
                        .sorted()
                        .map(tag -> "-" + tag)
                        .collect(Collectors.joining());
    }

    /** What differs inside a piece belongs to other instances, so such a piece is folded. */
    private String whole(Node node) {
        Arrangements.Piece piece = arrangements.piece(side, node);
        if (piece == null) {
            return FOLDED;
        }
        String shape = piece.shape();
        if (shape == null) {
            return piece.isWord()
                    ? "word"
                    : "(" + (piece.a().label().bare().equals(piece.b().label().bare()) ? label(node) : "phrase") + " "
                            + FOLDED + ")";
        }
        String category = node.label().category();
        return node.isLeaf()
                ? (tagsHaveFunctions ? label(node) : shape)
                : "(" + label(node) + shape.substring(category.length() + 1);
    }

    /** A subtree as categories and POS tags, without words, function tags or empty elements. */
    static String shape(Node node, boolean tagsHaveFunctions) {
        if (node.isLeaf()) {
            return node.label().isNone()
                    ? "word"
                    : tagsHaveFunctions
                            ? node.label().category()
                            : node.label().unlinked().text();
        }
        StringBuilder text = new StringBuilder(12 * node.tree().width());
        shape(node, tagsHaveFunctions, text);
        return text.toString();
    }

    private static void shape(Node node, boolean tagsHaveFunctions, StringBuilder text) {
        if (node.isLeaf()) {
            text.append(shape(node, tagsHaveFunctions));
            return;
        }
        text.append('(').append(node.label().category());
        for (Node child : node.children()) {
            if (!child.isEmpty()) {
                shape(child, tagsHaveFunctions, text.append(' '));
            }
        }
        text.append(')');
    }
}
