/**
 * Bytes to trees: inputs and their encodings, the bracket reader, profiles, rule files and located problems.
 * Depends on {@code tree}.
 */
@NullMarked
package org.treeaudit.treebank;

import org.jspecify.annotations.NullMarked;
