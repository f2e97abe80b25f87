package org.treeaudit.derivation;

import org.jspecify.annotations.Nullable;

/**
 * What a phrase is built as, such as {@code NP-modr}.
 *
 * @param recursive whether it adds a level above a phrase that is already whole, as adjunction and coordination do
 */
public record Construction(String name, boolean recursive) {
    /** What a word, or a sentence's root, has in place of a construction. */
    public static final Construction NONE = new Construction("", false);

    // Written out, since each bracket is compared and the generated methods are slow to start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Construction that && name.equals(that.name) && recursive == that.recursive;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
