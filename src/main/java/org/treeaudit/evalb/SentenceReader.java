package org.treeaudit.evalb;

import org.jspecify.annotations.Nullable;

/** Reads one side's lines, as leniently as evalb and with its complaints. */
final class SentenceReader {
    /** The bytes that end a label or a word. */
    private static final boolean[] DELIMITERS = new boolean[256];

    static {
        for (int c = 0; c < DELIMITERS.length; c++) {
            DELIMITERS[c] = c == '(' || c == ')' || c == 0 || CText.isSpace(c);
        }
    }

    private final Dialect dialect;
    private final boolean gold;
    private final Lines lines;
    private final byte[] bytes;
    private final LabelTable labels;
    private final Transcript transcript;
    private final @Nullable Trace trace;

    private final EvalbSentence sentence;
    private @Nullable Bracket open;

    /** Openings less closings so far, which can be negative. */
    private int depth;

    private int lineEnd;

    SentenceReader(
            Dialect dialect,
            boolean gold,
            Lines lines,
            LabelTable labels,
            Transcript transcript,
            @Nullable Trace trace) {
        this.dialect = dialect;
        this.gold = gold;
        this.lines = lines;
        this.labels = labels;
        this.transcript = transcript;
        this.trace = trace;
        bytes = lines.bytes();
        sentence = new EvalbSentence(bytes);
    }

    /** Returns null at stray text, where every run of evalb ends. The sentence holds until the next is read. */
    @Nullable
    EvalbSentence read(int line) {
        sentence.clear();
        open = null;
        depth = 0;
        lineEnd = lines.end(line);
        int at = lines.start(line);
        byte[] text = bytes;
        for (byte next = text[at]; next != '\n' && next != 0; next = text[at]) {
            if (next == '(') {
                at = opening(at + 1);
            } else if (next == ')') {
                closing(at++);
            } else if (next == ' ' || CText.isSpace(next)) {
                at++;
            } else {
                transcript.stuck("Reading sentence", StrayText.at(gold, lines, line, at));
                return null;
            }
        }
        if (depth != 0) {
            transcript.fault("Bracketing is unbalanced (too many open bracket)");
        }
        return sentence;
    }

    /** Reads a whole tagged word, or the label of a phrase, and returns the position after it. */
    private int opening(int labelStart) {
        int labelEnd = labelStart;
        long tail = 0;
        byte[] text = bytes;
        boolean[] delimiters = DELIMITERS;
        for (int c = text[labelEnd] & 0xff; !delimiters[c]; c = text[++labelEnd] & 0xff) {
            tail = tail << Byte.SIZE | c;
        }
        EvalbLabel label = labels.intern(text, labelStart, labelEnd, tail);
        if (text[labelEnd] == ' ' && text[labelEnd + 1] == '(' && trace == null) {
            open(label, labelEnd);
            return labelEnd + 1;
        }
        if (CText.isSpace(text[labelEnd])) {
            int wordStart = text[labelEnd] == ' ' ? labelEnd + 1 : labelEnd;
            while (wordStart < lineEnd && CText.isSpace(bytes[wordStart])) {
                wordStart++;
            }
            int wordEnd = tokenEnd(wordStart);
            if (trace != null) {
                trace.opening(label, sentence.text(wordStart, wordEnd), sentence.words.size());
            }
            if (bytes[wordEnd] == ')') {
                add(new Word(label, wordStart, wordEnd));
                return wordEnd + 1;
            }
            if (wordEnd > wordStart && bytes[wordEnd] != '(') {
                String aside = dialect.spmrl() ? "debug djam: q= " + sentence.text(wordEnd, lineEnd + 1) + "\n" : "";
                transcript.fault(aside, "More than two elements in a bracket");
            }
        }
        open(label, labelEnd);
        return labelEnd;
    }

    private void open(EvalbLabel label, int labelEnd) {
        open = new Bracket(label, open, sentence.words.size(), labelEnd, lineEnd);
        sentence.brackets.add(open);
        depth++;
    }

    private void add(Word word) {
        EvalbLabel tag = word.tag();
        if (tag.countsForLength) {
            sentence.length++;
        }
        if (tag.marksQuote && word.textEnd() == word.textStart() + 1 && QuoteRepair.isQuote(bytes[word.textStart()])) {
            sentence.quotes.add(new QuoteRepair.Quote(word, sentence.words.size(), sentence.brackets.size(), open));
        }
        if (!tag.deletesWord) {
            sentence.words.add(word);
        }
    }

    private void closing(int at) {
        if (open != null) {
            open.end = sentence.words.size();
            open.textEnd = at;
            open = open.parent;
        }
        // evalb misses the first closing too many, and reports it at the line's end as an opening too many.
        if (depth-- < 0) {
            transcript.fault("Bracketing unbalance (too many close bracket)");
        }
    }

    private int tokenEnd(int start) {
        byte[] text = bytes;
        boolean[] delimiters = DELIMITERS;
        int end = start;
        while (!delimiters[text[end] & 0xff]) {
            end++;
        }
        return end;
    }
}
