package org.treeaudit.diff;

import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.Span;

/** One elementary difference between two trees. Edits that cannot be made apart, or that are one decision, are joined. */
final class Edit {
    final Category category;
    final Span span;
    private Edit leader = this;

    /** Of a leader, once all edits are joined: what is gathered for its instance. */
    Instance.@Nullable Parts parts;

    Edit(Category category, Span span) {
        this.category = category;
        this.span = span;
    }

    /** The edit that stands for all that are joined with this one. */
    Edit leader() {
        Edit found = this;
        while (!found.leader.equals(found)) {
            found.leader = found.leader.leader;
            found = found.leader;
        }
        return found;
    }

    void join(@Nullable Edit other) {
        if (other != null) {
            other.leader().leader = leader();
        }
    }
}
