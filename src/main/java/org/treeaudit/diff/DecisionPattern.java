package org.treeaudit.diff;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.Digest;

/**
 * A move with its words, and the path between its two places, folded away. It is known by its description alone.
 *
 * @param name its kind, or its category if it is not structural
 */
public record DecisionPattern(String name, Description description) implements Grouping {
    @Override
    public String a() {
        return description.a();
    }

    @Override
    public String b() {
        return description.b();
    }

    @Override
    public String id() {
        return "p" + Digest.of(description.subject() + "\n" + first() + "\n" + second(), 10);
    }

    /** The plainer reading comes first. */
    @Override
    public Side firstSide() {
        return (a().length() != b().length() ? a().length() < b().length() : a().compareTo(b()) <= 0) ? Side.A : Side.B;
    }

    @Override
    public DecisionPattern unordered() {
        return new DecisionPattern(name, description.startingWith(firstSide()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecisionPattern pattern
                && description.subject().equals(pattern.description.subject())
                && a().equals(pattern.a())
                && b().equals(pattern.b());
    }

    @Override
    public int hashCode() {
        return 31 * (31 * description.subject().hashCode() + a().hashCode()) + b().hashCode();
    }

    static DecisionPattern of(Object kind, String subject, Function<Side, String> reading) {
        return new DecisionPattern(
                kind.toString(),
                new Description(
                        Character.toUpperCase(subject.charAt(0)) + subject.substring(1),
                        reading.apply(Side.A),
                        reading.apply(Side.B)));
    }
}
