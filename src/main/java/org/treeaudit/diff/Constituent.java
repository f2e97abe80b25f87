package org.treeaudit.diff;

import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Span;

/** A phrase or word of one side while a tangle is worked out. Its span shrinks as moves take words away. */
final class Constituent {
    final Side side;
    final Node node;

    /** Equal for phrases whose brackets match. */
    final Label key;

    int from;
    int to;

    /** Whether it is a wrong bracket that no move has yet. */
    boolean open;

    /** Whether a move has taken it out of its tangle. */
    boolean dissolved;

    Constituent parent = this;

    /** The child that heads it; itself if the tangle does not have that child. */
    Constituent head = this;

    Constituent(Side side, Node node, Label key, Span span, boolean open) {
        this.side = side;
        this.node = node;
        this.key = key;
        this.open = open;
        from = span.start();
        to = span.end();
    }

    Span span() {
        return new Span(from, to);
    }

    int length() {
        return to - from;
    }

    boolean isPhrase() {
        return !node.isLeaf();
    }

    boolean isAt(Span span) {
        return from == span.start() && to == span.end();
    }

    boolean isAt(Constituent other) {
        return from == other.from && to == other.to;
    }

    int edge(boolean left) {
        return left ? from : to;
    }

    boolean isWithin(Span span) {
        return span.start() <= from && to <= span.end();
    }

    boolean matches(Constituent other) {
        return isPhrase() && other.isPhrase() && key.equals(other.key);
    }

    /** Whether it is the same phrase as one above it, with less adjoined. */
    boolean isLevelOf(Constituent above) {
        return side == above.side && matches(above) && node.anchor().equals(above.node.anchor());
    }
}
