package org.treeaudit.forest;

import org.treeaudit.tree.Span;

/**
 * A yes-or-no decision: the span is a constituent with the feature, or it is not. The two keep complementary trees, so
 * "no" also keeps the trees in which the span is no constituent.
 */
public record Constraint(Span span, Feature feature, boolean holds) {
    public static Constraint yes(Span span, Feature feature) {
        return new Constraint(span, feature, true);
    }

    public static Constraint no(Span span, Feature feature) {
        return new Constraint(span, feature, false);
    }

    /** A tree meets the constraint if its root and all its edges are allowed (section 3.2.4). */
    boolean allows(Span covered, Edge edge) {
        if (!covered.contains(span)) {
            return true;
        }
        if (covered.length() == span.length()) {
            return holds == (edge.isConstituent() && feature.holdsOf(edge.chain(), edge.leaf()));
        }
        // A tree without the span has a lowest edge around it, so crossing edges need no test of their own.
        return !holds || edge.hasDaughterAround(span);
    }

    boolean allowsRoot(Span covered) {
        return !holds || covered.contains(span);
    }
}
