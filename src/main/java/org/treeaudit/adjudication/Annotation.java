package org.treeaudit.adjudication;

import java.util.List;
import org.treeaudit.align.Pairing;
import org.treeaudit.tree.Phrase;
import org.treeaudit.treebank.Sentence;

/** One annotator's tree of a sentence; several, where another annotator joins them. */
public record Annotation(String annotator, List<Sentence> sentences) {
    public Phrase tree() {
        return Pairing.joined(sentences);
    }
}
