package org.treeaudit.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.treeaudit.report.table.Cell;

/**
 * A CSV file that is written row by row: RFC 4180 in UTF-8, with text that a spreadsheet keeps as text. It copies a cell
 * whole, where univocity's writer takes a character at a time, which would be a tenth of a run of {@code agree}.
 */
public final class CsvFile implements Output.Rows {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private static final boolean[] SPECIAL = new boolean[0x100];

    static {
        for (char special : new char[] {',', '"', '\r', '\n'}) {
            SPECIAL[special] = true;
        }
    }

    private final Writer out;
    private char[] row = new char[256];
    private int size;

    public CsvFile(Writer out, List<String> columns) {
        this.out = out;
        columns.forEach(this::addCell);
        endRow();
    }

    @Override
    public void add(Object... values) {
        for (Object value : values) {
            addCell(value instanceof Integer whole ? whole.toString() : guarded(Cell.of(value)));
        }
        endRow();
    }

    private static String guarded(Cell cell) {
        String text = cell.text();
        return cell instanceof Cell.Text && !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                ? "'" + text
                : text;
    }

    private void addCell(String text) {
        int start = size;
        append(text);
        if (needsQuotes(start)) {
            size = start;
            append("\"");
            append(text.replace("\"", "\"\""));
            append("\"");
        }
        row[size++] = ',';
    }

    /** It leaves room for a line end. */
    private void append(String text) {
        if (size + text.length() + 2 > row.length) {
            row = Arrays.copyOf(row, 2 * (size + text.length() + 2));
        }
        text.getChars(0, text.length(), row, size);
        size += text.length();
    }

    private boolean needsQuotes(int start) {
        char[] text = row;
        for (int at = start, end = size; at < end; at++) {
            if (SPECIAL[text[at] & 0xff] && text[at] <= 0xff) {
                return true;
            }
        }
        return false;
    }

    private void endRow() {
        row[size - 1] = '\r';
        row[size++] = '\n';
        try {
            out.write(row, 0, size);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        size = 0;
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
