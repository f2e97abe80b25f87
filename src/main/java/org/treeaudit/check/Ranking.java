package org.treeaudit.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.treeaudit.diff.Category;
import org.treeaudit.diff.InconsistencyType;
import org.treeaudit.tree.Span;

/** Reports each inconsistency once, at its smallest nucleus, and orders suspects and types by how likely they are errors. */
final class Ranking {
    /** Below this likelihood, findings are seldom errors. docs/benchmarks.md has the measurement. */
    static final double WORTH_READING = 5;

    private static final double RECURRENCE = 0.15;
    private static final int BEST = 3;

    private Ranking() {}

    /** A larger nucleus that shows the same difference adds only its evidence. */
    static List<Suspect> smallest(List<Suspect> all) {
        Map<IndexedTree, List<Suspect>> byTree = all.stream()
                .collect(Collectors.groupingBy(suspect -> suspect.occurrence().tree()));
        List<Suspect> kept = new ArrayList<>();
        byTree.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().number()))
                .forEach(entry -> kept.addAll(smallestInTree(entry.getValue())));
        return kept;
    }

    private static List<Suspect> smallestInTree(List<Suspect> suspects) {
        List<Suspect> kept = new ArrayList<>();
        suspects.sort(Comparator.comparingInt(
                        (Suspect suspect) -> suspect.occurrence().span().length())
                .thenComparing(suspect -> suspect.variation().external())
                .thenComparingInt(suspect -> suspect.difference().start()));
        // Only differences that share a word can be the same, so each is listed under its words.
        ListValuedMap<Integer, Integer> byWord = new ArrayListValuedHashMap<>();
        for (Suspect suspect : suspects) {
            Span words = suspect.difference().span();
            int end = Math.max(words.end(), words.start() + 1);
            int known = kept.size();
            for (int word = words.start(); word < end; word++) {
                for (int other : byWord.get(word)) {
                    known = other < known && isSameDifference(kept.get(other), suspect) ? other : known;
                }
            }
            if (known == kept.size()) {
                for (int word = words.start(); word < end; word++) {
                    byWord.put(word, known);
                }
                kept.add(suspect);
            } else if (suspect.likelihood() > kept.get(known).likelihood()) {
                kept.set(known, kept.get(known).with(suspect.likelihood()));
            }
        }
        return kept;
    }

    private static boolean isSameDifference(Suspect smaller, Suspect larger) {
        Category category = smaller.variation().category();
        Span one = smaller.difference().span();
        Span other = larger.difference().span();
        boolean sameComparison =
                smaller.variation().minority().equals(larger.variation().minority());
        return category == larger.variation().category()
                && (one.equals(other)
                        || (category == Category.STRUCTURE
                                && !sameComparison
                                && one.start() < other.end()
                                && other.start() < one.end()
                                && (smaller.variation().external() || other.contains(one) == one.contains(other))));
    }

    /** The likeliest errors first. A type that many nuclei show is a habit of the annotation, and raises each of its suspects a little. */
    static List<TypeFindings> types(List<Suspect> suspects) {
        Map<InconsistencyType, List<Suspect>> byType = suspects.stream()
                .collect(Collectors.groupingBy(
                        suspect -> suspect.variation().type().unordered(), LinkedHashMap::new, Collectors.toList()));
        return byType.entrySet().stream()
                .map(entry -> type(entry.getKey().id(), entry.getValue()))
                .sorted(Comparator.comparingDouble(type -> -type.likelihood()))
                .toList();
    }

    private static TypeFindings type(String id, List<Suspect> suspects) {
        int nuclei = (int) suspects.stream()
                .map(suspect -> suspect.occurrence().text().toLowerCase(Locale.ROOT))
                .distinct()
                .count();
        List<Suspect> ranked = suspects.stream()
                .map(suspect -> suspect.with(suspect.likelihood() + RECURRENCE * Math.log(nuclei)))
                .sorted(Comparator.comparingDouble(suspect -> -suspect.likelihood()))
                .toList();
        return new TypeFindings(
                id,
                ranked,
                nuclei,
                ranked.stream()
                        .limit(BEST)
                        .mapToDouble(Suspect::likelihood)
                        .average()
                        .orElseThrow());
    }
}
