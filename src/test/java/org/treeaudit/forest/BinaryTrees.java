package org.treeaudit.forest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;

/** The forest of all binary trees over some words, and a benchmark of deciding it. */
final class BinaryTrees {
    private BinaryTrees() {}

    static Forest over(int words) {
        Readings[][] chart = new Readings[words][words + 1];
        for (int start = words - 1; start >= 0; start--) {
            chart[start][start + 1] = Readings.of(new Leaf(Label.of("W"), "w" + start), start);
            for (int end = start + 2; end <= words; end++) {
                List<Readings> splits = new ArrayList<>();
                for (int middle = start + 1; middle < end; middle++) {
                    splits.add(Readings.phrase("X", List.of(chart[start][middle], chart[middle][end])));
                }
                chart[start][end] = Readings.anyOf(splits);
            }
        }
        return Forest.of(List.of(chart[0][words]));
    }

    /** Answers the best question until one tree remains. Each time covers the new count, questions and settled stretches. */
    public static void main(String[] args) {
        Forest forest = over(args.length > 0 ? Integer.parseInt(args[0]) : 40);
        System.out.println(forest.size() + " trees");
        List<Discriminant> questions = forest.discriminants();
        List<Double> times = new ArrayList<>();
        int settled = forest.settled().size();
        while (!questions.isEmpty()) {
            // The answer that keeps more trees leaves the most work.
            Discriminant question = questions.get(0);
            long start = System.nanoTime();
            forest = forest.where(question.answer(question.ifYes().compareTo(question.ifNo()) > 0));
            questions = forest.discriminants();
            settled = forest.settled().size();
            times.add((System.nanoTime() - start) / 1e6);
        }
        System.out.printf(
                Locale.ROOT,
                "%d decisions leave %s tree in %d settled piece: first %.1f ms, median %.1f ms, slowest %.1f ms%n",
                times.size(),
                forest.size(),
                settled,
                times.get(0),
                times.stream().sorted().toList().get(times.size() / 2),
                Collections.max(times));
    }
}
