/**
 * The command line. It parses arguments and calls the analyses and {@code report}; nothing depends on it.
 */
@NullMarked
package org.treeaudit.cli;

import org.jspecify.annotations.NullMarked;
