package org.treeaudit.nbest;

import org.treeaudit.derivation.Grammar;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Phrase;
import org.treeaudit.treebank.Profile;

/**
 * The penalty of section 6.2.1: for each modifier, the words between it and the word that it modifies, and one more for
 * each that follows another at the same level. Every phrase that is not a head counts as a modifier.
 */
final class ClosestAttachment {
    private ClosestAttachment() {}

    static int penalty(Phrase root, Grammar grammar) {
        Profile profile = grammar.profile();
        int penalty = 0;
        for (Node phrase : grammar.decompose(
                        root.without(leaf -> profile.isEmpty(leaf) || profile.isPunctuation(leaf)), Label::bare)
                .phrases()) {
            int word = phrase.anchor().start();
            int left = 0;
            int right = 0;
            for (Node child : phrase.children()) {
                if (child.isLeaf() || child.isHead()) {
                    continue;
                }
                if (child.start() > word) {
                    penalty += child.start() - word - 1;
                    right++;
                } else {
                    penalty += word - child.end();
                    left++;
                }
            }
            penalty += Math.max(0, left - 1) + Math.max(0, right - 1);
        }
        return penalty;
    }
}
