/**
 * The immutable tree, its labels and spans, and places in source files. Depends on no other package.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.tree;

import org.jspecify.annotations.NullMarked;
