package org.treeaudit.diff;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Span;

/** Gives a structural move its pattern. What a description leaves unsaid is what the pattern folds away. */
final class Descriptions {
    private static final String FLAT = "flat";

    private final Move move;
    private final KindRules rules;
    private final Terms terms;

    /** The side that has the first of the move's brackets. */
    private final Side fuller;

    private final List<Node> brackets;

    Descriptions(Move move) {
        this.move = move;
        rules = move.instance().differences.comparer.kinds();
        terms = rules.terms;
        fuller = move.brackets.isEmpty() ? Side.A : move.brackets.get(0).side();
        brackets = move.brackets(fuller);
    }

    DecisionPattern pattern() {
        return switch (move.shape) {
            case ATTACHMENT -> new Attachments(move).distant().orElseGet(() -> new Attachments(move).attachment());
            case INTERLEAVED ->
                DecisionPattern.of(
                        Kind.DISCONTINUITY,
                        "several phrases with gaps",
                        side -> "their parts are shared out differently");
            case LEVEL -> new Attachments(move).level();
            case CROSSING -> new Attachments(move).distant().orElseGet(() -> new Attachments(move).crossing());
            case LABEL -> label();
            case UNARY -> unary();
            case BRACKETING -> new Attachments(move).gathered().orElseGet(this::bracketing);
            case REST ->
                DecisionPattern.of(
                        Kind.OTHER,
                        "the rest of a tangle of more than " + Untangler.MOST_MOVES + " moves",
                        side -> "bracketed differently");
            case WHOLE -> new Forms(move.instance()).pattern();
        };
    }

    private DecisionPattern label() {
        return labels(move.brackets(Side.A), " over ").equals(labels(move.brackets(Side.B), " over "))
                ? DecisionPattern.of(
                        Kind.LABEL,
                        "order of the labels over a phrase",
                        side -> chain(side, move.brackets(side).get(0)).stream()
                                .map(level -> level.label().category())
                                .collect(Collectors.joining(" over ")))
                : DecisionPattern.of(Kind.LABEL, "label of a phrase", side -> labels(move.brackets(side), " over "));
    }

    private static String labels(List<Node> phrases, String between) {
        Set<String> labels = new LinkedHashSet<>();
        for (Node phrase : phrases) {
            labels.add(phrase.label().isNone() ? "a bracket" : phrase.label().category());
        }
        return labels.size() == 1 ? labels.iterator().next() : String.join(between, labels);
    }

    /** All the phrases over the words of one, from the highest down. */
    private List<Node> chain(Side side, Node phrase) {
        Overlay overlay = move.instance().differences.overlay;
        Span span = overlay.span(side, phrase);
        Deque<Node> chain = new ArrayDeque<>();
        Node level = overlay.regionNode(side, overlay.wordAt(side, span.start()), span);
        for (; !level.isRoot() && overlay.span(side, level).equals(span); level = level.parent()) {
            chain.addFirst(level);
        }
        return List.copyOf(chain);
    }

    private DecisionPattern unary() {
        return oneSided(Kind.UNARY, "second bracket over the words of a phrase", labels(brackets, " over "), "none");
    }

    private DecisionPattern oneSided(Kind kind, String subject, String present, String absent) {
        return DecisionPattern.of(kind, subject, side -> side == fuller ? present : absent);
    }

    private DecisionPattern bracketing() {
        Node first = brackets.get(0);
        Node parent = first.parent();
        List<Node> sisters = ListUtils.select(brackets, each -> each.parent().equals(parent));
        String phrase = Terms.any(terms.name(parent));
        String label = labels(List.of(first), "");
        if (sisters.size() > 1 && rules.isCoordination(parent) && !parent.head().isLeaf()) {
            return oneSided(Kind.COORDINATION, "conjuncts in " + phrase, "each a phrase of its own", FLAT);
        }
        if (rules.isCoordination(first)) {
            return oneSided(Kind.COORDINATION, "coordination inside " + phrase, "grouped as " + label, FLAT);
        }
        if (rules.isCoordination(parent)
                && (first.label().bare().equals(parent.label().bare()) || rules.conjunctions.test(first.label()))) {
            return oneSided(Kind.COORDINATION, "one conjunct in " + phrase, "grouped as " + label, FLAT);
        }
        Kind kind = rules.isNominal(parent) ? Kind.NP_INTERNAL : Kind.GROUPING;
        if (sisters.size() > 1) {
            return oneSided(
                    kind,
                    "parts of " + phrase,
                    "split into " + label + " and " + labels(sisters.subList(1, 2), ""),
                    FLAT);
        }
        if (move.span().length() == 1) {
            return oneSided(Kind.UNARY, "one word", "bracketed as " + label, "bare");
        }
        return oneSided(
                kind,
                kind == Kind.NP_INTERNAL ? "words in a noun phrase" : "a run of words",
                "grouped as " + label,
                FLAT);
    }
}
