package org.treeaudit.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/** Cuts an occurrence's fragment out of its tree, so that modifiers outside the nucleus leave no trace in it. */
final class Excerpts {
    private Excerpts() {}

    /**
     * The phrase over the words, if they make one piece of the derivation tree: one of them heads the rest, and each
     * phrase under the top that reaches outside them does so only by adjunction.
     */
    static Optional<Phrase> connected(Occurrence occurrence) {
        Node cover = occurrence.cover();
        Span span = occurrence.span();
        if (cover.isRoot() || cover.isLeaf() || !span.contains(cover.anchor().start())) {
            return Optional.empty();
        }
        return Optional.ofNullable(children(cover, span)).map(children -> new Phrase(cover.label(), children));
    }

    private static @Nullable List<Tree> children(Node phrase, Span span) {
        List<Tree> kept = new ArrayList<>();
        for (Node child : phrase.children(span)) {
            Tree rest = restricted(child, span);
            if (rest == null) {
                return null;
            }
            kept.add(rest);
        }
        return kept;
    }

    private static @Nullable Tree restricted(Node node, Span span) {
        if (span.start() <= node.start() && node.end() <= span.end()) {
            return node.tree();
        }
        List<Tree> children = span.contains(node.anchor().start()) ? children(node, span) : null;
        if (children == null) {
            return null;
        }
        boolean cutsOnlyInside = !hasChildOutside(node, span);
        if (!cutsOnlyInside && !node.construction().recursive()) {
            return null;
        }
        boolean emptied = !cutsOnlyInside && children.size() == 1 && children.get(0) instanceof Phrase;
        return new Phrase(node.label(), emptied ? children.get(0).children() : children);
    }

    /** The children of one phrase that have just these words between them; none if a bracket around the words would cross another. */
    static List<Tree> sisters(Occurrence occurrence) {
        List<Tree> sisters = new ArrayList<>();
        int width = 0;
        for (Node child : occurrence.cover().children(occurrence.span())) {
            if (child.start() >= occurrence.start() && child.end() <= occurrence.end()) {
                sisters.add(child.tree());
                width += child.tree().width();
            }
        }
        return width == occurrence.end() - occurrence.start() ? sisters : List.of();
    }

    /** What stands over the words, seen from outside: one tree if they are a constituent but for outside modifiers, else the pieces. */
    static List<Tree> outside(Occurrence occurrence) {
        Node top = top(occurrence);
        Tree whole = top == null ? null : restricted(top, occurrence.span());
        if (top != null && whole != null) {
            // The function of a phrase with an adjoined modifier stands on the outer level.
            Node outer = withAdjuncts(top);
            return List.of(whole instanceof Phrase ? new Phrase(outer.label(), whole.children()) : whole);
        }
        List<Tree> pieces = new ArrayList<>();
        collectPieces(occurrence.cover(), occurrence.span(), pieces);
        return pieces;
    }

    /** The highest node that has just these words, outside modifiers aside. */
    private static @Nullable Node top(Occurrence occurrence) {
        Node top = occurrence.cover();
        if (top.isRoot() || (!top.isLeaf() && hasChildOutside(top, occurrence.span()))) {
            return null;
        }
        while (top.parent().children().size() == 1 && !top.parent().isRoot()) {
            top = top.parent();
        }
        return top;
    }

    private static boolean hasChildOutside(Node phrase, Span span) {
        return phrase.children().get(0).end() <= span.start()
                || phrase.children().get(phrase.children().size() - 1).start() >= span.end();
    }

    private static Node withAdjuncts(Node phrase) {
        Node outer = phrase;
        while (outer.isHead()
                && outer.parent().construction().recursive()
                && outer.parent().label().bare().equals(outer.label().bare())) {
            outer = outer.parent();
        }
        return outer;
    }

    /** The node that the words stand in. */
    static Node holder(Occurrence occurrence) {
        Node top = top(occurrence);
        return top == null ? occurrence.cover() : top.parent();
    }

    /** The part that the words play in the sentence: their label, and that of the phrase that they depend on. */
    static List<Label> role(Occurrence occurrence) {
        Node cover = occurrence.cover();
        Node phrase = withAdjuncts(cover.isLeaf() ? cover.parent() : cover);
        return List.of(phrase.label(), phrase.parent().label().bare());
    }

    private static void collectPieces(Node node, Span span, List<Tree> pieces) {
        for (Node child : node.children(span)) {
            if (span.contains(child.span())) {
                pieces.add(child.tree());
            } else {
                collectPieces(child, span, pieces);
            }
        }
    }

    /** The labels that stand over all the words of an excerpt from {@link #outside}. */
    static List<Label> chain(List<Tree> trees) {
        List<Label> labels = new ArrayList<>(2);
        for (List<Tree> level = trees; level.size() == 1; level = level.get(0).children()) {
            labels.add(level.get(0).label());
        }
        return labels;
    }

    /** The node that holds what {@link #outside} gives, with the levels of adjunction whose label it borrows. */
    static Node frame(Occurrence occurrence) {
        Node top = top(occurrence);
        return top == null ? occurrence.cover() : withAdjuncts(top).parent();
    }
}
