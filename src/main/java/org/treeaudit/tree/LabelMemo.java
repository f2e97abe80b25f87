package org.treeaudit.tree;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers a function of labels at the price of an array access. Threads may share one; its values must be immutable. */
public final class LabelMemo<T> {
    private final Function<Label, T> function;
    /** A thread that sees an older array, or a slot still empty, takes the lock. */
    private @Nullable Object[] values = new Object[256];

    public LabelMemo(Function<Label, T> function) {
        this.function = function;
    }

    @SuppressWarnings("unchecked")
    public T get(Label label) {
        Object value = known(label.serial);
        return value != null ? (T) value : compute(label);
    }

    private @Nullable Object known(int serial) {
        @Nullable Object[] known = values;
        return serial < known.length ? known[serial] : null;
    }

    private synchronized T compute(Label label) {
        T value = function.apply(label);
        @Nullable Object[] known = values;
        if (label.serial >= known.length) {
            known = Arrays.copyOf(known, label.serial * 2);
        }
        known[label.serial] = value;
        values = known;
        return value;
    }
}
