package org.treeaudit.align;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;

/** Two decomposed trees of one text, with their tokens aligned: what scoring and agreement both start from. */
public record AlignedPair(AlignedTree a, AlignedTree b, int width, boolean regular) {
    /**
     * One of the two trees, with its nodes' places in the shared positions.
     *
     * @param yields if the words are reordered, each node's positions in the sentence as it is spoken; else none
     */
    public record AlignedTree(Derivation derivation, Tokens tokens, FixedList<BitSet> yields) {
        AlignedTree(Derivation derivation, Tokens tokens) {
            this(
                    derivation,
                    tokens,
                    FixedList.copyOf(tokens.isReordered() ? yields(derivation, tokens.spoken()) : List.of()));
        }

        private static List<BitSet> yields(Derivation derivation, Tokens spoken) {
            List<BitSet> yields = new ArrayList<>(derivation.nodes().size());
            for (int i = 0; i < derivation.nodes().size(); i++) {
                yields.add(new BitSet());
            }
            for (int i = yields.size() - 1; i > 0; i--) {
                Node node = derivation.nodes().get(i);
                if (node.isLeaf()) {
                    yields.get(i).set(spoken.from(node.start()), spoken.to(node.start()));
                }
                yields.get(node.parent().serial()).or(yields.get(i));
            }
            return yields;
        }

        /** Equal for two nodes, of either tree, that have the same words. */
        public Object words(Node node) {
            return yields.isEmpty() || !hasWidth(node) ? new Span(from(node), to(node)) : yields.get(node.serial());
        }

        public boolean hasWordsOf(Node own, AlignedTree other, Node node) {
            return yields.isEmpty()
                    ? from(own) == other.from(node) && to(own) == other.to(node)
                    : words(own).equals(other.words(node));
        }

        /** Where a node begins in the sentence as it is spoken. */
        public int left(Node node) {
            return yields.isEmpty() || !hasWidth(node)
                    ? from(node)
                    : yields.get(node.serial()).nextSetBit(0);
        }

        public int right(Node node) {
            return yields.isEmpty() || !hasWidth(node)
                    ? to(node)
                    : yields.get(node.serial()).length();
        }

        /** Whether a gap lies between a node and the head word of a phrase that holds it. */
        public boolean isDistant(Node node, Node host) {
            if (yields.isEmpty()) {
                return false;
            }
            int head = left(host.anchor());
            BitSet words = yields.get(host.serial());
            return right(node) <= words.previousClearBit(head) || left(node) > words.nextClearBit(head);
        }

        /** Whether a node shares words with another, and each has some of its own. Both trees must be reordered. */
        public boolean crosses(Node own, AlignedTree other, Node node) {
            return OverlapRow.overlap(yields.get(own.serial()), other.yields.get(node.serial()));
        }

        public int from(Node node) {
            return node.start() < tokens.count() ? tokens.from(node.start()) : 0;
        }

        public int to(Node node) {
            return node.end() > 0 ? tokens.to(node.end() - 1) : 0;
        }

        public boolean hasWidth(Node node) {
            return to(node) > from(node);
        }

        /** The word that heads a node, as a number that both sides share. Leaves without width are numbered apart. */
        public int headWord(Node node) {
            return word(node.anchor().start());
        }

        public int word(int leaf) {
            return 2 * tokens.spoken().block(leaf) + (tokens.hasWidth(leaf) ? 1 : 0);
        }

        public Phrase tree() {
            return (Phrase) derivation.root().tree();
        }
    }

    public static AlignedPair of(Derivation a, Derivation b, TokenAlignment tokens) {
        return new AlignedPair(
                new AlignedTree(a, tokens.a()), new AlignedTree(b, tokens.b()), tokens.width(), tokens.regular());
    }

    /** Visits the words that are one token on both sides. */
    public void forEachSharedWord(BiConsumer<Node, Node> visit) {
        if (a.tokens.isReordered()) {
            @Nullable Node[] others = new Node[width];
            for (Node leaf : b.derivation.leaves()) {
                if (b.hasWidth(leaf)) {
                    others[b.left(leaf)] = leaf;
                }
            }
            for (Node leaf : a.derivation.leaves()) {
                Node other = a.hasWidth(leaf) ? others[a.left(leaf)] : null;
                if (other != null && a.right(leaf) == b.right(other)) {
                    visit.accept(leaf, other);
                }
            }
            return;
        }
        for (int i = 0, j = 0; i < a.tokens.count() && j < b.tokens.count(); ) {
            int order = Integer.compare(a.word(i), b.word(j));
            if (order == 0 && a.tokens.fillsBlock(i) && b.tokens.fillsBlock(j)) {
                visit.accept(a.derivation.leaves().get(i), b.derivation.leaves().get(j));
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
    }
}
