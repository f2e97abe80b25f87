package org.treeaudit.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers a failed write, which a PrintWriter would hide. */
final class StandardOutput extends OutputStream {
    /** What a shell reports for a program that a closed pipe has ended. */
    static final int CLOSED_PIPE = 141;
    /** Ends a command that goes on printing when nothing can be written. */
    static final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final OutputStream out;
    private @Nullable IOException failure;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }
    /** The first failure is let pass, so that an analysis whose summary nobody reads still puts its report in place. */
    @Override
    public void write(byte[] bytes, int from, int length) {
        if (failure != null) {
            throw new Lost();
        }
        try {
            out.write(bytes, from, length);
        } catch (IOException failed) {
            failure = failed;
        }
    }
    /** The command's exit status, unless its output was lost for another reason than that the reader had had enough. */
    int status(int status, PrintWriter err) {
        if (failure == null
                || String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
            return status;
        }
        err.print("treeaudit: standard output: " + failure.getMessage() + "\n");
        err.flush();
        return Commands.UNUSABLE_INPUT;
    }
}
