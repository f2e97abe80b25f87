package org.treeaudit.check;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Span;
import org.treeaudit.treebank.Sentence;

/**
 * A tree of the corpus, without its empty elements.
 *
 * @param words its words as numbers, whatever their letter case
 * @param copies the sentences that have exactly this tree, which is examined once for them all
 * @param isEmpty picks the leaves that the copies have and this tree lacks
 * @param usualOrder gives a label with its function tags in the order in which the corpus writes them
 */
public record IndexedTree(
        int number,
        Derivation derivation,
        WordNumbers words,
        List<Sentence> copies,
        Predicate<Leaf> isEmpty,
        UnaryOperator<Label> usualOrder) {
    /** The words of a tree, and for each the length of the longest phrase that starts with it. */
    public static final class WordNumbers {
        static final int EDGE = 0;

        private final int[] numbers;
        private final int[] longestPhrase;

        WordNumbers(int[] numbers, List<Node> phrases) {
            this.numbers = numbers;
            longestPhrase = new int[numbers.length];
            phrases.forEach(
                    phrase -> longestPhrase[phrase.start()] = phrase.tree().width());
        }

        int count() {
            return numbers.length;
        }

        /** {@link #EDGE} outside the sentence. */
        int at(int position) {
            return position >= 0 && position < numbers.length ? numbers[position] : EDGE;
        }

        int longestPhrase(int start) {
            return longestPhrase[start];
        }
    }

    /** The same tree with only some of its copies. */
    IndexedTree in(List<Sentence> some) {
        return some.size() == copies.size()
                ? this
                : new IndexedTree(number, derivation, words, some, isEmpty, usualOrder);
    }

    /** The words of a span, as the treebank writes them. */
    public String text(Span span) {
        StringJoiner text = new StringJoiner(" ");
        for (Node leaf : derivation.leaves().subList(span.start(), span.end())) {
            text.add(((Leaf) leaf.tree()).word());
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IndexedTree tree && tree.number == number;
    }

    @Override
    public int hashCode() {
        return number;
    }
}
