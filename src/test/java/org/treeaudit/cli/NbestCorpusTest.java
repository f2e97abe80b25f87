package org.treeaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treeaudit.Run;

class NbestCorpusTest {
    private static final Path CRAFT = Path.of("../shared/corpora/craft-nbest");

    @Test
    void theFiftyBestParsesOfCraftHaveTheirKnownScores(@TempDir Path out) throws IOException {
        Assumptions.assumeTrue(Files.isDirectory(CRAFT), "the corpora are absent");
        Run.of("nbest", CRAFT.resolve("gold.mrg"), CRAFT.resolve("pcfg-50best.txt"), "--format", "csv", "-o", out);
        assertThat(Files.readString(out.resolve("summary.csv")))
                .contains(
                        "first,80.98,79.68,80.32,1.88",
                        "mean,75.92,76.16,76.04,2.32",
                        "fewest-crossings,89.54,89.00,89.27,0.68");
        assertThat(Files.readString(out.resolve("recall.csv")))
                .contains(",1,69,249", ",5,103,249", ",10,116,249", ",50,129,249");
    }
}
