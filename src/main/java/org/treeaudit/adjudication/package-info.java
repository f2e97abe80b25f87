/**
 * Settles annotators' disagreements, a parser's drafts and a treebank's findings: the questions, the stored decisions,
 * and the trees that they give. May depend on {@code agreement}, {@code check}, {@code forest}, {@code parser} and what they depend on.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.adjudication;

import org.jspecify.annotations.NullMarked;
