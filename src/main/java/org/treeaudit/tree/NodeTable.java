package org.treeaudit.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A sentence as the treebanks with gaps give it: a table of nodes, each with its parent and with what no tree holds,
 * such as morphology, secondary edges and comments. A node of {@link #tree()} has its row's number for an extent, so a
 * writer finds that again after any edit.
 *
 * @param root the label of the node over all others, or the empty string
 * @param attributes what else the notation says of the sentence
 * @param rows the words in their order, and the phrases in any
 */
public record NodeTable(String id, String root, Map<String, String> attributes, List<String> comments, List<Row> rows) {
    public static final NodeTable NONE = named("");

    /** The parent of a node that hangs from the root. */
    public static final String ROOT = "";

    private static final int NO_ROW = -1;

    /** An edge to a node that is a parent too. */
    public record Edge(String label, String target) {}

    /**
     * One node. What it lacks is the empty string.
     *
     * @param word empty for a phrase
     * @param attributes by their names in TIGER-XML, such as {@code morph}
     */
    public record Row(
            String id,
            String word,
            String lemma,
            String category,
            String edge,
            String parent,
            Map<String, String> attributes,
            List<Edge> secondary,
            String comment) {
        public boolean isWord() {
            return !word.isEmpty();
        }

        public Label label() {
            return Label.of(edge.isEmpty() ? category : category + "-" + edge);
        }

        /** The same node under other names. */
        public Row renamed(UnaryOperator<String> names) {
            return new Row(
                    names.apply(id),
                    word,
                    lemma,
                    category,
                    edge,
                    parent.equals(ROOT) ? ROOT : names.apply(parent),
                    attributes,
                    secondary.isEmpty()
                            ? secondary
                            : secondary.stream()
                                    .map(each -> new Edge(each.label, names.apply(each.target)))
                                    .toList(),
                    comment);
        }
    }

    public static NodeTable named(String id) {
        return new NodeTable(id, "", Map.of(), List.of(), List.of());
    }

    public NodeTable with(List<Row> others) {
        return new NodeTable(id, root, attributes, comments, others);
    }

    /** Why the rows make no tree, if they do not. */
    public Optional<String> fault(int deepest) {
        Map<String, Integer> numbers = numbers(row -> true);
        for (int i = 0; numbers.size() < rows.size() && i < rows.size(); i++) {
            if (numbers.getOrDefault(rows.get(i).id, i) != i) {
                return Optional.of("two nodes are called " + rows.get(i).id);
            }
        }
        int[] depths = new int[rows.size()];
        int[] path = new int[rows.size()];
        int greatest = 0;
        for (int i = 0; i < rows.size(); i++) {
            int length = 0;
            int node = i;
            while (node != NO_ROW && depths[node] == 0) {
                if (length == path.length) {
                    return Optional.of("the parents of " + rows.get(i).id + " form a cycle");
                }
                path[length++] = node;
                String parent = rows.get(node).parent;
                node = numbers.getOrDefault(parent, NO_ROW);
                if (node == NO_ROW ? !parent.equals(ROOT) : rows.get(node).isWord()) {
                    return Optional.of("the parent " + parent + " is no phrase of this sentence");
                }
            }
            for (int depth = node == NO_ROW ? 0 : depths[node]; length > 0; ) {
                depths[path[--length]] = ++depth;
            }
            greatest = Math.max(greatest, depths[i]);
        }
        return greatest > deepest
                ? Optional.of("the tree is past the limit of " + deepest + " levels")
                : Optional.empty();
    }

    /** The first row with each id. */
    /** The place of the first of the chosen rows with each id. */
    private Map<String, Integer> numbers(Predicate<Row> chosen) {
        Map<String, Integer> numbers = new HashMap<>(2 * rows.size());
        for (int i = 0; i < rows.size(); i++) {
            if (chosen.test(rows.get(i))) {
                numbers.putIfAbsent(rows.get(i).id, i);
            }
        }
        return numbers;
    }

    /** The tree of rows that have no {@link #fault}, under an unlabelled root. A phrase with no word is left out. */
    public Phrase tree() {
        Map<String, Integer> numbers = numbers(row -> !row.isWord());
        Branch root = new Branch(NO_ROW, Leaf.IN_PLACE);
        @Nullable Branch[] branches = new Branch[rows.size()];
        // A phrase joins its parent with its first word, which puts all children in order.
        for (int i = 0, words = 0; i < rows.size(); i++) {
            Branch loose = rows.get(i).isWord() ? new Branch(i, words++) : null;
            while (loose != null) {
                int above = numbers.getOrDefault(rows.get(loose.row).parent, NO_ROW);
                Branch known = above == NO_ROW ? root : branches[above];
                Branch parent = known != null ? known : new Branch(above, Leaf.IN_PLACE);
                parent.children.add(loose);
                if (known == null) {
                    branches[above] = parent;
                }
                loose = known == null ? parent : null;
            }
        }
        return new Phrase(Label.NONE, below(root));
    }

    private record Branch(int row, int position, List<Branch> children) {
        Branch(int row, int position) {
            this(row, position, position == Leaf.IN_PLACE ? new ArrayList<>() : List.of());
        }
    }

    private List<Tree> below(Branch parent) {
        Tree[] nodes = new Tree[parent.children.size()];
        for (int i = 0; i < nodes.length; i++) {
            Branch child = parent.children.get(i);
            Row row = rows.get(child.row);
            nodes[i] = row.isWord()
                    ? new Leaf(row.label(), row.word, row.lemma, child.row, child.row + 1).standingAt(child.position)
                    : new Phrase(row.label(), below(child), child.row, child.row + 1);
        }
        return FixedList.over(nodes);
    }

    /** The table of an edit of {@link #tree()}, or of any tree under an unlabelled root. Phrases come after their children. */
    public NodeTable of(Phrase edited) {
        List<Row> words = new ArrayList<>(Collections.nCopies(edited.width(), null));
        List<Row> phrases = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        WordOrder.numbered(edited).children().forEach(top -> add(top, ROOT, words, phrases, taken));
        words.addAll(phrases);
        return with(words.stream()
                .map(row -> new Row(
                        row.id,
                        row.word,
                        row.lemma,
                        row.category,
                        row.edge,
                        row.parent,
                        row.attributes,
                        row.secondary.stream()
                                .filter(edge -> taken.contains(edge.target))
                                .toList(),
                        row.comment))
                .toList());
    }

    private void add(Tree node, String parent, List<Row> words, List<Row> phrases, Set<String> taken) {
        int index =
                node.extent().isNone() || node.extent().end() != node.extent().start() + 1
                        ? rows.size()
                        : node.extent().start();
        Row old =
                index < rows.size() && rows.get(index).isWord() == node instanceof Leaf && taken.add(rows.get(index).id)
                        ? rows.get(index)
                        : new Row("+" + taken.size(), "", "", "", "", parent, Map.of(), List.of(), "");
        taken.add(old.id);
        Label label = node.label();
        boolean same = old.label().equals(label);
        String category =
                same ? old.category : label.text().startsWith(label.category() + "-") ? label.category() : label.text();
        String edge =
                same ? old.edge : label.text().substring(Math.min(label.text().length(), category.length() + 1));
        node.children().forEach(child -> add(child, old.id, words, phrases, taken));
        if (node instanceof Leaf leaf) {
            words.set(
                    leaf.position(),
                    new Row(
                            old.id,
                            leaf.word(),
                            leaf.lemma(),
                            category,
                            edge,
                            parent,
                            old.attributes,
                            old.secondary,
                            old.comment));
        } else {
            phrases.add(new Row(old.id, "", "", category, edge, parent, old.attributes, old.secondary, old.comment));
        }
    }
}
