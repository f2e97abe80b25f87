package org.treeaudit.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.model.doubt.Sample;
import org.treeaudit.parallel.Workers;
import org.treeaudit.tree.Span;
import org.treeaudit.treebank.Sentence;

/** The different annotations of a corpus's trees. Two copies of a tree are apart here if their empty elements or indices differ. */
final class Annotations {
    private final Map<IndexedTree, List<Sample>> byTree = new LinkedHashMap<>();

    /** Each with only the copies that have it. */
    private final Map<Sample, IndexedTree> trees = new LinkedHashMap<>();

    Annotations(CorpusIndex index, Grammar grammar) {
        Workers.map(
                index.trees().iterator(),
                tree -> tree.copies().stream()
                        .collect(Collectors.groupingBy(Sentence::tree, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(copies -> Map.entry(
                                new Sample(grammar.decompose(copies.get(0).tree())), tree.in(copies)))
                        .toList(),
                found -> found.forEach(entry -> {
                    trees.put(entry.getKey(), entry.getValue());
                    byTree.computeIfAbsent(entry.getValue(), unused -> new ArrayList<>(1))
                            .add(entry.getKey());
                }));
    }

    List<Sample> all() {
        return List.copyOf(trees.keySet());
    }

    /** That of its first copy comes first. */
    List<Sample> of(IndexedTree tree) {
        return requireNonNull(byTree.get(tree));
    }

    IndexedTree tree(Sample sample) {
        return requireNonNull(trees.get(sample));
    }

    /** The words among some leaves; for empty elements alone, the word before them. */
    Occurrence words(Sample sample, Span leaves) {
        Span words = sample.derivation().spoken(leaves);
        int start = words.start();
        int end = words.end();
        return start < end
                ? new Occurrence(tree(sample), start, end)
                : new Occurrence(tree(sample), Math.max(0, start - 1), Math.max(1, start));
    }
}
