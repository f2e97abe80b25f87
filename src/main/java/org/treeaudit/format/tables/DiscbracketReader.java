package org.treeaudit.format.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.treeaudit.files.ByteAccount;
import org.treeaudit.files.ReadContext;
import org.treeaudit.files.Source;
import org.treeaudit.format.brackets.PennEscapes;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.NodeTable;

/**
 * disco-dop's discbracket: Penn brackets with {@code 3=word} for a word, and perhaps a comment after a tab; or with the
 * number alone, and the sentence after the tab. A tree goes on over the lines that are indented.
 */
public final class DiscbracketReader extends TableReader {
    static final String WORDS_AFTER = "words-after";

    /** Made once, so that they are also hashed once. */
    private static final String[] WORD_IDS = ids("w");

    private static final String[] PHRASE_IDS = ids("p");

    public DiscbracketReader(Source source, ReadContext context) {
        super(source, context);
    }

    @Override
    Stretch stretch() {
        int end = cursor.lineEnd(0);
        if (cursor.peek(0) != '(') {
            return new Stretch(
                    cursor.peek(0) == '#' || cursor.has(0, "%%") ? ByteAccount.Part.COMMENT : ByteAccount.Part.STRAY,
                    end);
        }
        for (int next = cursor.nonBlank(end);
                cursor.peek(next) >= 0 && (cursor.peek(next - 1) == ' ' || cursor.peek(next - 1) == '\t');
                next = cursor.nonBlank(end)) {
            end = cursor.lineEnd(next);
        }
        return new Stretch(ByteAccount.Part.TREE, end);
    }

    @Override
    boolean isAlwaysTree() {
        return true;
    }

    @Override
    NodeTable parse(String text) throws Malformed {
        List<NodeTable.Row> phrases = new ArrayList<>();
        Map<Integer, NodeTable.Row> words = new HashMap<>(64);
        Deque<String> open = new ArrayDeque<>(List.of(NodeTable.ROOT));
        int at = 0;
        do {
            at = skip(text, at);
            if (has(text, at, ')')) {
                open.pop();
                at++;
                continue;
            }
            if (!has(text, at, '(')) {
                throw new Malformed(
                        0,
                        at == text.length()
                                ? "a bracket of this tree is never closed"
                                : "a word stands directly under a phrase");
            }
            // The German tag $( holds a parenthesis.
            int labelEnd = text.startsWith("($( ", at) ? at + 3 : tokenEnd(text, at + 1);
            String label = text.substring(at + 1, labelEnd);
            at = skip(text, labelEnd);
            if (has(text, at, '(') || has(text, at, ')')) {
                phrases.add(row(id(PHRASE_IDS, "p", phrases.size()), "", label, open.element()));
                open.push(phrases.get(phrases.size() - 1).id());
            } else {
                at = word(text, at, label, open.element(), words);
            }
        } while (open.size() > 1);
        return table(words, phrases, text.substring(at));
    }

    private static int word(String text, int start, String label, String parent, Map<Integer, NodeTable.Row> words)
            throws Malformed {
        int end = tokenEnd(text, start);
        // A parenthesis that is not escaped is a word only directly after its number.
        int sign = text.indexOf('=', start);
        if (has(text, end - 1, '=')
                && has(text, end + 1, ')')
                && (has(text, end, '(') || (has(text, end, ')') && sign == end - 1))) {
            end++;
        }
        String number = text.substring(start, sign < 0 || sign > end ? end : sign);
        int closing = skip(text, end);
        if (!ExportReader.isNumber(number) || !has(text, closing, ')')) {
            throw new Malformed(0, "expected a word such as (NN 3=owl), not " + text.substring(start, end));
        }
        String word = start + number.length() < end ? PennEscapes.unescaped(text.substring(sign + 1, end)) : "";
        int position = Integer.parseInt(number);
        if (words.put(position, row(id(WORD_IDS, "w", position), word, label, parent)) != null) {
            throw new Malformed(0, "two words have the number " + number);
        }
        return closing + 1;
    }

    private static NodeTable table(Map<Integer, NodeTable.Row> words, List<NodeTable.Row> phrases, String rest)
            throws Malformed {
        List<NodeTable.Row> rows = new ArrayList<>(words.size() + phrases.size());
        boolean wordsAfter = false;
        for (NodeTable.Row row = words.get(0); row != null; row = words.get(rows.size())) {
            rows.add(row);
            wordsAfter |= !row.isWord();
        }
        List<String> sentence =
                wordsAfter ? List.of(rest.strip().split("\t", -1)[0].split(" +", -1)) : List.of();
        if (!rest.isBlank() && !rest.startsWith("\t")) {
            throw new Malformed(0, "a bracket closes too early, or text follows the tree without a tab");
        }
        if (rows.size() < words.size() || (wordsAfter && (rest.isBlank() || sentence.size() != words.size()))) {
            throw new Malformed(0, "the numbers must run from 0 to that of the sentence's last word");
        }
        for (int number = 0; number < sentence.size(); number++) {
            NodeTable.Row row = rows.get(number);
            if (!row.isWord()) {
                rows.set(
                        number,
                        row(
                                row.id(),
                                PennEscapes.unescaped(sentence.get(number)),
                                row.label().text(),
                                row.parent()));
            }
        }
        rows.addAll(phrases);
        return new NodeTable(
                "",
                "",
                wordsAfter ? Map.of(WORDS_AFTER, "") : Map.of(),
                wordsAfter || rest.isBlank() ? List.of() : List.of(rest.strip()),
                rows);
    }

    private static NodeTable.Row row(String id, String word, String label, String parent) {
        if (label.indexOf('-') < 0) {
            return new NodeTable.Row(id, word, "", label, "", parent, Map.of(), List.of(), "");
        }
        Label parts = Label.of(label);
        boolean hasEdge = label.length() > parts.category().length() + 1 && label.startsWith(parts.category() + "-");
        return new NodeTable.Row(
                id,
                word,
                "",
                hasEdge ? parts.category() : label,
                hasEdge ? label.substring(parts.category().length() + 1) : "",
                parent,
                Map.of(),
                List.of(),
                "");
    }

    private static String[] ids(String prefix) {
        return IntStream.range(0, 128).mapToObj(number -> prefix + number).toArray(String[]::new);
    }

    private static String id(String[] known, String prefix, int number) {
        return number < known.length ? known[number] : prefix + number;
    }

    private static boolean has(String text, int at, char mark) {
        return at < text.length() && text.charAt(at) == mark;
    }

    private static int skip(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    private static int tokenEnd(String text, int from) {
        for (int at = from, end = text.length(); at < end; at++) {
            char next = text.charAt(at);
            if (next <= ' ' || next == '(' || next == ')') {
                return at;
            }
        }
        return text.length();
    }
}
