/**
 * Trees to TextTrees and back (Newman 2005): parses that read as prose, with right-side dependency shown by indentation.
 * May depend on {@code tree}, {@code treebank}, {@code align} and {@code derivation}.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.texttree;

import org.jspecify.annotations.NullMarked;
