package org.treeaudit.tree;

import java.util.List;

/** A word, or an empty element, with its tag. */
public record Leaf(Label label, String word) implements Tree {
    @Override
    public List<Tree> children() {
        return List.of();
    }

    @Override
    public List<Leaf> leaves() {
        return List.of(this);
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public String toString() {
        return label.isNone() ? word : "(" + label + " " + word + ")";
    }
}
