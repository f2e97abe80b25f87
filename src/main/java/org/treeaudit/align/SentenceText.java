package org.treeaudit.align;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treeaudit.treebank.ParserMarks;
import org.treeaudit.treebank.Sentence;

/** A sentence, or a run of them, with the text by which it finds its partner. */
final class SentenceText {

    private static final double UNCONTRADICTED = 0.7;

    private final List<Sentence> sentences;
    private final Spelling spelling;
    private @Nullable String key;
    private int @Nullable [] trigrams;

    SentenceText(Sentence sentence, Spelling spelling) {
        sentences = List.of(sentence);
        this.spelling = spelling;
    }

    SentenceText(List<SentenceText> run) {
        sentences =
                run.stream().flatMap(sentence -> sentence.sentences.stream()).toList();
        spelling = run.get(0).spelling;
        key = run.stream().map(SentenceText::key).collect(Collectors.joining());
    }

    List<Sentence> sentences() {
        return sentences;
    }

    Sentence first() {
        return sentences.get(0);
    }

    boolean failed() {
        return first().failed();
    }

    /** The letters and digits, which tokenizers and punctuation frequencies leave alone; all characters if there are none. */
    String key() {
        if (key == null) {
            StringBuilder text = new StringBuilder();
            first().tree().inSentenceOrder().forEach(leaf -> text.append(spelling.of(leaf)));
            StringBuilder letters = new StringBuilder(text.length());
            text.codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
            key = (letters.isEmpty() ? text : letters).toString();
        }
        return key;
    }

    boolean sameAs(SentenceText other) {
        return !failed() && !other.failed() && (hasSameWords(other) || key().equals(other.key()));
    }

    /** Whether the other has these words, but for stand-ins for those that its parser did not know. */
    boolean fits(SentenceText other) {
        return Borrowing.differOnlyInStandIns(
                Borrowing.spoken(first(), spelling), Borrowing.spoken(other.first(), spelling), spelling);
    }

    private boolean hasSameWords(SentenceText other) {
        return spelling.areSame(
                first().tree().inSentenceOrder(), other.first().tree().inSentenceOrder());
    }

    /** From 0 to 1: the Dice coefficient over the keys' trigrams. */
    double likeness(SentenceText other) {
        int[] mine = trigrams();
        int[] theirs = other.trigrams();
        int shared = 0;
        for (int i = 0, j = 0; i < mine.length && j < theirs.length; ) {
            int order = Integer.compare(mine[i], theirs[j]);
            shared += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return shared == 0 ? 0 : 2.0 * shared / (mine.length + theirs.length);
    }

    /** The share of words that are the same at the same position, which stays high where a parser wrote UNK for rare words. */
    double sameWordShare(SentenceText other) {
        List<String> mine = words();
        List<String> theirs = other.words();
        if (mine.isEmpty() || mine.size() != theirs.size()) {
            return 0;
        }
        int same = 0;
        int unknown = 0;
        for (int i = 0; i < mine.size(); i++) {
            if (mine.get(i).equals(theirs.get(i))) {
                same++;
            } else if (ParserMarks.isStandIn(mine.get(i)) || ParserMarks.isStandIn(theirs.get(i))) {
                unknown++;
            }
        }
        // Where every word that differs is unknown, nothing speaks against the pair, however short it is.
        double share = (double) same / mine.size();
        return same + unknown == mine.size() ? Math.max(share, UNCONTRADICTED) : mine.size() < 3 ? 0 : share;
    }

    boolean isAsLongAs(SentenceText other) {
        return words().size() == other.words().size();
    }

    private List<String> words() {
        return first().tree().inSentenceOrder().stream()
                .map(spelling::of)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private int[] trigrams() {
        if (trigrams == null) {
            String text = " " + key() + " ";
            int[] all = new int[text.length() - 2];
            Arrays.setAll(all, i -> (text.charAt(i) * 1021 + text.charAt(i + 1)) * 1021 + text.charAt(i + 2));
            Arrays.sort(all);
            trigrams = all;
        }
        return trigrams;
    }
}
