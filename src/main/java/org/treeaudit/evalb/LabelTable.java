package org.treeaudit.evalb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/** Interns labels straight from bytes, so that a label seen before costs no allocation and no look-up in the parameters. */
final class LabelTable {
    private record Entry(
            String text, int hash, Label label, @Nullable Entry next) {}

    private static final int SLOTS = 1 << 12;

    private final EvalbParameters parameters;
    private final @Nullable Entry[] slots = new Entry[SLOTS];

    LabelTable(EvalbParameters parameters) {
        this.parameters = parameters;
    }

    Label intern(byte[] bytes, int start, int end) {
        int hash = 0;
        for (int at = start; at < end; at++) {
            hash = 31 * hash + bytes[at];
        }
        int slot = hash & (SLOTS - 1);
        for (Entry entry = slots[slot]; entry != null; entry = entry.next()) {
            if (entry.hash() == hash && spells(entry.text(), bytes, start, end)) {
                return entry.label();
            }
        }
        Label label = create(bytes, start, end);
        slots[slot] = new Entry(label.text, hash, label, slots[slot]);
        return label;
    }

    private Label create(byte[] bytes, int start, int end) {
        int cut = start;
        while (cut < end && bytes[cut] != '-' && bytes[cut] != '=') {
            cut++;
        }
        return new Label(
                new String(bytes, start, end - start, ISO_8859_1),
                cut < end ? intern(bytes, start, cut) : null,
                parameters);
    }

    private static boolean spells(String text, byte[] bytes, int start, int end) {
        if (text.length() != end - start) {
            return false;
        }
        for (int at = start; at < end; at++) {
            if ((byte) text.charAt(at - start) != bytes[at]) {
                return false;
            }
        }
        return true;
    }
}
