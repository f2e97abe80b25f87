package org.treeaudit.agreement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.treeaudit.align.Pairing;
import org.treeaudit.align.Pairings;
import org.treeaudit.diff.Instance;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.parallel.Workers;
import org.treeaudit.rewrite.Restyling;
import org.treeaudit.scoring.MatchCounts;
import org.treeaudit.tree.Place;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Sentence;

/** Compares each annotator with each other one, on the sentences that both did. */
public final class Annotators {
    /** Each instance is written with its words, so nested ones take time and space with the square of a tree's depth. */
    private static final int MOST_WORDS_LISTED = 2_000_000;

    /** Is told of the results in order, on one thread. */
    public interface Listener {
        default void compared(String a, String b, SentenceAgreement sentence) {}

        /** With three or more annotators, this comes only after all pairs have been compared. */
        default void found(Disagreement disagreement, Optional<String> alone) {}
    }

    /** A sentence's trees for alpha, and their distance unless it would cost too much. */
    private record Distance(LabelTree a, LabelTree b, OptionalInt edits) {
        boolean isTooLarge() {
            return Math.max(a.size(), b.size()) > LabelTree.MOST_NODES;
        }
    }

    private record Compared(
            SentenceAgreement sentence,
            List<Disagreement> found,
            @Nullable Distance distance) {}

    private record Result(Pairing pairing, @Nullable Compared compared, MatchCounts before) {}

    private final SentenceComparer comparer;
    private final List<Corpus> annotators;
    private final Problems problems;
    private final Listener listener;
    private final boolean many;
    private final boolean withAlpha;
    private final Recurrences types = new Recurrences();
    private final Recurrences patterns = new Recurrences();
    private final Map<String, Long> kinds = new TreeMap<>();
    private final AlphaTally allAlpha = new AlphaTally(true);
    private final List<Agreement.Restyled> restyled = new ArrayList<>();
    private final LoneDissenters dissenters = new LoneDissenters();
    private final List<Disagreement> held = new ArrayList<>();

    private Annotators(
            SentenceComparer comparer,
            List<Corpus> annotators,
            boolean withAlpha,
            Problems problems,
            Listener listener) {
        this.withAlpha = withAlpha;
        this.comparer = comparer;
        this.annotators = annotators;
        this.problems = problems;
        this.listener = listener;
        many = annotators.size() > 2;
    }

    /** The rules of {@code restyling} for side A apply to the first annotator, and those for side B to all others. */
    public static Agreement compare(
            SentenceComparer comparer,
            List<Corpus> annotators,
            Restyling.Rules restyling,
            boolean withAlpha,
            Problems problems,
            Listener listener) {
        return new Annotators(comparer, annotators, withAlpha, problems, listener).compareAll(restyling);
    }

    private Agreement compareAll(Restyling.Rules restyling) {
        Restyling.Rules amongOthers = new Restyling.Rules(restyling.b(), restyling.b(), restyling.both());
        List<Agreement.Pair> pairs = new ArrayList<>();
        PairTally all = new PairTally();
        for (int i = 0; i < annotators.size(); i++) {
            for (Corpus other : annotators.subList(i + 1, annotators.size())) {
                pairs.add(compare(annotators.get(i), other, i == 0 ? restyling : amongOthers));
            }
        }
        pairs.forEach(pair -> all.add(pair.tally()));
        for (Corpus annotator : annotators) {
            if (pairs.stream()
                    .noneMatch(pair -> pair.tally().sentences() > 0
                            && List.of(pair.a(), pair.b()).contains(annotator.name()))) {
                throw new InputException(annotator.input().argument()
                        + ": none of its sentences is in another input; these do not look like the same sentences");
            }
        }
        if (many) {
            pairs.add(new Agreement.Pair(Agreement.ALL, Agreement.ALL, all, withAlpha ? allAlpha.alpha() : Alpha.OFF));
        }
        return new Agreement(pairs, types.ranked(), patterns.ranked(), kinds, release(), restyled);
    }

    /** A difference in which one stands alone shows against each of the others, and is counted once. */
    private Map<String, Long> release() {
        Set<List<Object>> counted = new HashSet<>();
        Map<String, Long> counts = new LinkedHashMap<>();
        annotators.stream().filter(unused -> many).forEach(annotator -> counts.put(annotator.name(), 0L));
        for (Disagreement found : held) {
            Optional<String> alone = dissenters.alone(found);
            listener.found(found, alone);
            alone.filter(name -> counted.add(
                            List.of(found.a().annotator().equals(name) ? found.a() : found.b(), found.category())))
                    .ifPresent(name -> counts.merge(name, 1L, Long::sum));
        }
        return counts;
    }

    private Agreement.Pair compare(Corpus a, Corpus b, Restyling.Rules rules) {
        Restyling restyling = rules.isEmpty() ? null : new Restyling(rules, comparer.spelling());
        MatchCounts[] before = {MatchCounts.ZERO};
        PairTally tally = new PairTally();
        AlphaTally alpha = new AlphaTally(false);
        Pairings.forEachPart(a, b, comparer.spelling(), (parts, pairings) -> {
            boolean shared = !parts.a().isEmpty() && !parts.b().isEmpty();
            if (!shared) {
                problems.add(
                        new Place(
                                (parts.a().isEmpty() ? parts.b() : parts.a())
                                        .get(0)
                                        .name(),
                                0),
                        "file not shared",
                        (parts.a().isEmpty() ? a : b).name() + " has no file of this name");
            }
            Workers.map(pairings, pairing -> result(a.name(), b.name(), pairing, restyling), result -> {
                if (shared) {
                    result.pairing.report(a.name(), b.name(), problems);
                }
                before[0] = before[0].plus(result.before);
                if (result.compared == null) {
                    tally.addUnpaired();
                } else {
                    record(a.name(), b.name(), result.compared, tally, alpha);
                }
            });
        });
        Agreement.Pair pair = new Agreement.Pair(a.name(), b.name(), tally, withAlpha ? alpha.alpha() : Alpha.OFF);
        if (restyling != null) {
            restyled.add(new Agreement.Restyled(pair, before[0], restyling.firingsA(), restyling.firingsB()));
        }
        return pair;
    }

    private Result result(String a, String b, Pairing pairing, @Nullable Restyling restyling) {
        if (!pairing.isPaired()) {
            return new Result(pairing, null, MatchCounts.ZERO);
        }
        return restyling == null
                ? new Result(pairing, work(a, b, pairing), MatchCounts.ZERO)
                : new Result(
                        pairing,
                        work(a, b, restyling.apply(pairing)),
                        comparer.compare(pairing).matching().brackets());
    }

    private Compared work(String a, String b, Pairing pairing) {
        SentenceAgreement sentence = comparer.compare(pairing);
        if (sentence.differences().wordsAtIssue() > MOST_WORDS_LISTED) {
            throw new InputException(
                    pairing.a().get(0).place(),
                    "this tree differs from " + pairing.b().get(0).place() + " in so many nested places that they hold "
                            + sentence.differences().wordsAtIssue() + " words in all, and agree lists at most "
                            + MOST_WORDS_LISTED
                            + " for one sentence. Split the tree, or compare the files with `treeaudit score`");
        }
        return new Compared(
                sentence,
                sentence.instances().stream()
                        .map(instance -> Disagreement.of(a, b, sentence, instance))
                        .toList(),
                withAlpha ? distance(sentence) : null);
    }

    private Distance distance(SentenceAgreement sentence) {
        LabelTree a = comparer.labelTree(sentence.pair().a());
        LabelTree b = comparer.labelTree(sentence.pair().b());
        Distance unknown = new Distance(a, b, OptionalInt.empty());
        return unknown.isTooLarge() || a.isTooDeep() || b.isTooDeep()
                ? unknown
                : new Distance(a, b, OptionalInt.of(a.distanceToSimilar(b)));
    }

    private void addToAlpha(String a, String b, Pairing pairing, Distance distance, AlphaTally alpha) {
        if (distance.edits.isEmpty()) {
            problems.add(
                    pairing.a().get(0).place(),
                    "left out of alpha",
                    distance.isTooLarge()
                            ? "the tree has more than " + LabelTree.MOST_NODES + " nodes"
                            : "the tree branches too deeply to both sides");
            return;
        }
        for (AlphaTally each : many ? List.of(alpha, allAlpha) : List.of(alpha)) {
            each.add(
                    annotation(a, pairing.a(), distance.a),
                    annotation(b, pairing.b(), distance.b),
                    distance.edits.getAsInt());
        }
    }

    private void record(String a, String b, Compared compared, PairTally tally, AlphaTally alpha) {
        Pairing pairing = compared.sentence.pairing();
        tally.add(compared.sentence, comparer.profile(), comparer.selection().ignored());
        if (compared.distance != null) {
            addToAlpha(a, b, pairing, compared.distance, alpha);
        }
        if (many) {
            dissenters.compared(a, pairing.a());
            dissenters.compared(b, pairing.b());
        }
        listener.compared(a, b, compared.sentence);
        Iterator<Instance> instances = compared.sentence.instances().iterator();
        for (Disagreement found : compared.found) {
            Instance instance = instances.next();
            types.addType(found, instance);
            instance.moves().forEach(move -> patterns.addPattern(found, move));
            kinds.merge(found.pattern().name(), 1L, Long::sum);
            if (many) {
                dissenters.add(found);
                held.add(found);
            } else {
                listener.found(found, Optional.empty());
            }
        }
    }

    private static AlphaTally.Annotation annotation(String annotator, List<Sentence> sentences, LabelTree tree) {
        Sentence first = sentences.get(0);
        return new AlphaTally.Annotation(
                annotator + "\n" + first.source().part() + "\n" + first.number() + "\n" + sentences.size(), tree);
    }
}
