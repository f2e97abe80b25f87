package org.treeaudit.forest;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.Leaf;

/** Something that a constituent may have. No feature holds of a span that is no constituent. */
public sealed interface Feature {
    /** Holds of every constituent. A word is one. */
    Feature CONSTITUENT = new Constituent();

    /** Whether it holds of a constituent with these labels, from the top down, and with this word if it is one. */
    boolean holdsOf(List<String> chain, @Nullable Leaf leaf);

    /** See {@link #CONSTITUENT}. */
    record Constituent() implements Feature {
        @Override
        public boolean holdsOf(List<String> chain, @Nullable Leaf leaf) {
            return true;
        }
    }

    /** The label is somewhere in the span's unary chain. */
    record HasLabel(String label) implements Feature {
        @Override
        public boolean holdsOf(List<String> chain, @Nullable Leaf leaf) {
            return chain.contains(label);
        }
    }

    /** The span has exactly these labels, from the top down. */
    record HasChain(List<String> labels) implements Feature {
        public HasChain {
            labels = List.copyOf(labels);
        }

        @Override
        public boolean holdsOf(List<String> chain, @Nullable Leaf leaf) {
            return chain.equals(labels);
        }
    }

    /** The span is this word. It tells apart what labels cannot: two spellings, or two lexical entries of one type. */
    record HasWord(Leaf word) implements Feature {
        @Override
        public boolean holdsOf(List<String> chain, @Nullable Leaf leaf) {
            return word.equals(leaf);
        }
    }
}
