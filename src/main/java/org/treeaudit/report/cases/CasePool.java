package org.treeaudit.report.cases;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The sentences from which the report takes its examples. It holds a bounded, even sample of those that it is offered,
 * and a case is made only for those that are chosen.
 */
public final class CasePool {
    private static final int MOST_HELD = 50_000;
    private static final int MOST_SHOWN = 2500;
    private static final int MOST_WORDS_SHOWN = 25_000;

    /** Each finding is drawn with as much of its sentence as it spans, so a sentence's words times its findings are bounded. */
    private static final int MOST_WORK = 2_000_000;

    /** A sentence that may be shown; those with a low {@code complexity} make the best examples. */
    public record Candidate(long order, int words, int complexity, Set<String> keys, Supplier<Case> maker) {}

    private final List<Candidate> held = new ArrayList<>();
    private final Map<String, Long> sentences = new HashMap<>();
    private long offered;
    private long stride = 1;

    /** Offers a sentence in a list that is ranked, best first. Those that come once the pool is full are only counted. */
    public void offerRanked(int words, int rank, Set<String> keys, Supplier<Case> maker) {
        if (count(keys) || held.size() < MOST_HELD) {
            held.add(new Candidate(offered, words, rank, keys, maker));
        }
        offered++;
    }

    /** Counts a sentence under its keys, and tells whether it is the first for any. */
    private boolean count(Set<String> keys) {
        boolean first = false;
        for (String key : keys) {
            first |= sentences.merge(key, 1L, Long::sum) == 1;
        }
        return first;
    }

    public void offer(int words, int findings, Set<String> keys, Supplier<Case> maker) {
        if ((count(keys) || offered % stride == 0) && (long) words * findings <= MOST_WORK) {
            held.add(new Candidate(
                    offered,
                    words,
                    Math.abs(words - 9) + 4 * Math.abs(findings - 1) + (findings == 0 ? 8 : 0),
                    keys,
                    maker));
        }
        offered++;
        if (held.size() > MOST_HELD) {
            stride *= 2;
            held.removeIf(candidate -> candidate.order % stride != 0);
        }
    }

    public long total() {
        return offered;
    }

    public long sentences(String key) {
        return sentences.getOrDefault(key, 0L);
    }

    /** Each key in turn takes its simplest sentence that is left, until the page is full. They come in that order, so the last are the least needed. */
    public List<Candidate> choose(Collection<String> keys) {
        List<Candidate> sorted = held.stream()
                .sorted(Comparator.comparingInt(Candidate::complexity))
                .toList();
        Map<String, Deque<Integer>> queues = new LinkedHashMap<>();
        keys.forEach(key -> queues.put(key, new ArrayDeque<>()));
        Deque<Integer> any = new ArrayDeque<>();
        for (int i = 0; i < sorted.size(); i++) {
            any.add(i);
            for (String key : sorted.get(i).keys) {
                queues.getOrDefault(key, any).add(i);
            }
        }
        Deque<Deque<Integer>> turns = new ArrayDeque<>(queues.values());
        turns.add(any);
        Set<Integer> chosen = new LinkedHashSet<>();
        for (int words = 0, count = 0; !turns.isEmpty() && count < MOST_SHOWN && words < MOST_WORDS_SHOWN; ) {
            Deque<Integer> queue = turns.remove();
            Integer next = queue.poll();
            if (next != null) {
                turns.add(queue);
            }
            if (next != null && chosen.add(next)) {
                words += sorted.get(next).words;
                count++;
            }
        }
        return chosen.stream().map(sorted::get).toList();
    }
}
