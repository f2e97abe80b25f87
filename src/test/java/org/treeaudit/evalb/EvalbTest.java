package org.treeaudit.evalb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalbTest {
    private static final String TREE = "(S (NP (DT a) (NN b)) (VP (VB c)))\n";

    @TempDir
    Path folder;

    private EvalbRun run(String parameters, String gold, String test, String... flags) throws IOException {
        return EvalbRun.of(EvalbRun.arguments(folder, parameters, gold, test, flags));
    }

    @Test
    void aRowCountsMatchesCrossingsAndTags() throws IOException {
        EvalbRun run = run("", TREE, "(S-1 (DT a) (VP (VB b) (VB c)))");
        assertThat(run.out())
                .contains("   1    3    0   33.33  50.00     1      3    2      1      3     2    66.67\n")
                .contains("Bracketing FMeasure       =  40.00\n");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void equivalencesDoNotChainAndDeleteBracketsButNotWords() throws IOException {
        assertThat(run("EQ_LABEL A B\nEQ_LABEL B C\n", "(A (B (N a)))", "(C (C (N a)))")
                        .row(1))
                .startsWith("1 1 0 50.00 50.00 1 2 2");
        assertThat(run("DELETE_LABEL X\nEQ_LABEL X Y\n", "(S (Y (Y a)))", "(S (Y a))")
                        .row(1))
                .isEqualTo("1 1 0 100.00 100.00 1 1 1 0 1 1 100.00");
    }

    @Test
    void aMistaggedQuoteDropsTheSentenceUnlessQuoteLabelsRepairIt() throws IOException {
        String gold = "(S (NP (NNS dogs) (POS ')) (NN food))";
        String test = "(S (NP (NNS dogs) ('' ')) (NN food))";
        assertThat(run("DELETE_LABEL ''\n", gold, test).err())
                .startsWith("1 : Length unmatch (3|2)\n")
                .contains("1 of 1 sentences are left out");
        assertThat(run("DELETE_LABEL ''\nQUOTE_LABEL ''\nQUOTE_LABEL POS\n", gold, test)
                        .row(1))
                .isEqualTo("1 3 0 100.00 100.00 2 2 2 0 3 2 66.67");
    }

    @Test
    void anUnclosedBracketThatRepairedQuotesStretchCrossesAMatchedOne() throws IOException {
        String tree = "(S (A a) (X (B b) (C c) (D d)) (POS ') (E e) (POS ') (F f) (POS ')";
        assertThat(run("DELETE_LABEL ''\nQUOTE_LABEL ''\nQUOTE_LABEL POS\n", tree + ")", tree.replace("POS", "''"))
                        .row(1))
                .isEqualTo("1 9 1 50.00 50.00 1 2 2 1 9 6 66.67");
    }

    @Test
    void countedWrappersAndSkippedSentencesAreNoted() throws IOException {
        String wrapped = "(ROOT (S (NN a)))\n";
        assertThat(run("", wrapped.repeat(3), wrapped + "( (S (NN a)))\n(())\n").err())
                .contains("(0 with errors, 1 skipped")
                .contains("(unlabelled, ROOT) are counted as brackets: 2 gold, 2 test, 1 matched");
        assertThat(run("DELETE_LABEL ROOT\n", wrapped, wrapped).err()).isEmpty();
    }

    @Test
    void settingsThatEvalbCannotReadAreReported() throws IOException {
        assertThat(run("# old Mac\rDELETE_LABEL S\r", TREE, TREE).err()).contains("settings were lost");
        assertThat(run("# Windows\r\nDELETE_LABEL S\r\n", TREE, TREE).err()).isEmpty();
        assertThat(run("COLOUR\nLABELED\n", TREE, TREE).err())
                .isEqualTo("Unknown keyword (COLOUR) in parameter file\nEmpty value in parameter file (2)\n");
    }

    @Test
    void theTwelfthErrorEndsTheRunInWhicheverBatchItFalls() throws IOException {
        EvalbRun run = run("", TREE.repeat(3000), (TREE.repeat(199) + "(S (NN a))\n").repeat(15));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines()).hasSize(3 + 2399);
        assertThat(run.withoutNotes().err().lines()).hasSize(12).last().isEqualTo("2400 : Length unmatch (3|1)");
    }

    @ParameterizedTest
    @CsvSource({"512, 513, test, 513", "513, 512, gold, 513", "1, 2000, test, 2", "2000, 0, gold, 1"})
    void aLongerFileIsReportedOnce(int gold, int test, String longer, int line) throws IOException {
        EvalbRun run = run("", TREE.repeat(gold), TREE.repeat(test));
        assertThat(run.withoutNotes().err())
                .isEqualTo(line + " : Number of lines unmatch (too many lines in " + longer + " file)\n");
        assertThat(run.err()).contains(longer + " goes on after line " + (line - 1));
    }

    @Test
    void strayTextEndsTheRunAtAnyErrorLimitAndIsLocated() throws IOException {
        EvalbRun run = run("", TREE, "\uFEFF" + TREE, "-e", "2147483647");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .startsWith("1 : Reading sentence\n")
                .contains("test:1:1: evalb cannot get past a byte-order mark");
    }

    @Test
    void sentencesWordsAndLabelsMayHaveAnySize() throws IOException {
        String tree =
                "(S (NN a) ".repeat(50_000) + "(" + "T".repeat(999) + " " + "w".repeat(999) + ")" + ")".repeat(50_000);
        assertThat(run("", tree, tree).row(1))
                .isEqualTo("1 50001 0 100.00 100.00 50000 50000 50000 0 50001 50001 100.00");
    }

    @Test
    void damagedLinesAlwaysEndInAStatus() throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            GeneratedPairs input = new GeneratedPairs(round, 5, true);
            for (StringBuilder side : List.of(input.gold, input.test)) {
                side.setCharAt(random.nextInt(side.length()), "()) \n\0".charAt(random.nextInt(6)));
            }
            EvalbRun run = run(input.parameters.toString(), input.gold.toString(), input.test.toString(), "-D");
            assertThat(run.status() == 0 ? run.out() : run.err())
                    .containsPattern("=== Summary ===|note: .*(gives up|cannot get past)");
        }
    }

    @Test
    void decimalsRoundTheExactValueAndTiesToEven() throws IOException {
        for (int whole = 1; whole <= 400; whole++) {
            for (int part = 0; part <= whole; part++) {
                double value = 100.0 * part / whole;
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                EvalbPrintout out = new EvalbPrintout().decimal(value);
                out.writeTo(bytes, 0, out.size());
                assertThat(bytes.toString(ISO_8859_1).strip())
                        .isEqualTo(new BigDecimal(value)
                                .setScale(2, RoundingMode.HALF_EVEN)
                                .toString());
            }
        }
    }

    @Test
    void theRecordedRunsOfTheRealEvalbAreReproduced() throws IOException {
        Path corpora = Path.of("../shared/corpora");
        assumeTrue(Files.isDirectory(corpora), "the corpora are absent");
        List<String> runs = Files.readAllLines(corpora.resolve("evalb/runs.tsv"));
        for (String line : runs.subList(1, runs.size())) {
            String[] cells = line.split("\t", -1);
            String expected =
                    corpora.resolve("evalb/expected").resolve(cells[0]).toString();
            EvalbRun run = EvalbRun.of(Stream.of(cells[1].split(" "))
                    .map(word -> word.contains("/") ? corpora.resolve(word).toString() : word)
                    .toList());
            assertThat(run.withoutNotes())
                    .isEqualTo(new EvalbRun(
                            Integer.parseInt(cells[2]),
                            Files.readString(Path.of(expected + ".out"), ISO_8859_1),
                            Files.readString(Path.of(expected + ".err"), ISO_8859_1)));
        }
    }
}
