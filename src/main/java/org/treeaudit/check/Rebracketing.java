package org.treeaudit.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/** A suspect's whole tree with the majority's brackets and tags over its nucleus. What reaches outside the nucleus stays. */
final class Rebracketing {
    private final Occurrence occurrence;
    private final Comparison comparison;

    /** The labels over each span, from the highest down. */
    private final NavigableMap<Span, List<Label>> chains = new TreeMap<>();

    private final List<Leaf> words;

    private Rebracketing(Occurrence occurrence, Comparison comparison) {
        this.occurrence = occurrence;
        this.comparison = comparison;
        Tree root = occurrence.tree().derivation().root().tree();
        words = new ArrayList<>(root.leaves());
        collect(root.children(), 0, chains);
    }

    /** Without empty elements; nothing if the majority's brackets do not fit the rest of the sentence. */
    static Optional<Phrase> of(Occurrence occurrence, Variation variation) {
        List<Tree> own =
                switch (variation.comparison()) {
                    case INTERNAL ->
                        Excerpts.connected(occurrence).orElseThrow().children();
                    case EXTERNAL -> Excerpts.outside(occurrence);
                    default -> variation.minority().excerpt();
                };
        return new Rebracketing(occurrence, variation.comparison())
                .changed(own, variation.majority().excerpt());
    }

    private static Map<Span, List<Label>> collect(List<Tree> trees, int start, Map<Span, List<Label>> chains) {
        int at = start;
        for (Tree tree : trees) {
            if (tree instanceof Phrase) {
                chains.computeIfAbsent(new Span(at, at + tree.width()), unused -> new ArrayList<>())
                        .add(tree.label());
                collect(tree.children(), at, chains);
            }
            at += tree.width();
        }
        return chains;
    }

    private Optional<Phrase> changed(List<Tree> own, List<Tree> usual) {
        int at = occurrence.start();
        for (Leaf model : new Phrase(Label.NONE, usual).leaves()) {
            words.set(at, words.get(at++).tagged(model.label()));
        }
        Map<Span, List<Label>> had = collect(own, occurrence.start(), new TreeMap<>());
        Map<Span, List<Label>> wanted = collect(usual, occurrence.start(), new TreeMap<>());
        for (Span span : had.keySet()) {
            if (!Objects.equals(had.get(span), wanted.get(span))
                    && !replace(span, had.get(span), wanted.getOrDefault(span, List.of()))) {
                return Optional.empty();
            }
        }
        wanted.forEach((span, labels) -> {
            if (!had.containsKey(span)) {
                chains.computeIfAbsent(widened(span), unused -> new ArrayList<>())
                        .addAll(labels);
            }
        });
        chains.values().removeIf(List::isEmpty);
        return hasCrossing()
                ? Optional.empty()
                : Optional.of(new Phrase(Label.NONE, inside(new Span(0, words.size()))));
    }

    /** The spans come in the order of their brackets. */
    private boolean hasCrossing() {
        Deque<Span> open = new ArrayDeque<>();
        for (Span span : chains.keySet()) {
            while (!open.isEmpty() && open.getFirst().end() <= span.start()) {
                open.removeFirst();
            }
            if (!open.isEmpty() && !open.getFirst().contains(span)) {
                return true;
            }
            open.addFirst(span);
        }
        return false;
    }

    /** Changes the phrases that have just this span within the nucleus. There are more than it shows where a modifier is adjoined outside. */
    private boolean replace(Span span, List<Label> had, List<Label> wanted) {
        Node frame = comparison == Comparison.INTERNAL ? occurrence.cover() : comparison.frame(occurrence);
        List<Node> real = occurrence.tree().derivation().nodes().stream()
                .filter(node -> !node.isLeaf()
                        && node.serial() > frame.serial()
                        && Math.max(node.start(), occurrence.start()) == span.start()
                        && Math.min(node.end(), occurrence.end()) == span.end())
                .toList();
        if (real.size() == had.size()
                && real.get(0).span().equals(real.get(real.size() - 1).span())) {
            List<Label> chain = requireNonNull(chains.get(real.get(0).span()));
            chain.subList(chain.size() - real.size(), chain.size()).clear();
            wanted.forEach(label -> chain.add(
                    comparison == Comparison.BRACKET
                            ? label.with(real.get(0).label().functions(), "", "")
                            : label));
            return true;
        }
        if (real.isEmpty() || had.size() != 1 || wanted.size() != 1) {
            return false;
        }
        for (Node level : real) {
            if (level.label().bare().equals(had.get(0).bare())) {
                Collections.replaceAll(
                        requireNonNull(chains.get(level.span())),
                        level.label(),
                        level.equals(real.get(0))
                                ? wanted.get(0)
                                : wanted.get(0).bare());
            }
        }
        return true;
    }

    /** A new bracket at the edge of the nucleus takes in the rest of the phrases that it would cut there. */
    private Span widened(Span span) {
        Span wide = span;
        for (Map.Entry<Span, List<Label>> chain : chains.entrySet()) {
            Span other = chain.getKey();
            boolean cutRight =
                    span.end() == occurrence.end() && other.start() > span.start() && other.start() < span.end();
            boolean cutLeft =
                    span.start() == occurrence.start() && other.end() < span.end() && other.end() > span.start();
            wide = !chain.getValue().isEmpty() && (cutRight || cutLeft) ? wide.cover(other) : wide;
        }
        return wide;
    }

    /** Uses up the chains within a span. */
    private List<Tree> inside(Span span) {
        List<Tree> trees = new ArrayList<>();
        for (int at = span.start();
                at < span.end();
                at += trees.get(trees.size() - 1).width()) {
            if (chains.isEmpty() || chains.firstKey().start() != at) {
                trees.add(words.get(at));
                continue;
            }
            Map.Entry<Span, List<Label>> chain = chains.pollFirstEntry();
            List<Tree> level = inside(chain.getKey());
            for (int i = chain.getValue().size() - 1; i >= 0; i--) {
                level = List.of(new Phrase(chain.getValue().get(i), level));
            }
            trees.addAll(level);
        }
        return trees;
    }
}
