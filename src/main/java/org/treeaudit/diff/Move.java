package org.treeaudit.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Fragment;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Span;

/**
 * One decision of an annotator or a parser: this phrase hangs here or there, that one has this label. Each wrong
 * bracket of an instance belongs to exactly one of its moves. An instance that is not structural is one move.
 */
public final class Move {
    /** What is done to the tree. */
    enum Shape {
        /** A run of sisters hangs from another phrase. */
        ATTACHMENT,
        /** A modifier is adjoined on one side, and a sister of the head on the other. */
        LEVEL,
        /** Words end a phrase on one side, and begin one on the other. */
        CROSSING,
        LABEL,
        UNARY,
        /** One side has brackets over words that the other leaves flat. */
        BRACKETING,
        /** What is left of a tangle that has too many moves to list. */
        REST,
        /** Brackets with gaps that overlap in so many ways that no order of the words suits both sides. */
        INTERLEAVED,
        /** All of an instance that is not structural. */
        WHOLE
    }

    final Shape shape;

    /** Of a move that has one side's alone, or that is about crossing ones, the first is the one at issue. */
    final List<Slot> brackets;

    private final Instance instance;
    private final Map<Side, Site> sites;
    private final Span span;
    private @Nullable DecisionPattern pattern;
    private @Nullable Nucleus nucleus;

    Move(Instance instance, Shape shape, List<Slot> brackets, Map<Side, Site> sites) {
        this.instance = instance;
        this.shape = shape;
        this.brackets = brackets;
        this.sites = sites;
        Span covered = shape == Shape.WHOLE ? instance.span() : brackets.get(0).span;
        for (Slot bracket : brackets) {
            covered = covered.cover(bracket.span);
        }
        for (Side side : Side.BOTH) {
            for (Node node : moving(side)) {
                covered = covered.cover(instance.differences.overlay.span(side, node));
            }
        }
        span = covered;
    }

    public Instance instance() {
        return instance;
    }

    public DecisionPattern pattern() {
        if (pattern == null) {
            pattern = new Descriptions(this).pattern();
        }
        return pattern;
    }

    public Description description() {
        return pattern().description();
    }

    /** Present for structural moves. */
    public Optional<Kind> kind() {
        return shape == Shape.WHOLE ? Optional.empty() : Optional.of(Kind.named(kindOrCategory()));
    }

    /** The kind, or for a move that is not structural, the category. */
    public String kindOrCategory() {
        return pattern().name();
    }

    /** The phrases that only this side has. The empty ones go with the main move. */
    public List<Node> ownPhrases(Side side) {
        List<Node> phrases = brackets(side);
        if (shape == Shape.WHOLE || instance.parts.slots().size() > instance.brackets.size()) {
            List<Node> all = instance.ownPhrases(side);
            all.removeIf(node -> shape != Shape.WHOLE
                    && !(!side.of(instance.pair()).hasWidth(node)
                            ? equals(instance.mainMove())
                            : phrases.contains(node)));
            return all;
        }
        return phrases;
    }

    List<Node> brackets(Side side) {
        List<Node> nodes = new ArrayList<>();
        for (Slot bracket : brackets) {
            if (bracket.side() == side) {
                nodes.add(bracket.node());
            }
        }
        return nodes;
    }

    Site site(Side side) {
        return requireNonNull(sites.get(side));
    }

    /** The sisters that hang elsewhere on the other side; none if the move is about a label or a bracket alone. */
    public List<Node> moving(Side side) {
        return sites.isEmpty() ? List.of() : site(side).moving();
    }

    /** The phrase that they hang from. */
    public Optional<Node> host(Side side) {
        return Optional.ofNullable(sites.get(side)).map(Site::host);
    }

    /** The leaves that move, or all that the move is about if none do. */
    public Span moved(Side side) {
        return moving(side).stream().map(Node::span).reduce(Span::cover).orElseGet(() -> leaves(side));
    }

    /** The run that covers its brackets and what moves, in the positions that both sides share. */
    Span span() {
        return span;
    }

    /** The same run among one side's leaves. */
    public Span leaves(Side side) {
        return nucleus().leaves(side);
    }

    public String words() {
        return nucleus().words();
    }

    private Nucleus nucleus() {
        if (nucleus == null) {
            boolean same =
                    span.equals(instance.span()) && instance.parts.slots().size() == instance.brackets.size();
            nucleus = shape == Shape.WHOLE || same ? instance.nucleus() : Nucleus.of(instance.pair(), span, List.of());
        }
        return nucleus;
    }

    /** One side's derivation tree, cut down to the move's words. */
    public Fragment fragment(Side side) {
        if (instance.moves().size() == 1) {
            return instance.fragment(side);
        }
        Span leaves = leaves(side);
        Node top = side.of(instance.pair()).derivation().cover(leaves);
        while (!top.parent().isRoot() && top.parent().span().equals(leaves)) {
            top = top.parent();
        }
        return new Fragment(top, leaves);
    }

    public Example example() {
        return new Examples(this).example();
    }

    /** That of its {@link #example()}, which takes longer to make. */
    public int obscurity() {
        return new Examples(this).obscurity();
    }

    /** Whether its example is shorter and clearer than one of this obscurity. Most are ruled out at a glance. */
    public boolean isClearerThan(int other) {
        return Examples.leastObscurity(this) < other && obscurity() < other;
    }
}
