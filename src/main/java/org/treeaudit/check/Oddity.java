package org.treeaudit.check;

import java.util.List;
import org.treeaudit.tree.Digest;

/**
 * A local structure or a spine that the reference treebank never has, or that is rare in the corpus and unlike its
 * common ones.
 *
 * @param reason the least usual part of it, in words
 * @param surprise how often that part would occur if its pieces combined freely
 */
public record Oddity(Level level, String structure, String reason, double surprise, List<Occurrence> occurrences) {
    /** What is odd. */
    public enum Level {
        STRUCTURE,
        SPINE
    }

    /** Made from the structure and the words of one sentence that has it. */
    public String id(Occurrence occurrence) {
        return "u"
                + Digest.of(
                        occurrence
                                        .tree()
                                        .text(occurrence
                                                .tree()
                                                .derivation()
                                                .root()
                                                .span()) + "\n" + occurrence.start() + " " + occurrence.end() + "\n"
                                + structure,
                        12);
    }

    /** The number of occurrences, with each copy of a tree. */
    public int count() {
        return occurrences.stream()
                .mapToInt(occurrence -> occurrence.tree().copies().size())
                .sum();
    }
}
