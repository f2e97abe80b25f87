package org.treeaudit.evalb;

/** The state of a word or a bracket, with its code in the debugging output. */
enum Mark {
    UNMATCHED(0),
    MATCHED(1),
    DELETED(5),
    NOT_COMPARED(9);

    final int code;

    Mark(int code) {
        this.code = code;
    }

    static Mark of(Bracket bracket, boolean matched) {
        return !bracket.isScored() ? DELETED : matched ? MATCHED : UNMATCHED;
    }
}
