package org.treeaudit.tree;

import org.jspecify.annotations.Nullable;

/** A run of words, from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) implements Comparable<Span> {
    public int length() {
        return end - start;
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    public boolean contains(int position) {
        return start <= position && position < end;
    }

    /** Whether the two share a word, and neither holds the other. */
    public boolean crosses(Span other) {
        return start < other.end && other.start < end && !contains(other) && !other.contains(this);
    }

    /** The smallest span that holds both. */
    public Span cover(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }

    // The generated methods go through method handles, which are slow until the optimizing compiler has seen them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span span && start == span.start && end == span.end;
    }

    @Override
    public int hashCode() {
        return 31 * start + end;
    }

    /** Reading order, with a span before those that it contains. */
    @Override
    public int compareTo(Span other) {
        return start != other.start ? Integer.compare(start, other.start) : Integer.compare(other.end, end);
    }
}
