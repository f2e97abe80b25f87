package org.treeaudit.evalb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Consecutive lines of a file, as bytes. Each ends in a line feed, which spares their reader its tests for the end. */
final class Lines {
    private final byte[] bytes;
    private final int[] starts;
    private final int count;

    Lines(byte[] bytes, int[] starts, int count) {
        this.bytes = bytes;
        this.starts = starts;
        this.count = count;
    }

    byte[] bytes() {
        return bytes;
    }

    int count() {
        return count;
    }

    int start(int line) {
        return starts[line];
    }

    /** The position of the line's line feed. */
    int end(int line) {
        return starts[line + 1] - 1;
    }

    /** The line as a C string, which a NUL ends, without the spaces at its end. */
    String trimmed(int line) {
        int end = start(line);
        while (end < end(line) && bytes[end] != 0) {
            end++;
        }
        while (end > start(line) && CText.isSpace(bytes[end - 1])) {
            end--;
        }
        return new String(bytes, start(line), end - start(line), ISO_8859_1);
    }
}
