package org.treeaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForestCommandTest {
    private static final String SAMPLE = "corpora-samples/delphin";

    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    private int forest(String arguments) {
        String[] line = Stream.concat(Stream.of(("forest " + arguments).split(" ")), Stream.of("-o", folder.toString()))
                .toArray(String[]::new);
        return Commands.run(line, new PrintWriter(printed), new PrintWriter(printed));
    }

    @Test
    void statsGiveCountsAndTheThesisMeasures() throws IOException {
        assertThat(forest("stats " + SAMPLE + " --strict --lextypes " + SAMPLE + "/lexicon.tdl"))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("summary.csv"))).endsWith("3,1,1,0,1,0,2,2,3.00,1.00,3.00");
        assertThat(Files.readString(folder.resolve("items.csv")))
                .contains("\n2,4,1,2,several,0,2,0,2.00,1.00,2.00,", "\n3,0,0,0,unparsed,0,0,0,,,,");
    }

    @Test
    void aMissingLexiconIsSaidAndFailsAStrictRun() throws IOException {
        assertThat(forest("update " + SAMPLE + " " + SAMPLE + " --strict")).isEqualTo(3);
        assertThat(printed.toString()).contains("no lexical types");
        assertThat(Files.readString(folder.resolve("conflicts.csv")))
                .contains(",1,0,1,Owls,chain,bare-np@noun-le,yes,untyped-entry,owl_n");
    }

    @Test
    void aSpanNarrowsTheQuestions() throws IOException {
        assertThat(forest("discriminants " + SAMPLE + " --item 1 --span 1-2 --from-scratch --lextypes " + SAMPLE
                        + "/lexicon.tdl"))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("discriminants.csv")).stream()
                        .skip(1))
                .containsExactlyInAnyOrder(
                        "1,1,2,hunt,chain,verb-le,1,1,1.0000", "1,1,2,hunt,chain,noun-le,1,1,1.0000");
    }

    @ParameterizedTest
    @CsvSource({
        "stats corpora-samples, 1, not a DELPH-IN profile",
        "discriminants corpora-samples/delphin --item 9, 1, no item 9",
        "discriminants corpora-samples/delphin --span 5-2, 2, two rising",
        "stats corpora-samples/delphin --lextypes absent, 1, no such file"
    })
    void unusableArgumentsAreExplained(String arguments, int status, String message) {
        assertThat(forest(arguments)).isEqualTo(status);
        assertThat(printed.toString()).contains(message);
    }
}
