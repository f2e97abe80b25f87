package org.treeaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treeaudit.Fixtures;
import org.treeaudit.Run;

class CheckCommandTest {
    private static final Path CORPUS = Fixtures.CASES.resolve("check/corpus.mrg");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private List<Map<String, String>> rows(String name, Object... arguments) {
        Run.ok(Stream.concat(Stream.of("check", "-o", folder.resolve("out"), "--format", "csv"), Stream.of(arguments))
                .toArray());
        return Run.rows(folder.resolve("out").resolve(name));
    }

    private List<Map<String, String>> suspects(Object... arguments) {
        return rows("instances.csv", arguments).stream()
                .filter(row -> row.get("suspect").equals("true"))
                .toList();
    }

    @Test
    void aFileNamedTwiceCountsOnce() throws IOException {
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        file("corpus/a.mrg", "(S (NP (NNS Bats)) (VP (VBP fly)))");
        assertThat(rows("summary.csv", corpus, corpus.resolve("./a.mrg")).get(0))
                .containsEntry("sentences", "1");
    }

    @Test
    void onlyTheMinorityIsSuspectAtItsSmallestNucleus() {
        List<Map<String, String>> suspects = suspects(CORPUS);
        assertThat(suspects)
                .extracting(row -> row.get("sentence") + " " + row.get("mend"))
                .containsExactly("4 (NML (NN salt) (NN marsh))", "7 (NML (NN pine) (NN forest))");
        assertThat(suspects.get(0).get("type")).isEqualTo(suspects.get(1).get("type"));
        assertThat(rows("instances.csv", CORPUS))
                .filteredOn(row -> row.get("suspect").equals("false"))
                .extracting(row -> row.get("sentence"))
                .containsExactly("1", "2", "3", "5", "6");
    }

    @Test
    void anotherFunctionTagInTheSameContextIsSuspect() throws IOException {
        String met = "(S (NP-SBJ (PRP %s)) (VP (VBD met) (PP-%s (IN at) (NP (NN lunch)))) (. .))\n";
        assertThat(suspects(file(
                        "c.mrg",
                        met.formatted("We", "TMP") + met.formatted("You", "LOC") + met.formatted("They", "TMP"))))
                .extracting(row -> row.get("sentence") + " " + row.get("category") + " " + row.get("nucleus"))
                .containsExactly("2 function-tag at lunch");
    }

    @Test
    void theMendHasTheSuspectsOwnWords() throws IOException {
        String usual = "(NP (DT The) (NML (NN salt) (NN marsh)) (NN %s))\n";
        assertThat(suspects(file(
                        "c.mrg",
                        usual.formatted("edge") + usual.formatted("plant") + usual.formatted("bird")
                                + "(NP (DT The) (NN SALT) (NN MARSH) (NN path))")))
                .extracting(row -> row.get("mend"))
                .containsExactly("(NML (NN SALT) (NN MARSH))");
    }

    @Test
    void anAcceptListInTheOutputFolderIsNotOverwritten() throws IOException {
        suspects(CORPUS);
        Path list = folder.resolve("out/instances.csv");
        String before = Files.readString(list);
        Run run = Run.of("check", CORPUS, "--accept", list, "-o", folder.resolve("out"), "--format", "csv");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("instances.csv", "would overwrite");
        assertThat(Files.readString(list)).isEqualTo(before);
    }

    @Test
    void notesInALegacyCodePageDoNotFailAStrictRun() throws IOException {
        String list = "finding,note\n" + suspects(CORPUS).get(0).get("type") + ",Ren\u00e9\n";
        Run.ok(
                "check",
                CORPUS,
                "--strict",
                "--format",
                "lines",
                "--accept",
                Files.writeString(folder.resolve("ok.csv"), list, StandardCharsets.ISO_8859_1));
    }

    @Test
    void idsSurviveEditsElsewhere() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(CORPUS));
        lines.remove(0);
        Collections.reverse(lines);
        assertThat(suspects(file("other.mrg", String.join("\n", lines))))
                .extracting(row -> row.get("finding"))
                .containsExactlyInAnyOrderElementsOf(
                        suspects(CORPUS).stream().map(row -> row.get("finding")).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "finding,note\n%s,fine\n",
                "\ufeffNote;Finding\r\n\"a, b\nc\";'%s \r\n;\r\n",
                "sep=\t\nfinding\tnote\n%s\t\n",
                "%s\n"
            })
    void anAcceptedFindingIsSilentAndANewOneFailsAStrictRun(String list) throws IOException {
        List<Map<String, String>> suspects = suspects(CORPUS);
        Path first = file("first.csv", list.formatted(suspects.get(0).get("finding")));
        Run run = Run.of("check", CORPUS, "--accept", first, "--strict", "--format", "lines");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out().lines()).singleElement().asString().startsWith(CORPUS + ":7: ");
        Run.ok(
                "check",
                CORPUS,
                "--accept",
                first,
                "--accept",
                file("second.csv", list.formatted(suspects.get(1).get("finding"))),
                "--strict",
                "--format",
                "lines");
    }

    @Test
    void anAcceptListWithAMistakeSaysWhere() throws IOException {
        assertThat(Run.of("check", CORPUS, "--format", "lines", "--accept", file("a.csv", "finding\n\nf123\n"))
                        .err())
                .contains("a.csv:3: not a finding");
        assertThat(Run.of("check", CORPUS, "--format", "lines", "--accept", file("b.csv", "a,b\n1,2\n"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void whatTheReferenceNeverHasIsListedWithItsReason() throws IOException {
        Path parsed =
                file("parsed.mrg", "(S (NP (PRP We)) (VP (VBD fed) (VBD thawed) (NP (DT the) (NNS ducks))) (. .))");
        assertThat(rows("unattested.csv", parsed, "--reference", CORPUS))
                .extracting(row -> row.get("structure") + ": " + row.get("reason"))
                .containsExactly("VP \u2192 VBD VBD NP: VBD and a later VBD in one VP");
    }

    @Test
    void aRareStructureOfCommonPartsIsAnOddity() throws IOException {
        String usual = IntStream.range(0, 200)
                .mapToObj(i -> "(S (NP-SBJ (NN n" + i + ")) (VP (VB v) (NP (NN m))))\n")
                .collect(Collectors.joining());
        assertThat(rows(
                        "unattested.csv",
                        file("c.mrg", usual + "(S (NP-SBJ (NN a)) (NP-SBJ (NN b)) (VP (VB v) (NP (NN m))))")))
                .isEmpty();
        assertThat(rows("unattested.csv", file("d.mrg", usual + "(S (VB go) (NP (NN m)))")))
                .extracting(row -> row.get("sentence"))
                .containsOnly("201");
    }

    @Test
    void copiesOfASentenceEachCount() throws IOException {
        List<String> lines = Files.readAllLines(CORPUS);
        assertThat(suspects(file("c.mrg", (lines.get(0) + "\n").repeat(10_000) + lines.get(3))))
                .extracting(row -> row.get("description"))
                .singleElement()
                .asString()
                .endsWith("10,000 other places");
    }
}
