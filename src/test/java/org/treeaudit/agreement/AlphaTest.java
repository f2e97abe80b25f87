package org.treeaudit.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.collections4.ListUtils;
import org.junit.jupiter.api.Test;
import org.treeaudit.Fixtures;
import org.treeaudit.RandomTrees;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

class AlphaTest {
    private static LabelTree laidOut(Phrase tree) {
        return new LabelTree(Grammar.of(Fixtures.PTB).decompose(tree), Node::label);
    }

    /** The definition: the last root of either forest is deleted, or the two are paired. */
    private static int edits(List<Tree> a, List<Tree> b, Map<List<List<Tree>>, Integer> known) {
        Integer best = known.get(List.of(a, b));
        if (best == null) {
            best = a.isEmpty() && b.isEmpty() ? 0 : Integer.MAX_VALUE;
            best = a.isEmpty()
                    ? best
                    : Math.min(best, 1 + edits(ListUtils.union(rest(a), last(a).children()), b, known));
            best = b.isEmpty()
                    ? best
                    : Math.min(best, 1 + edits(a, ListUtils.union(rest(b), last(b).children()), known));
            if (!a.isEmpty() && !b.isEmpty()) {
                best = Math.min(
                        best,
                        edits(rest(a), rest(b), known)
                                + edits(last(a).children(), last(b).children(), known)
                                + (last(a).label().equals(last(b).label()) ? 0 : 1));
            }
            known.put(List.of(a, b), best);
        }
        return best;
    }

    private static Tree last(List<Tree> forest) {
        return forest.get(forest.size() - 1);
    }

    private static List<Tree> rest(List<Tree> forest) {
        return forest.subList(0, forest.size() - 1);
    }

    @Property(tries = 150, seed = "1")
    void theDistanceIsThatOfTheDefinition(@ForAll long seed) {
        RandomTrees random = new RandomTrees(seed);
        Phrase a = random.tree();
        for (Phrase b : List.of(random.tree(), random.edited(a, true))) {
            int expected = edits(
                    List.of(a.without(Fixtures.PTB::isEmpty)),
                    List.of(b.without(Fixtures.PTB::isEmpty)),
                    new HashMap<>());
            assertThat(laidOut(a).distance(laidOut(b))).isEqualTo(expected);
            assertThat(laidOut(a).distanceToSimilar(laidOut(b))).isEqualTo(expected);
        }
    }

    @Property(tries = 150, seed = "2")
    void theBandChangesNoDistanceOfLongTrees(@ForAll long seed) {
        RandomTrees random = new RandomTrees(seed);
        List<Phrase> parts = Stream.generate(random::tree).limit(8).toList();
        LabelTree a = laidOut(new Phrase(Label.NONE, parts.subList(0, 7)));
        LabelTree b = laidOut(new Phrase(
                Label.NONE,
                parts.stream()
                        .skip(seed & 1)
                        .limit(7)
                        .map(part -> random.edited(part, true))
                        .toList()));
        assertThat(a.distanceToSimilar(b)).isEqualTo(a.distance(b));
    }

    @Test
    void anEstimateIsAsCloseAsItSays() {
        int covered = 0;
        for (int seed = 0; seed < 10; seed++) {
            RandomTrees random = new RandomTrees(seed);
            List<LabelTree> trees = new ArrayList<>();
            ExpectedDisagreement expected = new ExpectedDisagreement();
            double sum = 0;
            for (int i = 0; i < 201; i++) {
                LabelTree tree = laidOut(random.tree());
                sum += trees.stream()
                        .mapToDouble(other -> Math.pow(tree.distance(other), 2))
                        .sum();
                trees.add(tree);
                expected.add("tree " + i, tree);
            }
            double exact = sum / (201 * 100);
            ExpectedDisagreement.Estimate estimate = expected.estimate();
            assertThat(estimate.sampled()).isTrue();
            assertThat(estimate.relativeError()).isCloseTo(0.005, within(0.005));
            covered += Math.abs(estimate.mean() / exact - 1) <= 2 * estimate.relativeError() ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(8);
    }

    @Test
    void onlyATreeThatBranchesDeeplyToBothSidesCostsTooMuch() {
        Leaf word = new Leaf(Label.NONE, "");
        Phrase right = new Phrase(Label.NONE, List.of(word));
        Phrase zigzag = right;
        for (int depth = 0; depth < 600; depth++) {
            right = new Phrase(Label.NONE, depth < 400 ? List.of(word, right) : List.of(right));
            zigzag = new Phrase(Label.NONE, depth % 2 == 0 ? List.of(word, zigzag) : List.of(zigzag, word));
        }
        assertThat(laidOut(right).isTooDeep()).isFalse();
        assertThat(laidOut(zigzag).isTooDeep()).isTrue();
    }
}
