package org.treeaudit.diff;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.collections4.IterableUtils.matchesAll;
import static org.apache.commons.collections4.IterableUtils.matchesAny;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.collections4.ListUtils;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Span;

/** Says where the words of a move hang on each side, as a linguist would. */
final class Attachments {
    private record Mover(Node node, Span span, Kind kind) {
        boolean isLike(Mover other) {
            return span.equals(other.span)
                    && node.label().equals(other.node.label())
                    && node.isLeaf() == other.node.isLeaf()
                    && node.isIgnored() == other.node.isIgnored();
        }
    }

    private static final Comparator<Mover> NAMING = Comparator.comparing((Mover each) -> each.node.isIgnored())
            .thenComparing(each -> each.node.isLeaf())
            .thenComparingInt(each -> -each.span.length())
            .thenComparing(Mover::kind)
            .thenComparingInt(each -> -each.span.start())
            .thenComparing(each -> each.node.label());

    private final Move move;
    private final KindRules rules;
    private final Terms terms;
    private final Overlay overlay;

    Attachments(Move move) {
        this.move = move;
        rules = move.instance().differences.comparer.kinds();
        terms = rules.terms;
        overlay = move.instance().differences.overlay;
    }

    private Node host(Side side) {
        return move.site(side).host();
    }

    private boolean is(Side side, Site.Position position) {
        return move.site(side).position() == position;
    }

    /** What the move is named by: of all that moves on either side, a phrase before a word and the longest first. */
    private Node mover() {
        Mover best = null;
        for (Side side : Side.BOTH) {
            for (Node node : move.moving(side)) {
                Mover each = new Mover(node, overlay.span(side, node), rules.attachment(node.label()));
                // Most often both sides move the same phrase.
                best = best == null || (!each.isLike(best) && NAMING.compare(each, best) < 0) ? each : best;
            }
        }
        return requireNonNull(best).node;
    }

    DecisionPattern level() {
        Side fuller = move.brackets.get(0).side();
        String phrase = terms.name(move.brackets.get(0).node());
        if (mover().isIgnored()) {
            return punctuation(fuller.other());
        }
        boolean before =
                move.moving(fuller).get(0).start() < move.brackets.get(0).node().start();
        return DecisionPattern.of(
                Kind.EXTRA_LEVEL,
                "what " + (before ? "precedes" : "follows") + " the head of " + Terms.any(phrase),
                side -> side == fuller ? "outside an inner " + phrase : "a sister of the head");
    }

    /** The pattern, if on just one side a gap lies between the words and the head of their host. */
    Optional<DecisionPattern> distant() {
        if (!hasGaps()) {
            return Optional.empty();
        }
        List<Side> far = Side.BOTH.stream()
                .filter(side -> !move.moving(side).isEmpty()
                        && move.moving(side).stream()
                                .allMatch(node -> side.of(overlay.pair).isDistant(node, host(side))))
                .toList();
        return far.size() != 1 ? Optional.empty() : Optional.of(away(mover(), far.get(0), host(far.get(0))));
    }

    /** The same pattern, if a bracket of one side only joins distant words to a head that is bare on the other. */
    Optional<DecisionPattern> gathered() {
        if (!hasGaps()) {
            return Optional.empty();
        }
        Side far = move.brackets.get(0).side();
        Node phrase = move.brackets.get(0).node();
        List<Node> dependents = phrase.children().stream()
                .filter(child -> !child.isHead() && !child.isSilent())
                .toList();
        return move.brackets.size() == 1
                        && dependents.size() == 1
                        && far.of(overlay.pair).isDistant(dependents.get(0), phrase)
                ? Optional.of(away(dependents.get(0), far, phrase))
                : Optional.empty();
    }

    private boolean hasGaps() {
        return overlay.pair.a().tokens().isReordered()
                || overlay.pair.b().tokens().isReordered();
    }

    private DecisionPattern away(Node part, Side far, Node host) {
        return DecisionPattern.of(
                Kind.DISCONTINUITY,
                terms.name(part) + " away from its host",
                side -> side == far ? "part of a distant " + terms.name(host) : "attached where it stands");
    }

    DecisionPattern attachment() {
        Node mover = mover();
        Side low = is(Side.A, Site.Position.LOW) ? Side.A : Side.B;
        boolean nested = is(low, Site.Position.LOW);
        if (mover.isIgnored()) {
            return nested ? punctuation(low) : punctuationBetween();
        }
        if (nested && isAtEdgeOfCoordination(low)) {
            return scope(low.other(), isAtStart(low));
        }
        if (isConjunct(Side.A) || isConjunct(Side.B)) {
            return conjunct();
        }
        if (rules.conjunctions.test(mover.label())) {
            return DecisionPattern.of(
                    Kind.COORDINATION, "conjunction", side -> "with " + place(side, unused -> "phrase"));
        }
        for (Side side : Side.BOTH) {
            if (isMerged(side, mover)) {
                return DecisionPattern.of(
                        rules.attachment(mover.label()),
                        terms.name(mover) + " beside another phrase",
                        each -> each == side ? "merged into it" : "a phrase of its own");
            }
        }
        if (nested && isInModifier(low, mover)) {
            return DecisionPattern.of(
                    Kind.NP_INTERNAL,
                    "words at the edge of a modifier in a noun phrase",
                    side -> side == low ? "inside the modifier" : "outside it");
        }
        Kind kind = rules.attachment(mover.label());
        if (holdsHead(Side.A) || holdsHead(Side.B) || (mover.isLeaf() && kind != Kind.MODIFIER_ATTACHMENT)) {
            return edge(low, nested);
        }
        if (nested && isOnePhrase()) {
            return DecisionPattern.of(
                    Kind.EXTRA_LEVEL,
                    "a dependent in " + Terms.any(terms.name(host(low))),
                    side -> side == low ? "on an inner level" : "on the outer level");
        }
        return DecisionPattern.of(kind, terms.name(mover) + " attachment", side -> "to " + place(side, terms::host));
    }

    private DecisionPattern conjunct() {
        return DecisionPattern.of(
                Kind.COORDINATION,
                "conjunct",
                side -> isConjunct(side)
                        ? "coordinated with " + place(side, terms::name)
                        : "attached to " + place(side, terms::name));
    }

    /** Loose words, or a head, attach to nothing: what differs is how far a phrase reaches. */
    private DecisionPattern edge(Side low, boolean nested) {
        if (!nested) {
            return DecisionPattern.of(
                    Kind.BOUNDARY,
                    "words between two phrases",
                    side -> is(side, Site.Position.BEFORE) ? "the end of the first" : "the start of the second");
        }
        return DecisionPattern.of(
                Kind.BOUNDARY,
                "words at the edge of " + Terms.any(terms.name(host(low))),
                side -> side == low ? "inside it" : "outside it");
    }

    /** Whether a phrase of the other side is only words here, which their host takes for its own. */
    private boolean isMerged(Side side, Node mover) {
        return !mover.isLeaf()
                && matchesAll(move.moving(side), Node::isLeaf)
                && (holdsHead(side) || mover.tree().width() > 1)
                && !holdsHead(side.other());
    }

    private boolean isInModifier(Side low, Node mover) {
        return rules.insideNounPhrases.test(host(low).label())
                && rules.isNominal(host(low.other()))
                && (mover.isLeaf() || rules.insideNounPhrases.test(mover.label()));
    }

    /** Whether the hosts are levels of one word's phrase. */
    private boolean isOnePhrase() {
        return terms.host(host(Side.A)).equals(terms.host(host(Side.B)))
                && overlay.pair.a().headWord(host(Side.A)) == overlay.pair.b().headWord(host(Side.B));
    }

    private boolean holdsHead(Side side) {
        return matchesAny(move.moving(side), Node::isHead);
    }

    /** At the outer edge of a conjunct on one side, and beside the whole coordination on the other. */
    private boolean isAtEdgeOfCoordination(Side low) {
        Node coordination = coordinationAt(host(low.other()));
        int position = overlay.span(low, move.moving(low).get(0)).start();
        return isConjunctOf(low, host(low), coordination)
                && !matchesAny(move.moving(low), node -> rules.conjunctions.test(node.label()))
                && matchesAll(conjunctions(low.other(), coordination), at -> isAtStart(low) == (position < at));
    }

    private boolean isAtStart(Side side) {
        List<Node> moving = move.moving(side);
        return holdsHead(side)
                ? moving.get(0).start() == host(side).start()
                : moving.get(0).start() < host(side).anchor().start();
    }

    private static DecisionPattern punctuation(Side inside) {
        return DecisionPattern.of(
                Kind.PUNCTUATION,
                "punctuation at the edge of a phrase",
                side -> side == inside ? "inside it" : "outside it");
    }

    private DecisionPattern punctuationBetween() {
        return DecisionPattern.of(
                Kind.PUNCTUATION,
                "punctuation between two phrases",
                side -> is(side, Site.Position.BEFORE) ? "in the first" : "in the second");
    }

    private static DecisionPattern scope(Side shared, boolean before) {
        return DecisionPattern.of(
                Kind.COORDINATION,
                before ? "words before a coordination" : "words after a coordination",
                side -> side == shared
                        ? "shared by its conjuncts"
                        : before ? "part of the first conjunct" : "part of the last conjunct");
    }

    /** A host, told apart from the other side's. */
    private String place(Side side, Function<Node, String> naming) {
        String own = naming.apply(host(side));
        String other = naming.apply(host(side.other()));
        return switch (move.site(side).position()) {
            case HIGH -> own.equals(other) ? "a higher " + own : "the " + own;
            case LOW -> own.equals(other) ? "a lower " + own : Terms.any(own) + " below the " + other;
            case BEFORE -> "the " + own + " before it";
            case AFTER -> "the " + own + " after it";
        };
    }

    /** It comes with its conjunction, or it is one of a list of like phrases that has one. */
    private boolean isConjunct(Side side) {
        if (!rules.isCoordination(host(side))) {
            return false;
        }
        List<Node> spoken = ListUtils.selectRejected(move.moving(side), Node::isSilent);
        return matchesAny(
                spoken,
                node -> rules.conjunctions.test(node.label())
                        ? spoken.size() > 1 || node.tree().width() > 1
                        : node.label().bare().equals(host(side).label().bare()));
    }

    /** The coordination that a phrase is, or is a level above; else the phrase's lowest level. */
    private Node coordinationAt(Node host) {
        Node phrase = host;
        while (!rules.isCoordination(phrase)
                && !phrase.head().isLeaf()
                && phrase.head().label().bare().equals(phrase.label().bare())) {
            phrase = phrase.head();
        }
        return phrase;
    }

    /** Whether one side's phrase is joined by a conjunction of the other side's coordination, and does not hold it. */
    private boolean isConjunctOf(Side side, Node phrase, Node coordination) {
        Node parent = rules.conjunctions.test(phrase.parent().label())
                ? phrase.parent().parent()
                : phrase.parent();
        return rules.isCoordination(parent)
                && !Collections.disjoint(conjunctions(side, parent), conjunctions(side.other(), coordination));
    }

    private List<Integer> conjunctions(Side side, Node phrase) {
        List<Integer> positions = new ArrayList<>();
        for (Node conjunction : rules.conjunctions(phrase)) {
            positions.add(side.of(overlay.pair).from(conjunction));
        }
        return positions;
    }

    /** Words that end a phrase on one side and begin another on the other, where neither phrase has a counterpart. */
    DecisionPattern crossing() {
        Side left = is(Side.A, Site.Position.BEFORE) ? Side.A : Side.B;
        Node first = host(left);
        Node second = host(left.other());
        if (isConjunctOf(left, first, second) != isConjunctOf(left.other(), second, first)) {
            boolean before = isConjunctOf(left, first, second);
            return scope(before ? left.other() : left, before);
        }
        if (rules.isNominal(first) && rules.isNominal(second)) {
            return DecisionPattern.of(
                    Kind.NP_INTERNAL,
                    "words inside a noun phrase",
                    side -> side == left ? "grouped with those before them" : "grouped with those after them");
        }
        if (terms.name(first).equals(terms.name(second))) {
            return DecisionPattern.of(
                    Kind.BOUNDARY,
                    "words where one " + terms.name(first) + " meets another",
                    side -> side == left ? "the end of the first" : "the start of the second");
        }
        Side whole = move.brackets.get(0).side();
        return DecisionPattern.of(
                Kind.BOUNDARY,
                "the words of " + Terms.any(terms.name(host(whole))),
                side -> side == whole ? "one phrase" : "split between two phrases");
    }
}
