package org.treeaudit.adjudication;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.treeaudit.diff.Grouping;
import org.treeaudit.tree.Span;

/**
 * A difference that can be settled whatever is decided about the others.
 *
 * @param letters where it lies
 * @param contested the facts that some readings have and others lack. No other question of the sentence has any of them.
 * @param readings the first annotator's comes first
 * @param groups the ids of its type and pattern; none if it joins several differences
 */
public record Question(
        String subject,
        String kind,
        Span letters,
        Set<String> contested,
        List<Reading> readings,
        Map<Grouping.Level, String> groups) {
    /** Whether it asks for one annotator's whole tree. */
    boolean isWhole() {
        return contested.isEmpty();
    }

    /**
     * One answer.
     *
     * @param forms its side of the type and of the pattern
     * @param facts the contested facts that it has
     */
    public record Reading(
            List<String> annotators,
            String description,
            Map<Grouping.Level, String> forms,
            Set<String> facts,
            Recipe recipe) {}

    /** How to get a reading: take these instances of the comparison between the first annotation and this one. */
    public record Recipe(int annotation, List<Integer> instances) {}
}
