/**
 * A scorer with the flags, parameter files, output and quirks of Sekine and Collins's evalb (2008). It depends on nothing
 * else in the project. Like evalb it compares bytes, so its strings hold one byte in each character (ISO 8859-1).
 *
 * <p>Internal: not part of the API.
 */
@NullMarked
package org.treeaudit.evalb;

import org.jspecify.annotations.NullMarked;
