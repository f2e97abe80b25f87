package org.treeaudit.report.table;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treeaudit.format.texttree.Direction;

/** Columns and rows of cells: the one form from which CSV, JSON, terminal tables and pages are written. */
public final class Table {
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}" + Direction.MARKS + Direction.TURNS + "&&[^\\n]]");

    private static final Pattern RUN = Pattern.compile("\\S++");

    /** No path or signature is as long. */
    private static final int LONGEST_RUN = 1000;

    private static final int KEPT_OF_RUN = 40;

    private final List<Column> definitions;
    private final List<String> names;
    private final List<List<Cell>> rows = new ArrayList<>();

    /** A row whose cells are found by the names of their columns. */
    public record Row(List<String> names, List<Cell> cells) {
        public Cell cell(String name) {
            return cells.get(place(names, name));
        }

        public String text(String name) {
            return cell(name).text();
        }

        /** Unrounded; empty for a blank or a text. */
        public OptionalDouble number(String name) {
            return cell(name) instanceof Cell.Figure figure
                    ? OptionalDouble.of(figure.unrounded())
                    : OptionalDouble.empty();
        }
    }

    /** A table whose column names are given with commas between them. */
    public Table(String columns) {
        this(split(columns));
    }

    public Table(List<String> names) {
        this(names.stream().map(Column::new));
    }

    private Table(Stream<Column> columns) {
        definitions = columns.toList();
        names = definitions.stream().map(Column::name).toList();
    }

    static Table of(List<Column> columns) {
        return new Table(columns.stream());
    }

    /** Adds a row; see {@link Cell#of} for the values. */
    public void add(Object... values) {
        if (values.length != names.size()) {
            throw new IllegalArgumentException(values.length + " values for " + names);
        }
        Cell[] cells = new Cell[values.length];
        Arrays.setAll(cells, i -> Cell.of(values[i]));
        rows.add(List.of(cells));
    }

    /** The names of the columns. */
    public List<String> columns() {
        return names;
    }

    public Column column(String name) {
        return definitions.get(place(names, name));
    }

    public List<List<Cell>> rows() {
        return Collections.unmodifiableList(rows);
    }

    public Stream<Row> stream() {
        return rows.stream().map(cells -> new Row(names, cells));
    }

    /** Names that are given with commas between them. */
    public static List<String> split(String names) {
        return List.of(names.split(", *", -1));
    }

    static List<Integer> places(List<String> all, String names) {
        return split(names).stream().map(name -> place(all, name)).toList();
    }

    private static int place(List<String> all, String name) {
        int place = all.indexOf(name);
        if (place < 0) {
            throw new IllegalArgumentException("no column " + name + " in " + all);
        }
        return place;
    }

    /** Some of the columns, named with commas between them. */
    public Table select(String selected) {
        List<Integer> places = places(names, selected);
        Table narrower = new Table(places.stream().map(definitions::get));
        rows.forEach(row -> narrower.rows.add(places.stream().map(row::get).toList()));
        return narrower;
    }

    private Table keeping(Stream<Row> kept) {
        Table table = of(definitions);
        kept.forEachOrdered(row -> table.rows.add(row.cells));
        return table;
    }

    public Table where(Predicate<Row> test) {
        return keeping(stream().filter(test));
    }

    /** The rows that have this text in this column. */
    public Table where(String name, String text) {
        int column = place(names, name);
        return where(row -> row.cells.get(column).text().equals(text));
    }

    public Table first(int count) {
        return keeping(stream().limit(count));
    }

    /** With the largest figure of a column first. Equal rows keep their order, and blanks come last. */
    public Table largestFirst(String name) {
        return keeping(stream()
                .sorted(Comparator.comparingDouble(row -> -row.number(name).orElse(Double.NEGATIVE_INFINITY))));
    }

    /** With one more column, which has the same text in every row. */
    public Table with(String name, String text) {
        return with(new Column(name), row -> text);
    }

    /** With one more column, which is worked out from the others. */
    public Table with(Column column, Function<Row, ?> value) {
        Table wider = new Table(Stream.concat(definitions.stream(), Stream.of(column)));
        stream()
                .forEachOrdered(row -> wider.add(Stream.concat(row.cells.stream(), Stream.of(value.apply(row)))
                        .toArray()));
        return wider;
    }

    /** The rows as objects, with exact text. */
    public JsonArray json() {
        JsonArray objects = new JsonArray();
        for (List<Cell> row : rows) {
            JsonObject object = new JsonObject();
            for (int i = 0; i < row.size(); i++) {
                object.add(names.get(i), json(row.get(i)));
            }
            objects.add(object);
        }
        return objects;
    }

    private static JsonElement json(Cell cell) {
        if (cell instanceof Cell.Figure figure) {
            return new JsonPrimitive(figure.value());
        }
        return cell instanceof Cell.Text ? new JsonPrimitive(cell.text()) : JsonNull.INSTANCE;
    }

    /** Aligned columns for a terminal: text to the left, figures to the right. */
    public String aligned() {
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
        for (int column = 0; column < names.size(); column++) {
            List<String> texts = new ArrayList<>(List.of(names.get(column)));
            boolean left = false;
            for (List<Cell> row : rows) {
                texts.add(
                        row.get(column) instanceof Cell.Blank
                                ? "-"
                                : printable(row.get(column).text()));
                left |= row.get(column) instanceof Cell.Text;
            }
            int width = texts.stream().mapToInt(String::length).max().orElse(0);
            for (int i = 0; i < texts.size(); i++) {
                String padding = " ".repeat(width - texts.get(i).length());
                lines.get(i)
                        .append(left ? Direction.cell(texts.get(i)) + padding : padding + texts.get(i))
                        .append("  ");
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** For a summary or a message: {@link #harmless}, and with any word or label cut short that would flood a terminal. */
    public static String printable(String text) {
        return harmless(
                text.length() <= LONGEST_RUN
                        ? text
                        : RUN.matcher(text).replaceAll(run -> Matcher.quoteReplacement(cut(run.group()))));
    }

    private static String cut(String run) {
        return run.length() <= LONGEST_RUN ? run : run.substring(0, run.offsetByCodePoints(0, KEPT_OF_RUN)) + "\u2026";
    }

    /** The user's text without the control characters that a terminal would obey, and those by which it would reorder a line. */
    public static String harmless(String text) {
        return CONTROL.matcher(text).replaceAll(control -> Direction.MARKS.contains(control.group()) ? "" : "\ufffd");
    }
}
