package org.treeaudit.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Span;

/** What is left of both trees around an instance. Taking words or brackets out of it never changes the trees. */
final class Tangle {
    /**
     * Two spans that share an edge, with no third between them, and what each tree has over each.
     *
     * @param run the words by which they differ
     */
    record Step(FixedList<Constituent> shorter, FixedList<Constituent> longer, Span run) {}

    private static final int MOST_COUNTED = 12;

    /** A's and then B's, each before those that it holds. The first of a side holds all its others. */
    private FixedList<Constituent> all;

    /** Those of them that were open when the tangle last changed. */
    private FixedList<Constituent> wrong;

    /** For each gap between two constituents, on A's side and on B's, the lowest phrase that reaches across it. */
    private final @Nullable Constituent[] across;

    private final int origin;

    private Tangle(List<Constituent> all) {
        this.all = FixedList.copyOf(all);
        origin = all.get(0).from;
        across = new Constituent[2 * (all.get(0).length() + 1)];
        wrong = link();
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

    /** Finds each one's parent and head, and what reaches across each gap. It gives the open ones. */
    private FixedList<Constituent> link() {
        Arrays.fill(across, null);
        List<Constituent> open = new ArrayList<>();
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
            if (each.open) {
                open.add(each);
            }
            last = each;
        }
        return FixedList.copyOf(open);
    }

    private int gap(Side side, int position) {
        return 2 * (position - origin) + (side == Side.A ? 0 : 1);
    }

    boolean isSettled() {
        for (Constituent each : wrong) {
            if (each.open) {
                return false;
            }
        }
        return true;
    }

    /** The wrong brackets that no move has yet. */
    FixedList<Constituent> open() {
        Constituent[] found = new Constituent[wrong.size()];
        int count = 0;
        for (Constituent each : wrong) {
            if (each.open) {
                found[count++] = each;
            }
        }
        return FixedList.over(found).subList(0, count);
    }

    /** The same, in a list for each side and span, in order. */
    List<FixedList<Constituent>> openChains() {
        FixedList<Constituent> open = open();
        List<FixedList<Constituent>> chains = new ArrayList<>(open.size());
        for (int start = 0, end = 0; start < open.size(); start = end) {
            while (end < open.size()
                    && open.get(end).side == open.get(start).side
                    && open.get(end).isAt(open.get(start))) {
                end++;
            }
            chains.add(open.subList(start, end));
        }
        return chains;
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
        addSteps(atOpenEdges(true), steps);
        addSteps(atOpenEdges(false), steps);
        return steps;
    }

    /** Those that share their left edge, or else their right one, with a wrong bracket: by that edge, and the shortest first. */
    private FixedList<Constituent> atOpenEdges(boolean left) {
        // A counting sort by the edge. Each side's come longest first, so filling from the back leaves little to
        // insert.
        int[] ends = new int[across.length / 2];
        boolean[] wanted = new boolean[ends.length];
        for (Constituent each : all) {
            ends[each.edge(left) - origin]++;
            wanted[each.edge(left) - origin] |= each.open;
        }
        int count = 0;
        for (int edge = 0; edge < ends.length; edge++) {
            count += wanted[edge] ? ends[edge] : 0;
            ends[edge] = count;
        }
        Constituent[] sorted = new Constituent[count];
        for (int i = 0; i < all.size(); i++) {
            int edge = all.get(i).edge(left) - origin;
            if (wanted[edge]) {
                insert(all.get(i), sorted, --ends[edge], left);
            }
        }
        return FixedList.over(sorted);
    }

    /** Puts it at a free place, or past those after that place which have its edge and are no longer. */
    private static void insert(Constituent next, Constituent[] sorted, int free, boolean left) {
        int at = free;
        while (at + 1 < sorted.length
                && sorted[at + 1] != null
                && sorted[at + 1].edge(left) == next.edge(left)
                && sorted[at + 1].length() <= next.length()) {
            sorted[at] = sorted[at + 1];
            at++;
        }
        sorted[at] = next;
    }

    private static void addSteps(FixedList<Constituent> sorted, List<Step> steps) {
        boolean innerOpen = false;
        for (int before = 0, start = 0, end = 0; start < sorted.size(); before = start, start = end) {
            Constituent outer = sorted.get(start);
            boolean open = false;
            while (end < sorted.size() && sorted.get(end).isAt(outer)) {
                open |= sorted.get(end++).open;
            }
            Constituent inner = sorted.get(before);
            if ((open || innerOpen)
                    && inner.length() < outer.length()
                    && (inner.from == outer.from || inner.to == outer.to)) {
                steps.add(new Step(
                        sorted.subList(before, start),
                        sorted.subList(start, end),
                        inner.from == outer.from ? new Span(inner.to, outer.to) : new Span(outer.from, inner.from)));
            }
            innerOpen = open;
        }
    }

    /** Takes brackets out, and leaves their children. */
    void dissolve(Collection<Constituent> brackets) {
        if (!brackets.isEmpty()) {
            brackets.forEach(each -> each.dissolved = true);
            all = FixedList.copyOf(where(each -> !each.dissolved));
            wrong = link();
        }
    }

    /** Takes a run out of both trees and closes the gap. No bracket crosses it, so what it holds is a tangle of its own. */
    Tangle cut(Span run) {
        List<Constituent> inside = new ArrayList<>();
        List<Constituent> outside = new ArrayList<>(all.size());
        Side side = null;
        for (Constituent each : all) {
            if (each.side != side) {
                side = each.side;
                Constituent host = host(side, run);
                inside.add(new Constituent(side, host.node, host.key, new Span(run.start() - 1, run.end() + 1), false));
            }
            (each.isWithin(run) ? inside : outside).add(each);
        }
        all = FixedList.copyOf(outside);
        for (Constituent each : all) {
            each.from -= each.from >= run.end() ? run.length() : 0;
            each.to -= each.to >= run.end() ? run.length() : 0;
        }
        wrong = link();
        return new Tangle(inside);
    }
}
