package org.treeaudit.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/** Compares the forest's answers with those from a list of all its trees. */
class ForestPropertiesTest {
    private record Case(Forest forest, List<Tree> trees, List<Span> spans) {}

    /** A random forest under up to three random constraints, and the listed trees that meet them. */
    private static Case narrowed(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int words = 1 + random.nextInt(6);
        ListedForest listed = ListedForest.random(random, words);
        List<Span> spans = IntStream.rangeClosed(0, words)
                .boxed()
                .flatMap(start -> IntStream.rangeClosed(start + 1, words + 1).mapToObj(end -> new Span(start, end)))
                .toList();
        Forest forest = Forest.of(List.of(listed.readings()));
        List<Tree> trees = listed.trees();
        for (int left = random.nextInt(4); left > 0; left--) {
            Span span = spans.get(random.nextInt(spans.size()));
            List<Feature> features = List.copyOf(features(listed.trees(), span));
            Constraint constraint =
                    new Constraint(span, features.get(random.nextInt(features.size())), random.nextInt(3) == 0);
            forest = forest.where(constraint);
            trees = trees.stream()
                    .filter(tree -> has(tree, span, constraint.feature()) == constraint.holds())
                    .toList();
        }
        return new Case(forest, trees, spans);
    }

    /** The nodes over a span, from the top down. */
    private static List<Tree> nodes(Tree tree, int start, Span span) {
        List<Tree> nodes =
                new ArrayList<>(span.equals(new Span(start, start + tree.width())) ? List.of(tree) : List.of());
        int position = start;
        for (Tree child : tree.children()) {
            nodes.addAll(nodes(child, position, span));
            position += child.width();
        }
        return nodes;
    }

    private static Set<Feature> featuresOf(Tree tree, Span span) {
        List<Tree> nodes = nodes(tree, 0, span);
        Set<Feature> features = new LinkedHashSet<>();
        for (Tree node : nodes) {
            features.add(Feature.CONSTITUENT);
            features.add(new Feature.HasLabel(node.label().text()));
            features.add(new Feature.HasChain(
                    nodes.stream().map(each -> each.label().text()).toList()));
            if (node instanceof Leaf leaf) {
                features.add(new Feature.HasWord(leaf));
            }
        }
        return features;
    }

    private static boolean has(Tree tree, Span span, Feature feature) {
        return featuresOf(tree, span).contains(feature);
    }

    private static Set<Feature> features(List<Tree> trees, Span span) {
        Set<Feature> features = new LinkedHashSet<>(List.of(Feature.CONSTITUENT, new Feature.HasLabel("A")));
        trees.forEach(tree -> features.addAll(featuresOf(tree, span)));
        return features;
    }

    @Property(seed = "1", tries = 400)
    void theRemainingTreesAreTheListedOnesThatMeetTheConstraints(@ForAll long seed) {
        Case given = narrowed(seed);
        assertThat(given.forest.size()).isEqualTo(given.trees.size());
        assertThat(IntStream.range(0, given.trees.size())
                        .mapToObj(number ->
                                given.forest.tree(BigInteger.valueOf(number)).toString())
                        .sorted()
                        .toList())
                .isEqualTo(given.trees.stream().map(Tree::toString).sorted().toList());
        assertThat(given.forest.onlyTree())
                .isEqualTo(given.trees.stream().findFirst().filter(first -> given.trees.size() == 1));
    }

    @Property(seed = "2", tries = 300)
    void everyWayToSplitTheTreesAtASpanIsAskedOnceWithItsCounts(@ForAll long seed) {
        Case given = narrowed(seed);
        List<Discriminant> questions = given.forest.discriminants();
        assertThat(questions.stream().map(Discriminant::bits).toList()).isSortedAccordingTo(Comparator.reverseOrder());
        for (Span span : given.spans) {
            Map<Feature, BitSet> kept = new HashMap<>();
            for (int index = 0; index < given.trees.size(); index++) {
                for (Feature feature : featuresOf(given.trees.get(index), span)) {
                    kept.computeIfAbsent(feature, unseen -> new BitSet()).set(index);
                }
            }
            kept.values().removeIf(trees -> trees.cardinality() == given.trees.size());
            List<Discriminant> here = questions.stream()
                    .filter(question -> question.span().equals(span))
                    .toList();
            assertThat(here.stream().map(question -> kept.get(question.feature())))
                    .containsExactlyInAnyOrderElementsOf(new HashSet<>(kept.values()));
            for (Discriminant question : here) {
                int yes = kept.get(question.feature()).cardinality();
                assertThat(question.ifYes())
                        .isEqualTo(yes)
                        .isEqualTo(given.forest.where(question.answer(true)).size());
                assertThat(question.ifNo())
                        .isEqualTo(given.trees.size() - yes)
                        .isEqualTo(given.forest.where(question.answer(false)).size());
            }
        }
    }

    @Property(seed = "3", tries = 400)
    void settledStretchesAreTheLongestSubtreesThatAllTreesShare(@ForAll long seed) {
        Case given = narrowed(seed);
        List<Settled> shared = new ArrayList<>();
        for (Span span : new TreeSet<>(given.spans)) {
            List<Optional<Tree>> tops = given.trees.stream()
                    .map(tree -> nodes(tree, 0, span).stream().findFirst())
                    .distinct()
                    .toList();
            if (tops.size() == 1
                    && tops.get(0).isPresent()
                    && shared.stream().noneMatch(longer -> longer.span().contains(span))) {
                shared.add(new Settled(span, tops.get(0).get()));
            }
        }
        assertThat(given.forest.settled()).isEqualTo(shared);
        assertThat(Forest.ofTrees(given.trees).settled()).isEqualTo(shared);
    }
}
