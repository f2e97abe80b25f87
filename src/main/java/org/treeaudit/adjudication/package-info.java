/**
 * Settles disagreements: the forest of the annotators' trees, the decisions that narrow it, and the settled treebank. May depend on
 * {@code agreement}, {@code forest} and what they depend on.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.adjudication;

import org.jspecify.annotations.NullMarked;
