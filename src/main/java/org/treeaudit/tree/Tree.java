package org.treeaudit.tree;

import java.util.ArrayList;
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

    default List<Leaf> leaves() {
        List<Leaf> leaves = new ArrayList<>(width());
        collect(this, leaves);
        return leaves;
    }

    default List<String> words() {
        return leaves().stream().map(Leaf::word).toList();
    }

    private static void collect(Tree tree, List<Leaf> leaves) {
        if (tree instanceof Leaf leaf) {
            leaves.add(leaf);
            return;
        }
        List<Tree> children = tree.children();
        for (int i = 0; i < children.size(); i++) {
            collect(children.get(i), leaves);
        }
    }
}
