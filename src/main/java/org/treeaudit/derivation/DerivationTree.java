package org.treeaudit.derivation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/**
 * The spines of a sentence's words, each of which says where it hangs (Kulick and others 2013, section 2).
 *
 * @param spines by {@link Spine#position()}
 */
public record DerivationTree(List<Spine> spines) {
    /** Stands for a word outside the leaves that were asked for, from which some of them hang. */
    static final Leaf OUTSIDE = new Leaf(Label.NONE, "\u2026");

    /** The part under a node that has these leaves. */
    static DerivationTree of(Node top, Span leaves) {
        List<Draft> drafts = new ArrayList<>();
        if (leaves.length() > 0) {
            draft(top, leaves, new Draft(top.anchor(), null, 0, Spine.Operation.ROOT), drafts);
        }
        drafts.sort(Comparator.comparingInt(draft -> draft.anchor.start()));
        for (int i = 0; i < drafts.size(); i++) {
            drafts.get(i).position = i;
        }
        Spine[] spines = new Spine[drafts.size()];
        Arrays.setAll(spines, i -> drafts.get(i).spine(leaves));
        return new DerivationTree(List.of(spines));
    }

    /** A spine whose position is not yet known. */
    private static final class Draft {
        private final Node anchor;
        private final @Nullable Draft governor;
        private final int site;
        private final Spine.Operation operation;
        private final List<Spine.Projection> projections = new ArrayList<>();
        private int position;

        Draft(Node anchor, @Nullable Draft governor, int site, Spine.Operation operation) {
            this.anchor = anchor;
            this.governor = governor;
            this.site = site;
            this.operation = operation;
        }

        Spine spine(Span leaves) {
            return new Spine(
                    position,
                    leaves.contains(anchor.start()) ? (Leaf) anchor.tree() : OUTSIDE,
                    List.copyOf(projections),
                    governor == null ? Spine.ROOT : governor.position,
                    site,
                    operation);
        }
    }

    private static void draft(Node node, Span leaves, Draft draft, List<Draft> drafts) {
        if (node.isLeaf() || !node.overlaps(leaves)) {
            drafts.add(draft);
            return;
        }
        draft(node.head(), leaves, draft, drafts);
        Spine.Operation operation =
                node.construction().recursive() ? Spine.Operation.ADJUNCTION : Spine.Operation.SISTER_ADJUNCTION;
        for (Node child : node.children(leaves)) {
            if (!child.isHead()) {
                draft(child, leaves, new Draft(child.anchor(), draft, draft.projections.size(), operation), drafts);
            }
        }
        if (projects(node, leaves)) {
            draft.projections.add(new Spine.Projection(node.label(), node.construction()));
        }
    }

    /** Whether a phrase is a level of its spine, seen from these leaves. One that only adjoins other words is not. */
    static boolean projects(Node phrase, Span leaves) {
        return !phrase.isRoot()
                && (!phrase.construction().recursive() || leaves.contains(phrase.span()) || takesAny(phrase, leaves));
    }

    /** Whether any of these leaves hang from the phrase. */
    static boolean takesAny(Node phrase, Span leaves) {
        return (phrase.start() < phrase.head().start()
                        && leaves.start() < phrase.head().start())
                || (phrase.head().end() < phrase.end() && phrase.head().end() < leaves.end());
    }

    /** The spines by the position of their governor, each list in the order of the words. */
    public ListValuedMap<Integer, Spine> dependents() {
        ListValuedMap<Integer, Spine> dependents = new ArrayListValuedHashMap<>();
        spines.forEach(spine -> dependents.put(spine.governor(), spine));
        return dependents;
    }

    /** The tree that the spines make, under an unlabelled root. */
    public Phrase compose() {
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
