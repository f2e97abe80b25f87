package org.treeaudit.diff;

import org.treeaudit.align.AlignedPair;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Span;

/** Walks one side's nodes in reading order, a span at a time. The nodes over one span are a chain, from the highest down. */
final class Chains {
    private final AlignedPair.AlignedTree side;
    private final FixedList<Node> nodes;
    private int at;

    Chains(AlignedPair.AlignedTree side, FixedList<Node> nodes) {
        this.side = side;
        this.nodes = nodes;
    }

    boolean isDone() {
        return at == nodes.size();
    }

    /** The first span that this side or the other has left. One of them must have one. */
    Span next(Chains other) {
        Chains first = isDone() || (!other.isDone() && other.precedes(this)) ? other : this;
        return new Span(first.from(), first.to());
    }

    private boolean precedes(Chains other) {
        return from() != other.from() ? from() < other.from() : to() > other.to();
    }

    private int from() {
        return side.from(nodes.get(at));
    }

    private int to() {
        return side.to(nodes.get(at));
    }

    /** The chain over the {@link #next} span, which is empty if only the other side has one. */
    FixedList<Node> take(Span span) {
        int start = at;
        while (!isDone() && from() == span.start() && to() == span.end()) {
            at++;
        }
        return nodes.subList(start, at);
    }
}
