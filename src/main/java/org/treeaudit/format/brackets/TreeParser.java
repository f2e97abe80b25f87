package org.treeaudit.format.brackets;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Tree;

/** Parses one tree at a given position, without recursion. It reports nothing itself, so an attempt can be retried. */
final class TreeParser {
    static final int MAX_WORDS = 50_000;
    static final int MAX_DEPTH = 10_000;
    static final int MAX_BYTES = 1 << 28;

    /** How a parenthesis is read where it could be part of a word. The reader tries them in this order. */
    enum Parentheses {
        /** {@code (-LRB- ()} and {@code (NN f(x))} are words. */
        AS_WORDS,
        /** So is {@code (NFP :-))}. */
        AS_EMOTICONS,
        /** Every one is a bracket. */
        AS_BRACKETS
    }

    /** What an attempt came to. */
    sealed interface Outcome {}

    /** A tree; {@code flush} if one of its inner lines was indented no more than its first. */
    record Parsed(
            Tree tree, int end, boolean flush, @Nullable Oddity oddity) implements Outcome {}

    /** No tree; reading goes on at {@code resume}, or if that is -1 at the next line that starts one. */
    record Broken(int at, String why, int resume) implements Outcome {}

    /** Something in a tree that was read by a guess. */
    record Oddity(int at, String kind, String message) {}

    private final Window window;
    private final Vocabulary vocabulary;
    private final TreeStarts starts;
    private final TreeBuilder built = new TreeBuilder();
    private final Predicate<Label> notes;
    private final boolean labelled;

    /** The first place where another tree may start, should this one never close; or -1. */
    private int doubt;

    private Parentheses parentheses = Parentheses.AS_WORDS;
    private @Nullable Oddity oddity;

    TreeParser(Window window, Vocabulary vocabulary, TreeStarts starts, Predicate<Label> notes, boolean labelled) {
        this.notes = notes;
        this.labelled = labelled;
        this.window = window;
        this.vocabulary = vocabulary;
        this.starts = starts;
    }

    Outcome parse(int start, Parentheses reading) {
        parentheses = reading;
        built.startAt(start);
        oddity = null;
        doubt = -1;
        int margin = Math.max(0, window.indent(start));
        int flush = -1;
        int at = start;
        while (true) {
            at = step(labelled ? plainRun(at) : at);
            int depth = built.depth();
            int words = built.words();
            if (depth == 0) {
                return new Parsed(built.tree(), at, flush >= 0, oddity);
            }
            int before = at;
            at = window.skipSpace(at);
            if (at > before + 1 || Window.isLineEnd(window.at(before))) {
                int blank = at;
                at = skipComments(at);
                int indent = window.at(at) == '(' ? window.indent(at) : -1;
                boolean apart =
                        indent >= 0 && (at > blank || (at - before - indent > 1 && window.lineEnds(before, at) > 1));
                doubt = doubt < 0 && apart && words > 0 ? at : doubt;
                if (indent >= 0 && indent <= margin) {
                    flush = flush < 0 ? at : flush;
                    if (starts.startsTree(labelAt(at), built.rootLabel(), words > 0, apart)
                            || at - flush > starts.reach()) {
                        return unclosed(start, flush);
                    }
                }
            }
            if (window.at(at) == Window.END) {
                return unclosed(start, flush);
            }
            if (depth >= MAX_DEPTH || words > MAX_WORDS || at - start > MAX_BYTES) {
                return flush >= 0
                        ? unclosed(start, flush)
                        : new Broken(
                                at,
                                "the tree is past the limit of "
                                        + (depth >= MAX_DEPTH
                                                ? MAX_DEPTH + " levels"
                                                : words > MAX_WORDS ? MAX_WORDS + " words" : "256 MB"),
                                -1);
            }
        }
    }

    /** Reads one bracket, leaf or bare word of any kind. */
    private int step(int at) {
        int b = window.at(at);
        if (b == '(') {
            return open(at);
        }
        if (b == ')') {
            if (built.isEmpty() && !built.isInside(notes)) {
                note(at, "empty bracket", "a bracket that holds no word was left out");
            }
            built.close(at);
            return at + 1;
        }
        int end = wordEnd(at);
        built.word(Label.NONE, vocabulary.word(at, end), at, end);
        return end;
    }

    /**
     * Reads on for as long as nothing needs a decision, as in nearly all of a file: ordinary labels and words, single
     * blanks, and a parenthesis next on the line. It gives the place of the first bracket that it leaves to {@link #step}.
     */
    private int plainRun(int from) {
        int at = from;
        while (built.depth() > 0 && isFarFromLimits(at)) {
            int b = window.at(at);
            if (b == ')') {
                int next = nextParenthesis(at + 1);
                if (next < 0 || built.depth() == 1 || built.isEmpty()) {
                    break;
                }
                built.close(at);
                at = next;
                continue;
            }
            int next = b == '(' ? plainBracket(at) : -1;
            if (next < 0) {
                break;
            }
            at = next;
        }
        return at;
    }

    private boolean isFarFromLimits(int at) {
        return built.depth() < MAX_DEPTH - 1 && built.words() < MAX_WORDS && at < MAX_BYTES / 2;
    }

    /** Reads {@code (TAG word)}, or {@code (LABEL} before another bracket, and gives the next parenthesis; or does nothing and gives -1. */
    private int plainBracket(int bracket) {
        int blank = window.ordinaryEnd(bracket + 1);
        if (blank == bracket + 1 || window.at(blank) != ' ') {
            return -1;
        }
        Label label = vocabulary.label(bracket + 1, blank);
        int end = window.ordinaryEnd(blank + 1);
        if (label.equals(built.rootLabel())) {
            return -1;
        }
        if (end == blank + 1) {
            if (window.at(end) != '(' || window.at(end + 1) == ')') {
                return -1;
            }
            built.open(label, bracket);
            return end;
        }
        int next = window.at(end) == ')' && parentheses == Parentheses.AS_WORDS ? nextParenthesis(end + 1) : -1;
        if (next >= 0) {
            built.word(label, vocabulary.word(blank + 1, end), bracket, end + 1);
        }
        return next;
    }

    /** The place of a parenthesis that stands here or after one blank; else -1. */
    private int nextParenthesis(int position) {
        int at = window.at(position) == ' ' ? position + 1 : position;
        int b = window.at(at);
        return b == '(' || b == ')' ? at : -1;
    }

    private Broken unclosed(int start, int flush) {
        return new Broken(
                start,
                "a bracket of this tree is never closed",
                doubt >= 0 && (flush < 0 || doubt < flush) ? doubt : flush);
    }

    private int skipComments(int position) {
        int at = position;
        while (window.at(at) != '(' && window.at(at) != ')' && window.indent(at) >= 0) {
            int end = Comments.skip(window, at);
            if (end == at) {
                break;
            }
            at = window.skipSpace(end);
        }
        return at;
    }

    Label labelAt(int bracket) {
        int from = window.skipSpace(bracket + 1);
        return vocabulary.label(from, labelEnd(from));
    }

    /** Reads an opening bracket with its label, and the whole leaf if it is one. */
    private int open(int bracket) {
        int from = window.skipSpace(bracket + 1);
        int to = hasParenthesisTag(bracket) ? bracket + 2 : labelEnd(from);
        Label label = vocabulary.label(from, to);
        if (!labelled && !starts.isWrapper(label)) {
            label = Label.NONE;
            to = from;
        }
        if (label.equals(built.rootLabel())
                && doubt < 0
                && built.words() > 0
                && !label.isNone()
                && starts.isWrapper(label)) {
            doubt = bracket;
        }
        int word = window.skipSpace(to);
        int b = window.at(word);
        int end = word;
        if (b != '(' && b != ')') {
            end = wordEnd(word);
        } else if (word > to
                && window.at(word + 1) == ')'
                && parentheses != Parentheses.AS_BRACKETS
                && !starts.isWrapper(label)
                && !notes.test(label)) {
            end = word + 1;
        }
        int closing = window.skipSpace(end);
        if (end > word && window.at(closing) == ')' && labelled) {
            built.word(label, vocabulary.word(word, end), bracket, closing + 1);
            return closing + 1;
        }
        built.open(label, bracket);
        return to > from ? to : bracket + 1;
    }

    private boolean hasParenthesisTag(int bracket) {
        int tag = window.at(bracket + 1);
        if ((tag != '(' && tag != ')')
                || built.depth() == 0
                || parentheses == Parentheses.AS_BRACKETS
                || window.at(bracket + 2) != ' ') {
            return false;
        }
        return (window.at(bracket + 3) == tag && window.at(bracket + 4) == ')')
                || window.has(bracket + 3, (tag == '(' ? PennEscapes.OPENING : PennEscapes.CLOSING) + ")");
    }

    private void note(int at, String kind, String message) {
        if (oddity == null) {
            oddity = new Oddity(at, kind, message);
        }
    }

    private int labelEnd(int from) {
        int at = from;
        for (int b = window.at(at);
                b > ' ' && b != '(' && b != ')' && (b < 0x80 || window.space(at) == 0);
                b = window.at(at)) {
            at++;
        }
        // The German tag $( holds a parenthesis.
        return at == from + 1 && window.has(from, "$( ") ? at + 1 : at;
    }

    private int wordEnd(int from) {
        int at = parentheses == Parentheses.AS_EMOTICONS ? emoticonEnd(from) : from;
        for (int b = window.at(at); b > ' ' && b != ')'; b = window.at(at)) {
            if (b == '(') {
                int end = parentheses == Parentheses.AS_BRACKETS ? -1 : balancedEnd(at);
                if (end < 0) {
                    break;
                }
                at = end;
            } else {
                at += b == '\\' && isEscape(at) ? 2 : 1;
            }
        }
        return at;
    }

    /** A backslash is also a word of its own, and then the parenthesis after it closes the leaf. */
    private boolean isEscape(int at) {
        int next = window.at(at + 1);
        return parentheses != Parentheses.AS_BRACKETS
                && (next == '(' || (next == ')' && window.at(at + 2) > ' ' && window.at(at + 2) != '('));
    }

    private int emoticonEnd(int from) {
        int mouth = from + (window.at(from + 1) == '-' ? 2 : 1);
        int eyes = window.at(from);
        boolean face = (eyes == ':' || eyes == ';' || eyes == '=')
                && window.at(from - 2) != ':'
                && (window.has(mouth, "))") || window.has(mouth, "()"));
        if (!face) {
            return from;
        }
        note(from, "parenthesis in word", "the brackets balance only if this is an emoticon, so it was read as one");
        return mouth + 1;
    }

    private int balancedEnd(int from) {
        int level = 0;
        for (int at = from; window.at(at) > ' ' && at - from < 1000; at++) {
            level += window.at(at) == '(' ? 1 : window.at(at) == ')' ? -1 : 0;
            if (level == 0) {
                return at + 1;
            }
        }
        return -1;
    }
}
