package org.treeaudit.format.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.treeaudit.files.InputException;
import org.treeaudit.files.LineEnds;
import org.treeaudit.files.Source;
import org.treeaudit.tree.Place;

/** A place in a file that is read once, forwards. Text is held as one character for each byte. */
final class Cursor implements AutoCloseable {
    private static final int CHUNK = 1 << 16;

    private final String file;
    private final InputStream in;
    private byte[] held = new byte[4 * CHUNK];
    private int limit;
    private int at;
    private long dropped;
    private int line = 1;

    Cursor(Source source) {
        file = source.name();
        try {
            in = source.open();
        } catch (IOException failed) {
            throw new InputException(file, failed);
        }
    }

    /** The character so far ahead, or -1 past the end. */
    int peek(int ahead) {
        return at + ahead < limit ? held[at + ahead] & 0xff : fill(at + ahead);
    }

    private int fill(int position) {
        try {
            while (position >= limit) {
                held = limit + CHUNK > held.length ? Arrays.copyOf(held, 2 * held.length) : held;
                int read = in.read(held, limit, CHUNK);
                if (read < 0) {
                    return -1;
                }
                limit += read;
            }
        } catch (IOException failed) {
            throw new InputException(file, failed);
        }
        return held[position] & 0xff;
    }

    boolean has(int ahead, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (peek(ahead + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** How far ahead the line ends that has this character. */
    int lineEnd(int ahead) {
        int end = ahead;
        for (int c = peek(end); c >= 0 && c != '\n' && c != '\r'; c = peek(end)) {
            end = LineEnds.next(held, at + end + 1, limit) - at;
        }
        return end;
    }

    /** How far ahead the next character is that is no white space. */
    int nonBlank(int ahead) {
        int end = ahead;
        while (peek(end) >= 0 && peek(end) <= ' ') {
            end++;
        }
        return end;
    }

    /** Moves on over characters that have been looked at, and gives them. */
    String take(int length) {
        String text = new String(held, at, length, ISO_8859_1);
        for (int i = LineEnds.next(held, at, at + length);
                i < at + length;
                i = LineEnds.next(held, i + 1, at + length)) {
            line += held[i] == '\n' || peek(i + 1 - at) != '\n' ? 1 : 0;
        }
        at += length;
        if (at > CHUNK) {
            System.arraycopy(held, at, held, 0, limit - at);
            limit -= at;
            dropped += at;
            at = 0;
        }
        return text;
    }

    long offset() {
        return dropped + at;
    }

    Place place() {
        return new Place(file, line);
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
