package org.treeaudit.diff;

import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.Digest;

/**
 * A nucleus's two fragments, with POS tags and without words (Kulick and others 2013, section 3). Types are told apart
 * by their bracket forms alone, so that a stored id survives a change of the construction rules.
 *
 * @param a side A's fragment as brackets, without the function tags that both sides share
 */
public record InconsistencyType(Category category, String a, String b) implements Grouping {
    @Override
    public String name() {
        return category.toString();
    }

    @Override
    public String id() {
        return "t" + Digest.of(name() + "\n" + first() + "\n" + second(), 10);
    }

    @Override
    public InconsistencyType unordered() {
        return firstSide() == Side.A ? this : new InconsistencyType(category, b, a);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InconsistencyType type
                && category == type.category
                && a.equals(type.a)
                && b.equals(type.b);
    }

    @Override
    public int hashCode() {
        return 31 * a.hashCode() + b.hashCode();
    }
}
