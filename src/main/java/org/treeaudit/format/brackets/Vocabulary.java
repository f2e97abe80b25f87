package org.treeaudit.format.brackets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.Source;
import org.treeaudit.tree.Label;

/** Turns bytes into labels and words, and makes no new object for short ones that it met lately. */
final class Vocabulary {
    /** Few enough to stay in the processor's cache. The commonest words are short, and come back before they are lost. */
    private static final int BITS = 12;

    /** A key is a text's bytes after a leading 1. So a lookup follows no pointer. */
    private static final int LONGEST_KEY = Long.BYTES - 1;

    private final Window window;
    private final long[] labelKeys = new long[1 << BITS];
    private final @Nullable Label[] labels = new Label[1 << BITS];
    private final long[] wordKeys = new long[1 << BITS];
    private final @Nullable String[] words = new String[1 << BITS];
    private long firstLegacy = -1;

    Vocabulary(Window window) {
        this.window = window;
    }

    Label label(int from, int to) {
        if (to - from > LONGEST_KEY) {
            return Label.of(decode(from, to));
        }
        long key = key(from, to);
        int slot = slot(key);
        Label known = labels[slot];
        if (known == null || labelKeys[slot] != key) {
            known = Label.of(decode(from, to));
            labels[slot] = known;
            labelKeys[slot] = key;
        }
        return known;
    }

    String word(int from, int to) {
        if (to - from > LONGEST_KEY) {
            return decode(from, to);
        }
        long key = key(from, to);
        int slot = slot(key);
        String known = words[slot];
        if (known == null || wordKeys[slot] != key) {
            known = decode(from, to);
            words[slot] = known;
            wordKeys[slot] = key;
        }
        return known;
    }

    /** The offset of the first word that was not UTF-8, or -1. */
    long firstLegacy() {
        return firstLegacy;
    }

    private long key(int from, int to) {
        byte[] bytes = window.bytes();
        long key = 1;
        for (int i = from; i < to; i++) {
            key = key << Byte.SIZE | (bytes[i] & 0xff);
        }
        return key;
    }

    private static int slot(long key) {
        return (int) ((key * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - BITS));
    }

    private String decode(int from, int to) {
        String text = new String(window.bytes(), from, to - from, UTF_8);
        if (text.indexOf('\ufffd') < 0
                || Arrays.equals(text.getBytes(UTF_8), Arrays.copyOfRange(window.bytes(), from, to))) {
            return text;
        }
        if (firstLegacy < 0) {
            firstLegacy = window.offset(from);
        }
        return new String(window.bytes(), from, to - from, Source.LEGACY);
    }
}
