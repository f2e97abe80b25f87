/**
 * Construction rules, heads, spinal elementary trees and derivation trees (Kulick and others 2014, section 2).
 * Depends on {@code tree} and {@code treebank}.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.derivation;

import org.jspecify.annotations.NullMarked;
