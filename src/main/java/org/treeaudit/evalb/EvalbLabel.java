package org.treeaudit.evalb;

import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A label with all that the parameters say about it. One {@link LabelTable} has one instance for each spelling. */
final class EvalbLabel {
    final String text;

    /** As a tag: it is one of the deleted labels. */
    final boolean deleted;

    /** As a tag: its word is dropped. */
    final boolean deletesWord;

    /** As a tag: the part that is compared. */
    final EvalbLabel pos;

    /** As a tag: its word adds to the sentence's length. */
    final boolean countsForLength;

    /** As a tag: its word may be a mistagged quote. */
    final boolean marksQuote;

    /** On a phrase: the label up to its first hyphen or equals sign, which for {@code -NONE-} is nothing. */
    final EvalbLabel category;

    /** On a phrase: the bracket is not scored. Unlike a word, a bracket is also deleted through an equivalence. */
    final boolean deletesBracket;

    /** As a category: it is a name for the bracket around a whole sentence. */
    final boolean wraps;

    private final Set<String> equivalents;

    /** The category is null for a label that is its own. */
    EvalbLabel(String text, @Nullable EvalbLabel category, EvalbParameters parameters) {
        this.text = text;
        wraps = Wrappers.isOne(text);
        deleted = parameters.deletedLabels().contains(text);
        deletesWord = deleted && !parameters.dialect().spmrl();
        countsForLength = !parameters.deletedForLength().contains(text);
        marksQuote = parameters.quoteLabels().contains(text);
        equivalents = parameters.equalLabels().partnersOf(text);
        this.category = category == null ? this : category;
        pos = parameters.dialect().spmrl() ? this.category : this;
        deletesBracket = category == null
                ? deleted || !Collections.disjoint(parameters.deletedLabels(), equivalents)
                : category.deletesBracket;
    }

    /** How often evalb_spmrl's {@code -X} counts a bracket: once, and again for each deleted label that it lacks. */
    int weightIfSkipped(EvalbParameters parameters) {
        int weight = 1;
        for (String deleted : parameters.deletedLabels()) {
            weight += deleted.equals(category.text) || category.equivalents.contains(deleted) ? 0 : 1;
        }
        return weight;
    }

    @SuppressWarnings("ReferenceEquality") // Labels are interned.
    boolean matches(EvalbLabel other) {
        return this == other || equivalents.contains(other.text);
    }
}
