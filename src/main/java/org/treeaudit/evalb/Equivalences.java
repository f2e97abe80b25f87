package org.treeaudit.evalb;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Pairs that count as equal in both directions. They do not chain: A = B and B = C leave A and C apart. */
record Equivalences(Map<String, Set<String>> partners) {
    static Equivalences of(List<List<String>> pairs) {
        Map<String, Set<String>> partners = new HashMap<>();
        for (List<String> pair : pairs) {
            for (int side = 0; side < 2; side++) {
                partners.putIfAbsent(pair.get(side), new HashSet<>());
                requireNonNull(partners.get(pair.get(side))).add(pair.get(1 - side));
            }
        }
        return new Equivalences(partners);
    }

    Set<String> partnersOf(String text) {
        return partners.getOrDefault(text, Set.of());
    }
}
