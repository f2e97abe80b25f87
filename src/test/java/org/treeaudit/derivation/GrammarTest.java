package org.treeaudit.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treeaudit.Fixtures;
import org.treeaudit.RandomTrees;
import org.treeaudit.align.Pairing;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.files.RuleFile;
import org.treeaudit.parallel.Workers;
import org.treeaudit.scoring.Conventions;
import org.treeaudit.scoring.SentenceScorer;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentences;

class GrammarTest {
    private static final Grammar PTB = Grammar.of(Fixtures.PTB);
    private static final String SYMBOLS = "word TAG: *\nphrase NP: NP\nphrase NT: *\n";

    private static String top(Grammar grammar, String brackets) {
        Derivation derivation = grammar.decompose(
                Fixtures.sentences(grammar.profile(), brackets).get(0).tree());
        Node top = derivation.root().head();
        return top.construction() + " " + ((Leaf) top.anchor().tree()).word()
                + (derivation.uncovered().contains(top) ? " uncovered" : "");
    }

    private static Grammar with(String rules) {
        return Grammar.of(Fixtures.PTB, RuleFile.of("my.regex", SYMBOLS + rules), Fixtures.PTB.rules("heads"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ptb | (NP (DT the) (JJ old) (NN ferry)) | NP-t ferry",
                "ptb | (NP (NP (NNP Ann) (POS 's)) (NN ferry)) | NP-t ferry",
                "ptb | (NP (NP (NN ferry)) (PP (IN to) (NP (NNP Oslo)))) | NP-modr ferry",
                "ptb | (NP (NP (NNS seals)) (, ,) (CC and) (NP (NNS otters))) | NP-crd seals",
                "ptb | (NP (NP (NNS seals)) (, ,) (NP (NNS otters)) (, ,) (NP (NNS terns))) | NP-list seals",
                "ptb | (NP (DT the) (NNS seals) (, ,) (NNS terns) (CC and) (NNS otters)) | NP-flatcrd seals",
                "ptb | (NP (NN salt) (CC and) (NN pepper) (NNS shakers)) | NP-t shakers",
                "ptb | (NP (NN Figure) (CD 1)) | NP-num Figure",
                "ptb | (NP (NN someone) (RB else)) | NP-post someone",
                "ptb | (NP (POS 's)) | NP-poss 's",
                "ptb | (NP (MD will) (TO to)) | NP-t to uncovered",
                "ptb | (ADJP (JJ good) (RB enough)) | ADJP-t good",
                "ptb | (ADJP (VP (VBN built))) | ADJP-nt built",
                "ptb | (ADVP (IN at) (JJS least)) | ADVP-fixed least",
                "ptb | (ADVP (NN ferry) (VBD sank) (DT the)) | ADVP-t the uncovered",
                "ptb | (VP (VB let) (NP (PRP it)) (VP (VB sail))) | VP-t let",
                "ptb | (VP (S (VP (VB sail)))) | VP-nt sail",
                "ptb | (VP (MD will) (VP (VB sail))) | VP-aux sail",
                "ptb | (VP (VP (VB sail)) (ADVP (RB now))) | VP-modr sail",
                "ptb | (VP (MD will) (VP (-NONE- *?*))) | VP-t will",
                "ptb | (SBAR (IN that) (S (NP (PRP it)) (VP (VBZ sails)))) | SBAR-s sails",
                "ptb | (S (VBZ sails) (DT the)) | S-vp sails uncovered",
                "historical | (IP-MAT (NP-SBJ (PRO-N hann)) (HVPI hefur) (VBN siglt)) | IP-v siglt",
                "historical | (NP (NP (N-N selur)) (CONJP (CONJ og) (NP (N-N otur)))) | NP-crd selur",
                "generic | (Nom (AdjP-Mod (Adj-Head old)) (N-Head ferry)) | Nom-t ferry",
                "generic | (Nom (Nom-Head (N-Head ferry)) (PP-Mod (P-Head aboard))) | Nom-modr ferry",
                "generic | (XP (A one) (B two)) | XP-t one"
            })
    void aRuleGivesConstructionAndHeadAtOnce(String profile, String brackets, String expected) {
        assertThat(top(Grammar.of(Profile.named(profile)), brackets)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ptb", "historical", "generic"})
    void theBuiltInRulesExcludeEachOther(String name) {
        Profile profile = Profile.named(name);
        assertThat(Grammar.of(profile, profile.rules("regex"), profile.rules("heads"))
                        .files())
                .hasSize(2);
    }

    @Test
    void overlappingRulesAreRefusedWithBothLinesAndAnExample() {
        assertThatThrownBy(() -> with("NP-t: .* head:TAG\nNP-modr: head:NP .+"))
                .hasMessage("my.regex:5: NP-modr overlaps NP-t on line 4: both match (NP NP TAG)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "NP-t: TAG+; needs one head:",
                "NP-t: head:NOUN; no symbol or set is named NOUN",
                "NP-t: (TAG head:TAG; cannot stand inside",
                "NP-t: head:TAG (NT; left open",
                "NP-t: head:TAG+; marks one child",
                "NP-t: head:TAG head:TAG; only one head:",
                "NP: head:TAG; not a construction's name",
                "NP-t head TAG; expected a name",
                "set NP: TAG; defined already"
            })
    void aBrokenRuleIsRefusedWithItsLine(String rule, String message) {
        assertThatThrownBy(() -> with(rule))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("my.regex:4: ")
                .hasMessageContaining(message);
    }

    @Test
    void aRuleThatAcceptsAnyChildrenIsNotCoverage() {
        assertThat(top(with("NP-any: .* head:."), "(NP (DT a) (NN ferry))")).isEqualTo("NP-any ferry uncovered");
    }

    @Test
    void modifiersAdjoinAndArgumentsSisterAdjoin() {
        List<Spine> spines = PTB.decompose(
                        Fixtures.sentence("(VP (VB book) (NP (NP (NNS ferries)) (PP (IN to) (NP (NNP Oslo)))))")
                                .tree())
                .derivationTree()
                .spines();
        assertThat(spines)
                .extracting(Spine::governor, Spine::operation)
                .containsExactly(
                        tuple(Spine.ROOT, Spine.Operation.ROOT),
                        tuple(0, Spine.Operation.SISTER_ADJUNCTION),
                        tuple(1, Spine.Operation.ADJUNCTION),
                        tuple(2, Spine.Operation.SISTER_ADJUNCTION));
    }

    @Property(tries = 500, seed = "1")
    void composingADerivationGivesBackTheTree(@ForAll long seed) {
        RandomTrees random = new RandomTrees(seed);
        Phrase tree = random.edited(random.tree(), true);
        assertThat(PTB.decompose(tree).derivationTree().compose()).isEqualTo(tree);
    }

    @Property(tries = 500, seed = "2")
    void punctuationAndEmptyElementsChangeNoConstructionOrHead(@ForAll long seed) {
        Phrase tree = new RandomTrees(seed).tree();
        Function<Phrase, List<String>> heads = root -> PTB.decompose(root).phrases().stream()
                .filter(phrase -> !phrase.isSilent())
                .map(phrase -> phrase.construction() + " " + phrase.anchor())
                .toList();
        assertThat(heads.apply(tree))
                .isEqualTo(heads.apply(
                        tree.without(leaf -> Fixtures.PTB.isEmpty(leaf) || Fixtures.PTB.isPunctuation(leaf))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mctb", "craft"})
    void everyRealTreeComposesAndScoresFullyAgainstItself(String name) {
        SentenceScorer scorer = new SentenceScorer(PTB, KindRules.of(Fixtures.PTB), Conventions.of(Fixtures.PTB));
        List<Boolean> whole = new ArrayList<>();
        try (Sentences sentences = new Sentences(Fixtures.corpus(name), Fixtures.PTB, new Problems())) {
            Workers.map(
                    sentences,
                    sentence -> PTB.decompose(sentence.tree())
                                    .derivationTree()
                                    .compose()
                                    .equals(sentence.tree())
                            && scorer
                                    .score(new Pairing(List.of(sentence), List.of(sentence), Pairing.Status.SAME))
                                    .matching()
                                    .outcomes()
                                    .stream()
                                    .noneMatch(outcome -> outcome.counts().hasErrors()),
                    whole::add);
        }
        assertThat(whole).hasSizeGreaterThan(8999).containsOnly(true);
    }
}
