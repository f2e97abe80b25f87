package org.treeaudit.derivation;

import java.util.List;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;

/**
 * A word's elementary tree, and where it hangs in the derivation tree.
 *
 * @param projections the phrases that the word heads, lowest first
 * @param governor the position of the word from whose spine this one hangs, or {@link #ROOT}
 * @param site the index of the governor's projection that takes it; one past the last for a sister under the root
 */
public record Spine(
        int position, Leaf anchor, List<Projection> projections, int governor, int site, Operation operation) {
    /** The governor of the word that heads the sentence. */
    public static final int ROOT = -1;

    /** One level of a spine. */
    public record Projection(Label label, Construction construction) {}

    /** How a spine joins its governor's. */
    public enum Operation {
        /** It heads the sentence. */
        ROOT,
        /** At a recursive construction. */
        ADJUNCTION,
        /** At any other. */
        SISTER_ADJUNCTION
    }

    public boolean isLeftOfGovernor() {
        return position < governor;
    }
}
