package org.treeaudit.model.doubt;

import java.util.List;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Span;

/**
 * The leaves in and around what differs between two annotations of a sentence. They are given by how many lie before
 * and after them, which an added empty element does not change.
 */
record Window(int before, int after) {
    private static final int MARGIN = 2;

    static Window between(Sample one, Sample other) {
        List<Node> a = one.derivation().nodes();
        List<Node> b = other.derivation().nodes();
        int growth = other.tree().width() - one.tree().width();
        int shorter = Math.min(a.size(), b.size());
        int head = 0;
        while (head < shorter && isKept(a.get(head), b.get(head), 0, growth)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && isKept(a.get(a.size() - 1 - tail), b.get(b.size() - 1 - tail), growth, growth)) {
            tail++;
        }
        Window window = new Window(one.tree().width(), one.tree().width());
        for (Node node : a.subList(head, a.size() - tail)) {
            window = window.with(one, node.span());
        }
        for (Node node : b.subList(head, b.size() - tail)) {
            window = window.with(other, node.span());
        }
        return window;
    }

    private static boolean isKept(Node old, Node now, int shift, int growth) {
        return old.label().equals(now.label())
                && now.start() == old.start() + shift
                && (now.end() == old.end() + shift || now.end() == old.end() + growth);
    }

    Window with(Sample sample, Span leaves) {
        return new Window(
                Math.min(before, leaves.start()), Math.min(after, sample.tree().width() - leaves.end()));
    }

    Span in(Sample sample) {
        int width = sample.tree().width();
        int start = Math.min(width, Math.max(0, before - MARGIN));
        return new Span(start, Math.max(start, Math.min(width, width - after + MARGIN)));
    }

    static boolean overlap(Span one, Span other) {
        return one.start() < other.end() && other.start() < one.end();
    }

    static boolean overlap(Node node, Span leaves) {
        return node.start() < leaves.end() && leaves.start() < node.end();
    }
}
