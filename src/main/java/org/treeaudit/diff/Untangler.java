package org.treeaudit.diff;

import static org.apache.commons.collections4.IterableUtils.matchesAny;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Span;

/**
 * Splits a structural instance into moves. If taking a run of words out of both trees makes wrong brackets right, then
 * the place of that run is one decision, and those brackets are its own. What no run explains is a bracket that crosses
 * the other tree, another label, or a bracket that the other tree lacks. No choice depends on which side is A.
 */
final class Untangler {
    /** Each move costs a pass over the tangle, and trees that differ in more have nothing to say about decisions. */
    static final int MOST_MOVES = 100;

    /** A run that hangs in two places, and the number of steps at which it explains a wrong bracket. */
    private record Candidate(Span run, int dependentSides, int gain) {}

    /** A move that may yet get more brackets. */
    private record Draft(Move.Shape shape, List<Constituent> brackets, Map<Side, Site> sites) {}

    /** A dependent goes before a head, since taking out a head changes what its phrase is. Then the inner goes first. */
    private static final Comparator<Candidate> BEST = Comparator.comparingInt(Candidate::dependentSides)
            .thenComparingInt(Candidate::gain)
            .thenComparingInt(candidate -> -candidate.run.length())
            .thenComparingInt(candidate -> candidate.run.start());

    private static final Comparator<Constituent> HIGHER = Comparator.comparing(Constituent::span)
            .thenComparing(each -> each.open)
            .thenComparing(each -> each.node.label().category());

    private final Instance instance;
    private final KindRules rules;
    private final Deque<Tangle> waiting = new ArrayDeque<>();
    private final List<Draft> drafts = new ArrayList<>();

    /** For a bracket that crossed only what has been taken out, the move that took the last of it. */
    private final Map<Constituent, Draft> freed = new HashMap<>();

    private Untangler(Instance instance) {
        this.instance = instance;
        rules = instance.differences.comparer.kinds();
    }

    /** In reading order. */
    static List<Move> moves(Instance instance) {
        if (instance.pair().a().tokens().isReordered()
                && instance.brackets.stream()
                        .anyMatch(slot -> instance.pair().a().tokens().isTangled(slot.span.start()))
                && instance.parts.slots().stream()
                        .anyMatch(slot -> slot.filler == Slot.Filler.WORD && slot.presence != null)) {
            return List.of(new Move(instance, Move.Shape.INTERLEAVED, instance.brackets, Map.of()));
        }
        if (isOneChain(instance.brackets)) {
            boolean bothSides = matchesAny(
                    instance.brackets,
                    slot -> slot.side() != instance.brackets.get(0).side());
            return List.of(
                    new Move(instance, bothSides ? Move.Shape.LABEL : Move.Shape.UNARY, instance.brackets, Map.of()));
        }
        Untangler untangler = new Untangler(instance);
        Tangle whole = Tangle.of(instance);
        List<Constituent> wrong = whole.open();
        untangler.waiting.add(whole);

        while (!untangler.waiting.isEmpty()) {
            untangler.untangle(untangler.waiting.remove());
        }
        if (untangler.isFull()) {
            untangler.drafts.subList(MOST_MOVES, untangler.drafts.size()).clear();
            Set<Constituent> rest = new LinkedHashSet<>(wrong);
            untangler.drafts.forEach(draft -> draft.brackets.forEach(rest::remove));
            untangler.add(Move.Shape.REST, List.copyOf(rest), Map.of());
        }
        List<Move> moves = new ArrayList<>(untangler.drafts.size());
        for (Draft draft : untangler.drafts) {
            List<Slot> slots = new ArrayList<>(draft.brackets.size());
            for (Constituent bracket : draft.brackets) {
                slots.add(untangler.slot(bracket));
            }
            moves.add(new Move(instance, draft.shape, slots, draft.sites));
        }
        moves.sort((one, other) -> one.span().compareTo(other.span()));
        return Collections.unmodifiableList(moves);
    }

    /** Many instances are plain at once: the labels over one shared span, none of which is a level that adjoins something. */
    private static boolean isOneChain(List<Slot> brackets) {
        for (Slot slot : brackets) {
            Node node = slot.node();
            if (!slot.spanShared
                    || !slot.span.equals(brackets.get(0).span)
                    || node.head().label().bare().equals(node.label().bare())) {
                return false;
            }
        }
        return true;
    }

    private boolean isFull() {
        return drafts.size() > MOST_MOVES;
    }

    private void untangle(Tangle tangle) {
        do {
            takeLabels(tangle);
            if (isFull() || tangle.isSettled()) {
                return;
            }
        } while (takeAttachment(tangle) || takeCrossing(tangle));
        for (Constituent each : tangle.open()) {
            Draft freeing = freed.get(each);
            if (freeing != null) {
                each.open = false;
                freeing.brackets.add(each);
            }
        }
        for (List<Constituent> chain : tangle.openChains()) {
            if (slot(chain.get(0)).spanShared) {
                add(Move.Shape.UNARY, chain, Map.of());
            }
        }
        if (!tangle.isSettled()) {
            takeBracketings(tangle);
        }
    }

    /** The wrong brackets that both sides have over one span are one move. */
    private void takeLabels(Tangle tangle) {
        List<FixedList<Constituent>> chains = tangle.openChains();
        int firstB = 0;
        while (firstB < chains.size() && chains.get(firstB).get(0).side == Side.A) {
            firstB++;
        }
        for (int a = 0, b = firstB; a < firstB && b < chains.size(); ) {
            int order =
                    chains.get(a).get(0).span().compareTo(chains.get(b).get(0).span());
            if (order == 0) {
                add(Move.Shape.LABEL, ListUtils.union(chains.get(a), chains.get(b)), Map.of());
            }
            a += order <= 0 ? 1 : 0;
            b += order >= 0 ? 1 : 0;
        }
    }

    private static boolean isOnBothSides(List<Constituent> chain) {
        return chain.get(0).side != chain.get(chain.size() - 1).side;
    }

    private boolean takeAttachment(Tangle tangle) {
        List<Tangle.Step> steps = tangle.steps();
        Map<Span, Integer> gains = new HashMap<>();
        for (Tangle.Step step : steps) {
            if (explains(step) && tangle.isRun(step.run())) {
                gains.merge(step.run(), 1, Integer::sum);
            }
        }
        Candidate best = null;
        for (Map.Entry<Span, Integer> gain : gains.entrySet()) {
            Candidate candidate = new Candidate(gain.getKey(), dependentSides(tangle, gain.getKey()), gain.getValue());
            if ((best == null || BEST.compare(candidate, best) > 0) && !staysInPlace(tangle, candidate.run)) {
                best = candidate;
            }
        }
        if (best == null) {
            return false;
        }
        Span run = best.run;
        steps.removeIf(step -> !step.run().equals(run));
        takeAttachment(tangle, run, steps);
        return true;
    }

    /** Without the run, a wrong bracket would lie on one of the other tree's, or be a level with nothing adjoined. */
    private boolean explains(Tangle.Step step) {
        for (Constituent holder : step.longer()) {
            for (Constituent other : step.shorter()) {
                if (holder.open && other.side != holder.side && other.isPhrase() && wouldAgree(step, holder, other)) {
                    return true;
                }
            }
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality") // A draft is one move, whatever it holds so far.
    private boolean wouldAgree(Tangle.Step step, Constituent holder, Constituent other) {
        if (!other.open) {
            return matchesAny(step.shorter(), level -> level.isLevelOf(holder));
        }
        boolean oneMoveHasBoth = freed.containsKey(holder) && freed.get(holder) == freed.get(other);
        return !oneMoveHasBoth && (holder.matches(other) || !holdsHead(holder, step.run()));
    }

    /** Its hosts are one phrase, whose bracket is wrong for another reason, or a level lies over words that stay together. */
    private boolean staysInPlace(Tangle tangle, Span run) {
        Constituent a = tangle.host(Side.A, run);
        Constituent b = tangle.host(Side.B, run);
        if (a.isAt(b.span())) {
            return a.matches(b)
                    || !matchesAny(tangle.sisters(Side.A, run), Constituent::isPhrase)
                    || !matchesAny(tangle.sisters(Side.B, run), Constituent::isPhrase);
        }
        return a.open
                && b.open
                && a.matches(b)
                && (instance.pair().a().headWord(a.node) == instance.pair().b().headWord(b.node)
                        || (a.from == b.from && a.from < run.start())
                        || (a.to == b.to && a.to > run.end()));
    }

    private static int dependentSides(Tangle tangle, Span run) {
        return (holdsHead(tangle.host(Side.A, run), run) ? 0 : 1) + (holdsHead(tangle.host(Side.B, run), run) ? 0 : 1);
    }

    private static boolean holdsHead(Constituent phrase, Span run) {
        return phrase.head.isWithin(run) && !phrase.head.equals(phrase);
    }

    private void takeAttachment(Tangle tangle, Span run, List<Tangle.Step> steps) {
        Map<Side, Site> sites = sites(tangle, run);
        List<Constituent> own = new ArrayList<>();
        List<Constituent> gone = new ArrayList<>();
        for (Constituent each : tangle.open()) {
            if (each.isWithin(run) && !each.parent.isWithin(run) && isLooseElsewhere(tangle, each, run)) {
                each.open = false;
                own.add(each);
            }
        }
        List<Constituent> relabelled = new ArrayList<>();
        for (Tangle.Step step : steps) {
            settle(step, own, gone, relabelled);
        }
        add(Move.Shape.ATTACHMENT, own.isEmpty() ? relabelled : own, sites);
        if (!tangle.isSettled()) {
            waiting.add(tangle.cut(run));
            tangle.dissolve(gone);
        }
    }

    /** A phrase that is only loose words in its other place is a phrase because it is here. */
    private static boolean isLooseElsewhere(Tangle tangle, Constituent phrase, Span run) {
        return tangle.isRun(phrase.span())
                && !matchesAny(
                        tangle.sisters(phrase.side.other(), run),
                        other -> other.isPhrase() && phrase.isWithin(other.span()));
    }

    /**
     * Sorts the wrong brackets that come to lie over one span. Those that match are the move's {@code own}, and so are
     * those that are left with no purpose, which are {@code gone} too. Where both sides keep some, a label differs as well.
     */
    private static void settle(
            Tangle.Step step, List<Constituent> own, List<Constituent> gone, List<Constituent> relabelled) {
        List<Constituent> spent = new ArrayList<>();
        for (Constituent outer : step.longer()) {
            for (Constituent inner : step.shorter()) {
                if (outer.open && inner.open && outer.side != inner.side && outer.matches(inner)) {
                    outer.open = false;
                    inner.open = false;
                    own.addAll(List.of(outer, inner));
                }
            }
        }
        for (Constituent outer : step.longer()) {
            for (Constituent inner : step.shorter()) {
                Constituent level = outer.open ? outer : inner;
                if (level.open && outer.side == inner.side && outer.matches(inner)) {
                    level.open = false;
                    spent.add(level);
                    break;
                }
            }
        }
        List<Constituent> left = ListUtils.union(step.longer(), step.shorter());
        left.removeIf(each -> !each.open);
        if (matchesAny(left, each -> each.side != left.get(0).side)) {
            relabelled.addAll(left);
        } else if (!isOnBothSides(step.longer())) {
            for (Constituent each : step.longer()) {
                if (each.open && matchesAny(step.shorter(), other -> other.side != each.side)) {
                    spent.add(each);
                }
            }
        }
        own.addAll(spent);
        gone.addAll(spent);
    }

    private static Map<Side, Site> sites(Tangle tangle, Span run) {
        Map<Side, Site> sites = new EnumMap<>(Side.class);
        for (Side side : Side.BOTH) {
            Constituent host = tangle.host(side, run);
            sites.put(
                    side,
                    new Site(
                            nodes(tangle.sisters(side, run)),
                            host.node,
                            position(host, tangle.host(side.other(), run), run)));
        }
        return sites;
    }

    private static Site.Position position(Constituent host, Constituent other, Span run) {
        if (host.to == run.end() && other.from == run.start()) {
            return Site.Position.BEFORE;
        }
        if (host.from == run.start() && other.to == run.end()) {
            return Site.Position.AFTER;
        }
        return HIGHER.compare(host, other) > 0 ? Site.Position.LOW : Site.Position.HIGH;
    }

    /** Takes out the bracket that crosses most of the other tree. Those that it frees are its own unless another move explains them. */
    private boolean takeCrossing(Tangle tangle) {
        List<Constituent> crossing = ListUtils.selectRejected(tangle.open(), each -> tangle.isRun(each.span()));
        if (crossing.isEmpty()) {
            return false;
        }
        Constituent first = Collections.min(
                crossing,
                Comparator.comparingInt((Constituent each) -> -tangle.crossings(each))
                        .thenComparingInt(Constituent::length)
                        .thenComparingInt(each -> each.from));
        Constituent rival = tangle.crossing(first.side.other(), first.span()).orElseThrow();
        Span shared = new Span(Math.max(first.from, rival.from), Math.min(first.to, rival.to));
        Map<Side, Site> sites = new EnumMap<>(Side.class);
        for (Constituent host : List.of(first, rival)) {
            sites.put(
                    host.side,
                    new Site(
                            nodes(tangle.where(each ->
                                    each.side == host.side && each.isWithin(shared) && !each.parent.isWithin(shared))),
                            host.node,
                            host.from < shared.start() ? Site.Position.BEFORE : Site.Position.AFTER));
        }
        List<Constituent> own = tangle.where(each -> each.open && each.isAt(first.span()));
        Draft draft = add(Move.Shape.CROSSING, own, sites);
        Set<Constituent> touched = new HashSet<>(List.of(first.parent));
        tangle.dissolve(own);
        for (Constituent each : crossing) {
            if (each.open && tangle.isRun(each.span())) {
                freed.put(each, draft);
                touched.addAll(List.of(each, each.parent));
            }
        }
        touched.removeIf(phrase -> !isLayered(phrase));
        tangle.where(each -> each.open
                        && touched.contains(each.parent)
                        && tangle.isRun(each.span())
                        && !slot(each).spanShared)
                .forEach(each -> freed.putIfAbsent(each, draft));
        return true;
    }

    /** A coordination or an adjunction brackets all its parts or none, so they are one decision. */
    private boolean isLayered(Constituent phrase) {
        return phrase.node.construction().recursive() || rules.isCoordination(phrase.node);
    }

    private void takeBracketings(Tangle tangle) {
        Map<Constituent, List<Constituent>> groups = new LinkedHashMap<>();
        Map<Constituent, Constituent> leaders = new HashMap<>();
        for (Constituent each : tangle.open()) {
            Constituent parent = each.parent;
            boolean withParent = isLayered(parent) || (parent.open && (each.node.isHead() || each.isAt(parent.span())));
            Constituent leader = withParent ? leaders.getOrDefault(parent, parent) : each;

            leaders.put(each, leader);
            groups.computeIfAbsent(leader, unused -> new ArrayList<>()).add(each);
        }
        for (List<Constituent> group : groups.values()) {
            Optional<Span> adjunct = group.size() == 1 && !isFull() ? adjunct(tangle, group.get(0)) : Optional.empty();
            add(
                    adjunct.isPresent() ? Move.Shape.LEVEL : Move.Shape.BRACKETING,
                    group,
                    adjunct.map(run -> sites(tangle, run)).orElse(Map.of()));
        }
    }

    /** If a bracket is only the level that something adjoins to, the nearest such sister. */
    private Optional<Span> adjunct(Tangle tangle, Constituent level) {
        if (!level.isLevelOf(level.parent) || rules.isCoordination(level.parent.node)) {
            return Optional.empty();
        }
        return tangle
                .where(each -> each.parent.equals(level.parent) && !each.equals(level) && !each.equals(level.parent))
                .stream()
                .filter(each -> tangle.isRun(each.span()))
                .min(Comparator.comparing((Constituent each) -> each.node.isSilent())
                        .thenComparing(each -> each.from < level.from)
                        .thenComparingInt(each -> Math.abs(each.from - level.from)))
                .map(Constituent::span);
    }

    private Draft add(Move.Shape shape, List<Constituent> brackets, Map<Side, Site> sites) {
        brackets.forEach(each -> each.open = false);
        Draft draft = new Draft(shape, new ArrayList<>(brackets), sites);
        drafts.add(draft);
        return draft;
    }

    private Slot slot(Constituent bracket) {
        return instance.differences.overlay.slot(bracket.side, bracket.node);
    }

    private static List<Node> nodes(List<Constituent> constituents) {
        List<Node> nodes = new ArrayList<>(constituents.size());
        for (Constituent each : constituents) {
            nodes.add(each.node);
        }
        return nodes;
    }
}
