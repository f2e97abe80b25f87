package org.treeaudit.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.treeaudit.derivation.Fragment;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Span;

/** A run of words in one tree. */
public record Occurrence(IndexedTree tree, int start, int end) {
    public Span span() {
        return new Span(start, end);
    }

    public String text() {
        return tree.text(span());
    }

    /** With the two words on each side, if it is short. */
    public String inContext() {
        int reach = end - start > 3 ? 0 : 2;
        return tree.text(
                new Span(Math.max(0, start - reach), Math.min(tree.words().count(), end + reach)));
    }

    /** The lowest node that holds all the words. */
    public Node cover() {
        return tree.derivation().cover(span());
    }

    /** Its part of the derivation tree; seen from outside, with the phrase that it stands in. */
    Fragment fragment(boolean fromOutside) {
        return new Fragment(fromOutside ? Excerpts.holder(this) : nodes().get(0), span());
    }

    boolean isConstituent() {
        Node cover = cover();
        return !cover.isRoot() && cover.start() == start && cover.end() == end;
    }

    /** A part of it, counted from its start. */
    public Occurrence part(Span within) {
        return new Occurrence(tree, start + within.start(), start + within.end());
    }

    /** The nodes inside it for which another occurrence of the same words has none with the same label and span. */
    public List<Node> differingFrom(Occurrence other) {
        Set<String> theirs = other.nodes().stream().map(other::describe).collect(Collectors.toSet());
        return nodes().stream()
                .filter(node -> span().contains(node.span()) && !theirs.contains(describe(node)))
                .toList();
    }

    private String describe(Node node) {
        return node.label() + " " + (node.start() - start) + " " + node.tree().width();
    }

    /** The nodes inside it, and the one that holds it. */
    public List<Node> nodes() {
        Node cover = cover();
        while (!cover.parent().isRoot() && cover.parent().span().equals(span())) {
            cover = cover.parent();
        }
        List<Node> found = new ArrayList<>();
        found.add(cover);
        addInside(cover, span(), found);
        return found;
    }

    private static void addInside(Node phrase, Span span, List<Node> found) {
        for (Node child : phrase.children(span)) {
            if (span.contains(child.span())) {
                found.add(child);
            }
            addInside(child, span, found);
        }
    }
}
