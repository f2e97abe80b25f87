package org.treeaudit.texttree;

import java.util.List;

/**
 * A constituent that has been laid out, still open to the phrase above it.
 *
 * @param from its first word
 * @param to the word after its last
 * @param flat whether all of it may be written on one line
 * @param head the blocks up to and including its real head; more than one where concatenation failed
 * @param modifiers the post-modifiers of its real head, from every level of the head's projection
 */
record Form(int from, int to, Shape shape, boolean flat, List<Block> head, List<Block> modifiers) {
    /** What the phrase above needs to know of a constituent. */
    enum Shape {
        WORD,
        /** A conjunction, of one word or more. */
        COORDINATOR,
        /** A multi-word or short coordination: one line inside its own brackets. */
        ENCLOSED,
        PHRASE,
        /** A phrase whose line has already taken in a complement. */
        COMPLETE
    }

    static Form line(int from, int to, Shape shape) {
        return new Form(from, to, shape, true, List.of(new Block.Row(from, to)), List.of());
    }

    Form as(Shape other) {
        return new Form(from, to, other, flat, head, modifiers);
    }

    Block block() {
        return head.size() == 1 ? head.get(0).with(modifiers) : new Block.Group(false, head, modifiers);
    }
}
