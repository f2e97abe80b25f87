package org.treeaudit.check;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Extent;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;
import org.treeaudit.tree.WordOrder;
import org.treeaudit.treebank.Sentence;

/** The majority's bracketing of a suspect's words, with the empty elements and indices that one sentence has among them. */
final class Mend {
    /** The frame may be the root, which is written nowhere, yet empty elements must find it as their home. */
    private static final Extent FRAME = new Extent(0, Integer.MAX_VALUE);

    private final Occurrence occurrence;
    private final Variation variation;
    private final Predicate<Leaf> isEmpty;

    /** The nodes of the sentence, by the serial number that each has in the tree without empty elements. */
    private final List<Tree> written = new ArrayList<>();

    Mend(Occurrence occurrence, Variation variation, Sentence sentence) {
        this.occurrence = occurrence;
        this.variation = variation;
        isEmpty = occurrence.tree().isEmpty();
        list(sentence.tree());
    }

    private void list(Tree node) {
        if (!isHidden(node)) {
            written.add(node);
            node.children().forEach(this::list);
        }
    }

    private boolean isHidden(Tree node) {
        return Restoration.isHidden(node, isEmpty);
    }

    String text() {
        Node frame = variation.comparison().frame(occurrence);
        Phrase own = new Phrase(Label.NONE, List.of(cut(frame, true)));
        Phrase usual = new Phrase(Label.NONE, List.of(new Phrase(frame.label(), usual())));
        return text(
                Restoration.of(own, usual, occurrence.tree()).children().get(0).children());
    }

    /** As the file has them, with each phrase's words together. */
    static String text(List<Tree> trees) {
        return WordOrder.withoutPositions(new Phrase(Label.NONE, trees)).children().stream()
                .map(tree -> tree.asWritten().toString())
                .collect(Collectors.joining(" "));
    }

    /** What a node has of the nucleus. An empty element at the edge counts if no word lies beyond it. */
    private Tree cut(Node node, boolean isFrame) {
        Tree tree = written.get(node.serial());

        if (tree instanceof Leaf leaf) {
            return leaf;
        }
        Span span = occurrence.span();
        List<Tree> children = new ArrayList<>();
        Iterator<Node> spoken = node.children().iterator();
        int at = node.start();
        for (Tree child : tree.children()) {
            if (!isHidden(child)) {
                Node next = spoken.next();
                at = next.end();
                if (next.start() < span.end() && span.start() < next.end()) {
                    children.add(cut(next, false));
                }
            } else if (span.start() < at && at < span.end()
                    || !isFrame && (at == node.start() || at == node.end()) && span.start() <= at && at <= span.end()) {
                children.add(child);
            }
        }
        return new Phrase(isFrame ? node.label() : tree.label(), children).at(isFrame ? FRAME : tree.extent());
    }

    /** The internal check says nothing of the label over the nucleus, so that stays the suspect's. */
    private List<Tree> usual() {
        Iterator<Node> words = occurrence.tree().derivation().leaves().listIterator(occurrence.start());
        List<Tree> trees = over(variation.majority().excerpt(), words);
        return variation.external()
                ? trees
                : List.of(new Phrase(occurrence.cover().label(), trees));
    }

    private static List<Tree> over(List<Tree> models, Iterator<Node> words) {
        List<Tree> trees = new ArrayList<>();
        for (Tree model : models) {
            trees.add(
                    model instanceof Leaf
                            ? ((Leaf) words.next().tree()).tagged(model.label())
                            : new Phrase(model.label(), over(model.children(), words)));
        }
        return trees;
    }
}
