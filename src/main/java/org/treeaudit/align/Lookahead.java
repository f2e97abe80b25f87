package org.treeaudit.align;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.treeaudit.treebank.Sentence;

/** The sentences that a source has yet to give, read as far ahead as is asked. */
final class Lookahead {
    private final Iterator<Sentence> source;
    private final Spelling spelling;
    private final List<Wording> read = new ArrayList<>();
    private int taken;

    Lookahead(Iterator<Sentence> source, Spelling spelling) {
        this.source = source;
        this.spelling = spelling;
    }

    boolean has(int index) {
        while (taken + index >= read.size() && source.hasNext()) {
            read.add(new Wording(source.next(), spelling));
        }
        return taken + index < read.size();
    }

    /** A sentence for which {@link #has} was true. */
    Wording get(int index) {
        return read.get(taken + index);
    }

    Wording run(int from, int count) {
        return count == 1 ? get(from) : new Wording(read.subList(taken + from, taken + from + count));
    }

    Wording take(int count) {
        Wording run = run(0, count);
        taken += count;
        if (taken * 2 >= read.size()) {
            read.subList(0, taken).clear();
            taken = 0;
        }
        return run;
    }
}
