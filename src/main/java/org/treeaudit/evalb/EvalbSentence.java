package org.treeaudit.evalb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;

/** One line as evalb sees it: the words that were not deleted, and every bracket in the order of opening. */
final class EvalbSentence {
    // Not List: the quick compiler, which the launcher chooses, inlines no call through that interface.
    final ArrayList<Word> words = new ArrayList<>(48);
    final ArrayList<Bracket> brackets = new ArrayList<>(48);
    final List<QuoteRepair.Quote> quotes = new ArrayList<>();

    /** The length that the cut-off applies to, which has deletions of its own. */
    int length;

    private final byte[] bytes;

    EvalbSentence(byte[] bytes) {
        this.bytes = bytes;
    }

    void clear() {
        words.clear();
        brackets.clear();
        quotes.clear();
        length = 0;
    }

    String text(int start, int end) {
        return new String(bytes, start, end - start, ISO_8859_1);
    }

    String text(Word word) {
        return text(word.textStart(), word.textEnd());
    }

    boolean spellsAlike(int index, EvalbSentence other) {
        Word mine = words.get(index);
        Word theirs = other.words.get(index);
        int shift = theirs.textStart() - mine.textStart();
        int end = mine.textEnd();
        if (theirs.textEnd() != end + shift) {
            return false;
        }
        // Arrays.equals takes longer to set out than this takes to compare a word.
        byte[] own = bytes;
        byte[] others = other.bytes;
        int at = mine.textStart();
        while (at < end && own[at] == others[at + shift]) {
            at++;
        }
        return at == end;
    }

    List<Bracket> scored() {
        return brackets.stream().filter(Bracket::isScored).toList();
    }

    /** The scored brackets that have no partner. */
    List<Bracket> unmatched() {
        List<Bracket> unmatched = new ArrayList<>();
        for (int index = 0; index < brackets.size(); index++) {
            Bracket bracket = brackets.get(index);
            if (bracket.partner == null && bracket.isScored()) {
                unmatched.add(bracket);
            }
        }
        return unmatched;
    }
}
