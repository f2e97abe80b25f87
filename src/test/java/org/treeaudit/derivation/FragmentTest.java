package org.treeaudit.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.treeaudit.Fixtures;
import org.treeaudit.tree.Span;

class FragmentTest {
    private static final String ON_NOUN =
            "(S (NP-SBJ (PRP We)) (VP (VBD saw) (NP (NP (JJ big) (NNS whales)) (PP (IN from) (NP (NNP Iceland))))))";
    private static final String ON_VERB =
            "(S (NP-SBJ (PRP We)) (VP (VBD saw) (NP (JJ big) (NNS whales)) (PP-LOC (IN from) (NP (NNP Iceland)))))";

    private static Fragment fragment(String tree, int start, int end) {
        Derivation derivation =
                Grammar.of(Fixtures.PTB).decompose(Fixtures.sentence(tree).tree());
        return new Fragment(derivation.cover(new Span(start, end)), new Span(start, end));
    }

    @Test
    void spinesAreLabelledByConstructionAndArcsByOperationAndSide() {
        Fragment fragment = fragment(ON_NOUN, 2, 6);
        assertThat(fragment.withWords())
                .isEqualTo("whales/NNS[NP-t <big/JJ, NP-modr >>from/IN[PP-t >Iceland/NNP[NP-t]]]");
        assertThat(fragment.withoutWords()).isEqualTo("NNS[NP-t <JJ, NP-modr >>IN[PP-t >NNP[NP-t]]]");
        assertThat(fragment.brackets()).isEqualTo("(NP (NP (JJ big) (NNS whales)) (PP (IN from) (NP (NNP Iceland))))");
    }

    @Test
    void aGovernorOutsideTheNucleusIsAnEllipsis() {
        assertThat(fragment(ON_VERB, 2, 6).withoutWords())
                .isEqualTo("\u2026[VP-t >NNS[NP-t <JJ] >IN[PP-t:LOC >NNP[NP-t]]]");
    }

    @Test
    void aModifierAdjoinedOutsideTheNucleusMakesNoDifference() {
        assertThat(fragment(ON_NOUN, 1, 4).withWords())
                .isEqualTo("saw/VBD[VP-t >whales/NNS[NP-t <big/JJ]]")
                .isEqualTo(fragment(ON_VERB, 1, 4).withWords());
        assertThat(fragment(ON_NOUN, 1, 4).brackets())
                .isEqualTo(fragment(ON_VERB, 1, 4).brackets());
    }

    @Test
    void phrasesWithNoBracketOverThemHangFromTheRoot() {
        assertThat(fragment("( (NP (NN owl)) (NP (NN hawk)))", 0, 2).withoutWords())
                .isEqualTo("NN[NP-t, root >NN[NP-t]]");
    }
}
