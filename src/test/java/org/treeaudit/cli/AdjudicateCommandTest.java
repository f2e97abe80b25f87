package org.treeaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdjudicateCommandTest {
    private static final String A = "(NP (DT the) (NN owl))\n";

    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("a/news")).resolve("1.mrg"), A);
        Files.writeString(Files.createDirectories(folder.resolve("b/news")).resolve("1.mrg"), A.replace("NN", "NNP"));
        Files.writeString(folder.resolve("log"), "");
    }

    private int run(String arguments) {
        return Commands.run(
                ("adjudicate\n" + arguments.replace(' ', '\n').replace("@", folder + "/")).split("\n"),
                new PrintWriter(printed),
                new PrintWriter(printed));
    }

    @Test
    void exportsADirectoryFileByFileAndListsWhatIsUnsettled() {
        assertThat(run("@a @b --decisions @log --export @out")).isZero();
        assertThat(folder.resolve("out/news/1.mrg")).hasContent(A);
        assertThat(printed.toString()).contains("1.mrg:1: unsettled, 1 of 1 open: `the owl`");
        assertThat(run("@a @b --decisions @log --export @out --strict")).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@a @b --decisions @log --export @b",
                "@a @b --decisions @a/news/1.mrg",
                "@a/news/1.mrg @b/news/1.mrg --decisions @log --export @log",
                "@a/news/1.mrg @b/news/1.mrg --decisions @log --export @b/../a/news/1.mrg"
            })
    void neverOverwritesAnInputOrTheDecisions(String arguments) {
        assertThat(run(arguments)).isEqualTo(2);
        assertThat(printed.toString()).contains("would overwrite");
        assertThat(folder.resolve("a/news/1.mrg")).hasContent(A);
    }

    @Test
    void aMistypedDecisionFileIsNotTakenForAnEmptyOne() {
        assertThat(run("@a @b --decisions @lgo --export @out")).isEqualTo(1);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
