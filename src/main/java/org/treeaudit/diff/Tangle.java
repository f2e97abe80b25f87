package org.treeaudit.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Span;

/** What is left of both trees around an instance. Taking words or brackets out of it never changes the trees. */
final class Tangle {
    /**
     * Two spans that share an edge, with no third between them, and what each tree has over each.
     *
     * @param run the words by which they differ
     */
    record Step(List<Constituent> shorter, List<Constituent> longer, Span run) {}

    private static final int MOST_COUNTED = 12;

    /** A's and then B's, each before those that it holds. The first of a side holds all its others. */
    private final List<Constituent> all;

    /** For each gap between two constituents, on A's side and on B's, the lowest phrase that reaches across it. */
    private final @Nullable Constituent[] across;

    private final int origin;

    private Tangle(List<Constituent> all) {
        this.all = all;
        origin = all.get(0).from;
        across = new Constituent[2 * (all.get(0).length() + 1)];
        link();
    }

    static Tangle of(Instance instance) {
        Overlay overlay = instance.differences.overlay;
        Span region = overlay.slot(Side.A, instance.arrangements().top(Side.A))
                .span
                .cover(overlay.slot(Side.B, instance.arrangements().top(Side.B)).span);
        List<Constituent> all = new ArrayList<>(32);
        for (Side side : Side.BOTH) {
            Node top = instance.arrangements().top(side);
            while (!top.parent().isRoot() && overlay.span(side, top.parent()).equals(overlay.span(side, top))) {
                top = top.parent();
            }
            // A wrong bracket may fill the region, and must have a parent too.
            all.add(new Constituent(
                    side, top.parent(), Label.NONE, new Span(region.start() - 1, region.end() + 1), false));
            collect(instance, side, top, all);
        }
        return new Tangle(all);
    }

    private static void collect(Instance instance, Side side, Node node, List<Constituent> all) {
        Overlay overlay = instance.differences.overlay;
        Slot slot = overlay.slot(side, node);
        boolean open = !node.isLeaf() && !slot.isShared() && instance.has(slot);
        all.add(new Constituent(
                side, node, instance.differences.comparer.category().apply(node.label()), slot.span, open));
        if (slot.spanShared && !holdsAny(slot.span, instance.brackets)) {
            return;
        }
        AlignedPair.AlignedTree tree = side.of(overlay.pair);
        for (Node child : node.children()) {
            if (tree.hasWidth(child)) {
                collect(instance, side, child, all);
            }
        }
    }

    private static boolean holdsAny(Span span, List<Slot> brackets) {
        for (Slot bracket : brackets) {
            if (span.contains(bracket.span)) {
                return true;
            }
        }
        return false;
    }

    private void link() {
        Arrays.fill(across, null);
        Constituent last = null;
        for (Constituent each : all) {
            each.parent = each;
            each.head = each;
            if (last != null && last.side == each.side) {
                while (last.to < each.to) {
                    last = last.parent;
                }
                each.parent = last;
                last.head = each.node.anchor().equals(last.node.anchor()) ? each : last.head;
                if (last.from < each.from) {
                    across[gap(each.side, each.from)] = last;
                }
                if (each.to < last.to) {
                    across[gap(each.side, each.to)] = last;
                }
            }
            last = each;
        }
    }

    private int gap(Side side, int position) {
        return 2 * (position - origin) + (side == Side.A ? 0 : 1);
    }

    boolean isSettled() {
        for (Constituent each : all) {
            if (each.open) {
                return false;
            }
        }
        return true;
    }

    /** The wrong brackets that no move has yet. */
    List<Constituent> open() {
        List<Constituent> found = new ArrayList<>();
        for (Constituent each : all) {
            if (each.open) {
                found.add(each);
            }
        }
        return found;
    }

    List<Constituent> where(Predicate<Constituent> test) {
        List<Constituent> found = new ArrayList<>();
        for (Constituent each : all) {
            if (test.test(each)) {
                found.add(each);
            }
        }
        return found;
    }

    /** The shortest of a side's phrases that overlap a span, without holding it or lying in it. */
    Optional<Constituent> crossing(Side side, Span span) {
        Constituent left = across[gap(side, span.start())];
        Constituent right = across[gap(side, span.end())];
        return left != null && left.to < span.end()
                ? Optional.of(left)
                : Optional.ofNullable(right != null && right.from > span.start() ? right : null);
    }

    /** How many of the other tree's phrases a bracket crosses. It counts only a few at each edge, so that depth costs nothing. */
    int crossings(Constituent bracket) {
        int count = 0;
        for (int edge : new int[] {bracket.from, bracket.to}) {
            Constituent other = across[gap(bracket.side.other(), edge)];
            for (int i = 0; i < MOST_COUNTED && other != null && !bracket.isWithin(other.span()); i++) {
                count++;
                other = other.parent;
            }
        }
        return count;
    }

    /** Whether the span is a run of sisters in both trees. */
    boolean isRun(Span span) {
        return crossing(Side.A, span).isEmpty() && crossing(Side.B, span).isEmpty();
    }

    /** The lowest phrase that has a run and more. */
    Constituent host(Side side, Span run) {
        Constituent left = across[gap(side, run.start())];
        Constituent right = across[gap(side, run.end())];
        return requireNonNull(left == null || (right != null && right.length() < left.length()) ? right : left);
    }

    /** The highest constituents of a run. */
    List<Constituent> sisters(Side side, Span run) {
        Constituent host = host(side, run);
        List<Constituent> sisters = new ArrayList<>(2);
        for (Constituent each : all) {
            if (each.parent.equals(host) && each.isWithin(run)) {
                sisters.add(each);
            }
        }
        return sisters;
    }

    /** Those with a wrong bracket. Two spans with a third between them differ by no run of sisters. */
    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        int[] places = new int[across.length / 2 + 1];
        for (Constituent each : all) {
            places[each.length() + 1]++;
        }
        accumulate(places);
        Constituent[] byLength = new Constituent[all.size()];
        for (Constituent each : all) {
            byLength[places[each.length()]++] = each;
        }
        addSteps(byEdge(byLength, true), steps);
        addSteps(byEdge(byLength, false), steps);
        return steps;
    }

    /** A counting sort by the left or the right edge. With comparators, this took a third of the search for moves. */
    private Constituent[] byEdge(Constituent[] byLength, boolean left) {
        int[] places = new int[across.length / 2 + 1];
        for (Constituent each : byLength) {
            places[(left ? each.from : each.to) - origin + 1]++;
        }
        accumulate(places);
        Constituent[] sorted = new Constituent[byLength.length];
        for (Constituent each : byLength) {
            sorted[places[(left ? each.from : each.to) - origin]++] = each;
        }
        return sorted;
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    private static void addSteps(Constituent[] sorted, List<Step> steps) {
        boolean innerOpen = false;
        for (int before = 0, start = 0, end = 0; start < sorted.length; before = start, start = end) {
            Constituent outer = sorted[start];
            boolean open = false;
            while (end < sorted.length && sorted[end].from == outer.from && sorted[end].to == outer.to) {
                open |= sorted[end++].open;
            }
            Constituent inner = sorted[before];
            if ((open || innerOpen)
                    && inner.length() < outer.length()
                    && (inner.from == outer.from || inner.to == outer.to)) {
                steps.add(new Step(
                        part(sorted, before, start),
                        part(sorted, start, end),
                        inner.from == outer.from ? new Span(inner.to, outer.to) : new Span(outer.from, inner.from)));
            }
            innerOpen = open;
        }
    }

    private static List<Constituent> part(Constituent[] sorted, int from, int to) {
        List<Constituent> part = new ArrayList<>(to - from);
        for (int i = from; i < to; i++) {
            part.add(sorted[i]);
        }
        return part;
    }

    /** Takes brackets out, and leaves their children. */
    void dissolve(Collection<Constituent> brackets) {
        if (!brackets.isEmpty()) {
            all.removeAll(brackets.size() > MOST_COUNTED ? new HashSet<>(brackets) : brackets);
            link();
        }
    }

    /** Takes a run out of both trees and closes the gap. No bracket crosses it, so what it holds is a tangle of its own. */
    Tangle cut(Span run) {
        List<Constituent> inside = new ArrayList<>();
        for (Side side : Side.BOTH) {
            Constituent host = host(side, run);
            inside.add(new Constituent(side, host.node, host.key, new Span(run.start() - 1, run.end() + 1), false));
            inside.addAll(where(each -> each.side == side && each.isWithin(run)));
        }
        all.removeIf(each -> each.isWithin(run));
        for (Constituent each : all) {
            each.from -= each.from >= run.end() ? run.length() : 0;
            each.to -= each.to >= run.end() ? run.length() : 0;
        }
        link();
        return new Tangle(inside);
    }
}
