package org.treeaudit.treebank;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treeaudit.Fixtures;
import org.treeaudit.RandomTrees;
import org.treeaudit.files.Problem;
import org.treeaudit.files.Problems;
import org.treeaudit.files.Source;
import org.treeaudit.format.Notations;
import org.treeaudit.parallel.Workers;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Phrase;

class TreeReaderTest {
    private static final String OWLS = "(S (NP (NNS Owls)) (VP (VBP hunt)))";
    private static final String CAFE = "(S (NP (NN caf\u00e9)) (VP (VBD closed)))";

    private final Problems problems = new Problems();

    /** Single blanks take the reader's quick way, and double ones do not. The text is long enough to be read in pieces. */
    @Property(tries = 10, seed = "7")
    void theWidthOfBlanksMakesNoDifference(@ForAll long seed) {
        RandomTrees random = new RandomTrees(seed);
        String text =
                Stream.generate(random::tree).limit(500).map(Phrase::toString).collect(Collectors.joining("\n"));
        assertThat(read(text.getBytes(UTF_8), UTF_8))
                .hasSize(500)
                .isEqualTo(read(text.replace(" ", "  ").getBytes(UTF_8), UTF_8));
    }

    private List<String> read(byte[] bytes, Charset encoding) {
        Source source = new Source("f.mrg", "f", () -> new ByteArrayInputStream(bytes), encoding);
        return Workers.call(() ->
                Sentences.readAll(
                                Input.of(source, Notations.BRACKETS).with(new ReadPolicy(true, true)),
                                Fixtures.PTB,
                                problems)
                        .stream()
                        .map(sentence -> sentence.tree().children().stream()
                                .map(Object::toString)
                                .collect(Collectors.joining(" ")))
                        .toList());
    }

    private List<String> read(String text) {
        return read(text.getBytes(UTF_8), null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
    void unicodeIsRecognized(String encoding) {
        assertThat(read((CAFE + "\r\n" + OWLS).getBytes(Charset.forName(encoding)), null))
                .containsExactly(CAFE, OWLS);
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void aLegacyCodePageIsAssumedAloudAndCanBeNamed() {
        assertThat(read(CAFE.getBytes(Charset.forName("IBM850")), Charset.forName("IBM850")))
                .containsExactly(CAFE);
        assertThat(problems.list()).isEmpty();
        assertThat(read((OWLS + "\r" + CAFE).getBytes(ISO_8859_1), null)).containsExactly(OWLS, CAFE);
        assertThat(problems.list())
                .singleElement()
                .asString()
                .startsWith("f.mrg:2: encoding")
                .contains("windows-1252");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(S (-LRB- () (NN f(x)) (-RRB- )))",
                "(S (( () (NN a) () )))",
                "(S (SYM \\() (SYM \\)) (SYM \\) (NN a))",
                "(S (NN a) (NFP :-)))",
                "(S (CD 4\u00a03/8) ($( -) (# #))"
            })
    void parenthesesAndOddSpacesCanBeWords(String tree) {
        assertThat(read(tree + "\n" + OWLS)).containsExactly(tree, OWLS);
    }

    @Test
    void commentsAndLayoutDoNotMatter() {
        assertThat(read(
                        "My trees (draft)\n;; a (b\n/~*\n(S (NN c))\n*~/\n<S ID=1>(S\n# inside\n(NP (NNS Owls))\n\n(VP (VBP hunt))\n)</S>\n"
                                + CAFE + CAFE))
                .containsExactly(OWLS, CAFE, CAFE);
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void bareWordsAreKeptWithAWarning() {
        assertThat(read("(S (NP the owls) hunt)")).containsExactly("(S (NP the owls) hunt)");
        assertThat(problems.list()).extracting(Problem::kind).containsExactly("word without tag");
    }

    @Test
    void aMalformedTreeIsLocatedAndCostsOnlyItself() {
        assertThat(read(OWLS + "\n(S (NP (NN a))) (VP (VB b)))\n(S (NP (NN c)\n" + CAFE))
                .containsExactly(OWLS, "", "", CAFE);
        assertThat(problems.list())
                .extracting(Problem::toString)
                .containsExactly(
                        "f.mrg:2:28: malformed tree: this bracket closes nothing, at `(S (NP (NN a))) (VP (VB b)))`",
                        "f.mrg:3:1: malformed tree: a bracket of this tree is never closed, at `(S (NP (NN c)`");
    }

    @Test
    void aTreePastTheLimitsIsRefusedAndOneBelowThemIsRead() {
        IntFunction<String> deep = depth -> "(S ".repeat(depth) + "(NN a)" + ")".repeat(depth) + "\n";
        IntFunction<String> wide = words -> "(S" + " (NN a)".repeat(words) + ")\n";
        assertThat(read(deep.apply(5000) + deep.apply(20_000) + wide.apply(10_000) + wide.apply(60_000) + OWLS))
                .extracting(String::isEmpty)
                .containsExactly(false, true, false, true, false);
        assertThat(problems.list())
                .extracting(Problem::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("10000 levels"),
                        second -> assertThat(second).contains("50000 words"));
    }

    @Test
    void historicalTreesLoseTheirCodesAndLemmasAndKeepTheirId() {
        Sentence sentence = Fixtures.sentences(
                        Profile.named("historical"),
                        "( (CODE <P_1>))\n( (IP-MAT (CODE <P_2>) (NP-SBJ *con*) (VBDI kom-koma) (NUM 0-0) (. .-.)) (ID A,1))")
                .get(0);
        assertThat(sentence.tree()).hasToString("( (IP-MAT (NP-SBJ (-NONE- *con*)) (VBDI kom) (NUM 0) (. .)))");
        assertThat(List.of(sentence.id(), sentence.number())).containsExactly("A,1", 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                OWLS + "|ptb",
                "( (IP-MAT (NP-SBJ (N a)) (VBD b)))|historical",
                "(Clause (NP-Subj (N-Head a)) (VP-Head (V-Head b)))|generic"
            })
    void theProfileIsDetected(String tree, String profile) {
        assertThat(Profile.detect(Input.ofText("f", tree)).name()).isEqualTo(profile);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1\tOwls\towl\tNOUN\tNNS|CoNLL",
                "<?xml version='1.0'?><corpus><s><terminals>|TIGER-XML",
                "Owls hunt (at night).|plain text",
                "%PDF-1.4|binary",
                "#BOS 1|NEGRA export"
            })
    void aWrongKindOfFileIsNamed(String text, String description) {
        assertThat(Notations.detect(Source.ofText("f", text)).description()).contains(description);
    }

    @Test
    void aStrayBracketBeforeATreeSparesTheTreeOnTheLineAbove() {
        assertThat(read("(S (NN a))\n)(S (NN b))\n(S (NN c))\n".getBytes(UTF_8), null))
                .containsExactly("(S (NN a))", "(S (NN b))", "(S (NN c))");
        assertThat(problems.list())
                .extracting(problem -> problem.place().line())
                .containsExactly(2);
    }

    @Property(tries = 1500, seed = "1")
    void damageCostsOnlyTheDamagedTrees(@ForAll long seed, @ForAll boolean wrapped, @ForAll boolean indented) {
        Random random = new Random(seed);
        RandomTrees trees = new RandomTrees(seed);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        List<String> undamaged = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            String tree = new Phrase(Label.of("S"), trees.tree().children()).toString();
            String text = wrapped ? "( " + tree + ")" : tree;
            byte[] bytes = (indented ? text.replace(") (", ")\n   (") : text).getBytes(UTF_8);
            boolean damaged = random.nextInt(3) == 0;
            file.writeBytes(damaged ? damaged(bytes, random) : bytes);
            file.write('\n');
            if (!damaged) {
                undamaged.add(tree);
            }
        }
        assertThat(read(file.toByteArray(), null))
                .as(file.toString(UTF_8))
                .containsSubsequence(undamaged.isEmpty() ? read(file.toByteArray(), null) : undamaged);
        assertThat(problems.list())
                .allMatch(problem -> problem.kind().equals("little understood")
                        || problem.place().line() > 0);
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        // The first bracket stays: without it, the rest cannot be told from the tail of a tree that closed early.
        int at = Math.max(1, random.nextInt(bytes.length));
        byte[] junk = {(byte) "()()) \0\u00ff<#x".charAt(random.nextInt(11))};
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        int choice = random.nextInt(4);
        out.write(junk, 0, choice == 0 ? 1 : 0);
        int resume = Math.min(bytes.length, at + List.of(0, 1, 10, bytes.length).get(choice));
        out.write(bytes, resume, bytes.length - resume);
        return out.toByteArray();
    }
}
