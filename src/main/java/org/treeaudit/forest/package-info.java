/**
 * Packed forests: exact counts, constraints, discriminants and the tree that remains, all without enumerating trees
 * (Packard 2015, chapters 3 and 4). It depends on {@code tree} alone.
 */
@NullMarked
package org.treeaudit.forest;

import org.jspecify.annotations.NullMarked;
