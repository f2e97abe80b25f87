package org.treeaudit.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListValuedMap;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.DerivationTree;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.derivation.Spine;
import org.treeaudit.format.Notations;
import org.treeaudit.format.conllu.ConlluToken;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.WordOrder;
import org.treeaudit.treebank.Profile;

/** Trees and derivations as plain text. Each result ends in a line feed. */
public final class TreeText {
    private TreeText() {}

    /** The derivation tree: a word and its spine on each line, under the word that it attaches to. */
    public static String derivation(Derivation derivation) {
        DerivationTree tree = derivation.derivationTree();
        List<Spine> spines = tree.spines();
        ListValuedMap<Integer, Spine> dependents = tree.dependents();
        var out = new StringBuilder();
        dependents.get(Spine.ROOT).forEach(root -> derive(root, 0, spines, dependents, out));
        return spines.isEmpty() ? "(no parse)\n" : out.toString();
    }

    private static void derive(
            Spine spine, int depth, List<Spine> spines, ListValuedMap<Integer, Spine> dependents, StringBuilder out) {
        out.append("    ".repeat(depth))
                .append(spine.anchor().word())
                .append('/')
                .append(spine.anchor().label());
        if (!spine.projections().isEmpty()) {
            out.append(spine.projections().stream()
                    .map(TreeText::projection)
                    .collect(Collectors.joining(" ", "  [", "]")));
        }
        if (spine.governor() != Spine.ROOT) {
            List<Spine.Projection> sites = spines.get(spine.governor()).projections();
            out.append(spine.isLeftOfGovernor() ? "  left " : "  right ")
                    .append(spine.operation() == Spine.Operation.ADJUNCTION ? "adjunction at " : "sister in ")
                    .append(
                            spine.site() < sites.size()
                                    ? sites.get(spine.site()).construction().name()
                                    : "the root");
        }
        out.append('\n');
        dependents.get(spine.position()).forEach(dependent -> derive(dependent, depth + 1, spines, dependents, out));
    }

    private static String projection(Spine.Projection projection) {
        Label label = projection.label();
        String rest = label.text().substring(label.category().length());
        return projection.construction().name() + (rest.isEmpty() ? "" : ":" + rest.replaceFirst("^-", ""));
    }

    /**
     * The derivation tree as a CoNLL-U sentence, without empty elements. A word's relation is the label of the highest
     * phrase that it heads.
     */
    public static String conllu(String id, Phrase root, Grammar grammar) {
        Phrase spoken = root.without(grammar.profile()::isEmpty);
        List<ConlluToken> tokens = new ArrayList<>();
        int[] ranks = WordOrder.ranks(spoken);
        for (Spine spine : grammar.decompose(spoken).derivationTree().spines().stream()
                .sorted(Comparator.comparingInt(each -> ranks[each.position()]))
                .toList()) {
            Leaf word = spine.anchor();
            String misc = (spine.projections().isEmpty()
                            ? ""
                            : spine.projections().stream()
                                    .map(each -> each.construction().name())
                                    .collect(Collectors.joining(",", "Spine=", "|")))
                    + "Operation=" + spine.operation().name().toLowerCase(Locale.ROOT);
            tokens.add(new ConlluToken(
                    word.word(),
                    word.lemma(),
                    word.label().text(),
                    spine.governor() == Spine.ROOT ? Spine.ROOT : ranks[spine.governor()],
                    relation(spine, grammar.profile()),
                    misc));
        }
        return Notations.CONLLU.write(id, tokens);
    }

    private static String relation(Spine spine, Profile profile) {
        if (spine.governor() == Spine.ROOT) {
            return "root";
        }
        if (spine.projections().isEmpty()) {
            return profile.isPunctuation(spine.anchor()) ? "punct" : "dep";
        }
        Label top = spine.projections().get(spine.projections().size() - 1).label();
        return top.isNone()
                ? "dep"
                : top.category()
                        + top.functions().stream()
                                .map(function -> ":" + function)
                                .collect(Collectors.joining());
    }
}
