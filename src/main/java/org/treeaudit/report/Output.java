package org.treeaudit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.treeaudit.files.Problem;
import org.treeaudit.report.table.Cell;
import org.treeaudit.report.table.Table;
import org.treeaudit.tree.Place;

/** Where a command's tables and pages go: a folder, or the memory of a program that uses the library. */
public interface Output {
    /** A table that is too long to hold, and is given row by row. */
    interface Rows extends AutoCloseable {
        /** Adds a row; see {@link Cell#of} for the values. */
        void add(Object... values);

        @Override
        void close();
    }

    /** Writes a file's content. */
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Starts a table, by the name of its CSV file. */
    Rows csv(String name, List<String> columns);

    /** Writes a file that is not a table. */
    void write(String name, Content content);

    /** Whether the summary as JSON is wanted. */
    boolean takesSummary();

    /** Where the user will find the files. */
    Path path();

    /** Starts a table whose column names are given with commas between them. */
    default Rows csv(String name, String columns) {
        return csv(name, new Table(columns).columns());
    }

    default void csv(String name, Table table) {
        try (Rows rows = csv(name, table.columns())) {
            table.rows().forEach(row -> rows.add(row.toArray()));
        }
    }

    default void text(String name, String text) {
        write(name, out -> out.write(text.getBytes(UTF_8)));
    }

    default void json(String name, JsonElement json) {
        Gson gson = new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create();
        text(name, gson.toJson(json) + "\n");
    }

    /** Writes summary.json, if it is wanted: the signature, and the named tables with their exact text. */
    default void summary(String signature, Map<String, Table> tables, String... names) {
        if (!takesSummary()) {
            return;
        }
        JsonObject json = new JsonObject();
        json.addProperty("signature", signature);
        for (String name : names) {
            json.add(name.replace('-', '_'), requireNonNull(tables.get(name)).json());
        }
        json("summary.json", json);
    }

    /** Writes problems.csv. */
    default void problems(List<Problem> problems) {
        try (Rows rows = csv("problems.csv", "file, line, column, kind, message")) {
            for (Problem problem : problems) {
                Place place = problem.place();
                rows.add(place.file(), known(place.line()), known(place.column()), problem.kind(), problem.message());
            }
        }
    }

    private static Object known(int number) {
        return number > 0 ? number : Cell.BLANK;
    }

    /** The last lines of a terminal summary: where the files are, and the signature. */
    default String closing(String signature, boolean csvOnly) {
        return Table.printable((csvOnly ? "CSV files: " + path() : "Report: " + path().resolve("report.html"))
                + "\nSignature: " + signature + "\n");
    }
}
