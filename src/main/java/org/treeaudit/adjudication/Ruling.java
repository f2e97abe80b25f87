package org.treeaudit.adjudication;

import org.treeaudit.tree.Place;

/**
 * A stored verdict that has not been undone.
 *
 * @param decision the number of the decision that it is part of
 * @param part its place in that decision, from 0
 * @param place its line in the decision file
 */
public record Ruling(int decision, int part, Place place, String sentence, Verdict verdict) {
    /** A ruling that no longer fits the inputs, and has no effect. */
    public record Misfit(Ruling ruling, String reason) {}
}
