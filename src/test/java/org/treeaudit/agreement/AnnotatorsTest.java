package org.treeaudit.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.treeaudit.Fixtures;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.diff.Side;
import org.treeaudit.files.Problems;
import org.treeaudit.rewrite.Restyling;
import org.treeaudit.rewrite.Transducer;
import org.treeaudit.scoring.MatchCounts;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Input;

class AnnotatorsTest {
    private static final String ON_VERB =
            "(S (NP (PRP We)) (VP (VBD ate) (NP (NN %s)) (PP (IN with) (NP (NNS spoons)))))\n";
    private static final String ON_NOUN =
            "(S (NP (PRP We)) (VP (VBD ate) (NP (NP (NN %s)) (PP (IN with) (NP (NNS spoons))))))\n";
    private static final String AGREED = "(S (NP (PRP It)) (VP (VBD rained)))\n";

    private static Agreement compare(String... treebanks) {
        List<Corpus> annotators = new ArrayList<>();
        for (String trees : treebanks) {
            annotators.add(
                    Corpus.of(Input.ofText("annotator" + annotators.size(), trees), Fixtures.PTB, new Problems()));
        }
        Transducer none = new Transducer(List.of(), Grammar.of(Fixtures.PTB));
        return Annotators.compare(
                new SentenceComparer(Grammar.of(Fixtures.PTB), KindRules.of(Fixtures.PTB), Selection.ALL),
                annotators,
                new Restyling.Rules(none, none, none),
                true,
                new Problems(),
                new Annotators.Listener() {});
    }

    @Test
    void patternsCountMovesAndTypesCountInstances() {
        String eat = "(VP (VB eat) %s)\n";
        Agreement agreement = compare(
                eat.formatted("(NP (NN rice)) (PP (IN in) (NP (NN bed))) (PP (IN at) (NP (NN noon)))")
                        + ON_NOUN.formatted("soup"),
                eat.formatted("(NP (NP (NN rice)) (PP (IN in) (NP (NP (NN bed)) (PP (IN at) (NP (NN noon))))))")
                        + ON_VERB.formatted("soup"));
        assertThat(agreement.types()).extracting(Recurrences.Group::instances).containsExactly(1L, 1L);
        assertThat(agreement.patterns()).singleElement().satisfies(pattern -> {
            assertThat(pattern.firstFormBy()).isEqualTo(Map.of("annotator0", 2L, "annotator1", 1L));
            assertThat(pattern.inWords().a()).isEqualTo("[VP ate soup [PP with spoons]]");
            assertThat(pattern.example().a().sentence()).isEqualTo(2);
        });
    }

    @Test
    void nucleiThatDifferAlikeAreOneTypeWhoeverHasWhichForm() {
        Agreement agreement = compare(
                ON_VERB.formatted("soup") + ON_NOUN.formatted("rice") + AGREED,
                ON_NOUN.formatted("soup") + ON_VERB.formatted("rice") + AGREED);
        assertThat(agreement.overall().tally().identical()).isEqualTo(1);
        assertThat(agreement.overall().tally().brackets().counts()).isEqualTo(new MatchCounts(16, 16, 15));
        assertThat(agreement.kinds()).isEqualTo(Map.of("pp-attachment", 2L));
        assertThat(agreement.types()).singleElement().satisfies(type -> {
            assertThat(type.nuclei()).isEqualTo(2);
            assertThat(type.grouping().a()).isEqualTo("(VP (NP (NP NN) (PP IN (NP NNS))))");
            assertThat(type.derivation(Side.A)).isEqualTo("\u2026[VP-t >NN[NP-t, NP-modr >>IN[PP-t >NNS[NP-t]]]]");
        });
    }

    @Test
    void oneOfThreeStandsAloneAgainstTwoWhoAgree() {
        assertThat(compare(ON_VERB.formatted("soup"), ON_NOUN.formatted("soup"), ON_VERB.formatted("soup"))
                        .alone()
                        .values())
                .containsExactly(0L, 1L, 0L);
    }

    @Test
    void alphaIsOneWhereAllTreesAgree() {
        String trees = ON_VERB.formatted("soup") + AGREED;
        assertThat(compare(trees, trees).overall().alpha().value()).hasValue(1);
    }
}
