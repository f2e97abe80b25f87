package org.treeaudit.evalb;

import org.jspecify.annotations.Nullable;

/** Ends a run before any sentence is read, with a message and an exit status. */
final class EarlyExit extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;

    EarlyExit(String message, int status) {
        super(message);
        this.status = status;
    }

    static EarlyExit cannotOpen(String role, @Nullable String file) {
        return new EarlyExit(
                "Can't open " + role + " file (" + (file == null ? "(null)" : CText.bytesOf(file)) + ")\n", 1);
    }

    int status() {
        return status;
    }
}
