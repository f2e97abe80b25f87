package org.treeaudit.evalb;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a file or a pipe into runs of lines. Only a line feed ends a line, and a line may have any length. */
final class LineSource implements Closeable {
    private static final int READ_SIZE = 1 << 16;

    private final InputStream input;
    private final String name;
    private final boolean directory;
    private byte[] buffer = new byte[4 * READ_SIZE];
    private int filled;
    private boolean exhausted;

    private LineSource(InputStream input, String name, boolean directory) {
        this.input = input;
        this.name = name;
        this.directory = directory;
    }

    static LineSource open(String role, @Nullable String file) throws EarlyExit {
        if (file == null) {
            throw EarlyExit.cannotOpen(role, null);
        }
        try {
            return new LineSource(new FileInputStream(file), file, false);
        } catch (FileNotFoundException unopened) {
            // C opens a directory, and finds no line in it.
            if (new File(file).isDirectory()) {
                return new LineSource(InputStream.nullInputStream(), file, true);
            }
            throw EarlyExit.cannotOpen(role, file);
        }
    }

    String name() {
        return CText.bytesOf(name);
    }

    boolean isDirectory() {
        return directory;
    }

    /** The next lines: as many as are wanted, or all that are left. */
    Lines next(int wanted) throws IOException {
        int[] starts = new int[64];
        int count = 0;
        int at = 0;
        while (count < wanted && (at < filled || fill(starts[count] < filled))) {
            at = lineFeed(buffer, at, filled);
            if (at < filled) {
                if (++count == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * count);
                }
                starts[count] = ++at;
            }
        }
        Lines lines = new Lines(Arrays.copyOf(buffer, at), starts, count);
        filled -= at;
        System.arraycopy(buffer, at, buffer, 0, filled);
        return lines;
    }

    private static int lineFeed(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] != '\n') {
            at++;
        }
        return at;
    }

    /** Adds bytes to the buffer, or a line feed if the input ends inside a line, and returns whether it did. */
    private boolean fill(boolean insideLine) throws IOException {
        if (exhausted) {
            return false;
        }
        if (buffer.length - filled < READ_SIZE) {
            if (buffer.length > Integer.MAX_VALUE / 2) {
                throw new IOException(name + " has lines of many megabytes; evalb reads one tree on each line");
            }
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        int read = input.read(buffer, filled, READ_SIZE);
        if (read >= 0) {
            filled += read;
            return true;
        }
        exhausted = true;
        if (insideLine) {
            buffer[filled++] = '\n';
        }
        return insideLine;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
