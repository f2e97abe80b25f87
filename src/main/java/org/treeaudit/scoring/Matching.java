package org.treeaudit.scoring;

import static org.apache.commons.collections4.IterableUtils.matchesAny;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.derivation.Construction;
import org.treeaudit.derivation.Node;
import org.treeaudit.derivation.Spine;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Label;

/** The brackets of two trees, paired by head and construction as in the paper, and by label and span as in evalb. */
public final class Matching {
    /** How far a bracket that evalb credits agrees in the rest. */
    public enum Credit {
        SPAN_MATCHED,
        OTHER_CONSTRUCTION,
        OTHER_HEAD
    }

    /** A pair of brackets with the same label and span. */
    public record Match(Node gold, Node test, Credit credit) {}

    /** What a bracket, or a pair of them with one head word, adds to its construction's counts. */
    public record Outcome(
            Construction construction,
            @Nullable Node gold,
            @Nullable Node test,
            ConstructionCounts counts) {}

    private static final int NULL_ATTACHMENT = -2;
    private static final ConstructionCounts[] HEAD_MATCHES = IntStream.range(0, 64)
            .mapToObj(bits -> new ConstructionCounts(
                    1,
                    1,
                    1,
                    (bits >> 5) & 1,
                    bits & 1,
                    (bits >> 1) & 1,
                    (bits >> 2) & 1,
                    (bits >> 3) & 1,
                    (bits >> 4) & 1))
            .toArray(ConstructionCounts[]::new);

    private final AlignedPair.AlignedTree gold;
    private final AlignedPair.AlignedTree test;
    private final int width;
    private final FixedList<Node> goldPhrases;
    private final FixedList<Node> testPhrases;
    private final UnaryOperator<Label> key;
    private final List<Match> matches;
    private final List<Outcome> outcomes;

    /** Only the phrases that pass {@code scored} are counted. */
    public Matching(AlignedPair pair, UnaryOperator<Label> key, Predicate<Node> scored) {
        this.key = key;
        gold = pair.a();
        test = pair.b();
        width = pair.width();
        goldPhrases = kept(gold.derivation().phrases(), scored);
        testPhrases = kept(test.derivation().phrases(), scored);
        matches = new ArrayList<>(goldPhrases.size());
        outcomes = new ArrayList<>(goldPhrases.size() + testPhrases.size());
        Pairs byHead = new Pairs(true);
        Pairs bySpan = new Pairs(false);
        byHead.pair((g, t) -> sameSpan(g, t) && g.construction().equals(t.construction()), (i, j) -> {
            noteHeadMatch(i, j);
            bySpan.take(i, j);
            noteMatch(i, j, Credit.SPAN_MATCHED);
        });
        byHead.pair((g, t) -> g.construction().equals(t.construction()), this::noteHeadMatch);
        bySpan.pair(
                (g, t) -> sameBracket(g, t) && gold.headWord(g) == test.headWord(t),
                (i, j) -> noteMatch(i, j, Credit.OTHER_CONSTRUCTION));
        bySpan.pair(this::sameBracket, (i, j) -> noteMatch(i, j, Credit.OTHER_HEAD));
        noteUnpaired(byHead);
    }

    private static FixedList<Node> kept(FixedList<Node> phrases, Predicate<Node> scored) {
        for (Node phrase : phrases) {
            if (!scored.test(phrase)) {
                return FixedList.copyOf(phrases.stream().filter(scored).toList());
            }
        }
        return phrases;
    }

    private void noteUnpaired(Pairs byHead) {
        for (int i = 0; i < goldPhrases.size(); i++) {
            if (!byHead.goldTaken[i]) {
                outcomes.add(new Outcome(
                        goldPhrases.get(i).construction(), goldPhrases.get(i), null, ConstructionCounts.GOLD_ONLY));
            }
        }
        for (int j = 0; j < testPhrases.size(); j++) {
            if (!byHead.testTaken[j]) {
                outcomes.add(new Outcome(
                        testPhrases.get(j).construction(), null, testPhrases.get(j), ConstructionCounts.TEST_ONLY));
            }
        }
    }

    private boolean sameBracket(Node g, Node t) {
        return sameSpan(g, t) && key.apply(g.label()).equals(key.apply(t.label()));
    }

    private boolean sameSpan(Node g, Node t) {
        return gold.hasWordsOf(g, test, t);
    }

    private void noteMatch(int i, int j, Credit credit) {
        matches.add(new Match(goldPhrases.get(i), testPhrases.get(j), credit));
    }

    private void noteHeadMatch(int i, int j) {
        Node g = goldPhrases.get(i);
        Node t = testPhrases.get(j);
        int bits = (gold.left(g) == test.left(t) ? 1 : 0)
                | (gold.right(g) == test.right(t) ? 2 : 0)
                | (sameSpan(g, t) ? 32 : 0);
        if (!g.construction().recursive()) {
            bits |= attachment(gold, g) == attachment(test, t) ? 12 : 4;
        }
        bits |= sameGovernor(g.top(), t.top()) ? 16 : 0;
        outcomes.add(new Outcome(g.construction(), g, t, HEAD_MATCHES[bits]));
    }

    /** Two spines that hang on the same stretch of words have the same governor, whichever of those words is the head. */
    private boolean sameGovernor(Node g, Node t) {
        if (g.isHead() || t.isHead()) {
            return g.isHead() == t.isHead();
        }
        return gold.headWord(g.parent()) == test.headWord(t.parent())
                || sameSpan(g.parent().head(), t.parent().head())
                || (sameSpan(g, t) && sameSpan(g.parent(), t.parent()));
    }

    /** The attachment belongs to the highest non-recursive construction of a spine (the paper's footnote 6). */
    private static int attachment(AlignedPair.AlignedTree side, Node phrase) {
        Node top = phrase;
        while (top.isHead() && !top.parent().isRoot()) {
            top = top.parent();
            if (!top.construction().recursive()) {
                return NULL_ATTACHMENT;
            }
        }
        return top.isHead() ? Spine.ROOT : side.headWord(top.parent());
    }

    public MatchCounts brackets() {
        return new MatchCounts(goldPhrases.size(), testPhrases.size(), matches.size());
    }

    public List<Match> matches() {
        return matches;
    }

    /** Each bracket of either side is in exactly one. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** The number of test brackets that cross a gold bracket. */
    public int crossing() {
        if (matches.size() == testPhrases.size()) {
            return 0;
        }
        if (gold.tokens().isReordered()) {
            // A bracket that the gold has too crosses none of the gold's.
            BitSet matched = new BitSet();
            matches.forEach(match -> matched.set(match.test.serial()));
            return (int) testPhrases.stream()
                    .filter(t -> !matched.get(t.serial()) && matchesAny(goldPhrases, g -> gold.crosses(g, test, t)))
                    .count();
        }
        int[] furthestEnd = new int[width + 1];
        int[] earliestStart = new int[width + 1];
        Arrays.fill(earliestStart, width);
        for (Node g : goldPhrases) {
            furthestEnd[gold.from(g)] = Math.max(furthestEnd[gold.from(g)], gold.to(g));
            earliestStart[gold.to(g)] = Math.min(earliestStart[gold.to(g)], gold.from(g));
        }
        int crossing = 0;
        for (Node t : testPhrases) {
            int from = test.from(t);
            int to = test.to(t);
            int at = from + 1;
            while (at < to && furthestEnd[at] <= to && earliestStart[at] >= from) {
                at++;
            }
            crossing += at < to ? 1 : 0;
        }
        return crossing;
    }

    @FunctionalInterface
    private interface Paired {
        void accept(int goldIndex, int testIndex);
    }

    /** Pairs brackets one to one, looking only among those that have the same head word, or else the same left edge. */
    private final class Pairs {
        private final boolean byHead;
        private final int[] first = new int[2 * width + 2];
        private final int[] next = new int[testPhrases.size()];
        private final boolean[] goldTaken = new boolean[goldPhrases.size()];
        private final boolean[] testTaken = new boolean[testPhrases.size()];

        Pairs(boolean byHead) {
            this.byHead = byHead;
            Arrays.fill(first, -1);
            for (int j = next.length - 1; j >= 0; j--) {
                int bucket = bucket(test, testPhrases.get(j));
                next[j] = first[bucket];
                first[bucket] = j;
            }
        }

        private int bucket(AlignedPair.AlignedTree side, Node phrase) {
            return byHead ? side.headWord(phrase) : side.left(phrase);
        }

        void take(int i, int j) {
            goldTaken[i] = true;
            testTaken[j] = true;
        }

        void pair(BiPredicate<Node, Node> same, Paired found) {
            for (int i = 0; i < goldTaken.length; i++) {
                Node g = goldPhrases.get(i);
                for (int j = goldTaken[i] ? -1 : first[bucket(gold, g)]; j >= 0 && !goldTaken[i]; j = next[j]) {
                    if (!testTaken[j] && same.test(g, testPhrases.get(j))) {
                        take(i, j);
                        found.accept(i, j);
                    }
                }
            }
        }
    }
}
