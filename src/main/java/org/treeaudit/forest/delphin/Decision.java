package org.treeaudit.forest.delphin;

import org.treeaudit.forest.Constraint;
import org.treeaudit.tree.Place;

/**
 * A stored decision.
 *
 * @param manual whether the annotator made it; older tools also store the decisions that follow from those
 * @param mayNameType whether it can name a lexical type, and so depends on the lexicon
 */
public record Decision(Place place, Constraint constraint, boolean manual, boolean mayNameType) {}
