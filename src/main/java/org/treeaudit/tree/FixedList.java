package org.treeaudit.tree;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An unchangeable view of an array, for a sentence's nodes and leaves. {@code List.of} copies its array and has several
 * classes, so that each {@code get} is looked up. This has one, which Java's quick compiler can inline.
 */
public final class FixedList<T> extends AbstractList<T> implements RandomAccess {
    private static final Object[] NOTHING = {};

    private final Object[] items;
    private final int from;
    private final int size;

    private FixedList(Object[] items, int from, int to) {
        this.items = items;
        this.from = from;
        size = to - from;
    }

    /** The array must not change afterwards. */
    public static <T> FixedList<T> over(T[] items) {
        return new FixedList<>(items, 0, items.length);
    }

    public static <T> FixedList<T> copyOf(List<T> items) {
        if (items instanceof FixedList<T> fixed) {
            return fixed;
        }
        Object[] copy = items.isEmpty() ? NOTHING : items.toArray();
        return new FixedList<>(copy, 0, copy.length);
    }

    @Override
    @SuppressWarnings("unchecked")
    public T get(int index) {
        if (index < 0 || index >= size) {
            throw new IndexOutOfBoundsException(index);
        }
        return (T) items[from + index];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public Object[] toArray() {
        return Arrays.copyOfRange(items, from, from + size, Object[].class);
    }

    @Override
    public FixedList<T> subList(int start, int end) {
        Objects.checkFromToIndex(start, end, size);
        return new FixedList<>(items, from + start, from + end);
    }

    @Override
    public Iterator<T> iterator() {
        return new Cursor<>(items, from, from + size);
    }

    private static final class Cursor<T> implements Iterator<T> {
        private final Object[] items;
        private final int end;
        private int at;

        Cursor(Object[] items, int start, int end) {
            this.items = items;
            this.end = end;
            at = start;
        }

        @Override
        public boolean hasNext() {
            return at < end;
        }

        @Override
        @SuppressWarnings("unchecked")
        public T next() {
            if (at >= end) {
                throw exhausted();
            }
            return (T) items[at++];
        }

        private static NoSuchElementException exhausted() {
            return new NoSuchElementException();
        }
    }
}
