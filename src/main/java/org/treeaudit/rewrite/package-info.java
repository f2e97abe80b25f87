/**
 * The tree transducer (Grishman, Macleod and Sterling 1992, section 5): ordered rules that restyle trees and keep their words.
 * May depend on {@code tree}, {@code treebank}, {@code align} and {@code derivation}.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.rewrite;

import org.jspecify.annotations.NullMarked;
