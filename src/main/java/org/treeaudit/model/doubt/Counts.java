package org.treeaudit.model.doubt;

/** Counts by hash, without an object for each. */
final class Counts {
    /** A smaller table fits the processor's cache however empty it is, and a search in an empty one ends at once. */
    private static final int ROOMY = 1 << 16;

    /** Keys and counts in turn. A place is free if its count is 0. */
    private int[] cells = new int[1 << 10];

    private int size;

    private int place(int key) {
        int[] all = cells;
        int mask = all.length - 2;
        int at = key << 1 & mask;
        while (all[at + 1] != 0 && all[at] != key) {
            at = at + 2 & mask;
        }
        return at;
    }

    int get(int key) {
        return cells[place(key) + 1];
    }

    /** Gives the new count. */
    int add(int key) {
        return add(key, 1);
    }

    int add(int key, int count) {
        int at = place(key);
        int before = cells[at + 1];
        cells[at] = key;
        cells[at + 1] += count;
        if (before == 0 && ++size > cells.length / (cells.length < ROOMY ? 16 : 4)) {
            int[] old = cells;
            cells = new int[2 * old.length];
            for (int i = 0; i < old.length; i += 2) {
                if (old[i + 1] != 0) {
                    System.arraycopy(old, i, cells, place(old[i]), 2);
                }
            }
        }
        return before + count;
    }
}
