package org.treeaudit.forest;

import java.util.ArrayList;
import java.util.List;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/**
 * The alternative analyses of one span, and the means to build a {@link Forest} from the bottom up. An instance is
 * immutable, and may be the daughter of any number of others: that sharing is what packs a forest.
 *
 * <p>Positions are the caller's: words, chart vertices or characters. Alternatives are counted as they are given, so the
 * same tree given twice counts twice.
 */
public final class Readings {
    /** Collapsing unary rules unpacks them, which is exponential in a chain's length at worst. Grammars stay far below this. */
    private static final int MOST_EDGES = 1_000_000;

    private final Span span;
    private final List<Edge> edges;

    private Readings(Span span, List<Edge> edges) {
        if (span.start() < 0 || span.length() <= 0) {
            throw new IllegalArgumentException("the span " + describe(span) + " covers nothing");
        }
        this.span = span;
        this.edges = edges;
    }

    /** A word, which may cover several positions. */
    public static Readings word(Span span, Leaf leaf) {
        return word(span, leaf.label().text(), leaf);
    }

    /** A word that constraints know by another label than its own, as they know a lexical entry by its type. */
    public static Readings word(Span span, String label, Leaf leaf) {
        return new Readings(span, List.of(new Edge(List.of(label), List.of(), leaf)));
    }

    /** A phrase over every combination of its daughters' readings. */
    public static Readings phrase(String label, List<Readings> daughters) {
        Readings content = sequence(daughters);

        return new Readings(
                content.span,
                content.edges.stream().map(edge -> edge.under(label)).toList());
    }

    /**
     * Sisters with no bracket of their own, which become daughters of the phrase above. With it, <i>k</i> independent
     * differences under one phrase take <i>k</i> choices, not 2<sup><i>k</i></sup> phrases.
     */
    public static Readings sequence(List<Readings> sisters) {
        if (sisters.isEmpty()) {
            throw new IllegalArgumentException("a phrase needs a daughter");
        }
        Readings first = sisters.get(0);
        Span span = first.span;
        for (Readings next : sisters.subList(1, sisters.size())) {
            if (next.span.start() != span.end()) {
                throw new IllegalArgumentException(
                        "the daughter over " + describe(next.span) + " does not follow " + describe(span));
            }
            span = span.cover(next.span);
        }
        return sisters.size() == 1
                ? first
                : new Readings(span, List.of(new Edge(List.of(), List.copyOf(sisters), null)));
    }

    /** A choice among analyses of one span, which is independent of every choice outside the span. */
    public static Readings anyOf(List<Readings> alternatives) {
        if (alternatives.isEmpty()) {
            throw new IllegalArgumentException("a choice needs an alternative");
        }
        Span span = alternatives.get(0).span;
        List<Edge> edges = new ArrayList<>();
        for (Readings alternative : alternatives) {
            if (!alternative.span.equals(span)) {
                throw new IllegalArgumentException(
                        "alternatives cover both " + describe(span) + " and " + describe(alternative.span));
            }
            edges.addAll(alternative.edges);
            if (edges.size() > MOST_EDGES) {
                throw new IllegalArgumentException("more than " + MOST_EDGES + " unary chains over " + describe(span));
            }
        }
        return new Readings(span, edges);
    }

    /** Just this tree, with a position for each leaf from {@code start} on. */
    public static Readings of(Tree tree, int start) {
        if (tree instanceof Leaf leaf) {
            return word(new Span(start, start + 1), leaf);
        }
        List<Readings> daughters = new ArrayList<>();
        int position = start;
        for (Tree child : tree.children()) {
            daughters.add(of(child, position));
            position += child.width();
        }
        return phrase(tree.label().text(), daughters);
    }

    public Span span() {
        return span;
    }

    List<Edge> edges() {
        return edges;
    }

    private static String describe(Span span) {
        return span.start() + "-" + span.end();
    }
}
