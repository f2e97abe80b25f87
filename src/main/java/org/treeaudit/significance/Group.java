package org.treeaudit.significance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Sentences with the same pair of counts. A draw needs only how many of them it takes, so it costs little more than the number of groups. */
record Group(int matched, int total, int size) {
    static long key(int matched, int total) {
        return (long) matched << Integer.SIZE | Integer.toUnsignedLong(total);
    }
    /** Groups {@link #key}s, which it sorts in place. */
    static Group[] of(long[] keys) {
        Arrays.sort(keys);
        List<Group> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= keys.length; end++) {
            if (end == keys.length || keys[end] != keys[start]) {
                groups.add(new Group((int) (keys[start] >> Integer.SIZE), (int) keys[start], end - start));
                start = end;
            }
        }
        return groups.toArray(Group[]::new);
    }
    /** Tosses a fair coin for each sentence, 64 at a time, and counts the heads. */
    long heads(SplittableRandom random) {
        int heads = 0;
        int left = size;
        for (; left > Long.SIZE; left -= Long.SIZE) {
            heads += Long.bitCount(random.nextLong());
        }
        return (long) heads + Long.bitCount(random.nextLong() >>> (Long.SIZE - left));
    }
}
