/**
 * The library. {@link org.treeaudit.TreeAudit} does what the main commands do, and returns small records.
 * This package is the whole API: every package under it is internal, and may change in any release.
 * It may depend on all of them but {@code cli} and {@code web}.
 */
@NullMarked
package org.treeaudit;

import org.jspecify.annotations.NullMarked;
