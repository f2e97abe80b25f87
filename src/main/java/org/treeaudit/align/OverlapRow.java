package org.treeaudit.align;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Sets of words that overlap one another, as a row of classes in which each set is a run: the consecutive-ones
 * arrangement of Fulkerson and Gross (1965). There is one such row, but for its direction, or none.
 */
record OverlapRow(BitSet words, int size, Optional<List<BitSet>> classes) {
    OverlapRow(BitSet words, Optional<List<BitSet>> classes) {
        this(words, words.cardinality(), classes);
    }

    /** The rows of some sets. One that overlaps no other is a row of one class. */
    static List<OverlapRow> of(Collection<BitSet> sets) {
        List<BitSet> left = new ArrayList<>(sets);
        List<OverlapRow> rows = new ArrayList<>();
        while (!left.isEmpty()) {
            List<BitSet> linked = new ArrayList<>(List.of(left.remove(left.size() - 1)));
            for (int i = 0; i < linked.size(); i++) {
                BitSet set = linked.get(i);
                left.removeIf(other -> overlap(set, other) && linked.add(other));
            }
            rows.add(row(linked));
        }
        return rows;
    }

    static boolean overlap(BitSet a, BitSet b) {
        if (!a.intersects(b)) {
            return false;
        }
        BitSet both = (BitSet) a.clone();
        both.and(b);
        return !both.equals(a) && !both.equals(b);
    }

    private static BitSet without(BitSet set, BitSet other) {
        BitSet rest = (BitSet) set.clone();
        rest.andNot(other);
        return rest;
    }

    /** Each set overlaps one before it. */
    private static OverlapRow row(List<BitSet> linked) {
        List<BitSet> classes = new ArrayList<>(List.of(linked.get(0)));
        BitSet words = (BitSet) linked.get(0).clone();
        boolean fits = true;
        for (BitSet set : linked.subList(1, linked.size())) {
            fits = fits && add(set, without(set, words), classes);
            words.or(set);
        }
        if (classes.get(0).nextSetBit(0) > classes.get(classes.size() - 1).nextSetBit(0)) {
            Collections.reverse(classes);
        }
        return new OverlapRow(words, fits ? Optional.of(classes) : Optional.empty());
    }

    private static boolean add(BitSet set, BitSet fresh, List<BitSet> classes) {
        // New words can only be added at an end, and the row is turned so that it is the right one.
        if (!fresh.isEmpty() && !reachesEnd(set, classes)) {
            Collections.reverse(classes);
            if (!reachesEnd(set, classes)) {
                return false;
            }
        }
        if (!fresh.isEmpty()) {
            classes.add(fresh);
        }
        int[] met = IntStream.range(0, classes.size())
                .filter(i -> classes.get(i).intersects(set))
                .toArray();
        int first = met[0];
        int last = met[met.length - 1];
        if (!classes.subList(first + 1, last).stream()
                .allMatch(inner -> without(inner, set).isEmpty())) {
            return false;
        }
        BitSet after = without(classes.get(last), set);
        BitSet before = without(classes.get(first), set);
        classes.set(last, without(classes.get(last), after));
        classes.add(last + 1, after);
        classes.set(first, without(classes.get(first), before));
        classes.add(first, before);
        classes.removeIf(BitSet::isEmpty);
        return true;
    }

    private static boolean reachesEnd(BitSet set, List<BitSet> classes) {
        BitSet end = classes.get(classes.size() - 1);
        return end.intersects(set)
                && (without(end, set).isEmpty()
                        || classes.stream().filter(set::intersects).count() == 1);
    }
}
