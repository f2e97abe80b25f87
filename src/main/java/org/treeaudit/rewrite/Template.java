package org.treeaudit.rewrite;

import java.util.List;
import java.util.function.Function;

/** A part of a rule's replacement. */
sealed interface Template {
    /** The nodes that a variable stood for, unchanged. */
    record Copy(int slot) implements Template {}

    /** A new phrase. It is left out if it comes to hold nothing. */
    record Bracket(Function<Match, String> label, List<Template> children) implements Template {}

    /** A word under a new tag. */
    record Word(Function<Match, String> label, int slot) implements Template {}
}
