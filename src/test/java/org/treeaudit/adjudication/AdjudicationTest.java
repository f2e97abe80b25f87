package org.treeaudit.adjudication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treeaudit.diff.Grouping;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problem;
import org.treeaudit.files.Problems;
import org.treeaudit.format.brackets.TreeReader;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Sentences;

class AdjudicationTest {
    private static final String A =
            "(S (NP-SBJ (NNS Owls)) (VP (VBP see) (NP (NP (NNS mice)) (PP (IN at) (NP (NN night))))) (. .))\n";
    private static final String B =
            "(S (NP-SBJ (NNPS Owls)) (VP (VBP see) (NP (NNS mice)) (PP (IN at) (NP (NN night)))) (. .))\n";
    private static final String MIXED = B.replace("NNPS", "NNS");
    private static final String OTHER = "(S (NP-SBJ (PRP It)) (VP (VBZ rains)) (. .))\n";

    @TempDir
    Path folder;

    @Test
    void aSentenceWithTooManyDifferencesIsOneQuestionUnlessSomeWereDecidedSingly() throws IOException {
        String a =
                IntStream.range(0, 250).mapToObj("(NN w%d)"::formatted).collect(Collectors.joining(" ", "(NP ", ")\n"));
        String b = a.replace("(NN", "(JJ");
        Path log = folder.resolve("many");
        try (Sitting sitting = Sitting.of(log, "ptb", a, b)) {
            assertThat(sitting.problems().list()).map(Problem::kind).containsExactly("too many differences");
            assertThat(sitting.first().item().previews(List.of(0)))
                    .singleElement()
                    .satisfies(both -> assertThat(both).hasSize(2));
            sitting.choose(1);
        }
        try (Sitting sitting = Sitting.of(log, "ptb", a, b)) {
            assertThat(sitting.adjudication().isComplete()).isTrue();
            assertThat(sitting.export()).isEqualTo(b);
        }
        String one = a.replace("(NN w7)", "(JJ w7)");
        Files.delete(log);
        try (Sitting sitting = Sitting.of(log, "ptb", a, one)) {
            sitting.choose(1);
        }
        try (Sitting sitting = Sitting.of(log, "ptb", a, b)) {
            assertThat(sitting.first().openQuestions()).hasSize(249);
            assertThat(sitting.export()).isEqualTo(one);
        }
    }

    private Path log() {
        return folder.resolve("decisions.jsonl");
    }

    private Sitting sit(String... annotations) {
        return Sitting.of(log(), "ptb", annotations);
    }

    @Test
    void takesOneAnnotatorsReadingHereAndTheOthersThere() {
        try (Sitting sitting = sit(A, B)) {
            assertThat(sitting.first().treesLeft()).isEqualTo(4);
            assertThat(sitting.first().openQuestions()).containsExactly(1, 0);
            sitting.choose(0, 1);
            assertThat(sitting.first().treesLeft()).isEqualTo(1);
            assertThat(sitting.export()).isEqualTo(MIXED);
        }
    }

    @Test
    void aQuestionWithMovesOfTwoPatternsIsDecidedWithNeither() {
        try (Sitting sitting = sit(
                "(VP (VB eat) (NP (NN rice)) (PP (IN in) (NP (NN bed))) (ADVP (RB now)))",
                "(VP (VB eat) (NP (NP (NN rice)) (PP (IN in) (NP (NP (NN bed)) (ADVP (RB now))))))")) {
            assertThat(sitting.first().item().questions()).singleElement().satisfies(question -> {
                assertThat(question.subject()).isEqualTo("PP attachment; Adverb phrase attachment");
                assertThat(question.groups()).containsOnlyKeys(Grouping.Level.TYPE);
            });
        }
    }

    @Test
    void countsSeventyIndependentDifferencesWithoutListingTheirTrees() {
        try (Sitting sitting = sit("(NP " + "(NN x) ".repeat(70) + ")", "(NP " + "(NNP x) ".repeat(70) + ")")) {
            assertThat(sitting.first().treesLeft()).isEqualTo(BigInteger.TWO.pow(70));
        }
    }

    @Test
    void combinesReadingsOfThreeAnnotatorsAndAsksOnceWhereTheyCompete() {
        String c = A.replace("(NNS Owls)", "(NN Owls)").replace("(NN night)", "(RB night)");
        try (Sitting sitting = sit(A, B, c)) {
            assertThat(sitting.first().item().questions())
                    .extracting(question -> question.readings().size())
                    .containsExactly(3, 2, 2);
            assertThat(sitting.first().treesLeft()).isEqualTo(12);
            sitting.choose(0, 1, 1);
            assertThat(sitting.export()).isEqualTo(MIXED.replace("(NN night)", "(RB night)"));
        }
    }

    @Test
    void crossingBracketsOfTwoAnnotatorsAreOneQuestion() {
        try (Sitting sitting = sit(
                "(NP (NN a) (NN b) (NN c) (NN d))",
                "(NP (NML (NN a) (NN b)) (NN c) (NN d))",
                "(NP (NN a) (NML (NN b) (NN c)) (NN d))")) {
            assertThat(sitting.first().treesLeft()).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(S (NP-SBJ (PRP I)) (VP (VBP go)))|(S (NP (PRP I)) (VP (VBP go)))",
                "(S (VP (VB go)))|(S (NP-SBJ (-NONE- *)) (VP (VB go)))",
                "(NP (JJ long-term) (NN plan))|(NP (NML (JJ long) (HYPH -) (NN term)) (NN plan))",
                "(NP (DT the) (JJ old) (NN colour) (NN chart))|(NP (DT the) (JJ old) (NN color) (NN chart))",
                "(S (NP-1 (PRP I)) (VP (VBN seen) (NP (-NONE- *-1))))|(S (NP (PRP I)) (VP (VBN seen) (NP (-NONE- *))))",
                "(S (VP (VB go) (NP (-NONE- *))) (. .))|(S (VP (VB go)) (NP (-NONE- *)) (. .))",
                "(S (NP (ADJP (JJ red))) (VP (VBZ wins)))|(S (ADJP (NP (JJ red))) (VP (VBZ wins)))"
            })
    void everyLayerOfDifferenceIsAskedStoredAndReplayed(String a, String b) {
        try (Sitting sitting = sit(a, b)) {
            sitting.follow("b");
        }
        try (Sitting sitting = sit(a, b)) {
            assertThat(sitting.first().status()).isEqualTo(SentenceState.Status.SETTLED);
            assertThat(sitting.export()).isEqualTo(b);
        }
    }

    @Test
    void storesWhatWasDecidedAboutTheSentenceItself() throws IOException {
        try (Sitting sitting = sit(A, B)) {
            sitting.choose(1, 0);
        }
        String sentence =
                "\"text\":\"Owls see mice at night .\",\"file\":\"\",\"id\":\"\",\"occurrence\":1,\"copies\":1,\"context\":\"01ba4719\",";
        assertThat(Files.readAllLines(log()))
                .containsExactly(
                        "{\"format\":\"treeaudit-decisions\",\"version\":1}",
                        "{\"n\":1,\"decide\":[{" + sentence
                                + "\"has\":[\"tag NNPS of word 0-4\"],\"lacks\":[\"tag NNS of word 0-4\"]}]}",
                        "{\"n\":2,\"decide\":[{" + sentence + "\"has\":[\"phrase 7-18 NP\"],\"lacks\":[]}]}");
    }

    @Test
    void decisionsSurviveNewSentencesAndSwappedAnnotators() {
        try (Sitting sitting = sit(A, B)) {
            sitting.choose(0, 1);
        }
        try (Sitting sitting = sit(OTHER + B, OTHER + A)) {
            assertThat(sitting.adjudication().misfits()).isEmpty();
            assertThat(sitting.export()).isEqualTo(OTHER + MIXED);
        }
    }

    @Test
    void listsTheDecisionsThatNoLongerFitAndKeepsTheRest() {
        try (Sitting sitting = sit(A, B)) {
            sitting.choose(1, 1);
        }
        try (Sitting sitting = sit(A, B.replace("NNPS", "NNP"))) {
            assertThat(sitting.adjudication().misfits())
                    .extracting(misfit -> misfit.ruling().place().line())
                    .containsExactly(2);
            assertThat(sitting.first().openQuestions()).containsExactly(0);
            assertThat(sitting.export()).isEqualTo(MIXED);
        }
        try (Sitting sitting = sit(OTHER, OTHER)) {
            assertThat(sitting.adjudication().misfits())
                    .extracting(Ruling.Misfit::reason)
                    .hasSize(2)
                    .allMatch(reason -> reason.contains("no longer has this sentence"));
        }
    }

    @Test
    void undoesAnyDecisionOrOnePartOfIt() {
        try (Sitting sitting = sit(A + A, B + B)) {
            sitting.follow("b");
            sitting.adjudication().reject(1);
            sitting.adjudication().undo(1, List.of(1));
        }
        try (Sitting sitting = sit(A + A, B + B)) {
            assertThat(sitting.export()).isEqualTo(MIXED + A);
            sitting.adjudication().undo(2, List.of());
            assertThat(sitting.export()).isEqualTo(MIXED + B);
            assertThatThrownBy(() -> sitting.adjudication().undo(2, List.of())).hasMessageContaining("not in force");
        }
    }

    @Test
    void survivesAFileCutAtAnyByte() throws IOException {
        try (Sitting sitting = sit(A, B)) {
            sitting.choose(0, 1);
        }
        String whole = Files.readString(log());
        for (int cut = 0; cut <= whole.length(); cut += cut < whole.length() - 3 ? 3 : 1) {
            Files.writeString(log(), whole.substring(0, cut));
            long complete = whole.substring(0, cut)
                    .lines()
                    .filter(line -> line.endsWith("]}]}"))
                    .count();
            try (Sitting sitting = sit(A, B)) {
                assertThat(sitting.first().rulings()).hasSize((int) complete);
                sitting.adjudication().comment(0, "after the cut");
            }
            try (Sitting sitting = sit(A, B)) {
                assertThat(sitting.first().rulings()).hasSize((int) complete + 1);
                assertThat(sitting.problems().list()).isEmpty();
            }
        }
    }

    @Test
    void aDamagedLineCostsOnlyItself() throws IOException {
        try (Sitting sitting = sit(A, B)) {
            sitting.choose(1, 1);
        }
        Files.writeString(
                log(),
                "\uFEFF" + Files.readString(log()).replace("{\"n\":1,", "{").replace("\n", "\r\n"));
        try (Sitting sitting = sit(A, B)) {
            assertThat(sitting.problems().list())
                    .extracting(problem -> problem.place().line())
                    .containsExactly(2);
            assertThat(sitting.export()).isEqualTo(MIXED);
        }
    }

    @Test
    void refusesAFileInUseAnotherFormatAndALaterVersion() throws IOException {
        try (Sitting sitting = sit(A, B)) {
            assertThatThrownBy(() -> sit(A, B)).hasMessageContaining("another treeaudit is using");
            sitting.choose(0);
        }
        Files.writeString(log(), A);
        assertThatThrownBy(() -> sit(A, B)).hasMessageContaining("not a decision file");
        assertThat(log()).hasContent(A);
        Files.writeString(log(), "{\"format\":\"treeaudit-decisions\",\"version\":2}\n");
        assertThatThrownBy(() -> sit(A, B)).hasMessageContaining("version 2");
    }

    @Test
    void anEditedTreeMustBeOneWholeTreeOfTheSameText() {
        try (Sitting sitting = sit(A, B)) {
            for (String wrong : List.of(
                    "",
                    A.substring(0, A.length() - 2),
                    A + A,
                    A + ")",
                    A.replace("mice", "rats"),
                    A.replace("(. .)", ""),
                    A.replace("(NN night)", "(NN night) (RB too)"),
                    A.replace("(VBP see)", "see"),
                    A.replace("(VP ", "("))) {
                assertThatThrownBy(() -> sitting.adjudication().edit(0, wrong), "%s", wrong)
                        .isInstanceOf(InputException.class);
            }
            assertThat(sitting.first().rulings()).isEmpty();
            String right = A.replace("(NNS Owls)", "(NN Owl) (POS s)");
            sitting.adjudication().edit(0, right);
            assertThat(sitting.export()).isEqualTo(right);
        }
    }

    @Test
    void untouchedTreesAndCommentsKeepTheirBytes() {
        String frame = "# batch 1\r\n(TOP  (S (NP (PRP It))\r\n\t(VP (VBZ rains))))\r\n\r\n# next\r\n(TOP %s)  \r\n";
        try (Sitting sitting = sit(frame.formatted(A.strip()), "(S (NP (PRP It)) (VP (VBZ rains)))\n" + B)) {
            sitting.follow("b");
            assertThat(sitting.export()).isEqualTo(frame.formatted(B.strip()));
        }
    }

    @Test
    void aChangedTreeKeepsItsWrapperIdCodesAndLemmas() {
        String a =
                "( (CODE <P_2>) (IP-MAT (NP-SBJ *pro*) (VBDI sá-sjá) (NP-OB1 (CODE {COM:x}) (NS-A menn-maður)) (ADVP (ADV þar-þar))) (ID T,1))";
        String b =
                "( (IP-MAT (NP-SBJ *con*) (VBDI sá-sjá) (NP-OB1 (NS-A menn-maður) (ADVP-LOC (ADV þar-þar)))) (ID U,9))";
        try (Sitting sitting = Sitting.of(log(), "historical", a, b)) {
            sitting.follow("b");
            assertThat(sitting.export())
                    .isEqualTo(
                            "( (CODE <P_2>) (IP-MAT (NP-SBJ *con*) (VBDI sá-sjá) (NP-OB1 (CODE {COM:x}) (NS-A menn-maður) (ADVP-LOC (ADV þar-þar)))) (ID T,1))");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"(N-A KR-manninn)", "(ADJ KR-) (N-A manninn)"})
    void anEditedTokenWithAHyphenIsNotReadBackAsWordAndLemma(String tokens) {
        String tree =
                "( (IP-MAT (PRO-N Hún-hún) (VBDI sá-sjá) (NP-OB1 (N-A KR-mann$-kr-maður) (D-A $inn-hinn))) (ID T,1))";
        try (Sitting sitting = Sitting.of(log(), "historical", tree, tree)) {
            sitting.adjudication().edit(0, "(IP-MAT (PRO-N Hún) (VBDI sá) (NP-OB1 " + tokens + "))");
            Input exported = Input.ofText("export", (tree + "\n").repeat(3) + sitting.export());
            assertThat(Sentences.readAll(exported, sitting.grammar().profile(), new Problems())
                            .get(3)
                            .tree())
                    .hasToString(sitting.first().tree().toString());
        }
    }

    @Test
    void aDecisionStaysWithItsCopyOfARepeatedSentenceOrNoLongerFits() {
        String snows = OTHER.replace("rains", "snows");
        String rest = OTHER + snows + "%1$s" + OTHER;
        String twice = "%1$s" + rest;
        try (Sitting sitting = sit(twice.formatted(A), twice.formatted(MIXED))) {
            sitting.adjudication().choose(List.of(new Adjudication.Pick(0, 0, 1)));
            sitting.adjudication().choose(List.of(new Adjudication.Pick(3, 0, 0)));
        }
        try (Sitting sitting = sit(rest.formatted(A), rest.formatted(MIXED))) {
            assertThat(sitting.adjudication().state(2).status()).isEqualTo(SentenceState.Status.SETTLED);
            assertThat(sitting.export()).isEqualTo(rest.formatted(A));
            assertThat(sitting.adjudication().misfits())
                    .singleElement()
                    .satisfies(misfit -> assertThat(misfit.reason()).contains("no longer clear"));
        }
        String thrice = snows + "%1$s" + twice;
        try (Sitting sitting = sit(thrice.formatted(A), thrice.formatted(MIXED))) {
            assertThat(IntStream.of(1, 2, 5)
                            .mapToObj(at -> sitting.adjudication().state(at).status()))
                    .containsExactly(
                            SentenceState.Status.OPEN, SentenceState.Status.OPEN, SentenceState.Status.SETTLED);
        }
    }

    @Test
    void sentencesCanBeSplitAndJoined() {
        String one = "( (IP-MAT (NP-SBJ (PRO he)) (VBD came) (IP-MAT (CONJ and) (VBD left))) (ID T,1))\n";
        String two =
                "( (IP-MAT (NP-SBJ (PRO he)) (VBD came)) (ID T,1))\n( (IP-MAT (CONJ and) (VBD left)) (ID T,1.2))\n";
        for (List<String> sides : List.of(List.of(one, two), List.of(two, one))) {
            try (Sitting sitting =
                    Sitting.of(folder.resolve("log" + sides.indexOf(one)), "historical", sides.get(0), sides.get(1))) {
                sitting.follow("b");
                assertThat(sitting.export()).isEqualTo(sides.get(1));
            }
        }
    }

    @Test
    void anotherAnnotatorsTreeStandsInForAMalformedOne() {
        try (Sitting sitting = sit(OTHER + "(())\n" + OTHER, OTHER + B + OTHER)) {
            assertThat(TreeReader.parse(sitting.export().lines().toList().get(1))
                            .toString())
                    .contains(B.strip());
            assertThat(sitting.problems().list()).extracting(Problem::kind).contains("unusable tree");
        }
    }
}
