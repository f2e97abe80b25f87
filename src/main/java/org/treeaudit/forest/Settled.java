package org.treeaudit.forest;

import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/** A constituent that every remaining tree has, with the same analysis all the way down (the thesis's footnote 18). */
public record Settled(Span span, Tree tree) {}
