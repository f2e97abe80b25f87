package org.treeaudit.adjudication;

import java.util.List;

/** What was decided about one sentence. */
public sealed interface Verdict {
    /** The right tree has these facts and lacks those. */
    record Choice(List<String> has, List<String> lacks) implements Verdict {}

    /** The right tree is this one, in brackets. */
    record Edit(String tree) implements Verdict {}

    /** The sentence cannot be settled. */
    record Rejection() implements Verdict {}

    /** A note, which changes no tree. */
    record Comment(String text) implements Verdict {}
}
