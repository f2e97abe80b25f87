package org.treeaudit.agreement;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.treeaudit.scoring.MatchCounts;

/** How often each of one annotator's tags meets each of the other's. */
public final class Confusions {
    /** A's tag and B's. */
    public record Tags(String a, String b) {}

    /** By A's tag and then by B's. Every word is counted, so a count makes no object. */
    private final Map<String, Map<String, long[]>> counts = new HashMap<>();

    void add(String a, String b) {
        cell(a, b)[0]++;
    }

    private long[] cell(String a, String b) {
        return counts.computeIfAbsent(a, unused -> new HashMap<>()).computeIfAbsent(b, unused -> new long[1]);
    }

    void add(Confusions other) {
        other.counts.forEach((a, row) -> row.forEach((b, count) -> cell(a, b)[0] += count[0]));
    }

    /** The commonest first. */
    public List<Map.Entry<Tags, Long>> cells() {
        return counts.entrySet().stream()
                .flatMap(row -> row.getValue().entrySet().stream()
                        .map(cell -> Map.entry(new Tags(row.getKey(), cell.getKey()), cell.getValue()[0])))
                .sorted(Comparator.comparingLong((Map.Entry<Tags, Long> cell) -> -cell.getValue())
                        .thenComparing(cell -> cell.getKey().a)
                        .thenComparing(cell -> cell.getKey().b))
                .toList();
    }

    /** The share of the same tag on both sides. */
    public OptionalDouble agreement() {
        List<Map.Entry<Tags, Long>> cells = cells();
        return MatchCounts.share(
                cells.stream()
                        .filter(cell -> cell.getKey().a.equals(cell.getKey().b))
                        .mapToLong(Map.Entry::getValue)
                        .sum(),
                cells.stream().mapToLong(Map.Entry::getValue).sum());
    }
}
