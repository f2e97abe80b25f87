package org.treeaudit.forest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/** A small random forest beside the list of its trees, which is made without it. Each leaf covers one position. */
record ListedForest(Readings readings, List<List<Tree>> listed) {
    static final List<String> LABELS = List.of("A", "B", "C");
    private static final int MOST_TREES = 150;

    /** It has shared nodes, unary chains, ternary rules and unbracketed sequences. */
    static ListedForest random(Random random, int words) {
        Map<Span, List<ListedForest>> made = new HashMap<>();
        return choice(random, new Span(0, words), made).under("A");
    }

    private static ListedForest choice(Random random, Span span, Map<Span, List<ListedForest>> made) {
        List<ListedForest> earlier = made.computeIfAbsent(span, unseen -> new ArrayList<>());
        if (!earlier.isEmpty() && random.nextInt(3) > 0) {
            return earlier.get(random.nextInt(earlier.size()));
        }
        List<Readings> alternatives = new ArrayList<>();
        List<List<Tree>> listed = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0 && listed.size() < MOST_TREES; left--) {
            ListedForest alternative = analysis(random, span, made);
            alternatives.add(alternative.readings);
            listed.addAll(alternative.listed);
        }
        earlier.add(new ListedForest(Readings.anyOf(alternatives), listed));
        return earlier.get(earlier.size() - 1);
    }

    private static ListedForest analysis(Random random, Span span, Map<Span, List<ListedForest>> made) {
        String label = LABELS.get(random.nextInt(LABELS.size()));
        if (random.nextInt(5) == 0) {
            return choice(random, span, made).under(label);
        }
        if (span.length() == 1) {
            Leaf leaf = new Leaf(Label.of(label), random.nextInt(5) == 0 ? "x" : "y");
            return new ListedForest(Readings.word(span, leaf), List.of(List.of(leaf)));
        }
        SortedSet<Integer> cuts = new TreeSet<>(List.of(span.end()));
        random.ints(2, span.start() + 1, span.end()).forEach(cuts::add);
        List<Readings> sisters = new ArrayList<>();
        List<List<Tree>> listed = List.of(List.of());
        int start = span.start();
        for (int end : cuts) {
            ListedForest sister = choice(random, new Span(start, end), made);
            if (listed.size() * sister.listed.size() > MOST_TREES * 4) {
                sister = flat(new Span(start, end));
            }
            List<List<Tree>> rights = sister.listed;
            sisters.add(sister.readings);
            listed = listed.stream()
                    .flatMap(left -> rights.stream()
                            .map(right ->
                                    Stream.concat(left.stream(), right.stream()).toList()))
                    .toList();
            start = end;
        }
        ListedForest sequence = new ListedForest(Readings.sequence(sisters), listed);
        return random.nextInt(5) == 0 ? sequence : sequence.under(label);
    }

    private static ListedForest flat(Span span) {
        Tree tree = new Phrase(Label.of("B"), Collections.nCopies(span.length(), new Leaf(Label.of("C"), "y")));
        return new ListedForest(Readings.of(tree, span.start()), List.of(List.of(tree)));
    }

    private ListedForest under(String label) {
        return new ListedForest(
                Readings.phrase(label, List.of(readings)),
                listed.stream()
                        .map(children -> List.<Tree>of(new Phrase(Label.of(label), children)))
                        .toList());
    }

    List<Tree> trees() {
        return listed.stream().map(one -> one.get(0)).toList();
    }
}
