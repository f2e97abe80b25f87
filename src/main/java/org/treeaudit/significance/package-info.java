/**
 * Bootstrap intervals and paired randomization tests for F-scores, with sentences as the units.
 * Depends on {@code scoring} and on what that depends on.
 */
@NullMarked
package org.treeaudit.significance;

import org.jspecify.annotations.NullMarked;
