package org.treeaudit.check;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Digest;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/**
 * An occurrence that is annotated against the majority.
 *
 * @param model the occurrence of the majority that is most like it
 * @param likelihood a rank score: the higher, the likelier an error
 */
public record Suspect(Occurrence occurrence, Variation variation, Occurrence model, double likelihood) {
    /** The words that differ. */
    public Occurrence difference() {
        return occurrence.part(variation.difference());
    }

    /** The majority's bracketing over the suspect's own words, whose letter case may differ. */
    public String mend() {
        Iterator<Node> words = occurrence.tree().derivation().leaves().listIterator(occurrence.start());
        StringJoiner text = new StringJoiner(" ");
        variation.mend().forEach(tree -> text.add(over(tree, words).toString()));
        return text.toString();
    }

    private static Tree over(Tree model, Iterator<Node> words) {
        if (model instanceof Leaf) {
            return new Leaf(model.label(), ((Leaf) words.next().tree()).word());
        }
        List<Tree> children = new ArrayList<>();
        model.children().forEach(child -> children.add(over(child, words)));
        return new Phrase(model.label(), children);
    }

    Suspect with(double other) {
        return new Suspect(occurrence, variation, model, other);
    }

    /** Made from the sentence's words and the annotation of the difference alone, so that no edit elsewhere changes it. */
    public String id() {
        Occurrence difference = difference();
        String annotation = difference.nodes().stream()
                .filter(node -> difference.span().contains(node.span()))
                .map(node -> node.label() + "/" + node.tree().width())
                .collect(Collectors.joining(" "));
        return "f"
                + Digest.of(
                        String.join(
                                "\n",
                                occurrence
                                        .tree()
                                        .text(occurrence
                                                .tree()
                                                .derivation()
                                                .root()
                                                .span()),
                                difference.start() + " " + difference.end(),
                                variation.category().toString(),
                                annotation),
                        12);
    }
}
