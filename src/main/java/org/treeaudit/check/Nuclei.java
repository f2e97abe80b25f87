package org.treeaudit.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Finds the word sequences that recur and are a constituent somewhere, with all their occurrences. Occurrences are
 * split by their next word for as long as two are left and a longer phrase starts at one of them.
 */
final class Nuclei {
    /** Two copies of a very long sentence would otherwise be compared once for each of its phrases. */
    private static final int LONGEST = 60;

    private Nuclei() {}

    /** The occurrences of each word that recurs. */
    static List<List<Occurrence>> words(CorpusIndex index) {
        Map<Integer, List<Occurrence>> words = new LinkedHashMap<>();
        for (IndexedTree tree : index.trees()) {
            for (int i = 0; i < tree.words().count(); i++) {
                words.computeIfAbsent(tree.words().at(i), unused -> new ArrayList<>(2))
                        .add(new Occurrence(tree, i, i + 1));
            }
        }
        return words.values().stream()
                .filter(occurrences -> occurrences.size() > 1)
                .toList();
    }

    /** Visits the nuclei that start with a word, the word itself included. */
    static void startingWith(List<Occurrence> word, Consumer<List<Occurrence>> visit) {
        Deque<List<Occurrence>> waiting = new ArrayDeque<>(List.of(word));
        while (!waiting.isEmpty()) {
            List<Occurrence> group = waiting.pop();
            int length = group.get(0).span().length();
            boolean constituent = length == 1;
            boolean longer = false;
            for (Occurrence each : group) {
                int longest = each.tree().words().longestPhrase(each.start());
                longer |= longest > length;
                constituent = constituent || (longest >= length && each.isConstituent());
            }
            if (constituent) {
                visit.accept(group);
            }
            if (longer && length < LONGEST) {
                extend(group).stream().filter(next -> next.size() > 1).forEach(waiting::push);
            }
        }
    }

    private static Collection<List<Occurrence>> extend(List<Occurrence> group) {
        Map<Integer, List<Occurrence>> byNext = new LinkedHashMap<>();
        for (Occurrence each : group) {
            int next = each.tree().words().at(each.end());
            if (next != IndexedTree.WordNumbers.EDGE) {
                byNext.computeIfAbsent(next, unused -> new ArrayList<>(2))
                        .add(new Occurrence(each.tree(), each.start(), each.end() + 1));
            }
        }
        return byNext.values();
    }
}
