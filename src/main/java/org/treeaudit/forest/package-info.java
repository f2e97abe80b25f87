/**
 * Packed forests: exact counts, constraints, discriminants and the tree that remains, all without enumerating trees
 * (Packard 2015, chapters 3 and 4). It depends on {@code tree} alone.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.forest;

import org.jspecify.annotations.NullMarked;
