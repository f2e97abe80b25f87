/**
 * Bootstrap intervals and paired randomization tests for F-scores, with sentences as the units.
 * Depends on {@code scoring} and on what that depends on.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.significance;

import org.jspecify.annotations.NullMarked;
