package org.treeaudit.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Source;

/** A file's name and the start of its text, from which its notation is told. */
public record FileHead(String name, String text) {
    static final int LENGTH = 1 << 16;

    private static final Pattern PENN_TREE =
            Pattern.compile("\\s*+(\\([\\w$-]*+\\s*+){1,40}?\\([\\p{L}$-]++ \\p{L}[^\\s()]*+\\)");

    public static FileHead of(Source source) {
        try (InputStream in = source.open()) {
            return new FileHead(source.name(), new String(in.readNBytes(LENGTH), UTF_8));
        } catch (IOException failed) {
            throw new InputException(source.name(), failed);
        }
    }

    /** Whether one of these comes first, after any white space. */
    boolean startsWith(String... marks) {
        String start = text.stripLeading();
        return Stream.of(marks).anyMatch(mark -> start.regionMatches(true, 0, mark, 0, mark.length()));
    }

    /** The commonest start of all, which spares a search for each rarer notation. */
    boolean opensWithPennTree() {
        return PENN_TREE.matcher(text).lookingAt();
    }

    boolean has(Pattern pattern) {
        return pattern.matcher(text).find();
    }

    long count(Pattern pattern) {
        return pattern.matcher(text).results().count();
    }

    /** Whether the name ends in one of these, or in one of them and .gz. */
    boolean hasExtension(String... extensions) {
        return name.matches("(?is).*\\.(" + String.join("|", extensions) + ")(\\.gz)?");
    }

    /** Whether more than this share of its lines start with a letter and are no tree's. */
    public boolean isProse(double share) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        return lines.stream()
                        .filter(line -> Character.isLetter(line.charAt(0)) && !line.endsWith("))"))
                        .count()
                > share * lines.size();
    }

    /** How the file ends its first line. */
    public String lineEnd() {
        return Pattern.compile("\r\n?|\n")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("\n");
    }
}
