package org.treeaudit.model.doubt;

import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;

/** One decision of an annotator, with the other ways in which it could have gone. The way that it went is option 0. */
public interface Choice {
    /** The first features are cues, which can be put in words. */
    int CUES = 2;

    /** A choice is counted in this many settings, to see whether it is a matter of routine. */
    int SETTINGS = 2;

    /** The leaves that it is about. */
    Span span();

    int options();

    /** What an option is, apart from its place, as a number. */
    int outcome(int option);

    /** What an option is, in words. */
    String reading(int option);

    /** What is decided, without its words. */
    String subject();

    /** Equal for choices with the same subject, words and near surroundings. */
    long wording();

    /** What speaks for an option or against it. None of it depends on which option was taken. */
    int[] features(int option);

    /** More features, for the parts that an option shares with others, as tags share a case. They are not paired with its outcome. */
    default int[] partFeatures(int option) {
        return Hashes.NONE;
    }

    /** One of the first features alone. */
    int cueFeature(int option, int feature);

    /** Some of its surroundings, which often leave no real choice. */
    default int setting(int number) {
        return cueFeature(0, number);
    }

    /** Tells the way that it went from all others in the same setting. */
    default int taken() {
        return outcome(0);
    }

    /** One of the first features with an option's outcome, as in "the word “cat” as NN". */
    String cue(int option, int feature);

    /** The tree with this option taken. */
    Phrase tree(int option);

    /** Whether that tree is whole, and needs no link that only a person can draw. */
    default boolean isComplete(int option) {
        return true;
    }
}
