package org.treeaudit.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.treeaudit.report.table.Cell;

class CsvFileTest {
    @Test
    void textStaysTextInASpreadsheetAndANegativeFigureAFigure() {
        StringWriter out = new StringWriter();
        try (CsvFile file = new CsvFile(out, List.of("a", "b", "c", "d"))) {
            file.add("=1+1", -2, "say \"no\", twice", Cell.BLANK);
        }
        assertThat(out.toString()).isEqualTo("a,b,c,d\r\n'=1+1,-2,\"say \"\"no\"\", twice\",\r\n");
    }

    @Property(tries = 300, seed = "1")
    void aReaderGetsBackEachCell(
            @ForAll @Size(3)
                    List<@StringLength(max = 400) @Chars({'a', ' ', ',', '"', '\r', '\n', '\u012c', '\u2026'}) String>
                            texts) {
        String[] cells = texts.stream().map(text -> "x" + text).toArray(String[]::new);
        StringWriter out = new StringWriter();
        try (CsvFile file = new CsvFile(out, List.of("a", "b", "c"))) {
            file.add((Object[]) cells);
        }
        CsvParserSettings settings = new CsvParserSettings();
        settings.getFormat().setLineSeparator("\r\n");
        settings.setNormalizeLineEndingsWithinQuotes(false);
        settings.trimValues(false);
        assertThat(new CsvParser(settings).parseAll(new StringReader(out.toString())))
                .containsExactly(new String[] {"a", "b", "c"}, cells);
    }
}
