package org.treeaudit.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A labelled bracket. Only the root of a failed parse has no children. Two phrases are equal wherever they stand. */
public final class Phrase extends Tree {
    final Tree[] children;
    private final boolean positions;
    private @Nullable FixedList<Leaf> leaves;

    public Phrase(Label label, List<? extends Tree> children) {
        this(label, children, 0, 0);
    }

    /** A phrase as a reader finds it; see {@link Extent} for the numbers. */
    public Phrase(Label label, List<? extends Tree> children, int start, int end) {
        this(label, array(children), start, end);
    }

    private static Tree[] array(List<? extends Tree> trees) {
        Tree[] array = new Tree[trees.size()];
        System.arraycopy(trees.toArray(), 0, array, 0, array.length);
        return array;
    }

    private Phrase(Label label, Tree[] children, int start, int end) {
        super(label, widthOf(children), start, end);
        this.children = children;
        boolean any = false;
        for (Tree child : children) {
            any |= child instanceof Phrase phrase ? phrase.positions : ((Leaf) child).hasPositions();
        }
        positions = any;
    }

    /** A phrase over a run of a stack of nodes. */
    public static Phrase ofRun(Label label, Tree[] stack, int from, int to, int start, int end) {
        Tree[] children = new Tree[to - from];
        for (int i = 0; i < children.length; i++) {
            children[i] = stack[from + i];
        }
        return new Phrase(label, children, start, end);
    }

    private static int widthOf(Tree[] children) {
        int sum = 0;
        for (Tree child : children) {
            sum += child.width;
        }
        return sum;
    }

    @Override
    public boolean hasPositions() {
        return positions;
    }

    public int childCount() {
        return children.length;
    }

    public Tree child(int index) {
        return children[index];
    }

    @Override
    public Phrase at(Extent other) {
        return new Phrase(label, children, other.start(), other.end());
    }

    /** The same label and place over other children. */
    public Phrase over(List<? extends Tree> others) {
        return new Phrase(label, others, start, end);
    }

    /** Kept once asked for, since aligning asks for a sentence's leaves several times. */
    @Override
    public FixedList<Leaf> leaves() {
        FixedList<Leaf> known = leaves;
        if (known == null) {
            Leaf[] all = new Leaf[width];
            collect(all, 0);
            known = FixedList.over(all);
            leaves = known;
        }
        return known;
    }

    private void collect(Leaf[] all, int first) {
        int at = first;
        for (Tree child : children) {
            if (child instanceof Phrase phrase) {
                phrase.collect(all, at);
            } else {
                all[at] = (Leaf) child;
            }
            at += child.width;
        }
    }

    /** This phrase with each leaf replaced, from left to right. */
    public Phrase withLeaves(UnaryOperator<Leaf> change) {
        Tree[] changed = new Tree[children.length];
        for (int i = 0; i < changed.length; i++) {
            changed[i] =
                    children[i] instanceof Phrase phrase ? phrase.withLeaves(change) : change.apply((Leaf) children[i]);
        }
        return new Phrase(label, changed, start, end);
    }

    /** This phrase without the leaves that the test picks, and without the phrases that are left empty. */
    public Phrase without(Predicate<Leaf> dropped) {
        List<Tree> kept = new ArrayList<>(children.length);
        for (Tree child : children) {
            Tree rest = child instanceof Phrase phrase ? phrase.without(dropped) : child;
            if (rest instanceof Leaf leaf ? !dropped.test(leaf) : rest.width() > 0) {
                kept.add(rest);
            }
        }
        Phrase rest = over(kept);
        return rest.width == width ? this : rest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Phrase phrase
                && label.equals(phrase.label)
                && width == phrase.width
                && Arrays.equals(children, phrase.children);
    }

    @Override
    public int hashCode() {
        return 31 * label.hashCode() + Arrays.hashCode(children);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        write(text);
        return text.toString();
    }

    private void write(StringBuilder text) {
        text.append('(').append(label);
        for (Tree child : children) {
            text.append(' ');
            if (child instanceof Phrase phrase) {
                phrase.write(text);
            } else {
                text.append(child);
            }
        }
        text.append(')');
    }
}
