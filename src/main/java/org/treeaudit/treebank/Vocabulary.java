package org.treeaudit.treebank;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;

/** Turns bytes into labels and leaves, and makes no new object for those it met lately. */
final class Vocabulary {
    private static final int SLOTS = 1 << 15;

    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    private record Entry(byte[] key, Leaf leaf) {}

    private final Window window;
    private final @Nullable Entry[] labels = new Entry[SLOTS / 8];
    private final @Nullable Entry[] leaves = new Entry[SLOTS];
    private long firstLegacy = -1;

    Vocabulary(Window window) {
        this.window = window;
    }

    Label label(int from, int to) {
        int slot = slot(0, from, to, labels.length);
        Entry known = labels[slot];
        if (known == null || !holds(known, from, to)) {
            known = new Entry(Arrays.copyOfRange(window.bytes(), from, to), new Leaf(Label.of(decode(from, to)), ""));
            labels[slot] = known;
        }
        return known.leaf.label();
    }

    Leaf leaf(Label tag, int from, int to) {
        int slot = slot(tag.hashCode(), from, to, leaves.length);
        Entry known = leaves[slot];
        if (known == null || !known.leaf.label().equals(tag) || !holds(known, from, to)) {
            known = new Entry(Arrays.copyOfRange(window.bytes(), from, to), new Leaf(tag, decode(from, to)));
            leaves[slot] = known;
        }
        return known.leaf;
    }

    /** The offset of the first word that was not UTF-8, or -1. */
    long firstLegacy() {
        return firstLegacy;
    }

    private int slot(int seed, int from, int to, int slots) {
        byte[] bytes = window.bytes();
        int hash = seed;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + bytes[i];
        }
        return ((hash * 0x9e3779b9) >>> 16) & (slots - 1);
    }

    private boolean holds(Entry entry, int from, int to) {
        byte[] key = entry.key;
        byte[] bytes = window.bytes();
        if (key.length != to - from) {
            return false;
        }
        for (int i = 0; i < key.length; i++) {
            if (key[i] != bytes[from + i]) {
                return false;
            }
        }
        return true;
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
