package org.treeaudit.derivation;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/** A node of a decomposed tree: a word, a phrase or the root, with its place, construction and head. */
public final class Node {
    /** What a node holds, from the likeliest head to the least likely. A phrase holds the best that its leaves do. */
    enum Content {
        WORD,
        IGNORED_WORD,
        PUNCTUATION,
        EMPTY
    }

    private static final FixedList<Node> NO_CHILDREN = FixedList.over(new Node[0]);

    private final Tree tree;
    private final int serial;
    private final int start;
    private final int end;
    private final Label label;
    private final @Nullable Node parent;
    FixedList<Node> children = NO_CHILDREN;
    Content content = Content.EMPTY;
    Construction construction = Construction.NONE;
    Node head = this;
    Node anchor = this;
    int gaps;

    /** The position of its first word in the sentence as it is spoken. */
    int first;

    Node(Tree tree, int serial, int start, @Nullable Node parent) {
        this.serial = serial;
        this.tree = tree;
        this.start = start;
        end = start + tree.width();
        label = tree.label();
        this.parent = parent;
    }

    public Tree tree() {
        return tree;
    }

    public Label label() {
        return label;
    }

    /** Numbers the nodes of a derivation from 0, each before its children. */
    public int serial() {
        return serial;
    }

    /** The position of the first leaf. */
    public int start() {
        return start;
    }

    /** The position after the last leaf. */
    public int end() {
        return end;
    }

    public Span span() {
        return new Span(start, end());
    }

    boolean overlaps(Span leaves) {
        return start < leaves.end() && leaves.start() < end;
    }

    /** How many times its words are interrupted by others. */
    public int gaps() {
        return gaps;
    }

    public boolean isLeaf() {
        return head.equals(this) && parent != null;
    }

    public boolean isRoot() {
        return parent == null;
    }

    /** The root is its own parent. */
    public Node parent() {
        return parent != null ? parent : this;
    }

    public FixedList<Node> children() {
        return children;
    }

    /** Those that have any of these leaves. They are found by halving, since a list may have thousands. */
    public FixedList<Node> children(Span leaves) {
        int first = 0;
        for (int step = Integer.highestOneBit(children.size()); step > 0; step /= 2) {
            first += first + step <= children.size() && children.get(first + step - 1).end <= leaves.start() ? step : 0;
        }
        int last = first;
        while (last < children.size() && children.get(last).start < leaves.end()) {
            last++;
        }
        return children.subList(first, last);
    }

    /** The head child; a leaf is its own. */
    public Node head() {
        return head;
    }

    public boolean isHead() {
        return parent != null && parent.head.equals(this);
    }

    /** The leaf that heads this node. */
    public Node anchor() {
        return anchor;
    }

    public Construction construction() {
        return construction;
    }

    /** Whether it holds nothing but empty elements. */
    public boolean isEmpty() {
        return content == Content.EMPTY;
    }

    /** Whether it holds nothing but punctuation and empty elements. */
    public boolean isSilent() {
        return content == Content.EMPTY || content == Content.PUNCTUATION;
    }

    /** Whether it is silent, or a sign that the construction rules look past, such as a round bracket. */
    public boolean isIgnored() {
        return content != Content.WORD;
    }

    /** The highest node below the root that has the same anchor. */
    public Node top() {
        Node top = this;
        while (top.isHead() && !top.parent().isRoot()) {
            top = top.parent();
        }
        return top;
    }

    /** The local structure, as in {@code NP → DT NN}, without function tags, punctuation or empty elements. */
    public String shape() {
        return label().category() + " →"
                + children.stream()
                        .filter(child -> isSilent() || !child.isSilent())
                        .map(child -> " " + child.label().category())
                        .collect(Collectors.joining());
    }

    @Override
    public String toString() {
        return tree.toString();
    }
}
