package org.treeaudit.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treeaudit.Fixtures;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.Problems;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Input;

class EvidenceTest {
    private static final List<String> VERBS = List.of("saw", "met", "fed", "drew", "heard");

    /** No two have a noun in common. */
    private static String sentence(int number) {
        return "(S (NP-SBJ (DT the) (NN n%1$d)) (VP (VBD %2$s) (NP (NP (DT a) (NN m%1$d)) (PP (IN of) (NP (NN k%1$d))))) (. .))"
                .formatted(number, VERBS.get(number % VERBS.size()));
    }

    private static Findings check(String... files) {
        List<Corpus> corpora = IntStream.range(0, files.length)
                .mapToObj(i -> Corpus.of(Input.ofText("f" + i + ".mrg", files[i]), Fixtures.PTB, new Problems()))
                .toList();
        return new Checker(Grammar.of(Fixtures.PTB), KindRules.of(Fixtures.PTB), new AcceptList(Set.of()))
                .check(corpora, List.of());
    }

    private static String sentences(int from, int to) {
        return IntStream.range(from, to).mapToObj(EvidenceTest::sentence).collect(Collectors.joining("\n", "", "\n"));
    }

    @ParameterizedTest
    @CsvSource({"(NN m999), (JJ m999)", "NP-SBJ, NP", "(NP (NN k999)), (NN k999)", "(NP (DT a), (PP (DT a)"})
    void theModelMendsAnErrorWhoseWordsNeverRecurEvenIfItsSentenceIsCopied(String right, String wrong) {
        String odd = sentence(999).replace(right, wrong) + "\n";
        String other = "(S (NP-SBJ (JJ x) (NN y)) (VP (VBD z) (NP (JJ v) (NN w))))\n";
        Suspect first = check(sentences(0, 300) + other + odd.repeat(20)).suspects().stream()
                .filter(suspect -> suspect.occurrence().tree().copies().size() == 20)
                .findFirst()
                .orElseThrow();
        assertThat(first.sources()).contains(EvidenceSource.MODEL);
        assertThat(first.objection().orElseThrow().reason())
                .contains("times, and")
                .endsWith("never");
        assertThat(first.mended(first.occurrence().tree().copies().get(0))
                        .orElseThrow()
                        .children()
                        .get(0))
                .hasToString(sentence(999));
    }

    @Test
    void aConsistentTreebankHasNoFinding() {
        assertThat(check(sentences(0, 150), sentences(150, 300)).sources()).isEmpty();
    }

    @Test
    void maskedWordsAreNoEvidence() {
        String tree = "(S (NP (DT _) (%s _)) (VP (VBD %s)))\n";
        assertThat(check(tree.formatted("NN", "a") + tree.formatted("NN", "b") + tree.formatted("NNS", "c"))
                        .suspects())
                .isEmpty();
    }

    @Test
    void aFileThatTagsTheSameWordsOtherwiseIsNamedAndOneWithOtherWordsIsNot() {
        String usual = sentences(0, 30);
        List<Split> splits = check(
                        usual,
                        usual,
                        usual.replace("(NN m", "(NNP m"),
                        usual,
                        sentences(30, 60).replace("(NN m", "(NNP m"))
                .splits();
        assertThat(splits.get(0).files()).containsExactly("f2.mrg");
        assertThat(splits.get(0).pattern().description()).hasToString("POS tag: NNP, or NN");
        assertThat(splits.get(0).minority()).isEqualTo(new Split.Counts(30, 0, 1));
        assertThat(splits.get(0).majority()).isEqualTo(new Split.Counts(0, 90, 0));
        assertThat(splits).noneMatch(split -> split.files().contains("f4.mrg"));
    }

    @Test
    void aGroupThatDiffersSharplyIsNotHiddenByManyThatLeanSlightly() {
        List<Map<Integer, Double>> wordings = IntStream.range(0, 400)
                .mapToObj(i -> IntStream.range(0, 20)
                        .boxed()
                        .filter(group -> group > 0 || i < 30)
                        .collect(Collectors.toMap(group -> group, group -> group == 0 ? 1.0 : group < 9 ? 0.2 : 0.0)))
                .toList();
        assertThat(new GroupTest(wordings).best(0).groups()).hasSizeGreaterThan(1);
        assertThat(new GroupTest(wordings).best(0.4).groups()).containsExactly(0);
    }

    @Test
    void aLabelThatIsOftenDoubtedAlikeRanksBelowALoneSlip() {
        String text = IntStream.range(0, 400)
                .mapToObj(i -> i % 16 == 0 ? sentence(i).replace("(PP ", "(PP-LOC ") : sentence(i))
                .collect(Collectors.joining("\n", "", "\n"));
        List<Suspect> suspects = check(text + sentence(999).replace("(NP (DT a)", "(NP-SBJ (DT a)"))
                .suspects();
        assertThat(suspects.get(0).occurrence().text()).isEqualTo("a m999");
        assertThat(suspects).filteredOn(Suspect::isWorthReading).hasSize(1);
    }

    @Test
    void aReasonCountsEveryOtherSentenceHoweverRoutineItIs() {
        Suspect first = check(sentences(0, 300) + sentence(999).replace("(DT the)", "(IN the)"))
                .suspects()
                .get(0);
        assertThat(first.objection().orElseThrow().reason())
                .contains("DT", " 300 times")
                .endsWith("never");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.mrg,ann\nb.mrg,\uff21nn.\nc.mrg,bo",
                "Who did what\r\n\r\nfile;annotator\r\na.mrg;ann\r\n;\r\nb.mrg;\u00a0ann \r\nc.mrg;bo\r\n",
                "sep=;\nann;x\\a.mrg\nann;b.mrg\nbo;c.mrg\n",
                ",file,date,Annotator\n0,a.mrg,May,ann\n1,b.mrg,June,ann\n2,c.mrg,May,bo\n"
            })
    void aTableOfGroupsIsReadAsSpreadsheetsSaveIt(String text, @TempDir Path folder) throws IOException {
        Problems problems = new Problems();
        List<String> files = List.of("x/a.mrg", "x/b.mrg", "x/c.mrg");
        Groups groups = Groups.read(Files.writeString(folder.resolve("who.csv"), text), files, problems);
        assertThat(files.stream().map(groups.of())).containsExactly("ann", "ann", "bo");
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void aTableOfGroupsWhoseAnnotatorsCouldBeInTwoColumnsIsRefused(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("who.csv"), "a.mrg,May,ann\n");
        assertThatThrownBy(() -> Groups.read(table, List.of("a.mrg"), new Problems()))
                .hasMessageContaining("who.csv:1")
                .hasMessageContaining("`annotator`");
    }

    @Test
    void aTableGivesFilesToAnnotatorsAndWarnsOfThoseThatItLacks(@TempDir Path folder) throws IOException {
        Problems problems = new Problems();
        Path table = Files.writeString(folder.resolve("who.csv"), "file,annotator\na.mrg,ann\nb.mrg,ann\n");
        Groups groups = Groups.read(table, List.of("x/a.mrg", "x/b.mrg", "x/ab.mrg"), problems);
        assertThat(Stream.of("x/a.mrg", "x/b.mrg", "x/ab.mrg").map(groups.of()))
                .containsExactly("ann", "ann", "x/ab.mrg");
        assertThat(problems.list()).hasSize(1);
    }
}
