package org.treeaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treeaudit.Fixtures;
import org.treeaudit.Run;

class AgreeCommandTest {
    private static final String LOW =
            "(S (NP-SBJ (PRP We)) (VP (VBD saw) (NP (NP (NNS owls)) (PP (IN in) (NP (NNS trees))))) (. .))\n";
    private static final String HIGH =
            "(S (NP-SBJ (PRP We)) (VP (VBD saw) (NP (NNS owls)) (PP (IN in) (NP (NNS trees)))) (. .))\n";
    private static final String BATS = "(S (NP-SBJ (NNS Bats)) (VP (VBP fly)))\n";
    private static final Path A = Fixtures.CASES.resolve("agree/a.mrg");
    private static final Path B = Fixtures.CASES.resolve("agree/b.mrg");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Run agree(Object... arguments) {
        return Run.of(
                Stream.concat(Stream.of("agree", "-o", folder.resolve("out"), "--format", "csv"), Stream.of(arguments))
                        .toArray());
    }

    private List<String> columns(String file, String... names) {
        return Run.rows(folder.resolve("out").resolve(file)).stream()
                .map(row -> Stream.of(names).map(row::get).collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void aTransformIsReportedWithItsFiringsAndTheFiguresBeforeAndAfter() throws IOException {
        Path flat = file("flat", "(S (NP (NN barn) (NN owl) (NNS nests)) (VP (VBP fall)))");
        Path deep = file("deep", "(S (NP (NML (NN barn) (NN owl)) (NNS nests)) (VP (VBP fall)))");
        Run run = Run.ok("agree", flat, deep, "--transform", "flatten-nml", "-o", folder.resolve("out"));
        assertThat(columns("transform.csv", "trees", "brackets_b", "f1"))
                .containsExactly("before 4 85.71", "after 3 100.00");
        assertThat(columns("firings.csv", "annotator", "firings")).containsExactly("flat 0", "deep 1");
        assertThat(run.out()).contains("85.71");
        assertThat(folder.resolve("out/report.html")).content().contains("How often each rule fired");
    }

    @Test
    void aModifierThatLeavesALevelOverTheWholeClauseIsAnAttachment() throws IOException {
        String send = "(VP (VB Send) (NP (PRP it)))";
        String pp = "(PP (IN by) (NP (NN mail)))";
        agree(
                file("low", "(S (VP " + send + pp + "))\n(S (VP (VB Wait) (RB here)))"),
                file("high", "(S " + send + pp + ")\n(S (VB Wait) (RB here))"));
        assertThat(columns("instances.csv", "kind", "description"))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .isEqualTo(
                                        "pp-attachment PP attachment: to a verb below the clause in low, to the clause in high"),
                        second -> assertThat(second).startsWith("unary "));
    }

    @Test
    void aUnaryBracketIsDescribedByItsLabel() throws IOException {
        String hunting = "(VP (VBG hunting) (NP (NNS mice)))";
        agree(file("clause", "(PP (IN by) (S " + hunting + "))"), file("bare", "(PP (IN by) " + hunting + ")"));
        assertThat(columns("instances.csv", "description"))
                .containsExactly("Second bracket over the words of a phrase: S in clause, none in bare");
    }

    @Test
    void aFilterThatListsNothingDoesNotClaimAgreement() throws IOException {
        assertThat(agree(file("low", LOW), file("high", HIGH), "--kind", "label")
                        .out())
                .contains("none matches the filters")
                .doesNotContain("No differences");
    }

    @Test
    void theWorkedCasesHaveTheirNucleiKindsTypesAndPatterns() {
        agree(A, B);
        List<Map<String, String>> found = Run.rows(folder.resolve("out/instances.csv"));
        List<Map<String, String>> expected = Run.rows(Fixtures.CASES.resolve("agree/expected.tsv"));
        Map<String, Set<String>> groups = new HashMap<>();
        assertThat(found).hasSameSizeAs(expected);
        for (Map<String, String> wanted : expected) {
            List<Map<String, String>> hits = found.stream()
                    .filter(row -> Stream.of("sentence", "nucleus", "category", "kind")
                            .allMatch(column -> wanted.get(column).isEmpty()
                                    || row.get(column).replaceFirst("^'", "").equals(wanted.get(column))))
                    .toList();
            assertThat(hits).as(wanted.toString()).hasSize(1);
            Stream.of("type", "pattern")
                    .filter(level -> !wanted.get("same_" + level).isEmpty())
                    .forEach(level -> groups.computeIfAbsent(wanted.get("same_" + level), unused -> new HashSet<>())
                            .add(hits.get(0).get(level)));
        }
        assertThat(groups).hasSize(3).allSatisfy((name, ids) -> assertThat(ids).hasSize(1));
        assertThat(columns("types.csv", "nuclei")).startsWith("2", "2", "1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(VP (VP (VB go) (NP (NN a))) (PP (IN b))) | (VP (VB go) (NP (NN a)) (PP (IN b))) | structure extra-level go a b",
                "(VP (VBD was) (VP (VBN seen))) | (VP (VBD was) (VBN seen)) | structure extra-level was seen",
                "(S (ADVP (RB now)) (VP (VB go))) | (S (VP (ADVP (RB now)) (VB go))) | structure modifier-attachment now go",
                "(S (VP (VB go))) | (VP (VB go)) | structure unary go",
                "(S (NP (NN a) (NN b) (, ,)) (VP (VB go))) | (S (NP (NN a) (NN b)) (, ,) (VP (VB go))) | structure punctuation a b ,",
                "(ADJP (JJ red) (JJ hot)) | (ADJP (JJ red) (CC hot)) | pos  hot",
                "(S (NP-1 (NN a)) (NP (NN b)) (NP (-NONE- *-1))) | (S (NP (NN a)) (NP-1 (NN b)) (NP (-NONE- *-1))) | empty-element  a b",
                "(S (NP-SBJ (NP (NN a)) (PP (IN b))) (VP (VB go))) | (S (NP-SBJ (NN a)) (PP-LOC (IN b)) (VP (VB go))) | structure pp-attachment a b",
                "(S (S (VP (VB go))) (S (VP (VB stay)))) | (S (VP (VB go))) (S (VP (VB stay))) | tokenization  go stay"
            })
    void oneDecisionIsOneInstanceUnderItsOwnName(String a, String b, String expected) throws IOException {
        agree(file("a.mrg", a), file("b.mrg", b));
        assertThat(columns("instances.csv", "category", "kind", "nucleus")).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({"--kind=pp-attachment, 5 6 7", "--label=PRN, 1", "--function-tag=TMP, 9", "--category=pos, 8"})
    void filtersChooseInstancesAndChangeNoFigure(String filter, String sentences) {
        agree(A, B, filter);
        assertThat(String.join(" ", columns("instances.csv", "sentence"))).isEqualTo(sentences);
        assertThat(columns("agreement.csv", "identical")).containsExactly("1");
    }

    @Test
    void whatIsIgnoredIsNoDifference() {
        agree(A, B, "--ignore", "pos,function-tag,empty-element");
        assertThat(columns("agreement.csv", "identical", "pos", "function_tags"))
                .containsExactly("4  ");
        assertThat(agree(A, B, "--ignore", "structure").status()).isEqualTo(2);
        assertThat(agree(A, B, "--fail-under", "99").status()).isEqualTo(3);
    }

    @Test
    void ofThreeAnnotatorsTheOneWhoDiffersFromBothOthersStandsAlone() throws IOException {
        agree(file("ann.mrg", LOW + BATS), file("bo.mrg", HIGH + BATS.replace("NNS", "NNP")), file("cy.mrg", LOW));
        assertThat(columns("instances.csv", "a", "b", "category", "alone"))
                .containsExactly("ann bo structure bo", "ann bo pos ", "bo cy structure bo");
        assertThat(columns("agreement.csv", "a", "b", "sentences", "identical"))
                .containsExactly("ann bo 2 0", "ann cy 1 1", "bo cy 1 0", "all all 4 1");
        assertThat(columns("alone.csv", "annotator", "alone")).containsExactly("ann 0", "bo 1", "cy 0");
    }

    @Test
    void alphaIsOneLessObservedOverExpectedSquaredDistance() throws IOException {
        agree(
                file("a.mrg", "(S (NN a))\n(S (NN b) (NN c) (NN d))"),
                file("b.mrg", "(S (VB a))\n(S (NN b) (NN c) (NN d))"));
        // Observed: (1 + 0) / 2. Expected over the six pairs: (1 + 4 + 4 + 9 + 9 + 0) / 6.
        assertThat(columns("agreement.csv", "alpha", "alpha_method")).containsExactly("0.8889 exact");
    }

    @Test
    void alphaSaysWhenItIsEstimatedAndCanBeLeftOut() throws IOException {
        Path a = file("a.mrg", "(S (NN a))\n(S (NN b) (NN c) (NN d))\n".repeat(60));
        Path b = file("b.mrg", "(S (VB a))\n(S (NN b) (NN c) (NN d))\n".repeat(60));
        agree(a, b);
        // Over all 28,680 pairs the expected disagreement is 3.389, and alpha 0.8525.
        String[] estimate = columns("agreement.csv", "alpha_method", "alpha", "alpha_margin")
                .get(0)
                .split(" ");
        assertThat(estimate[0]).isEqualTo("sampled");
        // One estimate in twenty misses by more than its margin, and next to none by twice that.
        assertThat(Double.parseDouble(estimate[2]))
                .isBetween(Math.abs(Double.parseDouble(estimate[1]) - 0.8525) / 2, 0.01);
        agree(a, b, "--no-alpha");
        assertThat(columns("agreement.csv", "alpha", "alpha_method", "signature")
                        .get(0))
                .startsWith(" off ")
                .contains("|no-alpha");
    }

    @Test
    void theCgelAnnotatorsHaveTheirPublishedAlpha() {
        agree(
                Fixtures.corpus("cgel-iaa/annotator-1.mrg").argument(),
                Fixtures.corpus("cgel-iaa/annotator-2.mrg").argument());
        assertThat(columns("agreement.csv", "sentences", "identical", "alpha")).containsExactly("50 9 0.9651");
    }

    @Test
    void inputsThatShareNoSentenceAreRefused() throws IOException {
        assertThat(agree(file("a.mrg", LOW), file("b.mrg", BATS)).err()).contains("same sentences");
    }
}
