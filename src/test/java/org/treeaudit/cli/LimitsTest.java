package org.treeaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treeaudit.Run;

class LimitsTest {
    private static final String TREE =
            "(S (NP (DT the) (NN owl%d)) (VP (VBD saw) (NP (DT a) (NN mouse)) (PP (IN in) (NP (NN town)))))";

    @TempDir
    Path folder;

    private static String trees(int count, String between) {
        return IntStream.range(0, count).mapToObj(TREE::formatted).collect(Collectors.joining(between));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"score", "agree", "check", "nbest"})
    void aHugeLabelIsCutShortOnTheTerminalAndWholeInTheTables(String command) throws IOException {
        String label = "PP" + "X".repeat(100_000);
        Path out = folder.resolve("out");
        Run run = Run.ok(
                command,
                file("a.mrg", trees(6, "\n").replaceFirst("PP", label)),
                file("b.mrg", trees(6, "\n")),
                "-o",
                out);
        assertThat(run.out() + run.err()).hasSizeLessThan(10_000);
        assertThat(out).isDirectoryRecursivelyContaining("glob:**.png");
        assertThat(out.resolve(command.equals("check") ? "instances.csv" : "constructions.csv"))
                .content(UTF_8)
                .contains(label);
    }

    @Test
    void aGuidelineThatOneTreeBreaksHundredsOfTimesIsSaidOnce() throws IOException {
        Run run =
                Run.ok("check", file("a.mrg", "(NP ".repeat(300) + "(NN owl)" + ")".repeat(300)), "--format", "lines");
        assertThat(run.out().lines()).singleElement().asString().contains("(299 times");
    }

    @Test
    void printedTreesKeepAHugeWord() throws IOException {
        String word = "x".repeat(5000);
        Path trees = file("a.mrg", TREE.formatted(1).replace("mouse", word));
        assertThat(List.of(
                        Run.ok("show", trees),
                        Run.ok("show", trees, "--format", "text"),
                        Run.ok("search", "NP", trees)))
                .allMatch(run -> run.out().contains(word));
    }

    @Test
    void checkListsTheLikeliestSuspectsOfAHugeTreeAndSaysSo() throws IOException {
        String huge = IntStream.range(0, 300)
                .mapToObj(at -> TREE.formatted(at).replace("NN mouse", at % 5 < 2 ? "JJ mouse" : "NN mouse"))
                .collect(Collectors.joining(" ", "(S ", ")"));
        Run run = Run.ok(
                "check",
                file("a.mrg", trees(6, "\n").replaceFirst("NN mouse", "JJ mouse") + "\n" + huge),
                "--format",
                "lines");
        assertThat(run.err())
                .contains("a.mrg:7", "a tree of 2100 words has 120 suspects; only the likeliest 95 are listed");
        assertThat(run.out().lines())
                .filteredOn(line -> line.contains("a.mrg:7:") && line.contains("POS tag"))
                .hasSize(95);
        assertThat(run.out()).contains("a.mrg:1:");
    }
}
