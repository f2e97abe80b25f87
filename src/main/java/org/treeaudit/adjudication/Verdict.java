package org.treeaudit.adjudication;

import java.util.List;
import java.util.Map;
import org.treeaudit.tree.Phrase;

/** What was decided about one sentence. */
public sealed interface Verdict {
    /** The right tree has these facts and lacks those. */
    record Choice(List<String> has, List<String> lacks) implements Verdict {}

    /** The right tree is this one, in brackets. */
    record Edit(String tree) implements Verdict {}

    /** The sentence cannot be settled. */
    record Rejection() implements Verdict {}

    /** A note, which changes no tree. */
    record Comment(String text) implements Verdict {}

    /** An answer to one of {@code check}'s findings. */
    sealed interface Answer extends Verdict {
        String finding();

        /** The ids of the finding's type, pattern or guideline. */
        List<String> groups();
    }

    /** The finding is right as it is. */
    record Keep(String finding, List<String> groups) implements Answer {}

    /**
     * The sentence changes as from one tree to the other. It holds both, so that it outlives the finding.
     *
     * @param renames the ids that the sentence's other findings thereby get, since an id tells of all that lies within it
     */
    record Mend(String finding, List<String> groups, Phrase from, Phrase to, Map<String, String> renames)
            implements Answer {}
}
