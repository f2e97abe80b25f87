package org.treeaudit.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.treeaudit.tree.Place;

/**
 * A file that a linguist edits, as its lines without blank lines and comments. A comment is a line that starts with
 * {@code #}; there are none at the ends of lines, since {@code #} is also a tag.
 */
public record RuleFile(String name, List<Line> lines) {
    private static final int LONGEST_QUOTED = 300;
    private static final Pattern SPACES = Pattern.compile("\\h+");

    /** A line, with its runs of white space made single spaces and none at either end. */
    public record Line(Place place, String text) {
        public List<String> words() {
            return List.of(text.split(" ", -1));
        }

        /** What stands before the first colon, or the empty string. */
        public String key() {
            return text.substring(0, Math.max(0, text.indexOf(':'))).strip();
        }

        /** What stands after the first colon. */
        public String value() {
            return text.substring(text.indexOf(':') + 1).strip();
        }

        /** The value, as a list of labels. */
        public List<String> labels() {
            return TypedList.labels(value());
        }

        public InputException error(String message) {
            return new InputException(
                    place,
                    message + "\n    "
                            + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "\u2026" : text));
        }
    }

    public static RuleFile of(String name, String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String written : text.lines().toList()) {
            number++;
            String line = SPACES.matcher(written.replace('\ufeff', ' ').replace('\u001a', ' '))
                    .replaceAll(" ")
                    .strip();
            if (line.indexOf('\0') >= 0) {
                throw new InputException(new Place(name, number), "this looks like a binary file");
            }
            if (!line.isEmpty() && !line.startsWith("#")) {
                lines.add(new Line(new Place(name, number), line));
            }
        }
        return new RuleFile(name, List.copyOf(lines));
    }

    public static RuleFile read(Path file, Problems problems) {
        RuleFile read = of(file.toString(), Source.of(file).text(problems));
        for (Line line : read.lines) {
            TypedList.trailingComment(line.words())
                    .ifPresent(
                            comment -> problems.add(
                                    line.place,
                                    "comment after a rule",
                                    "`" + comment
                                            + "` is read as part of the rule, since # is also a tag; give a comment a line of its own"));
        }
        return read;
    }

    /** The value of the first line with this key. */
    public String setting(String key) {
        return lines.stream()
                .filter(line -> line.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** A file that is packed into the jar, by its path under {@code org/treeaudit}. */
    public static RuleFile bundled(String path) {
        return of(path.substring(path.lastIndexOf('/') + 1), bundledText(path));
    }

    /** The same with its comments. */
    public static String bundledText(String path) {
        try (InputStream in = RuleFile.class.getResourceAsStream("/org/treeaudit/" + path)) {
            if (in == null) {
                throw new InputException("treeaudit has no built-in " + path);
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failed) {
            throw new InputException(path, failed);
        }
    }

    /** The rules alone, which comments and layout do not change: what a signature hashes. */
    public String content() {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }
}
