package org.treeaudit.check;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.align.Spelling;
import org.treeaudit.align.TokenAlignment;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.derivation.Node;
import org.treeaudit.diff.Category;
import org.treeaudit.diff.Comparer;
import org.treeaudit.diff.Differences;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.KindRules;
import org.treeaudit.diff.Side;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.WordOrder;

/**
 * A sentence's tree beside its mended tree, which is side B.
 *
 * @param instances one or more, the one that names the mend first
 * @param spoken each side's tree with the order of its words, for a reader; its nodes are numbered as those of the instances
 */
public record Contrast(List<Instance> instances, Function<Side, Derivation> spoken) {
    /** Nothing, if the two say the same. */
    public static Optional<Contrast> of(Phrase own, Phrase mended, Grammar grammar, KindRules kinds) {
        List<Instance> instances = differences(own, mended, grammar, kinds).instances().stream()
                .sorted(Comparator.comparing(Instance::category))
                .toList();
        return instances.isEmpty()
                ? Optional.empty()
                : Optional.of(new Contrast(instances, side -> grammar.decompose(side == Side.A ? own : mended)));
    }

    static Differences differences(Phrase own, Phrase mended, Grammar grammar, KindRules kinds) {
        // A mend keeps the order of the brackets' words, so gaps play no part in it.
        Phrase a = WordOrder.withoutPositions(own);
        Phrase b = WordOrder.withoutPositions(mended);
        TokenAlignment tokens = TokenAlignment.of(a.leaves(), b.leaves(), new Spelling(grammar.profile(), Map.of()));
        return new Comparer(grammar.profile(), kinds, Comparer.Scope.ALL_BUT_LEMMAS)
                .compare(AlignedPair.of(grammar.decompose(a), grammar.decompose(b), tokens), Set.of());
    }

    public Instance main() {
        return instances.get(0);
    }

    public Derivation derivation(Side side) {
        return side.of(main().pair()).derivation();
    }

    /** The leaves that differ, empty elements among them. */
    public Span leaves(Side side) {
        return instances.stream()
                .map(instance -> instance.leaves(side))
                .reduce(Span::cover)
                .orElseThrow();
    }

    public List<Node> nodes(Side side) {
        return instances.stream()
                .flatMap(instance -> instance.nodes(side).stream())
                .toList();
    }

    /** The mended side in brackets, as far as it differs. */
    String mend() {
        Span span = nodes(Side.B).stream().map(Node::span).reduce(leaves(Side.B), Span::cover);
        int width = derivation(Side.B).leaves().size();
        Span shown =
                span.length() > 0 ? span : new Span(Math.max(0, span.start() - 1), Math.min(width, span.end() + 1));
        Node cover = derivation(Side.B).cover(shown);
        while (!cover.isRoot() && cover.span().equals(shown) && main().category() != Category.POS) {
            cover = cover.parent();
        }
        return Mend.text(
                cover.isLeaf()
                        ? List.of(cover.tree())
                        : cover.children().stream()
                                .filter(child -> child.start() < shown.end() && shown.start() < child.end())
                                .map(Node::tree)
                                .toList());
    }
}
