package org.treeaudit.model.doubt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** The commonest outcomes in each setting. Only they are tried there, which keeps a tag set of hundreds cheap. */
final class Shortlists<T> {
    /** For the layers with many places, an outcome is left out if the commonest is this many times as common. */
    static final int COMMON = 200;

    /** Keeps a lone slip too, without which a setting that is otherwise uniform would teach nothing. */
    static final int ANY = Integer.MAX_VALUE;

    /** Each different list once, from the empty one on. */
    private final List<List<T>> lists = new ArrayList<>(List.of(List.of()));

    /** The number of each setting's list. */
    private final Counts numbers = new Counts();

    /** {@code all} hands over each outcome with the number of its setting. */
    Shortlists(int length, int rarest, Consumer<ObjIntConsumer<T>> all) {
        Map<Integer, Map<T, Integer>> counts = new HashMap<>();
        all.accept((outcome, setting) -> counts.computeIfAbsent(setting, unused -> new LinkedHashMap<>(2))
                .merge(outcome, 1, Integer::sum));
        Map<List<T>, Integer> known = new HashMap<>();
        counts.forEach((setting, seen) ->
                numbers.add(setting, known.computeIfAbsent(commonest(seen, length, rarest), list -> {
                    lists.add(list);
                    return lists.size() - 1;
                })));
    }

    private static <T> List<T> commonest(Map<T, Integer> seen, int length, int rarest) {
        if (seen.size() == 1) {
            return List.copyOf(seen.keySet());
        }
        int most = Collections.max(seen.values());
        return seen.entrySet().stream()
                .filter(entry -> (long) entry.getValue() * rarest >= most)
                .sorted(Comparator.comparingInt(entry -> -entry.getValue()))
                .limit(length)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The outcome that was taken, and then the others of these settings. */
    List<T> options(T own, int... settings) {
        List<T> options = new ArrayList<>();
        options.add(own);
        for (int setting : settings) {
            List<T> listed = lists.get(numbers.get(setting));
            for (int i = 0; i < listed.size(); i++) {
                T outcome = listed.get(i);
                if (!options.contains(outcome)) {
                    options.add(outcome);
                }
            }
        }
        return options;
    }
}
