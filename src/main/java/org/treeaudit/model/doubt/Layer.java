package org.treeaudit.model.doubt;

import java.util.function.Consumer;
import org.treeaudit.tree.Span;

/** One kind of decision, such as tags or attachments. Threads may share one. */
interface Layer {
    /** Visits the choices of a tree that overlap some of its leaves, and maybe others. Most are never looked into, so they must be cheap to make. */
    void each(Sample sample, Span leaves, Consumer<Choice> visit);

    default void each(Sample sample, Consumer<Choice> visit) {
        each(sample, sample.derivation().root().span(), visit);
    }
}
