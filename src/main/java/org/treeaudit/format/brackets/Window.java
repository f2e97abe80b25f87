package org.treeaudit.format.brackets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.treeaudit.files.InputException;
import org.treeaudit.files.LineEnds;
import org.treeaudit.files.Source;
import org.treeaudit.tree.Place;

/** The bytes around the reader's position. Positions hold until {@link #slide} is called, which happens between trees. */
final class Window implements Closeable {
    static final int END = -1;
    private static final int CHUNK = 1 << 15;
    private static final int CONTEXT = 30;
    private static final int LONGEST_COMMENT = 1 << 22;

    private static final boolean[] ORDINARY = new boolean[256];

    static {
        for (int b = ' ' + 1; b < 0x80; b++) {
            ORDINARY[b] = b != '(' && b != ')' && b != '\\';
        }
    }

    private final String file;
    private final InputStream in;
    private byte[] bytes = new byte[2 * CHUNK];
    private int limit;
    private boolean ended;
    private long offset;
    private int counted;
    private int line = 1;
    private int column = 1;

    Window(Source source) {
        file = source.name();
        try {
            in = source.open();
        } catch (IOException failed) {
            throw new InputException(file, failed);
        }
    }

    int at(int position) {
        return position < limit ? bytes[position] & 0xff : fill(position);
    }

    /** The end of the ordinary characters here: ASCII that is no blank, parenthesis or backslash. It may stop early. */
    int ordinaryEnd(int position) {
        byte[] text = bytes;
        int end = limit;
        int at = position;
        while (at < end && ORDINARY[text[at] & 0xff]) {
            at++;
        }
        return at;
    }

    byte[] bytes() {
        return bytes;
    }

    private int fill(int position) {
        try {
            while (position >= limit && !ended) {
                if (limit + CHUNK > bytes.length) {
                    bytes = Arrays.copyOf(bytes, bytes.length * 2);
                }
                int read = in.read(bytes, limit, CHUNK);
                ended = read < 0;
                limit += Math.max(read, 0);
            }
        } catch (IOException failed) {
            throw new InputException(file, failed);
        }
        return position < limit ? bytes[position] & 0xff : END;
    }

    /** Forgets what lies well before the position, and gives the position's new value. */
    int slide(int position) {
        if (position < Math.max(CHUNK / 2, limit / 2)) {
            return position;
        }
        place(position);
        int dropped = position - CONTEXT;
        System.arraycopy(bytes, dropped, bytes, 0, limit - dropped);
        limit -= dropped;
        counted -= dropped;
        offset += dropped;
        return CONTEXT;
    }

    long offset(int position) {
        return offset + position;
    }

    /** The line and column of a position, which must not lie before one that was asked for earlier. */
    Place place(int position) {
        byte[] text = bytes;
        int end = Math.min(position, limit);
        int lineStart = counted;
        for (int at = LineEnds.next(text, counted, end); at < end; at = LineEnds.next(text, at + 1, end)) {
            line += text[at] == '\n' && at > 0 && text[at - 1] == '\r' ? 0 : 1;
            column = 1;
            lineStart = at + 1;
        }
        for (int at = lineStart; at < end; at++) {
            column += (text[at] & 0xc0) != 0x80 ? 1 : 0;
        }
        counted = Math.max(counted, end);
        return new Place(file, line, column);
    }

    static boolean isLineEnd(int b) {
        return b == '\n' || b == '\r';
    }

    /** The length of the white space character here, or 0. No-break spaces and stray byte order marks count. */
    int space(int position) {
        int b = at(position);
        if (b <= ' ') {
            return b == END ? 0 : 1;
        }
        if (b == 0xc2) {
            return at(position + 1) == 0xa0 ? 2 : 0;
        }
        return b == 0xef && at(position + 1) == 0xbb && at(position + 2) == 0xbf ? 3 : 0;
    }

    int skipSpace(int position) {
        int at = position;
        for (int length = space(at); length > 0; length = space(at)) {
            at += length;
        }
        return at;
    }

    /** How many spaces and tabs stand before a position that is the first thing on its line; otherwise -1. */
    int indent(int position) {
        int at = position;
        while (at > 0 && (bytes[at - 1] == ' ' || bytes[at - 1] == '\t')) {
            at--;
        }
        return at == 0 || isLineEnd(bytes[at - 1]) ? position - at : -1;
    }

    int lineEnd(int position) {
        int at = position;
        while (at(at) != END && !isLineEnd(at(at))) {
            at++;
        }
        return at;
    }

    boolean has(int position, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (at(position + i) != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The position after the next occurrence of the text, or -1 if there is none within a comment's reach. */
    int after(int position, String ascii) {
        for (int at = position; at - position < LONGEST_COMMENT && at(at) != END; at++) {
            if (has(at, ascii)) {
                return at + ascii.length();
            }
        }
        return -1;
    }

    /** Text that has been looked at. */
    String text(int from, int to) {
        return new String(bytes, from, to - from, UTF_8);
    }

    /** How many line ends lie between two positions. */
    int lineEnds(int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += at(at) == '\n' || (at(at) == '\r' && at(at + 1) != '\n') ? 1 : 0;
        }
        return count;
    }

    /** The text around a position, fit for a message. */
    String around(int position) {
        int from = Math.min(position, limit);
        while (from > 0 && position - from < CONTEXT && !isLineEnd(bytes[from - 1])) {
            from--;
        }
        int to = Math.min(position, limit);
        while (to - position < CONTEXT && at(to) != END && !isLineEnd(at(to))) {
            to++;
        }
        return "`"
                + new String(bytes, from, to - from, UTF_8)
                        .replaceAll("[\\p{Cntrl} ]+", " ")
                        .strip() + "`";
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException failed) {
            throw new InputException(file, failed);
        }
    }
}
