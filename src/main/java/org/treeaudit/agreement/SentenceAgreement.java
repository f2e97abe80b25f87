package org.treeaudit.agreement;

import java.util.List;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.align.Pairing;
import org.treeaudit.derivation.Node;
import org.treeaudit.diff.Differences;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.Side;
import org.treeaudit.scoring.Matching;
import org.treeaudit.treebank.Sentence;

/**
 * Two annotations of one sentence.
 *
 * @param identical whether they have no difference that is not ignored
 * @param instances the differences that pass the filters
 */
public record SentenceAgreement(
        Pairing pairing, Differences differences, Matching matching, boolean identical, List<Instance> instances) {
    public AlignedPair pair() {
        return differences.pair();
    }

    /** The sentence of one side in which an instance starts. */
    public Sentence sentence(Side side, Instance instance) {
        List<Sentence> sentences = side == Side.A ? pairing.a() : pairing.b();
        if (sentences.size() == 1) {
            return sentences.get(0);
        }
        List<Node> tops = side.of(pair()).derivation().root().children();
        int start = instance.leaves(side).start();
        long before = tops.stream().filter(top -> top.end() <= start).count();
        for (Sentence sentence : sentences) {
            before -= sentence.tree().children().size();
            if (before < 0) {
                return sentence;
            }
        }
        return sentences.get(sentences.size() - 1);
    }
}
