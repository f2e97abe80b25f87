/**
 * Bytes to trees: inputs and their encodings, the bracket reader, profiles, rule files and located problems.
 * Depends on {@code tree}.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.treebank;

import org.jspecify.annotations.NullMarked;
