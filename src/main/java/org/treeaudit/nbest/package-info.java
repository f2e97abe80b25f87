/**
 * N-best lists: reading them, choosing from them (Grishman, Macleod and Sterling 1992), and searching them (Newman 2007).
 * Depends on {@code scoring}, {@code texttree}, {@code forest}, and on what those depend on.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.nbest;

import org.jspecify.annotations.NullMarked;
