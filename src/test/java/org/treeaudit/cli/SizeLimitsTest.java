package org.treeaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treeaudit.Run;

/** Inputs that are far deeper or more varied than any treebank. */
class SizeLimitsTest {
    private static final int DEPTH = 2100;

    @TempDir
    Path folder;

    /** A short tree, and then one that branches to the right under this label. */
    private Path deep(String label) throws IOException {
        return Files.writeString(
                folder.resolve(label + ".mrg"),
                "(S (NP (NNS Owls)) (VP (VBP hunt)))\n(S " + ("(" + label + " (NN owl) ").repeat(DEPTH) + "(NN owl)"
                        + ")".repeat(DEPTH) + ")\n");
    }

    @Test
    void agreeRefusesDifferencesThatNestThousandsDeep() throws IOException {
        Run run = Run.of("agree", deep("NP"), deep("VP"), "--format", "json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("NP.mrg:2: this tree differs from", "VP.mrg:2", "at most 2000000");
    }

    @Test
    void scoreCountsThemAllAndShowsTheShortest() throws IOException {
        Run.ok("score", deep("NP"), deep("VP"), "-o", folder.resolve("out"));
        assertThat(Run.rows(folder.resolve("out/patterns.csv"))).singleElement().satisfies(pattern -> {
            assertThat(pattern)
                    .containsEntry("instances", "" + DEPTH)
                    .containsEntry("gold_fragment", "owl [NP owl owl]");
        });
        assertThat(Files.size(folder.resolve("out/report.html"))).isLessThan(2_000_000);
    }

    @Test
    void aGrammarIsNotLearntFromThousandsOfCategories() throws IOException {
        Path trees = Files.write(
                folder.resolve("varied.mrg"),
                IntStream.range(0, 1000)
                        .mapToObj(i -> "(S (X" + i + " (NN owl)))")
                        .toList());
        Run run = Run.of(
                "parse",
                Files.writeString(folder.resolve("text.txt"), "owl\n"),
                "--grammar",
                trees,
                "--profile",
                "ptb");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("varied.mrg: its phrases have 1001 categories");
    }
}
