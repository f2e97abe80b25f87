package org.treeaudit.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treeaudit.RandomTrees;
import org.treeaudit.TreeAudit;
import org.treeaudit.Trees;
import org.treeaudit.files.Problems;
import org.treeaudit.files.Source;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.WrittenTree;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.InputFiles;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;
import org.treeaudit.treebank.Sentences;
import org.treeaudit.treebank.Wanted;
import org.treeaudit.treebank.edit.Replacement;
import org.treeaudit.treebank.edit.TreeEditor;

class DiscontinuousTest {
    private static final String EXPORT = """
            #FORMAT 4
            #BOS 1 3 860067590 1 %% checked
            %% a remark
            Darüber\tdarüber\tPROAV\t--\tMO\t500
            muss\tmüssen\tVMFIN\t3.Sg.Pres.Ind\tHD\t501
            ,\t--\t$,\t--\t--\t0
            nachgedacht\tnachdenken\tVVPP\t--\tHD\t500\tOC\t501\t%% twice
            #500\t--\tVP\t--\tOC\t501
            #501\t--\tS\t--\t--\t0
            #EOS 1
            """;
    private static final String TREE =
            "( (S (VP-OC (PROAV-MO 0=Darüber) (VVPP-HD 3=nachgedacht)) (VMFIN-HD 1=muss) ($, 2=,)))";
    private static final String TIGER = """
            <?xml version="1.0" encoding="ISO-8859-1"?>
            <corpus id="c"><head><!-- <s id="no"> --></head><body>
             <s id="s1">
              <graph root="s1_VROOT" discontinuous="true">
               <terminals>
                <t id="s1_1" word="Darüber" lemma="darüber" pos="PROAV" case="--"/>
                <t id="s1_2" word="muss" lemma="müssen" pos="VMFIN" case="--"/>
                <t id="s1_3" word="," lemma="--" pos="$," case="--"/>
                <t id="s1_4" word="nachgedacht" lemma="nachdenken" pos="VVPP" case="--"/>
               </terminals>
               <nonterminals>
                <nt id="s1_500" cat="VP">
                 <edge label="HD" idref="s1_4"/>
                 <edge label="MO" idref="s1_1"/>
                </nt>
                <nt id="s1_501" cat="S">
                 <edge label="HD" idref="s1_2"/>
                 <edge label="OC" idref="s1_500"/>
                </nt>
                <nt id="s1_VROOT" cat="VROOT">
                 <edge label="--" idref="s1_3"/>
                 <edge label="--" idref="s1_501"/>
                </nt>
               </nonterminals>
              </graph>
             </s>
            </body></corpus>
            """;

    private final Problems problems = new Problems();

    private Input input(String text) {
        byte[] bytes = text.getBytes(text.contains("ISO-8859-1") ? ISO_8859_1 : UTF_8);
        return new InputFiles(null, Wanted.TREES, problems)
                .open(new Source("f", "f", () -> new ByteArrayInputStream(bytes), null));
    }

    private List<Sentence> read(String text) {
        return Sentences.readAll(input(text), Profile.named("negra"), problems);
    }

    private static String shown(String text, String notation) {
        return TreeAudit.withProfile("negra")
                .showing(Trees.ofText("f", text))
                .as(notation)
                .print()
                .text();
    }

    static Stream<String> spellings() {
        return Stream.of(
                EXPORT,
                "#BOT ORIGIN\r\n1 a paper\r\n#EOT ORIGIN\r\n"
                        + EXPORT.replaceAll("(?m)^([^\t\n]+)\t[^\t\n]+\t", "$1\t\t")
                                .replace("FORMAT 4", "FORMAT 3")
                                .replace("\n", "\r\n"),
                EXPORT.replace("\t", "  "),
                TIGER,
                "(ROOT (S (VP-OC (PROAV-MO 0=Darüber) (VVPP-HD 3=nachgedacht)) (VMFIN-HD 1=muss)) ($, 2=,))\n",
                "(ROOT (S (VP-OC (PROAV-MO 0) (VVPP-HD 3)) (VMFIN-HD 1)) ($, 2))\tDarüber muss , nachgedacht\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void eachNotationGivesTheSameTreeAndAChangedTagChangesNothingElse(String text) throws IOException {
        Sentence sentence = read(text).get(0);
        assertThat(sentence.tree()).hasToString(TREE);
        assertThat(Profile.detect(input(text)).name()).isEqualTo("negra");
        assertThat(problems.list()).isEmpty();

        Phrase edited = sentence.tree()
                .withLeaves(leaf -> leaf.tagged(Label.of(leaf.label().text().replace("VMFIN", "VAFIN"))));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TreeEditor.copy(
                sentence.source(),
                input(text).treeNotation(),
                out,
                edits -> edits.accept(Replacement.of(sentence, edited, Profile.named("negra"))));
        assertThat(out.toString(text.equals(TIGER) ? ISO_8859_1 : UTF_8).replaceAll("[ \t]", ""))
                .isEqualTo(text.replace("VMFIN", "VAFIN").replaceAll("[ \t]", ""));
        assertThat(out.toString(text.equals(TIGER) ? ISO_8859_1 : UTF_8)
                        .lines()
                        .filter(line -> !line.contains("VAFIN")))
                .isEqualTo(text.lines().filter(line -> !line.contains("VMFIN")).toList());
    }

    @Test
    void lemmasMorphologySecondaryEdgesAndCommentsSurviveTigerXml() {
        assertThat(shown(shown(EXPORT, "tiger"), "export")).isEqualTo(EXPORT);
    }

    @Test
    void alpinosIndexesBecomeSecondaryEdges() {
        String xml = """
                <alpino_ds><node cat="top" rel="top"><node cat="smain" rel="--">
                <node rel="su" index="1" begin="0" word="Ik" lemma="ik" pt="vnw"/><node rel="hd" begin="1" word="wil" pt="ww" postag="WW(pv)"/>
                <node rel="vc" cat="inf"><node rel="su" index="1"/><node rel="hd" begin="2" word="gaan" pos="verb"/></node>
                </node></node><sentence sentid="7">Ik wil gaan</sentence></alpino_ds>
                """;
        assertThat(shown(xml, "export"))
                .contains(
                        "#BOS 7\nIk\tik\tvnw\t--\tsu\t501\tsu\t500\nwil\t--\tww\tWW(pv)\thd\t501\n",
                        "#501\t--\tSMAIN\t--\t--\t0\n");
    }

    @Property(tries = 100, seed = "1")
    void anyTreeSurvivesEachNotation(@ForAll long seed) {
        Phrase tree = new RandomTrees(seed)
                .withGaps(2 + Math.floorMod(seed, 11), 4)
                .withLeaves(leaf -> leaf.spelt(leaf.word().replace("w1", "(<&\"é)"), ""));
        for (Discontinuous notation : List.of(Discontinuous.EXPORT, Discontinuous.TIGER, Discontinuous.DISCBRACKET)) {
            Writable sentence = new Writable(new WrittenTree(tree, new Place("f", 1), false, 0, 0, 0), tree, "1");
            String text = notation.opening() + notation.write(sentence) + notation.closing();
            assertThat(read(text).get(0).tree().toString()).as(text).isEqualTo(tree.toString());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'MO\t500'|'MO\t599'|no phrase|2",
                "'S\t--\t--\t0'|'S\t--\t--\t500'|cycle|2",
                "#EOS 1|''|no #EOS|2",
                "'HD\t501'|HD|expected a word|5"
            })
    void aMalformedSentenceCostsOnlyItself(String from, String to, String message, int line) {
        assertThat(read(EXPORT.replace(from, to) + EXPORT))
                .extracting(Sentence::failed)
                .containsExactly(true, false);
        assertThat(problems.list())
                .singleElement()
                .matches(
                        problem -> problem.message().contains(message)
                                && problem.place().line() == line,
                        message);
    }

    @Test
    void anExternalEntityIsNotResolved(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");
        String xml = TIGER.replace(
                        "<corpus", "<!DOCTYPE corpus [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>\n<corpus")
                .replace("<terminals>", "<terminals>&e;");
        assertThat(read(xml)).extracting(Sentence::failed).containsExactly(true);
        assertThat(problems.list().toString()).contains("not well-formed").doesNotContain("hidden");
    }

    @Test
    void pennBracketsRefuseAGapAndTakePunctuationOnTheRoot() {
        assertThatThrownBy(() -> shown(EXPORT, "brackets")).hasMessageContaining("has a gap");
        assertThat(shown("(ROOT (S (NE 0=Ja) (NE 2=nein)) ($, 1=,))", "brackets"))
                .isEqualTo("( (S (NE Ja) ($, ,) (NE nein)))\n");
    }

    @Test
    void aWordWithoutItsNumberCostsOnlyItsTree() {
        String tree = "(S (VP (PROAV 0=Daran) (VVPP 2=gedacht)) (VMFIN 1=muss))\n";
        Problems found = new Problems();
        Source source = Source.ofText("f", tree + tree.replace("2=", "") + tree);
        List<Sentence> read =
                Sentences.readAll(Input.of(source, Notations.detect(source)), Profile.named("negra"), found);
        assertThat(read).extracting(Sentence::failed).containsExactly(false, true, false);
        assertThat(read.get(2).tree().words()).containsExactly("Daran", "gedacht", "muss");
        assertThat(found.list()).singleElement().asString().contains("f:2", "expected a word");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(S (DT the) (NN 1=dog))\n(S (NN 0=cats) (VBD 1=ran))", "(S (DT 0=the) (NN dog) (VBD 2=ran))"})
    void discbracketIsKnownWhereverTheDamageIs(String text) {
        assertThat(Notations.detect(Source.ofText("f", text))).isEqualTo(Discontinuous.DISCBRACKET);
    }

    @Test
    void pennBracketsMayHaveAWordThatLooksNumbered() {
        assertThat(Notations.detect(Source.ofText("f", "(S (SYM 0=x) (VBZ holds))\n")))
                .isEqualTo(Notations.BRACKETS);
    }
}
