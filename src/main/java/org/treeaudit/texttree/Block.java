package org.treeaudit.texttree;

import java.util.ArrayList;
import java.util.List;

/** The paper's internal TextTree (section 4.1): a head part, and the blocks that are indented under it. */
sealed interface Block {
    List<Block> children();

    /** A line holding the words {@code from} up to {@code to}. */
    record Row(int from, int to, List<Block> children) implements Block {
        Row(int from, int to) {
            this(from, to, List.of());
        }
    }

    /** Blocks that stand one below the other inside one pair of brackets. */
    record Group(boolean coordination, List<Block> members, List<Block> children) implements Block {}

    /** This block with more children after its own. */
    default Block with(List<Block> more) {
        if (more.isEmpty()) {
            return this;
        }
        var all = new ArrayList<>(children());
        all.addAll(more);
        if (this instanceof Group group) {
            return new Group(group.coordination(), group.members(), all);
        }
        var row = (Row) this;
        return new Row(row.from(), row.to(), all);
    }
}
