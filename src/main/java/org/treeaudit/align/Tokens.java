package org.treeaudit.align;

/**
 * Where one side's leaves lie in the terms that both sides share. Positions count the pieces into which the token
 * boundaries of both sides cut the text. An empty element, or a word that the other side lacks, has no width.
 */
public final class Tokens {
    private final int[] from;
    private final int[] to;
    private final int[] block;

    Tokens(int[] from, int[] to, int[] block) {
        this.from = from;
        this.to = to;
        this.block = block;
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
