package org.treeaudit.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treeaudit.Brackets;
import org.treeaudit.Fixtures;
import org.treeaudit.RandomTrees;
import org.treeaudit.Report;
import org.treeaudit.Run;
import org.treeaudit.ScoreResult;
import org.treeaudit.TreeAudit;
import org.treeaudit.Trees;
import org.treeaudit.adjudication.Adjudication;
import org.treeaudit.adjudication.DecisionFile;
import org.treeaudit.agreement.Selection;
import org.treeaudit.agreement.SentenceComparer;
import org.treeaudit.align.Pairing;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.files.Problems;
import org.treeaudit.scoring.Conventions;
import org.treeaudit.scoring.MatchCounts;
import org.treeaudit.scoring.SentenceScore;
import org.treeaudit.scoring.SentenceScorer;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Sentence;

/** Trees with gaps go through the same engine, and keep its laws. */
class GapsTest {
    private static final Grammar GRAMMAR = Grammar.of(Fixtures.PTB);
    private static final KindRules KINDS = KindRules.of(Fixtures.PTB);
    private static final Sentence FRAME = Fixtures.sentence("(S (NN a))");

    private static Pairing pairing(Phrase a, Phrase b) {
        return new Pairing(List.of(FRAME.with(a)), List.of(FRAME.with(b)), Pairing.Status.SAME);
    }

    private static Differences compare(Phrase a, Phrase b) {
        return new SentenceComparer(GRAMMAR, KINDS, Selection.ALL)
                .compare(pairing(a, b))
                .differences();
    }

    private static Tree bare(Tree node) {
        return node instanceof Leaf
                ? node
                : new Phrase(
                        node.label().bare(),
                        node.children().stream().map(GapsTest::bare).toList());
    }

    private static List<Phrase> two(long seed) {
        RandomTrees random = new RandomTrees(seed);
        int words = 2 + Math.floorMod(seed, 11);
        return Stream.generate(() -> (Phrase) bare(random.withGaps(words, 4)))
                .limit(2)
                .toList();
    }

    /** Each bracket as its label and the set of its words. */
    private static MultiSet<String> brackets(Tree node, MultiSet<String> all) {
        for (Tree child : node.children()) {
            if (child instanceof Phrase) {
                all.add(child.label().text().replace("PRT", "ADVP") + new TreeSet<>(child.words()));
                brackets(child, all);
            }
        }
        return all;
    }

    @Property(tries = 1500, seed = "1")
    void theLawsOfInstancesHold(@ForAll long seed) {
        Phrase a = two(seed).get(0);
        Phrase b = two(seed).get(1);
        Differences differences = compare(a, b);
        assertThat(differences.apply(List.of())).isEqualTo(a);
        assertThat(differences.apply(differences.instances())).isEqualTo(b);

        Random random = new Random(seed);
        Phrase mixed = differences.apply(differences.instances().stream()
                .filter(unused -> random.nextBoolean())
                .toList());
        assertThat(mixed.inSentenceOrder())
                .extracting(Leaf::word)
                .isEqualTo(a.inSentenceOrder().stream().map(Leaf::word).toList());
        assertThat(brackets(mixed, new HashMultiSet<>()).uniqueSet())
                .isSubsetOf(brackets(a, brackets(b, new HashMultiSet<>())).uniqueSet());

        Function<Instance, String> nucleus = instance -> instance.words() + " "
                + instance.type().id() + " " + instance.pattern().id();
        assertThat(compare(b, a).instances().stream().map(nucleus))
                .containsExactlyInAnyOrderElementsOf(
                        differences.instances().stream().map(nucleus).toList());
        differences
                .instances()
                .forEach(instance -> instance.moves()
                        .forEach(move -> assertThat(move.example().a()).isNotEmpty()));
    }

    @Property(tries = 1500, seed = "2")
    void bracketsMatchJustIfTheyHaveTheSameWordsAndEachWrongOneIsInOneMove(@ForAll long seed) {
        MultiSet<String> gold = brackets(two(seed).get(0), new HashMultiSet<>());
        MultiSet<String> test = brackets(two(seed).get(1), new HashMultiSet<>());
        SentenceScore score = new SentenceScorer(GRAMMAR, KINDS, Conventions.of(Fixtures.PTB))
                .score(pairing(two(seed).get(0), two(seed).get(1)));
        long matched = gold.uniqueSet().stream()
                .mapToLong(each -> Math.min(gold.getCount(each), test.getCount(each)))
                .sum();
        assertThat(score.brackets()).isEqualTo(new MatchCounts(gold.size(), test.size(), matched));
        assertThat(score.errors()).allMatch(error -> error.move().isPresent());
    }

    private static final String DISTANT =
            "(ROOT (S (NP (NP (DT 0=A) (NN 1=man)) (PP (IN 3=with) (NP (NNS 4=dogs)))) (VP (VBD 2=came))) (. 5=.))";
    private static final String LOCAL =
            "(ROOT (S (NP (DT 0=A) (NN 1=man)) (VP (VBD 2=came) (PP (IN 3=with) (NP (NNS 4=dogs))))) (. 5=.))";

    @Test
    void aPartThatIsAttachedWhereItStandsHasAKindOfItsOwn() {
        Report report = TreeAudit.withProfile("ptb")
                .scoring(Trees.ofText("gold", DISTANT), Trees.ofText("test", LOCAL))
                .report();
        assertThat(report.table("patterns").column("kind")).containsExactly("discontinuity");
        assertThat(report.table("discontinuous").rows())
                .contains(List.of("test", "NP-modr", "1", "1", "0", "0", "", "0.00"));
    }

    @Test
    void soHasOneWhoseDistantHostIsASingleWord() {
        Report report = TreeAudit.withProfile("alpino")
                .scoring(
                        Trees.ofText(
                                "gold",
                                "(ROOT (SSUB (NP-obj1 (n-hd 0=begrip) (PP-mod (vz-hd 2=voor) (n-obj1 3=Jan))) (ww-hd 1=had)))"),
                        Trees.ofText(
                                "test",
                                "(ROOT (SSUB (n-obj1 0=begrip) (ww-hd 1=had) (PP-pc (vz-hd 2=voor) (n-obj1 3=Jan))))"))
                .report();
        assertThat(report.table("patterns").column("kind")).containsExactly("discontinuity");
    }

    @Test
    void aDutchInfinitiveIsHeadedByTheMarkerInItsGap() {
        Trees trees = Trees.ofText("gold", "(ROOT (TI (INF (n 0=boeren) (ww 2=beschermen)) (vz 1=te)))");
        assertThat(TreeAudit.withProfile("alpino")
                        .scoring(trees, trees)
                        .report()
                        .table("constructions")
                        .column("construction"))
                .containsExactlyInAnyOrder("TI-cmp", "INF-hd");
    }

    @Test
    void checkShowsASuspectWithLemmasInTheOrderOfItsWords(@TempDir Path folder) throws IOException {
        String sentence = """
                #BOS %d
                Darüber darüber PROAV -- MO 500
                muss müssen %s -- HD 501
                %s man PIS -- SB 501
                nachdenken nachdenken VVINF -- HD 500
                #500 -- VP -- OC 501
                #501 -- S -- -- 0
                #EOS
                """;
        Path corpus = Files.writeString(
                folder.resolve("a.export"),
                sentence.formatted(1, "VMFIN", "man")
                        + sentence.formatted(2, "VMFIN", "er")
                        + sentence.formatted(3, "VAFIN", "man"));
        Run.ok("check", corpus, "--profile", "negra", "-o", folder.resolve("out"));
        assertThat(folder.resolve("out/report.html")).content().contains("\"order\":[0, 3, 1, 2]");
        assertThat(folder.resolve("out/instances.csv")).content().contains("(VMFIN-HD muss)");
    }

    @Test
    void aTextTreeKeepsTheOrderOfTheWordsAndMarksWhereAPhraseGoesOn() {
        assertThat(TreeAudit.withProfile("ptb")
                        .showing(Trees.ofText("gold", DISTANT))
                        .print()
                        .text())
                .isEqualTo("A man⋯\ncame\n⋯with dogs.\n");
    }

    @Test
    void theLeafAncestorScoreComparesLineages() {
        Report report = TreeAudit.withProfile("ptb")
                .scoring(
                        Trees.ofText("gold", "(S (NP (DT two) (NNS tax) (NNS bills)) (VP (VBD passed)))"),
                        Trees.ofText("test", "(S (NP (DT two) (NNS tax)) (VP (NNS bills) (VBD passed)))"))
                .leafAncestor()
                .report();
        // two: 1. tax: NP S, NP ] S: 4/5. bills: NP ] S, [ VP S: 2/6. passed: [ VP S ], VP S ]: 6/7.
        assertThat(report.table("leaf-ancestor").column("by_word")).containsExactly("74.76");
    }

    @Test
    void aDiscoDopParameterFileDeletesWordsAndNarrowsToGaps(@TempDir Path folder) throws IOException {
        Path parameters = Files.writeString(
                folder.resolve("p.prm"), "DELETE_LABEL ROOT\nDELETE_WORD .\nDISC_ONLY 1\nTED 0\nLA 1\n");
        ScoreResult result = TreeAudit.withProfile("ptb")
                .scoring(Trees.ofText("gold", DISTANT), Trees.ofText("test", LOCAL))
                .parameters(parameters)
                .results()
                .get(0);
        assertThat(result.brackets()).isEqualTo(new Brackets(1, 0, 0));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void adjudicationSettlesAndExportsThem(@TempDir Path folder) throws IOException {
        Path local = Files.writeString(folder.resolve("a.discbracket"), LOCAL + "\n");
        Path distant = Files.writeString(folder.resolve("b.discbracket"), DISTANT + "\n");
        List<Input> inputs = Stream.of(local, distant)
                .map(file -> Input.ofTrees(file.toString(), null, new Problems()))
                .toList();
        try (DecisionFile decisions = DecisionFile.open(folder.resolve("d.jsonl"), new Problems())) {
            Adjudication adjudication = new Adjudication(inputs, GRAMMAR, KINDS, decisions, new Problems());
            assertThat(adjudication.state(0).item().questions()).hasSize(1);
            adjudication.edit(0, DISTANT);
            assertThat(adjudication.state(0).tree())
                    .isEqualTo(adjudication.state(0).item().annotations().get(1).tree());
            adjudication.undo(1, List.of());
            adjudication.choose(List.of(new Adjudication.Pick(0, 0, 1)));
        }
        Run.ok(
                "adjudicate",
                local,
                distant,
                "--profile",
                "ptb",
                "--decisions",
                folder.resolve("d.jsonl"),
                "--export",
                folder.resolve("out"),
                "--strict");
        assertThat(folder.resolve("out")).hasSameTextualContentAs(distant);
    }
}
