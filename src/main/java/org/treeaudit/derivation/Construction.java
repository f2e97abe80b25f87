package org.treeaudit.derivation;

/**
 * What a phrase is built as, such as {@code NP-modr}.
 *
 * @param recursive whether it adds a level above a phrase that is already whole, as adjunction and coordination do
 */
public record Construction(String name, boolean recursive) {
    /** What a word, or a sentence's root, has in place of a construction. */
    public static final Construction NONE = new Construction("", false);

    @Override
    public String toString() {
        return name;
    }
}
