package org.treeaudit.model.doubt;

/** Features as numbers that are the same in every run. */
final class Hashes {
    /** In place of a word or sister that is not there. */
    static final int EDGE = 1;

    static final int[] NONE = {};

    private Hashes() {}

    static int of(int a, int b) {
        long mixed = ((long) a << Integer.SIZE ^ Integer.toUnsignedLong(b) ^ 0x2545f4914f6cdd1dL) * 0x9e3779b97f4a7c15L;
        return (int) ((mixed ^ mixed >>> 32) * 0xbf58476d1ce4e5b9L >>> 32);
    }

    static int of(int a, int b, int c) {
        return of(a * 0x2c1b3c6d + b, c);
    }

    static int of(int a, int b, int c, int d) {
        return of(a * 0x2c1b3c6d + b, c * 0x297a2d39 + d);
    }

    static int of(String text) {
        return of(text, 0, text.length());
    }

    /** Of as much of that part as the text has. */
    static int of(String text, int from, int to) {
        int hash = 0;
        for (int i = Math.max(0, from); i < Math.min(to, text.length()); i++) {
            hash = hash * 0x01000193 + text.charAt(i) + 1;
        }
        return of(hash, 0);
    }

    /** Small numbers as they are, and larger ones by their order of size. */
    static int rough(int number) {
        return number < 4 ? number : Integer.SIZE + 1 - Integer.numberOfLeadingZeros(number);
    }
}
