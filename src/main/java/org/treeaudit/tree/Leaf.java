package org.treeaudit.tree;

import org.jspecify.annotations.Nullable;

/** A word, or an empty element, with its tag and its lemma. Two leaves are equal wherever they stand. */
public final class Leaf extends Tree {
    /** The position of a leaf that stands where its brackets put it. */
    public static final int IN_PLACE = -1;

    private final int position;
    private final String word;
    private final String lemma;

    public Leaf(Label label, String word) {
        this(label, word, "", 0, 0);
    }

    /** A leaf as a reader finds it; see {@link Extent} for the numbers. */
    public Leaf(Label label, String word, String lemma, int start, int end) {
        this(label, word, lemma, start, end, IN_PLACE);
    }

    private Leaf(Label label, String word, String lemma, int start, int end, int position) {
        super(label, 1, start, end);
        this.position = position;
        this.word = word;
        this.lemma = lemma;
    }

    public String word() {
        return word;
    }

    /** The lemma, or the empty string if the treebank gives none. */
    public String lemma() {
        return lemma;
    }

    @Override
    public Leaf at(Extent other) {
        return new Leaf(label, word, lemma, other.start(), other.end(), position);
    }

    /** Its place among the words of a sentence with a gap, from 0; or else {@link #IN_PLACE}. */
    public int position() {
        return position;
    }

    public Leaf standingAt(int other) {
        return other == position ? this : new Leaf(label, word, lemma, start, end, other);
    }

    @Override
    public boolean hasPositions() {
        return position != IN_PLACE;
    }

    /** The same word, lemma and place under another tag. */
    public Leaf tagged(Label tag) {
        return new Leaf(tag, word, lemma, start, end, position);
    }

    /** The same tag and place with another word and lemma. */
    public Leaf spelt(String otherWord, String otherLemma) {
        return new Leaf(label, otherWord, otherLemma, start, end, position);
    }

    @Override
    public FixedList<Leaf> leaves() {
        return FixedList.over(new Leaf[] {this});
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Leaf leaf
                && label.equals(leaf.label)
                && word.equals(leaf.word)
                && lemma.equals(leaf.lemma)
                && position == leaf.position;
    }

    @Override
    public int hashCode() {
        return 31 * label.hashCode() + word.hashCode();
    }

    @Override
    public String toString() {
        String text = hasPositions() ? position + "=" + word.replace("(", "\\(").replace(")", "\\)") : word;
        return label.isNone() ? text : "(" + label + " " + text + ")";
    }
}
