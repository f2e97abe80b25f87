package org.treeaudit.texttree;

import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Problems;

/** Corrected TextTrees as a gold standard (Newman 2005, section 5.1). Both sides of a score get the same bracketing. */
public final class TextTreebank {
    private TextTreebank() {}

    /** The full bracketings of an input that holds TextTrees. */
    public static Corpus read(Input input, Problems problems) {
        return new Corpus(
                input,
                sources -> sources.stream()
                        .flatMap(source ->
                                TextTreeReader.read(source, problems).stream().map(entry -> entry.bracketed(source))));
    }

    /** The full bracketings of the TextTrees that labelled trees make. */
    public static Corpus of(Corpus trees, TextTreeGenerator generator) {
        return trees.map(sentence -> sentence.with(FullBracketing.unwrapped(generator.of(sentence.tree()))));
    }
}
