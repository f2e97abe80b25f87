package org.treeaudit.check;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.files.Source;
import org.treeaudit.tree.Place;

/** Reads who annotated which file, as spreadsheets save it and people type it. The corpus's file names show its delimiter and columns. */
final class GroupsTable {
    private static final Pattern HEADING = Pattern.compile("(?i)(annotator|group)s?");
    private static final Pattern BLANKS = Pattern.compile("[\\h\\x1a]+");

    private record Row(Place place, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The rows by one delimiter, and one column of them, with how many of its cells name a file. */
    private record Layout(List<Row> rows, int column, long named) {}

    private final Path table;
    private final Problems problems;

    /** The files whose paths end in each way. */
    private final ListValuedMap<String, String> byEnd = new ArrayListValuedHashMap<>();

    GroupsTable(Path table, List<String> files, Problems problems) {
        this.table = table;
        this.problems = problems;
        for (String file : files) {
            String path = "/" + plain(file).replace('\\', '/');
            for (int at = 0; at >= 0; at = path.indexOf('/', at + 1)) {
                byEnd.put(path.substring(at + 1), file);
            }
        }
    }

    private static String plain(String text) {
        return BLANKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip();
    }

    private List<String> named(String cell) {
        return byEnd.get(cell.replace('\\', '/'));
    }

    /** By file. Names that differ only in letter case or a last full stop are one annotator's. */
    Map<String, String> annotators() {
        Layout layout = layout(Source.of(table).text(problems));
        List<Row> body = layout.rows.stream()
                .dropWhile(row -> named(row.cell(layout.column)).isEmpty())
                .toList();
        List<Row> above = layout.rows.subList(0, layout.rows.size() - body.size());
        int column = annotatorColumn(above, body, layout.column);
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, String> annotators = new TreeMap<>();
        for (Row row : layout.rows) {
            String name = row.cell(layout.column);
            if (named(name).isEmpty()) {
                // What stands above the first file is a title or a header, unless it looks like a file.
                if (!above.contains(row) || name.matches("\\S+\\.\\w+")) {
                    problems.add(
                            row.place,
                            "unknown file",
                            name.isEmpty() ? "this row names no file" : "the corpus has no file " + name);
                }
            } else if (row.cell(column).isEmpty()) {
                throw new InputException(
                        row.place, "a row of groups has a file and its annotator, as in `text1.psd,ann`");
            }
            for (String file : named(name)) {
                String annotator = spellings.computeIfAbsent(
                        row.cell(column).replaceFirst("\\.$", ""), unused -> row.cell(column));
                if (!annotators.computeIfAbsent(file, unused -> annotator).equals(annotator)) {
                    throw new InputException(row.place, file + " is already given to " + annotators.get(file));
                }
            }
        }
        return annotators;
    }

    private Layout layout(String text) {
        return Stream.of(',', ';', '\t', '|')
                .map(delimiter -> rows(text, delimiter))
                .flatMap(rows -> IntStream.range(0, width(rows))
                        .mapToObj(column -> new Layout(
                                rows,
                                column,
                                rows.stream()
                                        .filter(row -> !named(row.cell(column)).isEmpty())
                                        .count())))
                .filter(layout -> layout.named > 0)
                .max(Comparator.comparingLong(Layout::named))
                .orElseThrow(() -> new InputException(
                        new Place(table.toString(), 1), "no column names a file of the corpus, as in `text1.psd,ann`"));
    }

    private static int width(List<Row> rows) {
        return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    }

    /** The one that a header names, or else the only other one that is filled. */
    private int annotatorColumn(List<Row> above, List<Row> body, int files) {
        List<Integer> filled = IntStream.range(0, width(body))
                .filter(column -> column != files
                        && body.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .boxed()
                .toList();
        List<Integer> headed = filled.stream()
                .filter(column -> above.stream()
                        .anyMatch(row -> HEADING.matcher(row.cell(column)).matches()))
                .toList();
        if (headed.size() != 1 && filled.size() > 1) {
            throw new InputException(
                    body.get(0).place, "several columns could hold the annotator; head one of them `annotator`");
        }
        return headed.size() == 1 ? headed.get(0) : filled.isEmpty() ? files + 1 : filled.get(0);
    }

    /** Without blank rows and comments. */
    private List<Row> rows(String text, char delimiter) {
        CsvParserSettings settings = new CsvParserSettings();
        settings.getFormat().setDelimiter(delimiter);
        settings.getFormat().setLineSeparator("\n");
        settings.setMaxCharsPerColumn(-1);
        settings.setMaxColumns(20_000);
        CsvParser parser = new CsvParser(settings);
        List<Row> rows = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            String[] row = parser.parseLine(line);
            List<String> cells = row == null
                    ? List.of()
                    : Arrays.stream(row)
                            .map(cell -> cell == null ? "" : plain(cell))
                            .toList();
            if (!cells.stream().allMatch(String::isEmpty)) {
                rows.add(new Row(new Place(table.toString(), number), cells));
            }
        }
        return rows;
    }
}
