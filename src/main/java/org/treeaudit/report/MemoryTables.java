package org.treeaudit.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.report.table.Cell;

/** Keeps a report's tables for a program, and passes everything on to a folder if there is one. */
public final class MemoryTables implements Output {
    /** A table's text, without the guard that a spreadsheet needs. */
    public record Kept(List<String> columns, List<List<String>> rows) {}

    private final Map<String, Kept> tables;
    private final @Nullable Output next;

    /** The tables go into the map under the names of their files. */
    public MemoryTables(Map<String, Kept> tables, @Nullable Output next) {
        this.tables = tables;
        this.next = next;
    }

    @Override
    public Rows csv(String name, List<String> columns) {
        Kept kept = new Kept(List.copyOf(columns), new ArrayList<>());
        synchronized (tables) {
            tables.put(name, kept);
        }
        Optional<Rows> file = Optional.ofNullable(next).map(output -> output.csv(name, columns));
        return new Rows() {
            @Override
            public void add(Object... values) {
                kept.rows.add(
                        Stream.of(values).map(value -> Cell.of(value).text()).toList());
                file.ifPresent(rows -> rows.add(values));
            }

            @Override
            public void close() {
                file.ifPresent(Rows::close);
            }
        };
    }

    @Override
    public void write(String name, Content content) {
        if (next != null) {
            next.write(name, content);
        }
    }

    @Override
    public boolean takesSummary() {
        return next != null && next.takesSummary();
    }

    @Override
    public Path path() {
        return next != null ? next.path() : Path.of("");
    }
}
