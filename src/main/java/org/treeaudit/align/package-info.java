/**
 * Pairs the sentences and the tokens of two sources. Depends on {@code tree}, {@code treebank} and {@code derivation}.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.align;

import org.jspecify.annotations.NullMarked;
