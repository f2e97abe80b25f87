package org.treeaudit.adjudication;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.treeaudit.check.Finding;
import org.treeaudit.files.InputException;

/** Which findings are open, and the order in which they are asked. Each is known by its place in {@code check}'s ranking. */
public final class FindingQueue {
    /** Which findings are asked. An empty string lets all through. */
    public record Filter(String source, String category, String file) {
        public static final Filter NONE = new Filter("", "", "");

        private boolean passes(Finding finding) {
            return (source.isEmpty()
                            || finding.sources().stream()
                                    .anyMatch(each -> each.toString().equals(source)))
                    && (category.isEmpty()
                            || finding.category()
                                    .filter(each -> each.toString().equals(category))
                                    .isPresent())
                    && (file.isEmpty()
                            || finding.copies().stream()
                                    .anyMatch(copy -> copy.source().name().equals(file)));
        }
    }

    /** A finding with its ids, which take time to make. */
    record Entry(Finding finding, String id, List<String> groups) {}

    private record Ranked(boolean skipped, double score, int number) {
        static final Comparator<Ranked> ORDER = Comparator.comparing(Ranked::skipped)
                .thenComparingDouble(each -> -each.score)
                .thenComparingInt(Ranked::number);
    }

    private final List<Entry> entries = new ArrayList<>();

    /** The findings of each id, and of each group. */
    private final ListValuedMap<String, Integer> named = new ArrayListValuedHashMap<>();

    private final Map<Filter, BitSet> filtered = new LRUMap<>(8);
    private final BitSet kept = new BitSet();
    private final BitSet mended = new BitSet();
    private final BitSet skipped = new BitSet();
    private Steering steering = new Steering(List.of());

    /** The findings come the likeliest first. */
    FindingQueue(List<Finding> findings) {
        for (Finding finding : findings) {
            Entry entry = new Entry(
                    finding,
                    finding.id(),
                    finding.groups().values().stream().sorted().toList());
            named.put(entry.id, entries.size());
            entry.groups.forEach(group -> named.put(group, entries.size()));
            entries.add(entry);
        }
    }

    void answered(Set<String> keptIds, Steering now) {
        steering = now;
        kept.clear();
        keptIds.forEach(id -> named.get(id).forEach(kept::set));
    }

    /** Notes whether the mends of its sentences have dealt with a finding. */
    void mended(int number, boolean dealtWith) {
        mended.set(number, dealtWith);
    }

    boolean isMended(int number) {
        return mended.get(number);
    }

    /** Sends a finding to the end of the queue. This is not stored. */
    public void skip(int number) {
        skipped.set(number, isOpen(number));
    }

    Entry entry(int number) {
        if (number < 0 || number >= entries.size()) {
            throw new InputException("there is no finding " + number);
        }
        return entries.get(number);
    }

    public Stream<Finding> all() {
        return entries.stream().map(Entry::finding);
    }

    public Steering steering() {
        return steering;
    }

    public boolean isOpen(int number) {
        entry(number);
        return !kept.get(number) && !mended.get(number);
    }

    private BitSet passing(Filter filter) {
        BitSet open = new BitSet();
        open.or(filtered.computeIfAbsent(
                filter,
                unused -> IntStream.range(0, entries.size())
                        .filter(number -> filter.passes(entries.get(number).finding))
                        .collect(BitSet::new, BitSet::set, BitSet::or)));
        open.andNot(kept);
        open.andNot(mended);
        return open;
    }

    /** The open findings as {@code check} ranks them. */
    public IntStream open(Filter filter) {
        return passing(filter).stream();
    }

    public int count(Filter filter) {
        return passing(filter).cardinality();
    }

    /** The open findings of a type, pattern or guideline. */
    public List<Integer> members(String group, Filter filter) {
        return named.get(group).stream().filter(passing(filter)::get).toList();
    }

    /** The first open findings as the answers so far rank them. */
    public List<Integer> first(int length, Filter filter) {
        TreeSet<Ranked> first = new TreeSet<>(Ranked.ORDER);
        double rise = steering.greatestRise();
        for (Iterator<Integer> open = open(filter).iterator(); open.hasNext(); ) {
            int number = open.next();
            Entry entry = entries.get(number);
            double likelihood = entry.finding.likelihood();
            if (first.size() == length && !first.last().skipped && likelihood + rise <= first.last().score) {
                break;
            }
            first.add(new Ranked(skipped.get(number), likelihood + steering.shift(entry.groups), number));
            if (first.size() > length) {
                first.pollLast();
            }
        }
        return first.stream().map(Ranked::number).toList();
    }
}
