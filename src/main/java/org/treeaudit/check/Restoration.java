package org.treeaudit.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.treeaudit.tree.Extent;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.treebank.edit.Counterparts;
import org.treeaudit.treebank.edit.HiddenNodes;

/** Gives a new bracketing of some words the empty elements, indices and lemmas that they had under the old one. */
final class Restoration {
    private final Predicate<Leaf> isEmpty;
    private final UnaryOperator<Label> usualOrder;
    private final Iterator<Leaf> words;

    /** The labels of the phrases as they were written, by their places. */
    private final Map<Extent, Label> written = new LinkedHashMap<>();

    /** Those of them that had an index. Each phrase looks through these, so they must be few. */
    private final List<Map.Entry<Extent, Label>> linked;

    private final Set<Extent> kept = new HashSet<>();

    private Restoration(Phrase spoken, IndexedTree tree) {
        isEmpty = tree.isEmpty();
        usualOrder = tree.usualOrder();
        words = spoken.leaves().iterator();
        spoken.children().forEach(this::remember);
        linked = written.entrySet().stream()
                .filter(entry -> isLinked(entry.getValue()))
                .toList();
    }

    /** {@code plain} has the words of {@code own}, with labels as {@link CorpusIndex} has them. */
    static Phrase of(Phrase own, Phrase plain, IndexedTree tree) {
        Predicate<Leaf> isEmpty = tree.isEmpty();
        Phrase spoken = own.without(isEmpty);
        if (isSameShape(spoken, plain)) {
            return own.over(relabelled(own, plain, tree));
        }
        Restoration restoration = new Restoration(spoken, tree);
        Phrase placed = Counterparts.placed((Phrase) plain(spoken), (Phrase) plain(plain));
        restoration.keep(placed);
        return HiddenNodes.restore(
                own.over(restoration.surviving(own)),
                node -> isHidden(node, isEmpty),
                own.over(placed.children().stream().map(restoration::relinked).toList()));
    }

    private static boolean isSameShape(Tree one, Tree other) {
        boolean same = one.children().size() == other.children().size();
        for (int i = 0; same && i < one.children().size(); i++) {
            same = isSameShape(one.children().get(i), other.children().get(i));
        }
        return same;
    }

    /** A phrase's children with other labels. Most mends move no bracket, and need no search for counterparts. */
    private static List<Tree> relabelled(Tree own, Tree plain, IndexedTree tree) {
        List<Tree> children = new ArrayList<>(own.children());
        Iterator<Tree> wanted = plain.children().iterator();
        children.replaceAll(child -> {
            if (isHidden(child, tree.isEmpty())) {
                return child;
            }
            Tree model = wanted.next();
            return child instanceof Leaf leaf
                    ? leaf.tagged(like(model.label(), leaf.label()))
                    : new Phrase(
                                    like(tree.usualOrder().apply(model.label()), child.label()),
                                    relabelled(child, model, tree))
                            .at(child.extent());
        });
        return children;
    }

    private static Tree plain(Tree tree) {
        return tree instanceof Leaf leaf
                ? leaf.standingAt(Leaf.IN_PLACE)
                : new Phrase(
                                tree.label().canonical(),
                                tree.children().stream().map(Restoration::plain).toList())
                        .at(tree.extent());
    }

    static boolean isHidden(Tree node, Predicate<Leaf> isEmpty) {
        // A word of its own settles it without a descent, which in a deep tree each level would repeat.
        for (Tree child : node.children()) {
            if (child instanceof Leaf word && !isEmpty.test(word)) {
                return false;
            }
        }
        for (Tree child : node.children()) {
            if (child instanceof Phrase && !isHidden(child, isEmpty)) {
                return false;
            }
        }
        return !(node instanceof Leaf leaf) || isEmpty.test(leaf);
    }

    private void remember(Tree node) {
        if (node instanceof Phrase && !node.extent().isNone()) {
            written.put(node.extent(), node.label());
        }
        node.children().forEach(this::remember);
    }

    private void keep(Tree node) {
        kept.add(node.extent());
        node.children().forEach(this::keep);
    }

    /** Without the brackets that are gone, so that an empty element of one passes to the phrase above it. */
    private List<Tree> surviving(Tree parent) {
        List<Tree> children = new ArrayList<>();
        for (Tree child : parent.children()) {
            if (child instanceof Phrase phrase && !isHidden(child, isEmpty)) {
                List<Tree> below = surviving(phrase);
                children.addAll(kept.contains(phrase.extent()) ? List.of(phrase.over(below)) : below);
            } else {
                children.add(child);
            }
        }
        return children;
    }

    private Tree relinked(Tree node) {
        if (node instanceof Leaf) {
            Leaf word = words.next();
            return word.tagged(like(node.label(), word.label()));
        }
        Label wanted = usualOrder.apply(node.label());
        Label old = written.getOrDefault(node.extent(), wanted);
        Label label = like(wanted, old);
        if (!isLinked(old)) {
            label = inherited(node).map(from -> like(wanted, from)).orElse(label);
        }
        return new Phrase(label, node.children().stream().map(this::relinked).toList()).at(node.extent());
    }

    /**
     * The index of a level that is gone passes to the highest phrase of its category above or below it that has none,
     * and a new level of adjunction takes that of the phrase which it extends.
     */
    private Optional<Label> inherited(Tree node) {
        Extent own = node.extent();
        Predicate<Extent> gives = own.isNone()
                ? place -> place.equals(node.children().get(0).extent())
                : place -> !kept.contains(place) && place.start() < own.end() && own.start() < place.end();
        return linked.stream()
                .filter(entry -> isLinked(entry.getValue())
                        && entry.getValue().bare().equals(node.label().bare())
                        && gives.test(entry.getKey()))
                .findFirst()
                .map(entry -> entry.setValue(entry.getValue().unlinked()));
    }

    private static boolean isLinked(Label label) {
        return !label.unlinked().equals(label);
    }

    /** The label as it was written if it says the same, or else with the indices that that had. */
    private static Label like(Label label, Label old) {
        return label.canonical().equals(old.canonical()) ? old : label.with(label.functions(), old.index(), old.gap());
    }
}
