package org.treeaudit;

/** Input that gives no result at all. The message names the file and the cause. Lesser trouble is a {@link Warning}. */
public final class UnusableInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnusableInputException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
