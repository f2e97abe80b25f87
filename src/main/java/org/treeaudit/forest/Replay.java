package org.treeaudit.forest;

import java.util.ArrayList;
import java.util.List;

/**
 * Stored decisions applied to a forest, which may not be the one that they were made on.
 *
 * @param remaining the trees that meet every decision
 * @param salvaged the trees that meet every decision but the conflicting ones
 * @param conflicts taking the decisions in order, each that would have left no tree; none if the forest was empty
 */
public record Replay(Forest remaining, Forest salvaged, List<Conflict> conflicts) {
    /**
     * A decision that no longer fits.
     *
     * @param index its place in the list of decisions, from 0
     * @param alone whether no tree at all meets it; otherwise it conflicts with earlier decisions
     */
    public record Conflict(int index, boolean alone) {}

    public static Replay of(Forest forest, List<Constraint> decisions) {
        Forest remaining = forest.where(decisions);
        if (!remaining.isEmpty() || forest.isEmpty()) {
            return new Replay(remaining, remaining, List.of());
        }
        Forest salvaged = forest;
        List<Conflict> conflicts = new ArrayList<>();
        for (int index = 0; index < decisions.size(); index++) {
            Forest narrowed = salvaged.where(decisions.get(index));
            if (narrowed.isEmpty()) {
                conflicts.add(
                        new Conflict(index, forest.where(decisions.get(index)).isEmpty()));
            } else {
                salvaged = narrowed;
            }
        }
        return new Replay(remaining, salvaged, List.copyOf(conflicts));
    }
}
