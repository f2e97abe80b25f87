/**
 * Runs work on all cores, in order, on stacks deep enough for the deepest tree. Depends on no other package.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.parallel;

import org.jspecify.annotations.NullMarked;
