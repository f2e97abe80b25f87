/**
 * Construction rules, heads, spinal elementary trees and derivation trees (Kulick and others 2014, section 2).
 * Depends on {@code tree} and {@code treebank}.
 */
@NullMarked
package org.treeaudit.derivation;

import org.jspecify.annotations.NullMarked;
