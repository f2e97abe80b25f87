package org.treeaudit.scoring;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.treeaudit.derivation.Construction;

/** Sums matchings: brackets, constructions, function tags, and the account of what evalb credits and f_span does not. */
public final class BracketTally {
    private final Map<Construction, ConstructionCounts.Sum> constructions = new HashMap<>();
    private final Map<String, MatchCounts> functionTags = new HashMap<>();
    private final long[] credits = new long[Matching.Credit.values().length];
    private MatchCounts brackets = MatchCounts.ZERO;

    @SuppressWarnings("EnumOrdinal") // An array of longs spares a map lookup and a box for each bracket.
    public void add(Matching matching) {
        brackets = brackets.plus(matching.brackets());
        for (Matching.Outcome outcome : matching.outcomes()) {
            sum(outcome.construction()).add(outcome.counts());
        }
        for (Matching.Match match : matching.matches()) {
            credits[match.credit().ordinal()]++;
            if (match.gold().label().hasFunctions() || match.test().label().hasFunctions()) {
                addFunctionTags(
                        match.gold().label().functions(), match.test().label().functions());
            }
        }
    }

    private ConstructionCounts.Sum sum(Construction construction) {
        return constructions.computeIfAbsent(construction, unused -> new ConstructionCounts.Sum());
    }

    private void addFunctionTags(List<String> gold, List<String> test) {
        for (String tag : gold) {
            int shared = test.contains(tag) ? 1 : 0;
            functionTags.merge(tag, new MatchCounts(1, shared, shared), MatchCounts::plus);
        }
        for (String tag : test) {
            if (!gold.contains(tag)) {
                functionTags.merge(tag, new MatchCounts(0, 1, 0), MatchCounts::plus);
            }
        }
    }

    public void add(BracketTally other) {
        brackets = brackets.plus(other.brackets);
        other.constructions.forEach((construction, sum) -> sum(construction).add(sum.counts()));
        other.functionTags.forEach((tag, counts) -> functionTags.merge(tag, counts, MatchCounts::plus));
        Arrays.setAll(credits, i -> credits[i] + other.credits[i]);
    }

    public MatchCounts counts() {
        return brackets;
    }

    @SuppressWarnings("EnumOrdinal")
    public long credited(Matching.Credit credit) {
        return credits[credit.ordinal()];
    }

    /** By name, the commonest in the gold first. */
    public Map<String, ConstructionCounts> constructions() {
        Map<String, ConstructionCounts> sorted = new LinkedHashMap<>();
        constructions.entrySet().stream()
                .map(entry -> Map.entry(entry.getKey().name(), entry.getValue().counts()))
                .sorted(Comparator.comparingLong((Map.Entry<String, ConstructionCounts> entry) ->
                                -entry.getValue().gold())
                        .thenComparing(Map.Entry::getKey))
                .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        return sorted;
    }

    public ConstructionCounts total() {
        return constructions.values().stream()
                .map(ConstructionCounts.Sum::counts)
                .reduce(ConstructionCounts.ZERO, ConstructionCounts::plus);
    }

    /** Function tags on matched brackets; none unless both sides have some. */
    public SortedMap<String, MatchCounts> functionTags() {
        MatchCounts all = functionTags.values().stream().reduce(MatchCounts.ZERO, MatchCounts::plus);
        return all.gold() > 0 && all.test() > 0 ? new TreeMap<>(functionTags) : Collections.emptySortedMap();
    }

    public MatchCounts functionTagTotal() {
        return functionTags().values().stream().reduce(MatchCounts.ZERO, MatchCounts::plus);
    }
}
