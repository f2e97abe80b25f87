package org.treeaudit.files;

/** Finds where lines end in a reader's buffer. */
public final class LineEnds {
    private LineEnds() {}

    /** The place of the next line feed or carriage return, or else {@code to}. Most bytes take one comparison. */
    public static int next(byte[] text, int from, int to) {
        int at = from;
        while (at < to && (text[at] > '\r' || (text[at] != '\n' && text[at] != '\r'))) {
            at++;
        }
        return at;
    }
}
