package org.treeaudit.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treeaudit.TreeAudit;
import org.treeaudit.Trees;
import org.treeaudit.files.Problems;
import org.treeaudit.files.Source;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.InputFiles;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;
import org.treeaudit.treebank.Sentences;
import org.treeaudit.treebank.Wanted;

/** TIGER-XML as its schema allows it, and as the TIGER corpus and TIGERSearch write it. */
class TigerXmlTest {
    private static final String CORPUS = """
            <?xml version="1.0" encoding="ISO-8859-1" standalone="yes"?>
            <corpus xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    xsi:noNamespaceSchemaLocation="TigerXML.xsd" id="TIGER">
              <head>
                <meta>
                  <name>Prüfung</name>
                  <description><![CDATA[Each <s id="x"> is a sentence (NP (ART the) (NN end)).]]></description>
                  <format>NeGra format, version 3</format>
                </meta>
                <annotation>
                  <feature name="word" domain="T"/>
                  <feature name="pos" domain="T"><value name="$(">Satzzeichen</value><value name="--"/></feature>
                  <feature name="cat" domain="NT"><value name="S">Satz</value></feature>
                  <edgelabel><value name="--">not bound</value><value name="HD">Kopf</value></edgelabel>
                  <secedgelabel><value name="SB">Subjekt</value></secedgelabel>
                </annotation>
              </head>
              <body>
                <subcorpus name="a"><subcorpus name="b">
                <s id="s1">
                  <graph root="s1_502">
                    <terminals>
                      <t id="s1_1" word="&quot;" lemma="--" pos="$(" morph="--" />
                      <t id="s1_2" word="Jörg" lemma="Jörg" pos="NE" morph="Nom.Sg.Masc">
                        <secedge label="SB" idref="s1_501" />
                      </t>
                      <t id="s1_3" word="i&#x00df;t" lemma="essen" pos="VVFIN" morph="3.Sg.Pres.Ind" />
                      <t id="s1_4" word="--" lemma="--" pos="$(" morph="--" />
                      <t id="s1_5" word="&amp;" lemma="&amp;" pos="KON" morph="--" />
                      <t id='s1_6' word='geht' lemma='gehen' pos='VVFIN' morph='3.Sg.Pres.Ind' />
                      <t id="s1_7" word="." lemma="--" pos="$." morph="--" />
                    </terminals>
                    <nonterminals>
                      <nt id="s1_502" cat="CS">
                        <edge label="CJ" idref="s1_500" /><edge label="CJ" idref="s1_501" /><edge label="CD" idref="s1_5" />
                      </nt>
                      <nt id="s1_500" cat="S"><edge label="SB" idref="s1_2" /><edge label="HD" idref="s1_3" /></nt>
                      <nt id="s1_501" cat="S"><edge label="HD" idref="s1_6" /></nt>
                    </nonterminals>
                  </graph>
                  <matches><match subgraph="s1_500"><variable name="#n" idref="s1_500" /></match></matches>
                </s>
                </subcorpus>
                <s id="s2"><graph root="s2_1">
                  <terminals><t id="s2_1" word="Köln" lemma="Köln" pos="NE" morph="--" /></terminals>
                  <nonterminals />
                </graph></s>
                </subcorpus>
                <s
                  id="s3"><graph root="s3_VROOT">
                  <terminals><t id="s3_1" word="Ja" pos="PTKANT" /><t id="s3_2" word="!" pos="$." /></terminals>
                  <nonterminals>
                    <nt id="s3_VROOT" cat="VROOT"><edge label="--" idref="s3_1" /><edge idref="s3_2" /></nt>
                  </nonterminals>
                </graph></s>
              </body>
            </corpus>
            """;

    private final Problems problems = new Problems();

    private List<Sentence> read(String text) {
        Input input = new InputFiles(null, Wanted.TREES, problems)
                .open(new Source("f", "f", () -> new ByteArrayInputStream(text.getBytes(ISO_8859_1)), null));
        return Sentences.readAll(input, Profile.named("negra"), problems);
    }

    private static String shown(String text, String notation) {
        return TreeAudit.withProfile("negra")
                .showing(Trees.ofText("f", text.replace("ISO-8859-1", "UTF-8")))
                .as(notation)
                .print()
                .text();
    }

    @Test
    void theHeadIsPassedOverAndEverySentenceOfEverySubcorpusIsRead() {
        assertThat(read(CORPUS))
                .extracting(sentence -> sentence.tree().toString())
                .containsExactly(
                        "( ($( \") (CS (S-CJ (NE-SB Jörg) (VVFIN-HD ißt)) ($( --) (KON-CD &) (S-CJ (VVFIN-HD geht))) ($. .))",
                        "( (NE Köln))",
                        "( (PTKANT Ja) ($. !))");
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void aSecondaryEdgeLeadsFromTheChildAndLooseWordsHangFromTheRoot() {
        assertThat(shown(CORPUS, "export"))
                .contains("Jörg\tJörg\tNE\tNom.Sg.Masc\tSB\t500\tSB\t501\n", "--\t--\t$(\t--\t--\t0\n")
                .contains("Köln\tKöln\tNE\t--\t--\t0\n#EOS")
                .isEqualTo(shown(shown(CORPUS, "tiger"), "export"));
    }

    @Test
    void aSubcorpusInAnotherFileIsNotFetchedAndIsReported() {
        assertThat(read(CORPUS.replace("<body>", "<body>\n<subcorpus name=\"c\"\n external=\"file:more.xml\"/>")))
                .hasSize(3);
        assertThat(problems.list())
                .singleElement()
                .matches(problem ->
                        problem.place().line() == 19 && problem.message().contains("file:more.xml"));
    }

    @Test
    void aFileThatBreaksOffBetweenSentencesIsReported() {
        assertThat(read(CORPUS.substring(0, CORPUS.indexOf("<s id=\"s2\"")))).hasSize(1);
        assertThat(problems.list())
                .singleElement()
                .matches(problem -> problem.message().contains("</corpus>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<s id=\"s0\"/>", "<s/>", "<s id=\"s0\"><graph root=\"x\"><terminals/></graph></s>"})
    void aSentenceWithoutWordsKeepsItsPlace(String empty) {
        assertThat(read(CORPUS.replace("<body>", "<body>" + empty)))
                .extracting(Sentence::failed)
                .containsExactly(true, false, false, false);
    }
}
