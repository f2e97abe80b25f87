package org.treeaudit.align;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Where one side's leaves lie in the terms that both sides share. Positions count the pieces into which the token
 * boundaries of both sides cut the text. An empty element, or a word that the other side lacks, has no width.
 */
public final class Tokens {
    private static final BitSet NONE_TANGLED = new BitSet(0);

    private final int[] from;
    private final int[] to;
    private final int[] block;

    private final @Nullable Tokens spoken;
    private final BitSet tangled;

    Tokens(int[] from, int[] to, int[] block) {
        this(from, to, block, null, NONE_TANGLED);
    }

    /** In the {@link CommonOrder} of two trees with gaps. */
    Tokens(int[] from, int[] to, int[] block, @Nullable Tokens spoken, BitSet tangled) {
        this.spoken = spoken;
        this.tangled = tangled;
        this.from = from;
        this.to = to;
        this.block = block;
    }

    /** Those of some leaves, in the given order. */
    Tokens picked(int[] leaves) {
        return new Tokens(picked(from, leaves), picked(to, leaves), picked(block, leaves));
    }

    private static int[] picked(int[] values, int[] leaves) {
        int[] picked = new int[leaves.length];
        for (int i = 0; i < leaves.length; i++) {
            picked[i] = values[leaves[i]];
        }
        return picked;
    }

    /** Whether the positions are not those of the sentence as it is spoken. */
    public boolean isReordered() {
        return spoken != null;
    }

    /** Where the same leaves lie in the sentence as it is spoken. */
    public Tokens spoken() {
        return spoken != null ? spoken : this;
    }

    /** Whether a position lies where the two sides have no common order, and so other words. */
    public boolean isTangled(int position) {
        return tangled.get(position);
    }

    public int count() {
        return from.length;
    }

    public int from(int leaf) {
        return from[leaf];
    }

    public int to(int leaf) {
        return to[leaf];
    }

    /**
     * The start of the smallest stretch that holds the leaf and has a token boundary of both sides at each end. Leaves
     * in one block count as the same word.
     */
    public int block(int leaf) {
        return block[leaf];
    }

    public boolean hasWidth(int leaf) {
        return to[leaf] > from[leaf];
    }

    /** Whether the leaf is the only one of its side in its block. */
    public boolean fillsBlock(int leaf) {
        int next = leaf + 1;
        while (next < from.length && !hasWidth(next)) {
            next++;
        }
        return hasWidth(leaf) && block[leaf] == from[leaf] && (next == from.length || block[next] != block[leaf]);
    }
}
