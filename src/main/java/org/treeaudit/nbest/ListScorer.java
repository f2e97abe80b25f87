package org.treeaudit.nbest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;
import org.treeaudit.align.Pairing;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.derivation.Node;
import org.treeaudit.scoring.Matching;
import org.treeaudit.scoring.SentenceScorer;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;

/** Scores each parse of one sentence, and chooses among them by each strategy. Threads may share one. */
public final class ListScorer {
    /** Penalties are sums of logarithms, whose last digits depend on the order of the terms. */
    private static final double TIE = 1e-9;

    private static final Comparator<ScoredList.Scored> BY_F1 = ScoredList::compareF1;
    private final SentenceScorer scorer;
    private final Grammar grammar;
    private final Optional<RuleModel> model;
    private final UnaryOperator<Label> key;

    public ListScorer(SentenceScorer scorer, Grammar grammar, Optional<RuleModel> model) {
        this.scorer = scorer;
        this.grammar = grammar;
        this.model = model;
        key = scorer.conventions().bracketKey();
    }

    SentenceScorer sentences() {
        return scorer;
    }

    Profile profile() {
        return grammar.profile();
    }

    boolean learntFrom(Sentence gold) {
        return model.isPresent() && model.get().learntFrom(gold);
    }

    /** Brackets with the same label and span cannot be told apart, so they are counted together. */
    private record Bracket(Span span, Label key) {}

    private Bracket bracket(Node node) {
        return new Bracket(node.span(), key.apply(node.label()));
    }

    /** Where the parser split the sentence, parse n joins the nth of each list, or the last of a shorter one. */
    ScoredList score(Pairing pairing, List<ParseList> lists) {
        int size = pairing.isPaired()
                ? lists.stream().mapToInt(list -> list.parses().size()).max().orElseThrow()
                : 1;
        List<ScoredList.Scored> parses = new ArrayList<>();
        List<List<Bracket>> matched = new ArrayList<>();
        Map<Phrase, Integer> firstRanks = new HashMap<>();
        List<Node> gold = new ArrayList<>();
        for (int rank = 1; rank <= size; rank++) {
            List<ParseList.Parse> parts = pairing.isPaired() ? atRank(lists, rank) : List.of();
            List<Sentence> trees = parts.stream().map(ParseList.Parse::sentence).toList();
            Pairing one = !pairing.isPaired()
                    ? pairing
                    : new Pairing(
                            pairing.a(),
                            trees,
                            trees.stream().anyMatch(Sentence::failed) ? Pairing.Status.FAILED_B : pairing.status());
            Matching matching = scorer.match(one);
            if (rank == 1) {
                matching.outcomes().stream()
                        .map(Matching.Outcome::gold)
                        .filter(Objects::nonNull)
                        .sorted(Comparator.comparingInt(Node::serial))
                        .forEach(gold::add);
            }
            matched.add(matching.matches().stream()
                    .map(match -> bracket(match.gold()))
                    .toList());
            int own = rank;
            parses.add(new ScoredList.Scored(
                    rank,
                    parts.size() == 1 ? parts.get(0).score() : "",
                    one,
                    matching.brackets(),
                    matching.crossing(),
                    one.isPaired() ? firstRanks.computeIfAbsent(Pairing.joined(trees), unused -> own) : rank));
        }
        ScoredList.Scored best = Collections.max(parses, BY_F1.thenComparingInt(parse -> -parse.rank()));
        return new ScoredList(
                pairing,
                scorer.length(pairing),
                parses,
                choices(parses, best),
                best,
                fates(gold, matched, best.rank()));
    }

    private static List<ParseList.Parse> atRank(List<ParseList> lists, int rank) {
        return lists.stream()
                .map(list -> list.parses().get(Math.min(rank, list.parses().size()) - 1))
                .toList();
    }

    private Map<String, List<ScoredList.Scored>> choices(List<ScoredList.Scored> parses, ScoredList.Scored best) {
        List<ScoredList.Scored> usable = best.failed()
                ? List.of(best)
                : parses.stream().filter(parse -> !parse.failed()).toList();
        Map<String, List<ScoredList.Scored>> choices = new LinkedHashMap<>();
        choices.put("first", parses.subList(0, 1));
        choices.put("mean", parses);
        List<Phrase> trees = usable.stream()
                .map(parse -> Pairing.joined(parse.pairing().b()))
                .toList();
        int[] distances = trees.stream()
                .mapToInt(tree -> tree.width() == 0 ? 0 : ClosestAttachment.penalty(tree, grammar))
                .toArray();
        double[] bits = trees.stream()
                .mapToDouble(tree -> model.map(rules -> rules.bits(tree)).orElse(0.0))
                .toArray();
        for (Ranker ranker : Ranker.all(model)) {
            double[] penalties = IntStream.range(0, trees.size())
                    .mapToDouble(i -> ranker.penalty(distances[i], bits[i]))
                    .toArray();
            double least = Arrays.stream(penalties).min().orElseThrow();
            choices.put(
                    ranker.name(),
                    IntStream.range(0, penalties.length)
                            .filter(i -> penalties[i] <= least + TIE)
                            .mapToObj(usable::get)
                            .toList());
        }
        choices.put(
                "fewest-crossings",
                List.of(Collections.min(
                        usable,
                        Comparator.comparingInt(ScoredList.Scored::crossing)
                                .thenComparingLong(parse -> -parse.counts().matched())
                                .thenComparingInt(ScoredList.Scored::rank))));
        choices.put("best-f1", List.of(best));
        return choices;
    }

    private List<ScoredList.GoldBracket> fates(List<Node> gold, List<List<Bracket>> matched, int bestRank) {
        MultiSet<Bracket> first = new HashMultiSet<>(matched.get(0));
        MultiSet<Bracket> best = new HashMultiSet<>(matched.get(bestRank - 1));
        Map<Bracket, Integer> most = new HashMap<>();
        matched.forEach(parse -> new HashMultiSet<>(parse)
                .entrySet()
                .forEach(entry -> most.merge(entry.getElement(), entry.getCount(), Math::max)));
        MultiSet<Bracket> seen = new HashMultiSet<>();
        List<ScoredList.GoldBracket> fates = new ArrayList<>();
        for (Node node : gold) {
            Bracket bracket = bracket(node);
            int before = seen.add(bracket, 1);
            fates.add(new ScoredList.GoldBracket(
                    node.serial(),
                    node.construction().name(),
                    first.getCount(bracket) > before,
                    best.getCount(bracket) > before,
                    most.getOrDefault(bracket, 0) > before));
        }
        return fates;
    }
}
