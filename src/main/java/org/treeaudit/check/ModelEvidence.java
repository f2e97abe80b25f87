package org.treeaudit.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.collections4.SetUtils;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.Category;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.KindRules;
import org.treeaudit.diff.Side;
import org.treeaudit.model.doubt.Choices;
import org.treeaudit.model.doubt.Doubt;
import org.treeaudit.model.doubt.Judge;
import org.treeaudit.model.doubt.Reasons;
import org.treeaudit.model.doubt.Sample;
import org.treeaudit.model.doubt.Traces;
import org.treeaudit.parallel.Workers;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.treebank.Sentence;

/** Sets the model's doubts beside the suspects of variation, and puts both on one scale. */
final class ModelEvidence {
    /** With fewer different trees, nothing that is learnt can be trusted. */
    private static final int FEWEST_TREES = 100;

    private static final double WEAKEST = 3;
    private static final int FEWEST_PRECEDENTS = 2;
    private static final double VARIATION_SHARE = 0.6;

    /** What it adds that two sources agree. */
    private static final double BOTH = 0.75;

    /** A suspect of variation with its mend, and what the mend gains by the model. */
    private record Weighed(Suspect suspect, Optional<Phrase> mended, double gain) {
        double evidence() {
            return VARIATION_SHARE * suspect.likelihood();
        }
    }

    private record Judged(List<Weighed> varying, List<Doubt> doubts) {}

    private final Annotations annotations;
    private final Grammar grammar;
    private final KindRules kinds;

    ModelEvidence(Annotations annotations, Grammar grammar, KindRules kinds) {
        this.annotations = annotations;
        this.grammar = grammar;
        this.kinds = kinds;
    }

    List<Suspect> joinedWith(List<Suspect> varying, CorpusIndex index, Choices choices) {
        List<Suspect> all = new ArrayList<>();
        if (index.trees().size() < FEWEST_TREES) {
            varying.forEach(suspect -> all.add(described(suspect, suspect.mended(first(suspect)))));
            return all;
        }
        List<Judged> judged = judged(varying, index, new Judge(choices, annotations.all(), grammar));
        List<Doubt> doubts =
                judged.stream().flatMap(each -> each.doubts.stream()).toList();
        Reasons reasons = new Reasons(choices, annotations.all(), doubts);
        DoubtScale scale = new DoubtScale(doubts);
        Workers.map(judged.iterator(), each -> joined(each, reasons, scale), all::addAll);
        return all;
    }

    private static Sentence first(Suspect suspect) {
        return suspect.occurrence().tree().copies().get(0);
    }

    private List<Judged> judged(List<Suspect> varying, CorpusIndex index, Judge judge) {
        Map<IndexedTree, List<Suspect>> byTree = varying.stream()
                .collect(Collectors.groupingBy(suspect -> suspect.occurrence().tree()));
        List<Judged> judged = new ArrayList<>();
        Workers.map(
                index.trees().iterator(),
                tree -> {
                    List<Judge.Opinion> opinions =
                            annotations.of(tree).stream().map(judge::opinion).toList();
                    return new Judged(
                            byTree.getOrDefault(tree, List.of()).stream()
                                    .map(suspect -> {
                                        Optional<Phrase> mended = suspect.mended(first(suspect));
                                        return new Weighed(
                                                described(suspect, mended),
                                                mended,
                                                mended.map(opinions.get(0)::gain)
                                                        .orElse(0.0));
                                    })
                                    .toList(),
                            opinions.stream()
                                    .flatMap(opinion -> opinion.doubts().stream())
                                    .toList());
                },
                judged::add);
        return judged;
    }

    /** Variants are compared out of their sentences, where a phrase may seem to hang from what the suspect's tree lacks. */
    private Suspect described(Suspect suspect, Optional<Phrase> mended) {
        if (suspect.variation().category() != Category.STRUCTURE) {
            return suspect;
        }
        List<Instance> own = mended.flatMap(tree -> Contrast.of(first(suspect).tree(), tree, grammar, kinds)).stream()
                .flatMap(contrast -> contrast.instances().stream())
                .filter(instance -> instance.category() == Category.STRUCTURE)
                .toList();
        return own.size() != 1
                ? suspect
                : new Suspect(
                        suspect.occurrence(),
                        suspect.variation().describedBy(own.get(0)),
                        suspect.model(),
                        suspect.likelihood());
    }

    private List<Suspect> joined(Judged judged, Reasons reasons, DoubtScale scale) {
        List<Weighed> alone = new ArrayList<>(judged.varying);
        List<Suspect> found = new ArrayList<>();
        for (Doubt doubt : judged.doubts) {
            if (doubt.strength() < WEAKEST && alone.isEmpty()) {
                continue;
            }
            Reasons.Reason reason = reasons.of(doubt);
            Suspect own = reason.support() < FEWEST_PRECEDENTS || reason.support() <= reason.against()
                    ? null
                    : suspect(doubt, reason, scale);
            if (own == null || found.stream().anyMatch(known -> isRepeat(known, own))) {
                continue;
            }
            Optional<Weighed> same = alone.stream()
                    .filter(each -> isSameFinding(each.suspect, own)
                            || each.mended.equals(Optional.of(doubt.proposed()))
                                    && each.suspect.variation().category()
                                            == own.variation().category())
                    .findFirst();
            same.ifPresent(alone::remove);
            if (same.isPresent()) {
                found.add(both(same.get(), own, doubt));
            } else if (doubt.strength() >= WEAKEST) {
                found.add(own);
            }
        }

        alone.forEach(each -> found.add(each.suspect.with(each.evidence() + Math.max(-8, Math.min(8, each.gain)) / 2)));
        return found;
    }

    /** Of two suspects in one tree. The places are compared first, since an id takes a digest. */
    private static boolean isSameFinding(Suspect one, Suspect other) {
        return one.difference().span().equals(other.difference().span())
                && one.id().equals(other.id());
    }

    private static boolean isRepeat(Suspect known, Suspect other) {
        return isSameFinding(known, other) && known.occurrence().tree().copies().contains(first(other));
    }

    /** It keeps the id and type that variation gives it. Where the two mends differ, the one that gains more is proposed. */
    private static Suspect both(Weighed varying, Suspect doubted, Doubt doubt) {
        Suspect suspect = varying.suspect;
        double likelihood = doubted.likelihood() + BOTH + Math.max(0.5, varying.evidence());
        boolean modelKnowsBetter = doubt.gain() > varying.gain + 1
                && suspect.id().equals(doubted.id())
                && suspect.occurrence().tree().copies().size()
                        == doubted.occurrence().tree().copies().size();
        if (!modelKnowsBetter) {
            return new Suspect(
                    suspect.occurrence(), suspect.variation(), suspect.model(), likelihood, true, doubted.objection());
        }
        Variation own = doubted.variation();
        Variation variation = new Variation(
                own.minority(),
                own.majority(),
                own.comparison(),
                own.difference(),
                own.category(),
                own.kind(),
                own.shown(),
                SetUtils.union(own.typeIds(), suspect.variation().typeIds()).toSet(),
                own.pattern(),
                own.inWords(),
                own.shift());
        return new Suspect(doubted.occurrence(), variation, doubted.model(), likelihood, true, doubted.objection());
    }

    private static Supplier<Contrast> again(Phrase own, Phrase proposed, Grammar grammar, KindRules kinds) {
        return () -> Contrast.of(own, proposed, grammar, kinds).orElseThrow();
    }

    private @Nullable Suspect suspect(Doubt doubt, Reasons.Reason reason, DoubtScale scale) {
        Sample sample = doubt.sample();
        Contrast contrast =
                Contrast.of(sample.tree(), doubt.proposed(), grammar, kinds).orElse(null);
        if (contrast == null) {
            return null;
        }
        Instance instance = contrast.main();
        Occurrence occurrence = annotations.words(sample, instance.leaves(Side.A));
        Variation.Variant own = new Variation.Variant(List.of());
        own.add(occurrence);
        Variation variation = new Variation(
                own,
                new Variation.Variant(List.of()),
                Comparison.MODEL,
                new Span(0, occurrence.span().length()),
                instance.category(),
                instance.kind(),
                Variation.ShownType.of(instance, instance.fragment(Side.A), instance.fragment(Side.B)),
                instance.typeIds(),
                instance.pattern(),
                instance.mainMove().example(),
                Optional.empty());
        boolean whole = doubt.choice().isComplete(doubt.option())
                && !Traces.breaksLink(sample.tree(), doubt.proposed(), grammar.profile()::isEmpty);
        Objection objection = new Objection(
                reason.text(),
                reason.examples().stream()
                        .map(example -> annotations.words(example.sample(), example.leaves()))
                        .toList(),
                doubt.proposed(),
                whole ? contrast.mend() : "",
                again(sample.tree(), doubt.proposed(), grammar, kinds));
        return new Suspect(
                occurrence,
                variation,
                occurrence,
                scale.likelihood(doubt, reason, occurrence, instance.category()),
                false,
                Optional.of(objection));
    }
}
