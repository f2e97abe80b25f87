package org.treeaudit.forest.delphin;

import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.treeaudit.forest.Forest;
import org.treeaudit.tree.Span;

/**
 * An item's forest.
 *
 * @param untyped the lexical entries of no known type, by span
 */
record Parse(Forest forest, Map<Span, SortedSet<String>> untyped) {
    /** The entries whose unknown types could change what a decision keeps. */
    SortedSet<String> untypedUnder(Decision decision) {
        SortedSet<String> entries = untyped.get(decision.constraint().span());
        return entries != null && decision.mayNameType() ? entries : new TreeSet<>();
    }
}
