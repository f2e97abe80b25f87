package org.treeaudit.adjudication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.treeaudit.SlippedTrees.SLIPS;
import static org.treeaudit.SlippedTrees.SOUND;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treeaudit.check.AcceptList;
import org.treeaudit.check.Checker;
import org.treeaudit.check.Finding;
import org.treeaudit.check.Findings;
import org.treeaudit.check.Sparing;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.Problem;
import org.treeaudit.files.Problems;
import org.treeaudit.format.brackets.BracketWriter;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Profile;

class TriageTest {
    private static final FindingQueue.Filter ALL = FindingQueue.Filter.NONE;

    @TempDir
    Path folder;

    /** A treebank with its open decision file. */
    private record Review(Triage triage, Input input, DecisionFile file, Problems problems) implements AutoCloseable {
        static Review of(Path log, String trees) {
            return of(log, Input.ofText("a.mrg", trees));
        }

        static Review of(Path log, Input input) {
            Problems problems = new Problems();
            Profile profile = Profile.detect(input);
            Grammar grammar = Grammar.of(profile);
            KindRules kinds = KindRules.of(profile);
            DecisionFile file = DecisionFile.open(log, problems);
            Findings findings = new Checker(grammar, kinds, new AcceptList(Set.of()))
                    .check(List.of(Corpus.of(input, profile, problems)), List.of());
            return new Review(
                    new Triage(
                            Finding.all(findings),
                            new MendedCorpus(input, grammar, kinds, file, problems),
                            new Sparing(grammar, kinds, Set.of())),
                    input,
                    file,
                    problems);
        }

        List<Integer> open() {
            return triage.queue().first(100, ALL);
        }

        List<String> words() {
            return open().stream()
                    .map(number -> ((Finding.Suspected) triage.finding(number))
                            .suspect()
                            .difference()
                            .text())
                    .toList();
        }

        int about(String words) {
            return open().get(words().indexOf(words));
        }

        String export() {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Uncheck.run(() -> triage.corpus().write(input.sources().get(0), input.treeNotation(), out));
            return out.toString(UTF_8);
        }

        @Override
        public void close() {
            file.close();
        }
    }

    /** Twelve sound trees, but for the slips of some. */
    private static String corpus(Map<Integer, Set<Integer>> slips) {
        StringBuilder text = new StringBuilder(";; caf\u00e9\r\n");
        for (int sentence = 0; sentence < 12; sentence++) {
            String tree = SOUND.formatted(sentence);
            for (int slip : slips.getOrDefault(sentence, Set.of())) {
                tree = tree.replace(SLIPS.get(slip).get(0), SLIPS.get(slip).get(1));
            }
            text.append(tree);
        }
        return text.toString();
    }

    private Review review(String trees) {
        return Review.of(folder.resolve("log"), trees);
    }

    @Property(tries = 20, seed = "5")
    void mendsRestoreEveryByteLeaveNoFindingAndChangeNothingASecondTime(
            @ForAll @Size(min = 1, max = 3)
                    Map<@IntRange(max = 11) Integer, @Size(min = 1, max = 2) Set<@IntRange(max = 3) Integer>> slips)
            throws IOException {
        Path log = Files.createTempFile("triage", ".jsonl");
        String sound = corpus(Map.of());
        try (Review review = Review.of(log, corpus(slips))) {
            assertThat(review.open()).isNotEmpty();
            while (!review.open().isEmpty()) {
                review.triage.mend(review.open().subList(0, 1));
            }
            assertThat(review.export()).isEqualTo(sound);
        }
        try (Review replayed = Review.of(log, corpus(slips))) {
            assertThat(replayed.open()).isEmpty();
            assertThat(replayed.export()).isEqualTo(sound);
        }
        try (Review mended = Review.of(log, sound)) {
            assertThat(mended.triage.queue().all()).isEmpty();
            assertThat(mended.triage.corpus().misfits()).isEmpty();
            assertThat(mended.triage.corpus().present()).isGreaterThanOrEqualTo(slips.size());
            assertThat(mended.export()).isEqualTo(sound);
        }
        Files.delete(log);
    }

    @Test
    void aMendOutlivesItsFindingAndEditsElsewhereInItsOwnTree() {
        try (Review review = review(corpus(Map.of(3, Set.of(2))))) {
            review.triage.mend(List.of(review.about("barn owl")));
        }
        String alone = "( (NP (NN Owls)) )\r\n" + SOUND.formatted(3).replace("NP-TMP", "NP-ADV");
        try (Review review =
                review(alone.replace(SLIPS.get(2).get(0), SLIPS.get(2).get(1)))) {
            assertThat(review.export()).isEqualTo(alone);
        }
    }

    @Test
    void aMendWhosePlaceHasChangedOrWhoseSentenceIsGoneNoLongerFits() {
        try (Review review = review(corpus(Map.of(3, Set.of(0), 4, Set.of(1))))) {
            review.triage.mend(List.of(review.about("chick"), review.about("was")));
        }
        String changed =
                corpus(Map.of(3, Set.of(0))).replace("JJ chick", "NNP chick").replace("day4", "night");
        try (Review review = review(changed)) {
            assertThat(review.triage.corpus().misfits())
                    .map(Ruling.Misfit::reason)
                    .containsExactly(
                            "the tree has since been changed in the same place",
                            "the treebank no longer has this sentence");
            assertThat(review.words()).containsExactly("chick");
            assertThat(review.export()).isEqualTo(changed);
        }
    }

    @Test
    void whatIsRightIsNotAskedAgainUntilThatIsUndone() {
        String trees = corpus(Map.of(3, Set.of(0), 4, Set.of(1)));
        try (Review review = review(trees)) {
            review.triage.keep(List.of(review.about("chick")));
        }
        try (Review review = review(SOUND.formatted(77) + trees)) {
            assertThat(review.words()).containsExactly("was");
            assertThat(review.triage.undo(1, List.of())).contains(review.about("chick"));
        }
    }

    @Test
    void theOtherOccurrencesAreMendedInItsPlaceButForTheExceptions() {
        try (Review review = review(corpus(Map.of(0, Set.of(2))))) {
            int finding = review.about("barn owl");
            assertThat(review.triage.others(finding)).hasSize(11);
            review.triage.mendOthers(finding, List.of(0, 2));
            assertThat(review.export()).isEqualTo(corpus(Map.of(0, Set.of(2), 1, Set.of(2), 3, Set.of(2))));
            assertThat(review.open()).isEmpty();
            assertThat(review.triage.queue().steering().recent()).containsExactly(true);
        }
    }

    @Test
    void aTypeThatKeepsBeingRefusedSinksAndOneThatIsSkippedComesLast() {
        try (Review review = review(
                corpus(Map.of(0, Set.of(0), 1, Set.of(0), 2, Set.of(0), 3, Set.of(1), 4, Set.of(1), 5, Set.of(1))))) {
            List<String> before = review.words();
            review.triage.keep(review.open().subList(0, 1));
            assertThat(review.words())
                    .containsExactly(before.get(3), before.get(3), before.get(3), before.get(0), before.get(0));
            int first = review.open().get(0);
            review.triage.queue().skip(first);
            assertThat(review.open()).endsWith(first);
            assertThat(review.triage.queue().first(2, ALL))
                    .isEqualTo(review.open().subList(0, 2));
        }
    }

    @Test
    void filtersChooseBySourceCategoryAndFile() {
        try (Review review = review(corpus(Map.of(0, Set.of(0), 1, Set.of(2))))) {
            assertThat(Stream.of("variation,,", "model,,", ",pos,", "variation,structure,a.mrg", ",,b.mrg")
                            .map(text -> text.split(",", -1))
                            .map(parts ->
                                    review.triage.queue().count(new FindingQueue.Filter(parts[0], parts[1], parts[2]))))
                    .containsExactly(2, 0, 1, 1, 0);
        }
    }

    @Test
    void anEditReachesEachCopyDealsWithTheSentencesOtherFindingsAndCannotCutATraceLoose() {
        String spoilt = corpus(Map.of(0, Set.of(0, 1)));
        String copy = spoilt.lines().skip(1).limit(2).collect(Collectors.joining("\r\n", "", "\r\n"));
        try (Review review = review(spoilt + copy.replace("-1", "-7"))) {
            int finding = review.about("chick");
            assertThatThrownBy(() -> review.triage.edit(finding, copy)).hasMessageContaining("unchanged");
            assertThatThrownBy(() -> review.triage.edit(finding, copy.replace("SBJ-1", "SBJ")))
                    .hasMessageContaining("lost its partner");
            assertThatThrownBy(() -> review.triage.edit(finding, copy.replace("barn", "bran")))
                    .hasMessageContaining("must still spell");
            review.triage.edit(finding, SOUND.formatted(0));
            assertThat(review.open()).isEmpty();
            assertThat(review.export())
                    .isEqualTo(corpus(Map.of()) + SOUND.formatted(0).replace("-1", "-7"));
        }
    }

    @Test
    void lemmasIdsAndUntaggedEmptyElementsStay() {
        String tree =
                "( (IP-MAT (NP-SBJ *con*) (VBDI s\u00e1-sj\u00e1)\n  (NP-OB1 (ADJ-A eina-einn) (%s uglu-ugla)) (ADVP-TMP (ADV d%d-d)) (. .-.))\n  (ID 1150.A,.%2$d))\n";
        IntFunction<String> text = slip -> IntStream.range(0, 6)
                .mapToObj(at -> tree.formatted(at == slip ? "N-D" : "N-A", at))
                .collect(Collectors.joining("\n"));
        try (Review review = review(text.apply(2))) {
            review.triage.mend(List.of(review.about("uglu")));
        }
        try (Review review = review(text.apply(2))) {
            assertThat(review.export()).isEqualTo(text.apply(-1));
        }
    }

    @Test
    void aTreeWithAGapAndAParenthesisIsMendedInItsOwnNotation() {
        String tree = """
                #BOS %2$d
                Eulen\t%s\t--\tOA\t500
                hat\tVAFIN\t--\tHD\t501
                er%2$d\tPPER\t--\tSB\t501
                gesehen\tVVPP\t--\tHD\t500
                (\t$(\t--\t--\t0
                #500\tVP\t--\tOC\t501
                #501\tS\t--\t--\t0
                #EOS %2$d
                """;
        IntFunction<String> text = slip -> IntStream.range(1, 7)
                .mapToObj(at -> tree.formatted(at == slip ? "NE" : "NN", at))
                .collect(Collectors.joining());
        Path file = Uncheck.get(() -> Files.writeString(folder.resolve("a.export"), text.apply(2)));
        Supplier<Review> opened =
                () -> Review.of(folder.resolve("log"), Input.ofTrees(file.toString(), null, new Problems()));
        try (Review review = opened.get()) {
            int finding = review.about("Eulen");
            review.triage.edit(
                    finding,
                    BracketWriter.indented(review.triage
                            .proposal(review.triage.finding(finding))
                            .mended()
                            .orElseThrow()));
            assertThat(review.export()).isEqualTo(text.apply(-1));
            review.triage.undo(1, List.of());
            review.triage.mend(List.of(finding));
        }
        try (Review review = opened.get()) {
            assertThat(review.export()).isEqualTo(text.apply(-1));
        }
    }

    @Test
    void oneFileHoldsBothKindsOfDecisionAndEachPassesOverTheOtherWithAWarning() {
        String trees = corpus(Map.of(3, Set.of(0)));
        try (Sitting sitting = Sitting.of(folder.resolve("log"), "ptb", trees, corpus(Map.of(5, Set.of(1))))) {
            sitting.follow("b");
        }
        try (Review review = review(trees)) {
            assertThat(review.problems.list()).map(Problem::kind).containsExactly("other decisions");
            assertThat(review.triage.corpus().decisions()).isEmpty();
            review.triage.mend(review.open());
            assertThat(review.export()).isEqualTo(corpus(Map.of()));
        }
        try (Sitting sitting = Sitting.of(folder.resolve("log"), "ptb", trees, corpus(Map.of(5, Set.of(1))))) {
            assertThat(sitting.problems().list()).map(Problem::kind).containsExactly("other decisions");
            assertThat(sitting.adjudication().lastDecision()).hasValue(1);
            assertThat(sitting.export()).isEqualTo(corpus(Map.of(5, Set.of(1))));
        }
    }

    /** The first tree has a function tag and, inside its phrase, a tag that the others lack. */
    private static String twoInOnePhrase(String label, String tag) {
        return IntStream.range(0, 6)
                .mapToObj(at ->
                        "(S (NP-SBJ (PRP We)) (VP (VBD left) (%s (DT the) (%s next) (NN day)) (PP (IN by) (NP (NN bus%d)))))\n"
                                .formatted(at == 0 ? label : "NP-TMP", at == 0 ? tag : "JJ", at))
                .collect(Collectors.joining());
    }

    @Test
    void aMendSparesWhatWasJudgedRightInsideIt() {
        try (Review review = review(twoInOnePhrase("NP", "NN"))) {
            review.triage.keep(List.of(review.about("next")));
            review.triage.mend(List.of(review.about("the next day")));
            assertThat(review.export()).isEqualTo(twoInOnePhrase("NP-TMP", "NN"));
        }
    }

    @Test
    void whatWasJudgedRightStaysSoAfterAMendInsideIt() {
        try (Review review = review(twoInOnePhrase("NP", "NN"))) {
            review.triage.keep(List.of(review.about("the next day")));
            review.triage.mend(List.of(review.about("next")));
            assertThat(review.export()).isEqualTo(twoInOnePhrase("NP", "JJ"));
        }
        try (Review review = review(twoInOnePhrase("NP", "JJ"))) {
            assertThat(review.triage.queue().all()).hasSize(1);
            assertThat(review.open()).isEmpty();
        }
    }

    @Test
    void aSuspectWhoseMajorityHasBeenMendedIsNotAsked() {
        try (Review review = review(corpus(Map.of(0, Set.of(0), 1, Set.of(0))))) {
            review.triage.mendOthers(
                    review.about("chick"), IntStream.range(0, 10).boxed().toList());
            assertThat(review.open()).isEmpty();
            review.triage.undo(1, List.of());
            assertThat(review.words()).containsExactly("chick", "chick");
        }
    }

    @Test
    void anExportHasItsRevisedMendsCannotBeUndoneAndIsAskedWhatAnEditLeft() {
        String exported;
        try (Review review = review(corpus(Map.of(0, Set.of(0, 1, 3))))) {
            int was = review.about("was");
            int the = review.about("the");
            review.triage.mend(List.of(review.about("chick")));
            review.triage.edit(
                    was,
                    review.triage
                            .proposal(review.triage.finding(was))
                            .tree()
                            .toString()
                            .replace("(NN chick)", "(NNP chick)"));
            if (review.triage.queue().isOpen(the)) {
                review.triage.mend(List.of(the));
            }
            exported = review.export();
        }
        assertThat(exported).contains("(DT the) (NML (NN barn) (NN owl)) (NNP chick))\r\n\t(VP (VBZ was)");
        try (Review review = review(exported)) {
            assertThat(review.triage.corpus().misfits()).isEmpty();
            assertThat(review.export()).isEqualTo(exported);
            assertThat(review.words()).contains("was");
            assertThatThrownBy(() -> review.triage.undo(2, List.of())).hasMessageContaining("has this mend already");
        }
    }

    @Test
    void aMendFollowsItsTreeToAnotherFileAndGoesToNoOtherTreeThere() throws IOException {
        Path bank = Files.createDirectory(folder.resolve("bank"));
        Function<Path, Review> opened =
                input -> Review.of(folder.resolve("log"), Input.ofTrees(input.toString(), null, new Problems()));
        String spoilt = corpus(Map.of(3, Set.of(0)));
        Files.writeString(bank.resolve("a.mrg"), spoilt);
        try (Review review = opened.apply(bank)) {
            review.triage.mend(review.open());
        }
        Files.move(bank.resolve("a.mrg"), bank.resolve("renamed.mrg"));
        try (Review review = opened.apply(bank)) {
            assertThat(review.export()).isEqualTo(corpus(Map.of()));
        }
        String other = corpus(Map.of(3, Set.of(0, 1)));
        try (Review review = opened.apply(Files.writeString(folder.resolve("b.mrg"), other))) {
            assertThat(review.triage.corpus().misfits()).hasSize(1);
            assertThat(review.export()).isEqualTo(other);
        }
    }

    @Test
    void aStoredMendThatWouldChangeAWordIsNotMade() throws IOException {
        String trees = corpus(Map.of(3, Set.of(0)));
        try (Review review = review(trees)) {
            review.triage.mend(review.open());
        }
        Files.writeString(
                folder.resolve("log"),
                Files.readString(folder.resolve("log")).replace("[\"NN\",\"chick\"]", "[\"NN\",\"chicken\"]"));
        try (Review review = review(trees)) {
            assertThat(review.triage.corpus().misfits())
                    .map(Ruling.Misfit::reason)
                    .containsExactly("the mend would change the words");
            assertThat(review.export()).isEqualTo(trees);
        }
    }

    @Test
    void aStoredTreeThatIsDamagedLosesOnlyItsOwnLine() throws IOException {
        String trees = corpus(Map.of(3, Set.of(0), 4, Set.of(1)));
        try (Review review = review(trees)) {
            review.triage.mend(List.of(review.about("chick")));
            review.triage.mend(List.of(review.about("was")));
        }
        Files.writeString(
                folder.resolve("log"),
                Files.readString(folder.resolve("log")).replaceFirst("\\[\"S\",2]", "[\"S\",3]"));
        try (Review review = review(trees)) {
            assertThat(review.problems.list())
                    .map(problem -> problem.place().line() + " " + problem.kind())
                    .containsExactly("2 damaged decision");
            assertThat(review.words()).containsExactly("chick");
        }
    }
}
