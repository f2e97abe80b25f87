package org.treeaudit.tree;

import java.util.List;

/**
 * An immutable phrase-structure tree. Equal leaves may be one object, so a node is known by its position and never by
 * its identity. {@code toString} gives Penn brackets on one line.
 */
public sealed interface Tree permits Leaf, Phrase {
    Label label();

    List<Tree> children();

    /** The number of leaves. */
    int width();

    List<Leaf> leaves();

    default List<String> words() {
        return leaves().stream().map(Leaf::word).toList();
    }
}
