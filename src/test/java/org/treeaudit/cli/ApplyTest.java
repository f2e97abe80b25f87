package org.treeaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.treeaudit.SlippedTrees.SLIPS;
import static org.treeaudit.SlippedTrees.SOUND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treeaudit.Run;
import org.treeaudit.adjudication.FindingQueue;
import org.treeaudit.commands.Argument;
import org.treeaudit.commands.Check;
import org.treeaudit.commands.CommandRun;
import org.treeaudit.commands.MendCorpus;
import org.treeaudit.commands.ReadOptions;
import org.treeaudit.commands.Stage;

class ApplyTest {

    private static String sound() {
        return ";; caf\u00e9\r\n"
                + IntStream.range(0, 9)
                        .mapToObj(SOUND::formatted)
                        .collect(Collectors.joining())
                        .stripTrailing();
    }

    private static Path spoilt(Path folder, int sentence, Set<Integer> slips) throws IOException {
        String tree = SOUND.formatted(sentence).strip();
        for (int slip : slips) {
            tree = tree.replace(SLIPS.get(slip).get(0), SLIPS.get(slip).get(1));
        }
        Path corpus = Files.writeString(
                folder.resolve("a.mrg"),
                sound().replace(SOUND.formatted(sentence).strip(), tree));
        Run.ok("check", corpus, "--format", "csv", "-o", folder.resolve("found"));
        return corpus;
    }

    @Property(tries = 12, seed = "3")
    void mendsRestoreEveryByteAndASecondRunChangesNothing(
            @ForAll @IntRange(max = 8) int sentence,
            @ForAll @Size(min = 1, max = 2) Set<@IntRange(max = 3) Integer> slips)
            throws IOException {
        Path folder = Files.createTempDirectory("apply");
        try {
            Path ids = folder.resolve("found/instances.csv");
            Path once = folder.resolve("once.mrg");
            Run.ok("check", spoilt(folder, sentence, slips), "--apply", ids, "--export", once);
            assertThat(once).content(UTF_8).isEqualTo(sound());
            Run again = Run.of("check", once, "--apply", ids, "--diff", "--strict");
            assertThat(again.out()).isEmpty();
            assertThat(again.err()).contains("instances.csv:2", "is no open finding");
            assertThat(again.status()).isEqualTo(3);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    @Test
    void theDiffKeepsLineEndsAndNotesAMissingLastOne(@TempDir Path folder) throws IOException {
        String diff = Run.ok(
                        "check",
                        spoilt(folder, 8, Set.of(1)),
                        "--apply",
                        folder.resolve("found/instances.csv"),
                        "--diff")
                .out();
        assertThat(diff)
                .startsWith("--- a/")
                .contains("@@ -16,4 +16,4 @@\n", "(NN chick))\r\n-\t(VP (VBZ was) (VP (VBN fed)")
                .endsWith("(VBN fed) (NP (-NONE- *-1)) (NP-TMP (NN day8))))) )\n\\ No newline at end of file\n");
    }

    @Test
    void gitAppliesTheDiffsOfCheckAndOfAdjudicate(@TempDir Path folder) throws IOException, InterruptedException {
        Path corpus = spoilt(folder, 8, Set.of(1, 2));
        String spoilt = Files.readString(corpus);
        Path decisions = folder.resolve("decisions.jsonl");
        Check.Options options =
                new Check.Options(Argument.typed(List.of(corpus.toString())), List.of(), List.of(), "files", List.of());
        try (MendCorpus opened =
                MendCorpus.open(options, decisions, new CommandRun(ReadOptions.DEFAULT, Stage.Watcher.NONE))) {
            opened.triage().mend(opened.triage().queue().first(9, FindingQueue.Filter.NONE));
        }
        for (String diff : List.of(
                Run.ok("check", corpus, "--apply", folder.resolve("found/instances.csv"), "--diff")
                        .out(),
                Run.ok("adjudicate", corpus, "--decisions", decisions, "--diff").out())) {
            Files.writeString(corpus, spoilt);
            // The paths lead from the test's own directory, and git takes none that leaves its own.
            Path patch =
                    Files.writeString(folder.resolve("patch"), diff.replaceAll("(?m)^(--- a/|\\+\\+\\+ b/).*/", "$1"));
            Process git = new ProcessBuilder("git", "-c", "core.autocrlf=false", "apply", patch.toString())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(git.getInputStream().readAllBytes(), UTF_8);
            assertThat(git.waitFor()).as(said).isZero();
            assertThat(corpus).content(UTF_8).isEqualTo(sound());
        }
        assertThat(Run.of("check", corpus, "--apply", decisions, "--diff").err())
                .contains("is a decision file");
    }

    @Test
    void aMendSparesAnAcceptedFindingInsideIt(@TempDir Path folder) throws IOException {
        Path corpus = Files.writeString(
                folder.resolve("a.mrg"),
                IntStream.range(0, 6)
                        .mapToObj(at -> "(S (VP (VBD left) (%s (DT the) (%s next) (NN day)) (PP (IN by) (NN bus%d))))\n"
                                .formatted(at == 0 ? "NP" : "NP-TMP", at == 0 ? "NN" : "JJ", at))
                        .collect(Collectors.joining()));
        Map<Boolean, String> lines = Run.ok("check", corpus, "--format", "lines")
                .out()
                .lines()
                .collect(Collectors.partitioningBy(line -> line.contains("POS tag"), Collectors.joining("\n")));
        Path right = Files.writeString(folder.resolve("right.csv"), lines.get(true));
        Path wrong = Files.writeString(folder.resolve("wrong.csv"), lines.get(false));
        assertThat(Run.ok("check", corpus, "--apply", wrong, "--accept", right, "--diff")
                        .out())
                .contains("+(S (VP (VBD left) (NP-TMP (DT the) (NN next)");
    }

    @Test
    void neitherTheCorpusNorTheListIsOverwritten(@TempDir Path folder) throws IOException {
        Path corpus = spoilt(folder, 0, Set.of(0));
        Path ids = folder.resolve("found/instances.csv");
        for (Path input : List.of(corpus, ids)) {
            assertThat(Run.of("check", corpus, "--apply", ids, "--export", input)
                            .err())
                    .contains("would overwrite");
        }
    }

    @Test
    void failOnGatesOnlyOnTheSourcesNamed(@TempDir Path folder) throws IOException {
        Path corpus = spoilt(folder, 0, Set.of(0));
        assertThat(Stream.of("model,systematic", "variation")
                        .map(sources -> Run.of("check", corpus, "--format", "lines", "--fail-on", sources)
                                .status()))
                .containsExactly(0, 3);
    }

    @Test
    void ofTwoMendsThatCollideTheFirstIsMadeAndBothAreNamed(@TempDir Path folder) throws IOException {
        Path corpus = spoilt(folder, 0, Set.of(0));
        Path rule = Files.writeString(folder.resolve("own.guidelines"), """
                guideline: no-adjective-chick
                message: A chick is a name.
                pattern: JJ=tag < chick
                wrong: (NP (JJ chick))
                right: (NP (NNP chick))
                mend: relabel tag NNP
                """);
        String lines = Run.ok("check", corpus, "--guidelines", rule, "--format", "lines")
                .out();
        Path ids = Files.writeString(folder.resolve("ids.csv"), lines);
        Run run = Run.ok("check", corpus, "--guidelines", rule, "--apply", ids, "--diff");
        assertThat(run.out()).contains("(NNP chick)");
        assertThat(run.err()).containsPattern("f\\w{12} at .* collides with the likelier g\\w{12}");
    }
}
