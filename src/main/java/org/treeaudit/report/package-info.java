/**
 * Results to the terminal, CSV, JSON, charts and HTML. Depends on the analyses, which know nothing of it.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.report;

import org.jspecify.annotations.NullMarked;
