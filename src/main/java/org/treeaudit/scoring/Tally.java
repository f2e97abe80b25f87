package org.treeaudit.scoring;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.treeaudit.align.Pairing;
import org.treeaudit.derivation.Node;
import org.treeaudit.diff.DecisionPattern;
import org.treeaudit.diff.Description;
import org.treeaudit.diff.Example;
import org.treeaudit.diff.Move;
import org.treeaudit.diff.Side;
import org.treeaudit.tree.Place;

/** All that is summed over one system's sentences, for one part or for all. */
public final class Tally {
    /** The width of a band of sentence lengths. */
    public static final int BAND = 10;

    /** The last band holds all longer sentences too. */
    public static final int LAST_BAND = 6;

    /**
     * A pattern's errors. All but the counts tell of the way in which most of them go, with the gold as side A.
     *
     * @param reversed how many go the other way
     * @param example the place of the clearest, whose words and fragments follow
     */
    public record PatternErrors(
            Description description,
            ErrorCounts counts,
            long reversed,
            Place example,
            String words,
            Example inWords,
            String gold,
            String test) {
        static PatternErrors of(Move move, ErrorCounts counts, Place place) {
            return new PatternErrors(
                    move.description(),
                    counts,
                    0,
                    place,
                    move.words(),
                    move.example(),
                    move.fragment(Side.A).withoutWords(),
                    move.fragment(Side.B).withoutWords());
        }

        PatternErrors plus(PatternErrors other) {
            return other.inWords.obscurity() < inWords.obscurity() ? other.plus(counts, 0) : plus(other.counts, 0);
        }

        PatternErrors plus(ErrorCounts more, long moreReversed) {
            return new PatternErrors(
                    description, counts.plus(more), reversed + moreReversed, example, words, inWords, gold, test);
        }

        PatternErrors withOtherWay(PatternErrors other) {
            return other.counts.instances() > counts.instances()
                    ? other.withOtherWay(this)
                    : plus(other.counts, other.counts.instances());
        }
    }

    /** How often a structure that no rule covers occurs, and where it does first. */
    public record Uncovered(long count, Place example) {
        Uncovered plus(Uncovered other) {
            return new Uncovered(count + other.count, example);
        }
    }

    /** The sentences in a band of lengths, and their brackets. */
    public record Band(long sentences, MatchCounts brackets) {
        Band plus(Band other) {
            return new Band(sentences + other.sentences, brackets.plus(other.brackets));
        }
    }

    private final BracketTally brackets = new BracketTally();
    private final Map<String, ErrorCounts> errors = new HashMap<>();
    /** Each way of a pattern apart. */
    private final Map<DecisionPattern, PatternErrors> patterns = new LinkedHashMap<>();

    private final SortedMap<Integer, Band> bands = new TreeMap<>();
    private final Map<Side, Map<String, Uncovered>> uncovered =
            Map.of(Side.A, new TreeMap<>(), Side.B, new TreeMap<>());
    private SentenceCounts sentences = SentenceCounts.ZERO;
    private MatchCounts tags = MatchCounts.ZERO;

    /** Counts a pairing's sentences that have no partner, whether or not they are scored. */
    void note(Pairing pairing) {
        Pairing.Status status = pairing.status();
        int extra = pairing.a().isEmpty() || status == Pairing.Status.FAILED_A ? 1 : 0;
        sentences = sentences.plus(new SentenceCounts(
                0,
                0,
                status == Pairing.Status.FAILED_B ? 1 : 0,
                status == Pairing.Status.ONLY_A ? 1 : 0,
                extra,
                0,
                0,
                0));
    }

    void add(SentenceScore score, Predicate<Node> scored) {
        int count = score.pairing().a().size();
        int parsed = score.pairing().isPaired() ? count : 0;
        sentences = sentences.plus(new SentenceCounts(
                count,
                parsed,
                0,
                0,
                0,
                score.isExact() ? count : 0,
                score.crossing() == 0 ? parsed : 0,
                score.crossing()));
        brackets.add(score.matching());
        tags = tags.plus(score.tags());
        bands.merge(band(score.length()), new Band(count, score.brackets()), Band::plus);
        for (SentenceScore.ParseError error : score.errors()) {
            errors.merge(error.kind(), error.counts(), ErrorCounts::plus);
        }
        addPatterns(score);
        noteUncovered(score, Side.A, scored);
        noteUncovered(score, Side.B, scored);
    }

    /** An example is written once the sentence's clearest is known. Nested moves would each write one as long as themselves. */
    private void addPatterns(SentenceScore score) {
        Map<DecisionPattern, Clearest> clearer = new LinkedHashMap<>(0);
        for (SentenceScore.ParseError error : score.errors()) {
            if (error.move().isEmpty()) {
                continue;
            }
            Move move = error.move().get();
            Clearest rival = clearer.get(move.pattern());
            PatternErrors known = patterns.get(move.pattern());
            if (rival != null) {
                clearer.put(move.pattern(), rival.with(move, error.counts()));
            } else if (known == null || move.isClearerThan(known.inWords.obscurity())) {
                clearer.put(
                        move.pattern(),
                        new Clearest(
                                move,
                                move.obscurity(),
                                known == null ? error.counts() : known.counts.plus(error.counts())));
            } else {
                patterns.put(move.pattern(), known.plus(error.counts(), 0));
            }
        }
        clearer.forEach((pattern, best) -> patterns.put(
                pattern, PatternErrors.of(best.move, best.counts, score.gold().place())));
    }

    /** A pattern's clearest move so far, and all its errors. */
    private record Clearest(Move move, int obscurity, ErrorCounts counts) {
        Clearest with(Move other, ErrorCounts more) {
            return other.isClearerThan(obscurity)
                    ? new Clearest(other, other.obscurity(), counts.plus(more))
                    : new Clearest(move, obscurity, counts.plus(more));
        }
    }

    /** Band 0 has the sentences of 1 to 10 tokens. */
    public static int band(int length) {
        return Math.min(LAST_BAND, Math.max(0, length - 1) / BAND);
    }

    /** Not "1-10", which a spreadsheet would take for a date. */
    public static String bandName(int band) {
        return band == LAST_BAND ? "over " + band * BAND : (band * BAND + 1) + " to " + (band + 1) * BAND;
    }

    private void noteUncovered(SentenceScore score, Side side, Predicate<Node> scored) {
        for (Node phrase : side.of(score.pair()).derivation().uncovered()) {
            if (scored.test(phrase)) {
                Place place = (side == Side.A
                                ? score.pairing().a()
                                : score.pairing().b())
                        .get(0)
                        .place();
                uncovered(side).merge(phrase.shape(), new Uncovered(1, place), Uncovered::plus);
            }
        }
    }

    void add(Tally other) {
        sentences = sentences.plus(other.sentences);
        brackets.add(other.brackets);
        tags = tags.plus(other.tags);
        other.errors.forEach((kind, counts) -> errors.merge(kind, counts, ErrorCounts::plus));
        other.patterns.forEach((pattern, found) -> patterns.merge(pattern, found, PatternErrors::plus));
        other.bands.forEach((band, found) -> bands.merge(band, found, Band::plus));
        other.uncovered.forEach((side, shapes) ->
                shapes.forEach((shape, found) -> uncovered(side).merge(shape, found, Uncovered::plus)));
    }

    public SentenceCounts sentences() {
        return sentences;
    }

    public BracketTally brackets() {
        return brackets;
    }

    /** Of the scored tokens of parsed sentences, the share with the gold's tag. */
    public OptionalDouble tagging() {
        return tags.recall();
    }

    /** By kind, the one that costs most brackets first. */
    public List<Map.Entry<String, ErrorCounts>> errors() {
        return errors.entrySet().stream()
                .sorted(Comparator.comparingLong((Map.Entry<String, ErrorCounts> entry) ->
                                -entry.getValue().brackets())
                        .thenComparing(Map.Entry::getKey))
                .toList();
    }

    /** Each {@link DecisionPattern#unordered() without a direction}, the one that costs most brackets first. */
    public List<Map.Entry<DecisionPattern, PatternErrors>> patterns() {
        Map<DecisionPattern, PatternErrors> bothWays = new LinkedHashMap<>();
        patterns.forEach((pattern, found) -> bothWays.merge(pattern.unordered(), found, PatternErrors::withOtherWay));
        return bothWays.entrySet().stream()
                .sorted(Comparator.comparingLong((Map.Entry<DecisionPattern, PatternErrors> entry) ->
                                -entry.getValue().counts.brackets())
                        .thenComparingLong(entry -> -entry.getValue().counts.instances()))
                .toList();
    }

    public SortedMap<Integer, Band> bands() {
        return Collections.unmodifiableSortedMap(bands);
    }

    private Map<String, Uncovered> uncovered(Side side) {
        return requireNonNull(uncovered.get(side));
    }

    /** The structures of the gold (A) or the test (B) that no rule covers, the commonest first. */
    public List<Map.Entry<String, Uncovered>> uncoveredShapes(Side side) {
        return uncovered(side).entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> -entry.getValue().count))
                .toList();
    }

    /** The share of a side's brackets that a rule covers. */
    public OptionalDouble coverage(Side side) {
        long all = side == Side.A ? brackets.counts().gold() : brackets.counts().test();
        return MatchCounts.share(
                all
                        - uncovered(side).values().stream()
                                .mapToLong(Uncovered::count)
                                .sum(),
                all);
    }
}
