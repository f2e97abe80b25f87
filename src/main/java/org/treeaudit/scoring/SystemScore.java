package org.treeaudit.scoring;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One system's scores.
 *
 * @param parts by the name of the gold file; none unless the gold is a directory
 */
public record SystemScore(String name, Tally all, Map<String, Tally> parts) {
    /** The part that stands for the whole input. */
    public static final String ALL = "all";

    /** The whole input, then each part. */
    public Map<String, Tally> allAndParts() {
        Map<String, Tally> tallies = new LinkedHashMap<>(Map.of(ALL, all));
        tallies.putAll(parts);
        return tallies;
    }
}
