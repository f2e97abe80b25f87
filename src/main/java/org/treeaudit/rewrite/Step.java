package org.treeaudit.rewrite;

import java.util.List;

/** One pass of a transducer over a tree. */
sealed interface Step {
    /** A rule with a replacement. */
    record Rewrite(Rule rule) implements Step {}

    /** Erasing rules that follow each other. They all look at the same tree. */
    record Erase(List<Rule> rules) implements Step {}

    /** Gives a function tag to each phrase that heads its parent. */
    record MarkHeads(String tag) implements Step {}
}
