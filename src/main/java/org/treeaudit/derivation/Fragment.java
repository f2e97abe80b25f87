package org.treeaudit.derivation;

import java.util.List;
import java.util.stream.Collectors;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/**
 * The spines of a nucleus's words, labelled by construction, with the arcs between them (Kulick and others 2013,
 * section 2). A word outside the nucleus from which some of them hang is an ellipsis. A fragment holds on to its whole
 * tree, so what outlives a sentence keeps the text.
 *
 * @param top a node that holds all the leaves
 */
public record Fragment(Node top, Span leaves) {
    /**
     * As in {@code barn/NN[NP-t <an/DT, NP-modr >>with/IN[PP-t >doors/NNS[NP-t]]]}: a word, then its constructions from
     * the lowest up, each with what hangs there. A sister on the left or right has one arrow, and an adjunct has two.
     */
    public String withWords() {
        return text(true);
    }

    /** The same with tags alone, as in {@code NN[NP-t <DT]}. */
    public String withoutWords() {
        return text(false);
    }

    /** The phrases that the spines make. */
    public String brackets() {
        return DerivationTree.of(top, leaves).compose().children().stream()
                .map(Tree::toString)
                .collect(Collectors.joining(" "));
    }

    private String text(boolean words) {
        StringBuilder text = new StringBuilder(20 * leaves.length());
        if (leaves.length() > 0) {
            writeSpine(top, words, text);
        }
        return text.toString();
    }

    private void writeSpine(Node highest, boolean words, StringBuilder text) {
        if (writeLevels(highest, words, text)) {
            text.append(']');
        }
    }

    /** Writes a spine's word, and its levels up to this one. It says whether there were any. */
    private boolean writeLevels(Node node, boolean words, StringBuilder text) {
        if (node.isLeaf() || !node.overlaps(leaves)) {
            writeWord(node.anchor(), words, text);
            return false;
        }
        boolean below = writeLevels(node.head(), words, text);
        if (!DerivationTree.projects(node, leaves) && !DerivationTree.takesAny(node, leaves)) {
            return below;
        }
        text.append(below ? ", " : "[")
                .append(node.isRoot() ? "root" : node.construction().name());
        List<String> functions = node.label().canonical().functions();
        for (int i = 0; node.label().hasFunctions() && !node.isRoot() && i < functions.size(); i++) {
            text.append(i == 0 ? ':' : '-').append(functions.get(i));
        }
        for (Node child : node.children(leaves)) {
            if (!child.isHead()) {
                char arrow = child.start() < node.head().start() ? '<' : '>';
                text.append(' ').append(arrow);
                if (node.construction().recursive()) {
                    text.append(arrow);
                }
                writeSpine(child, words, text);
            }
        }
        return true;
    }

    private void writeWord(Node anchor, boolean words, StringBuilder text) {
        String word = ((Leaf) anchor.tree()).word();
        if (!leaves.contains(anchor.start())) {
            text.append(DerivationTree.OUTSIDE.word());
        } else if (anchor.label().isNone()) {
            text.append(words ? word : "word");
        } else {
            (words ? text.append(word).append('/') : text)
                    .append(anchor.label().unlinked().text());
        }
    }

    @Override
    public String toString() {
        return withWords();
    }
}
