package org.treeaudit.rewrite;

import org.treeaudit.tree.Phrase;

/** A tree after a transducer, and which of its former leaves were erased. */
public final class Restyled {
    static final int KEPT = -1;

    private final Phrase tree;
    private final int[] erasedAt;

    Restyled(Phrase tree, int[] erasedAt) {
        this.tree = tree;
        this.erasedAt = erasedAt;
    }

    public Phrase tree() {
        return tree;
    }

    /** The step that erased the leaf that stood at this position, or {@link #KEPT}. */
    int erasedAt(int position) {
        return erasedAt[position];
    }
}
