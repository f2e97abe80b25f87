/**
 * Reads DELPH-IN profiles in [incr tsdb()] format as forests and decisions, and replays the one on the other. It depends on
 * {@code forest}, {@code tree} and {@code treebank}.
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.forest.delphin;

import org.jspecify.annotations.NullMarked;
