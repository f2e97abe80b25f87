package org.treeaudit.model.doubt;

import org.treeaudit.tree.Phrase;

/**
 * A choice that the rest of the treebank would take otherwise.
 *
 * @param option what it would take
 * @param lead the log odds of that option against the annotator's
 * @param gain how much less surprising the whole tree is with it, in nats
 * @param peers how many choices of its layer have the annotator's outcome
 * @param proposed the tree with it
 */
public record Doubt(Sample sample, Choice choice, int option, double lead, double gain, int peers, Phrase proposed) {
    /** A mend in a long list changes many decisions at once, which makes it no surer. */
    private static final double MOST_GAIN = 10;

    /** On the scale of log odds: a mend must suit both its own place and the decisions around it. */
    public double strength() {
        return 0.6 * lead + 0.4 * Math.min(gain, MOST_GAIN);
    }
}
