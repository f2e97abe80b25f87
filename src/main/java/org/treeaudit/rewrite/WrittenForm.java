package org.treeaudit.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;

/**
 * Puts back into a restyled tree what reading took out of it: wrappers, IDs and codes, lemmas, and the scheme's own way
 * of writing empty elements. A code keeps its place among the words.
 */
public final class WrittenForm {
    private final Profile profile;
    private final Restyled restyled;
    private final List<Leaf> written = new ArrayList<>();
    private final Deque<Code> codes = new ArrayDeque<>();
    private final List<Tree> before = new ArrayList<>();
    private final List<Tree> after = new ArrayList<>();
    private int next;

    private record Code(int wordsBefore, Tree tree) {}

    private WrittenForm(Profile profile, Restyled restyled) {
        this.profile = profile;
        this.restyled = restyled;
    }

    /** The sentence as its file would have it in the new style. */
    public static Tree of(Sentence sentence, Restyled restyled, Profile profile) {
        Tree original = sentence.written().tree();
        if (restyled.tree().equals(sentence.tree())) {
            return original;
        }
        var form = new WrittenForm(profile, restyled);
        form.collect(original, true, sentence.tree().width());
        var tops = new ArrayList<>(form.before);
        tops.addAll(form.restoreAll(restyled.tree().children(), true));
        form.codes.forEach(code -> tops.add(code.tree()));
        tops.addAll(form.after);
        return profile.wrapLike(original, tops);
    }

    private void collect(Tree tree, boolean outside, int width) {
        if (profile.isNotWord(tree.label())) {
            if (outside && (written.isEmpty() || written.size() == width)) {
                (written.isEmpty() ? before : after).add(tree);
            } else {
                codes.add(new Code(written.size(), tree));
            }
        } else if (tree instanceof Leaf leaf) {
            written.add(leaf);
        } else {
            tree.children().forEach(child -> collect(child, outside && profile.isWrapper(tree.label()), width));
        }
    }

    /** A code goes as high as it can, but one that stood inside the sentence stays inside. */
    private List<Tree> restoreAll(List<Tree> nodes, boolean top) {
        var restored = new ArrayList<Tree>();
        for (Tree node : nodes) {
            while (restyled.erasedAt(next) != Restyled.KEPT) {
                next++;
            }
            while (!codes.isEmpty()
                    && codes.element().wordsBefore() <= next
                    && !(top && restored.isEmpty() && node instanceof Phrase)) {
                restored.add(codes.remove().tree());
            }
            restored.add(restore(node));
        }
        return restored;
    }

    private Tree restore(Tree node) {
        if (node instanceof Leaf word) {
            Leaf source = written.get(next++);
            // An empty word that has lost its phrase must still be read as empty.
            return profile.isEmpty(word) && !profile.isEmpty(source) ? node : new Leaf(node.label(), source.word());
        }
        int first = next;
        List<Tree> children = restoreAll(node.children(), false);
        if (children.size() == 1
                && children.get(0) instanceof Leaf leaf
                && profile.isEmpty(leaf)
                && !profile.isEmpty(written.get(first))) {
            return new Leaf(node.label(), leaf.word());
        }
        if (next == written.size() && node.width() == restyled.tree().width()) {
            codes.forEach(code -> children.add(code.tree()));
            codes.clear();
        }
        return new Phrase(node.label(), children);
    }
}
