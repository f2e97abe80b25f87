package org.treeaudit.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.commons.collections4.ListUtils;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.align.Spelling;
import org.treeaudit.align.TokenAlignment;
import org.treeaudit.check.Variation.Variant;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.derivation.Node;
import org.treeaudit.diff.Category;
import org.treeaudit.diff.Comparer;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.Kind;
import org.treeaudit.diff.KindRules;
import org.treeaudit.diff.Move;
import org.treeaudit.diff.Side;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/** Compares the occurrences of one nucleus, and finds those that are annotated against the majority. Threads may share one. */
final class VariationFinder {
    private static final int MODELS_TRIED = 30;
    private static final int CLEAR_MAJORITY = 3;
    private static final int CONTEXT_REACH = 8;
    private static final Leaf NEIGHBOUR = new Leaf(Label.NONE, "\u2026");

    private final CorpusIndex index;
    private final LabelFrequencies frequencies;
    private final Grammar grammar;
    private final KindRules kinds;
    private final Comparer comparer;
    private final Spelling spelling;

    VariationFinder(CorpusIndex index, LabelFrequencies frequencies, Grammar grammar, KindRules kinds) {
        this.index = index;
        this.frequencies = frequencies;
        this.grammar = grammar;
        this.kinds = kinds;
        comparer = new Comparer(grammar.profile(), kinds, Comparer.Scope.ALL_BUT_LEMMAS);
        spelling = new Spelling(grammar.profile(), Map.of());
    }

    /** The words on either side of an occurrence. */
    private record Context(int before, int after) {}

    void examine(List<Occurrence> nucleus, List<Suspect> found) {
        if (nucleus.get(0).span().length() > 1) {
            examineInsides(nucleus, found);
            examineBrackets(nucleus, found);
        }
        Map<Context, List<Occurrence>> byContext = new LinkedHashMap<>();
        for (Occurrence each : nucleus) {
            Context context = new Context(
                    each.tree().words().at(each.start() - 1),
                    each.tree().words().at(each.end()));
            byContext.computeIfAbsent(context, unused -> new ArrayList<>(2)).add(each);
        }
        byContext.values().stream().filter(group -> group.size() > 1).forEach(group -> examineLabels(group, found));
    }

    /** The internal check: occurrences that are one piece of the derivation, and the same kind of phrase, in any context. */
    private void examineInsides(List<Occurrence> nucleus, List<Suspect> found) {
        Map<String, Map<Shape, Variant>> comparable = new LinkedHashMap<>();
        for (Occurrence each : nucleus) {
            Excerpts.connected(each)
                    .ifPresent(phrase -> comparable
                            .computeIfAbsent(family(phrase.label()), unused -> new LinkedHashMap<>())
                            .computeIfAbsent(new Shape(phrase.children()), unused -> new Variant(phrase.children()))
                            .add(each));
        }
        comparable.values().forEach(variants -> contrast(variants.values(), Comparison.INTERNAL, found));
    }

    /** The external check: the labels over occurrences that have the same word on each side. */
    private void examineLabels(List<Occurrence> sameContext, List<Suspect> found) {
        Map<List<Label>, Variant> variants = new LinkedHashMap<>();
        for (Occurrence each : sameContext) {
            List<Tree> excerpt = Excerpts.outside(each);
            variants.computeIfAbsent(Excerpts.chain(excerpt), unused -> new Variant(excerpt))
                    .add(each);
        }
        contrast(variants.values(), Comparison.EXTERNAL, found);
    }

    /** The same sisters: in the same place in the same kind of phrase, or with no holder, anywhere. */
    private record Setting(Shape sisters, Label holder, boolean first, boolean last) {}

    /**
     * The bracket over occurrences that are alike inside, where the words around them differ. That is weaker ground, so
     * function tags are left aside and only a clear majority counts.
     */
    private void examineBrackets(List<Occurrence> nucleus, List<Suspect> found) {
        Map<Setting, Map<String, Variant>> settings = new LinkedHashMap<>();
        if (nucleus.size() <= CLEAR_MAJORITY) {
            return;
        }
        for (Occurrence each : nucleus.stream()
                .sorted(Comparator.comparing(occurrence -> !occurrence.isConstituent()))
                .toList()) {
            Node cover = each.cover();
            List<Tree> sisters = Excerpts.sisters(each);
            if (sisters.isEmpty()) {
                continue;
            }
            boolean bracketed = each.isConstituent();
            Node holder = bracketed ? cover.parent() : cover;
            List<Tree> excerpt = bracketed ? List.of(new Phrase(cover.label().bare(), sisters)) : sisters;
            BiConsumer<Setting, String> add =
                    (setting, label) -> settings.computeIfAbsent(setting, unused -> new LinkedHashMap<>())
                            .computeIfAbsent(label, unused -> new Variant(excerpt))
                            .add(each);
            Shape shape = new Shape(sisters);
            add.accept(
                    new Setting(
                            shape, holder.label().bare(), holder.start() == each.start(), holder.end() == each.end()),
                    bracketed ? cover.label().category() : "");
            Setting anywhere = new Setting(shape, Label.NONE, false, false);
            if (bracketed) {
                add.accept(anywhere, family(cover.label()));
            } else if (!settings.getOrDefault(anywhere, Map.of()).containsKey(family(cover.label()))) {
                // Words may lie flat in a larger phrase of their own kind, but not in another kind.
                add.accept(anywhere, "no bracket");
            }
        }
        for (Map<String, Variant> variants : settings.values()) {
            int most = variants.values().stream().mapToInt(Variant::count).max().orElseThrow();
            contrast(
                    variants.values().stream()
                            .filter(variant -> most >= CLEAR_MAJORITY
                                    && (variant.count() == most || variant.count() * CLEAR_MAJORITY <= most))
                            .toList(),
                    Comparison.BRACKET,
                    found);
        }
    }

    /** Noun phrases of all sorts are one family, since a scheme may label them by where they stand. */
    private String family(Label label) {
        return kinds.isNounPhrase(label) ? "" : label.category();
    }

    /** Of two variants that are equally common, the majority is the one that the rest of the corpus supports better. */
    private void contrast(Collection<Variant> variants, Comparison comparison, List<Suspect> found) {
        if (variants.size() < 2) {
            return;
        }
        boolean external = comparison != Comparison.INTERNAL;
        Variant majority = Collections.max(
                variants,
                Comparator.comparingInt(Variant::count)
                        .thenComparingInt(variant ->
                                frequencies.support(variant.occurrences().get(0))));
        Occurrence model = majority.occurrences().get(0);
        Label top = (external ? Excerpts.holder(model) : model.cover()).label().bare();
        Derivation usual = grammar.decompose(framed(top, majority.excerpt(), external));

        for (Variant minority : variants) {
            if (minority.equals(majority)) {
                continue;
            }
            Phrase own = framed(top, minority.excerpt(), external);
            TokenAlignment tokens =
                    TokenAlignment.of(own.leaves(), usual.root().tree().leaves(), spelling);
            List<Instance> instances =
                    comparer
                            .compare(AlignedPair.of(grammar.decompose(own), usual, tokens), Set.of())
                            .instances()
                            .stream()
                            .filter(instance -> instance.category() != Category.TOKENIZATION)
                            .toList();
            for (Instance instance : instances) {
                int length = model.span().length();
                Span leaves = instance.leaves(Side.A);
                Span difference = external
                        ? new Span(Math.max(0, leaves.start() - 1), Math.min(length, leaves.end() - 1))
                        : leaves;
                if (!external || difference.length() == length) {
                    Variation variation = new Variation(
                            minority,
                            majority,
                            comparison,
                            difference,
                            instance.category(),
                            instance.kind(),
                            Variation.ShownType.of(
                                    instance,
                                    minority.occurrences()
                                            .get(0)
                                            .part(difference)
                                            .fragment(external),
                                    model.part(difference).fragment(external)),
                            instance.typeIds(),
                            instance.pattern(),
                            instance.mainMove().example(),
                            shift(instance.mainMove(), external ? 1 : 0, length));
                    minority.occurrences().stream()
                            .map(each -> suspect(each, variation, instance, instances.size() - 1))
                            .filter(suspect -> !isOwedToCoordination(suspect))
                            .forEach(found::add);
                }
            }
        }
    }

    /** Whether one side only has a bracket more, and has it because its fellow conjunct is a phrase. */
    private boolean isOwedToCoordination(Suspect suspect) {
        if (suspect.variation().category() != Category.STRUCTURE) {
            return false;
        }
        Occurrence own = suspect.difference();
        Occurrence usual = suspect.model().part(suspect.variation().difference());
        List<Node> extra = ListUtils.union(own.differingFrom(usual), usual.differingFrom(own));
        return extra.size() == 1 && isConjunct(extra.get(0));
    }

    private boolean isConjunct(Node phrase) {
        return kinds.hasConjunction(phrase.parent())
                && phrase.parent().children().stream()
                        .anyMatch(sister -> !sister.equals(phrase)
                                && sister.tree().width() > 1
                                && !kinds.isConjunction(sister.label()));
    }

    /** The words of a nucleus that hang elsewhere, where its frame has {@code offset} words before it. */
    private static Optional<Span> shift(Move move, int offset, int length) {
        Span moved = move.moved(Side.A);
        return Optional.of(new Span(moved.start() - offset, moved.end() - offset))
                .filter(span -> !move.moving(Side.A).isEmpty() && new Span(0, length).contains(span));
    }

    /** Both variants stand in the same frame, so that only they differ. */
    private static Phrase framed(Label top, List<Tree> excerpt, boolean withNeighbours) {
        List<Tree> children = new ArrayList<>(excerpt);
        if (withNeighbours) {
            children.add(0, NEIGHBOUR);
            children.add(NEIGHBOUR);
        }
        return new Phrase(Label.NONE, top.isNone() ? children : List.of(new Phrase(top, children)));
    }

    private Suspect suspect(Occurrence occurrence, Variation variation, Instance instance, int companions) {
        List<Occurrence> majority = variation.majority().occurrences();
        Occurrence difference = occurrence.part(variation.difference());
        List<Label> role = Excerpts.role(occurrence);
        Occurrence model = majority.get(0);
        double context = -1;
        boolean sameRole = false;
        for (int i = 0; i < majority.size(); i += 1 + majority.size() / MODELS_TRIED) {
            Occurrence other = majority.get(i);
            double shared = sharedContext(difference, other.part(variation.difference()));
            sameRole |= role.equals(Excerpts.role(other))
                    || variation.external()
                            && role.get(1).equals(Excerpts.role(other).get(1));
            model = shared > context ? other : model;
            context = Math.max(context, shared);
        }
        Evidence evidence = new Evidence(
                majority.size(),
                variation.minority().occurrences().size(),
                context,
                sameRole,
                companions,
                preference(difference, model.part(variation.difference()), instance));
        return new Suspect(occurrence, variation, model, evidence.weight());
    }

    /** Another label can be tried in the suspect's own place. Other brackets cannot, so they give only a rougher sign, which counts half. */
    private double preference(Occurrence own, Occurrence usual, Instance instance) {
        List<Node> mine = instance.nodes(Side.A);
        List<Node> theirs = instance.nodes(Side.B);
        if (mine.size() == 1 && theirs.size() == 1 && instance.kind().orElse(Kind.LABEL) == Kind.LABEL) {
            for (Node node : own.nodes()) {
                if (node.span().equals(own.span())
                        && node.label().equals(mine.get(0).label())
                        && node.isLeaf() == mine.get(0).isLeaf()) {
                    return frequencies.preference(
                            own.tree(), node, theirs.get(0).label());
                }
            }
        }
        return Math.log((frequencies.support(usual) + 1.0) / (frequencies.support(own) + 1.0)) / 2;
    }

    /** Dickinson and Meurers (2003): a difference at the fringe of the shared words is weak, so the poorer side counts most. */
    private double sharedContext(Occurrence one, Occurrence other) {
        double left = sharedRun(one, one.start() - 1, other, other.start() - 1, -1);
        double right = sharedRun(one, one.end(), other, other.end(), 1);
        return 1.5 * Math.min(left, right) + 0.5 * Math.max(left, right);
    }

    private double sharedRun(Occurrence one, int from, Occurrence other, int otherFrom, int step) {
        double bits = 0;
        for (int i = 0, word = -1; i < CONTEXT_REACH && word != IndexedTree.WordNumbers.EDGE; i++) {
            word = one.tree().words().at(from + i * step);
            if (word != other.tree().words().at(otherFrom + i * step)) {
                break;
            }
            bits += index.bits(word);
        }
        return bits;
    }
}
