package org.treeaudit.derivation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/**
 * A decomposed tree.
 *
 * @param nodes all of them, by {@link Node#serial()}
 * @param leaves in order
 * @param phrases without the root, each after those that it contains
 */
public record Derivation(Node root, List<Node> nodes, List<Node> leaves, List<Node> phrases) {
    /** The derivation tree: each word's spine, in the order of the words. */
    public List<Spine> spines() {
        Map<Node, Integer> levels = new HashMap<>();
        for (Node leaf : leaves) {
            int level = 0;
            for (Node node = leaf; node.isHead(); node = node.parent()) {
                levels.put(node.parent(), level++);
            }
        }
        return leaves.stream().map(leaf -> spine(leaf, levels)).toList();
    }

    private static Spine spine(Node leaf, Map<Node, Integer> levels) {
        List<Spine.Projection> projections = new ArrayList<>();
        Node top = leaf;
        while (top.isHead() && !top.parent().isRoot()) {
            top = top.parent();
            projections.add(new Spine.Projection(top.label(), top.construction()));
        }
        Node site = top.parent();
        Spine.Operation operation = top.isHead()
                ? Spine.Operation.ROOT
                : site.construction().recursive() ? Spine.Operation.ADJUNCTION : Spine.Operation.SISTER_ADJUNCTION;
        return new Spine(
                leaf.start(),
                (Leaf) leaf.tree(),
                List.copyOf(projections),
                governor(top),
                top.isHead() ? 0 : requireNonNull(levels.get(site)),
                operation);
    }

    /** The position of the word to which the top of a spine attaches, or {@link Spine#ROOT}. */
    public static int governor(Node top) {
        return top.isHead() ? Spine.ROOT : top.parent().anchor().start();
    }

    /** The tree that the spines make, under an unlabelled root. */
    public static Phrase compose(List<Spine> spines) {
        ListValuedMap<List<Integer>, Spine> hanging = new ArrayListValuedHashMap<>();
        spines.forEach(spine -> hanging.put(List.of(spine.governor(), spine.site()), spine));
        for (Spine first : hanging.get(List.of(Spine.ROOT, 0))) {
            return level(Label.NONE, first, first.projections().size(), compose(first, hanging), hanging);
        }
        return new Phrase(Label.NONE, List.of());
    }

    private static Tree compose(Spine spine, ListValuedMap<List<Integer>, Spine> hanging) {
        Tree tree = spine.anchor();
        for (int site = 0; site < spine.projections().size(); site++) {
            tree = level(spine.projections().get(site).label(), spine, site, tree, hanging);
        }
        return tree;
    }

    private static Phrase level(
            Label label, Spine spine, int site, Tree head, ListValuedMap<List<Integer>, Spine> hanging) {
        List<Tree> children = new ArrayList<>();
        int left = 0;
        for (Spine dependent : hanging.get(List.of(spine.position(), site))) {
            children.add(compose(dependent, hanging));
            left += dependent.isLeftOfGovernor() ? 1 : 0;
        }
        children.add(left, head);
        return new Phrase(label, children);
    }
}
