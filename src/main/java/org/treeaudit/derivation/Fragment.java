package org.treeaudit.derivation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/**
 * The spines of a nucleus's words, labelled by construction, with the arcs between them (Kulick and others 2013,
 * section 2). A word outside the nucleus from which some of them hang is an ellipsis.
 */
public record Fragment(DerivationTree tree) {
    /** The fragment of these leaves, up to a node that holds them all. */
    public static Fragment of(Node top, Span leaves) {
        return new Fragment(DerivationTree.of(top, leaves));
    }

    /**
     * As in {@code barn/NN[NP-t <an/DT, NP-modr >>with/IN[PP-t >doors/NNS[NP-t]]]}: a word, then its constructions from
     * the lowest up, each with what hangs there. A sister on the left or right has one arrow, and an adjunct has two.
     */
    public String withWords() {
        return text(leaf -> leaf.label().isNone()
                ? leaf.word()
                : leaf.word() + "/" + leaf.label().unlinked());
    }

    /** The same with tags alone, as in {@code NN[NP-t <DT]}. */
    public String withoutWords() {
        return text(leaf -> leaf.equals(DerivationTree.OUTSIDE)
                ? leaf.word()
                : leaf.label().isNone() ? "word" : leaf.label().unlinked().text());
    }

    /** The phrases that the spines make. */
    public String brackets() {
        return tree.compose().children().stream().map(Tree::toString).collect(Collectors.joining(" "));
    }

    private String text(Function<Leaf, String> name) {
        Writer writer = new Writer(tree.spines(), name);
        for (int root = writer.first[0]; root >= 0; root = writer.next[root]) {
            writer.write(tree.spines().get(root));
        }
        return writer.text.toString();
    }

    private static final class Writer {
        private final List<Spine> spines;
        private final Function<Leaf, String> name;
        private final StringBuilder text;

        /** Each spine's dependents as a chain, from the left. Place 0 is the root's. */
        private final int[] first;

        private final int[] next;

        Writer(List<Spine> spines, Function<Leaf, String> name) {
            this.spines = spines;
            this.name = name;
            text = new StringBuilder(20 * spines.size());
            first = new int[spines.size() + 1];
            next = new int[spines.size()];
            Arrays.fill(first, -1);
            for (int i = spines.size() - 1; i >= 0; i--) {
                next[i] = first[spines.get(i).governor() + 1];
                first[spines.get(i).governor() + 1] = i;
            }
        }

        void write(Spine spine) {
            text.append(name.apply(spine.anchor()));
            List<Spine.Projection> projections = spine.projections();
            int levels = projections.size();
            for (int i = first[spine.position() + 1]; i >= 0; i = next[i]) {
                levels = Math.max(levels, spines.get(i).site() + 1);
            }
            for (int site = 0; site < levels; site++) {
                text.append(site == 0 ? "[" : ", ")
                        .append(site < projections.size() ? name(projections.get(site)) : "root");
                for (int i = first[spine.position() + 1]; i >= 0; i = next[i]) {
                    Spine dependent = spines.get(i);
                    if (dependent.site() == site) {
                        String arrow = dependent.isLeftOfGovernor() ? "<" : ">";
                        text.append(' ')
                                .append(arrow)
                                .append(dependent.operation() == Spine.Operation.ADJUNCTION ? arrow : "");
                        write(dependent);
                    }
                }
            }
            text.append(levels > 0 ? "]" : "");
        }
    }

    private static String name(Spine.Projection projection) {
        List<String> functions = projection.label().canonical().functions();
        return functions.isEmpty()
                ? projection.construction().name()
                : projection.construction().name() + ":" + String.join("-", functions);
    }

    @Override
    public String toString() {
        return withWords();
    }
}
