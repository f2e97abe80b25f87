package org.treeaudit.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.treeaudit.derivation.Node;

/** The local structures and spines of a corpus, with their occurrences. */
final class Structures {
    /** A parent with its children, or a tag with the constructions above it. */
    record Structure(Oddity.Level level, String first, List<String> rest) {
        @Override
        public String toString() {
            return level == Oddity.Level.STRUCTURE
                    ? first + " \u2192 " + String.join(" ", rest)
                    : first + " \u203a " + String.join(" \u203a ", rest);
        }
    }

    private final Map<Structure, List<Occurrence>> found = new LinkedHashMap<>();

    /** Punctuation is left out; with {@code functions}, a child phrase keeps its function tags. */
    Structures(CorpusIndex index, boolean functions) {
        for (IndexedTree tree : index.trees()) {
            for (Node phrase : tree.derivation().phrases()) {
                if (phrase.isSilent()) {
                    continue;
                }
                List<String> children = new ArrayList<>();
                for (Node child : phrase.children()) {
                    if (!child.isSilent()) {
                        children.add(
                                functions && !child.isLeaf()
                                        ? child.label().text()
                                        : child.label().category());
                    }
                }
                add(new Structure(Oddity.Level.STRUCTURE, phrase.label().category(), children), tree, phrase);
                if (!phrase.isHead() || phrase.parent().isRoot()) {
                    add(spine(phrase), tree, phrase);
                }
            }
        }
    }

    /** A construction that repeats is listed once, since the number of modifiers is free. */
    private static Structure spine(Node top) {
        Deque<String> levels = new ArrayDeque<>();
        for (Node node = top; !node.isLeaf(); node = node.head()) {
            if (!node.construction().recursive() || !node.construction().name().equals(levels.peekFirst())) {
                levels.addFirst(node.construction().name());
            }
        }
        return new Structure(Oddity.Level.SPINE, top.anchor().label().category(), List.copyOf(levels));
    }

    private void add(Structure structure, IndexedTree tree, Node node) {
        found.computeIfAbsent(structure, unused -> new ArrayList<>(1))
                .add(new Occurrence(tree, node.start(), node.end()));
    }

    Map<Structure, List<Occurrence>> all() {
        return found;
    }

    static boolean hasFunctions(CorpusIndex index) {
        return index.trees().stream()
                .flatMap(tree -> tree.derivation().phrases().stream())
                .anyMatch(phrase -> !phrase.label().functions().isEmpty());
    }
}
