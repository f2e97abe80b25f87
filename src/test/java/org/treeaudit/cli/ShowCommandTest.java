package org.treeaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShowCommandTest {
    private static final String HIGH =
            "(S (NP-SBJ (PRP We)) (VP (VBD saw) (NP (NNS owls)) (PP (IN in) (NP (NNS trees)))) (. .))\n";
    private static final String LOW =
            "(S (NP-SBJ (PRP We)) (VP (VBD saw) (NP (NP (NNS owls)) (PP (IN in) (NP (NNS trees))))) (. .))\n";
    private static final String GO = "(S (NP-SBJ (-NONE- *)) (VP (VB Go) (ADVP (RB home))))\n";

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String run(int status, String... args) {
        var out = new StringWriter();
        assertThat(Commands.run(args, new PrintWriter(out), new PrintWriter(err)))
                .as(err.toString())
                .isEqualTo(status);
        return out.toString();
    }

    @Test
    void eachViewShowsTheChosenSentence() throws IOException {
        String trees = file("a.mrg", HIGH + GO);
        assertThat(run(0, "show", trees, "--sentence", "2")).isEqualTo("Go\n    home\n");
        assertThat(run(0, "show", trees, "--sentence", "2-", "--as", "brackets"))
                .isEqualTo(GO);
        assertThat(run(0, "show", trees, "--sentence", "2", "--as", "tree"))
                .isEqualTo("(S\n  (NP-SBJ (-NONE- *))\n  (VP (VB Go)\n    (ADVP (RB home))))\n\n");
        assertThat(run(0, "show", trees, "--sentence", "1", "--as", "derivation"))
                .startsWith("saw/VBD  [VP-t S-vp]\n    We/PRP  [NP-t:SBJ]  left sister in S-vp\n");
        assertThat(run(0, "show", trees, "--sentence", "2", "--as", "conllu"))
                .contains("# sent_id = 2\n", "\n2\thome\t_\t_\tRB\t_\t1\tADVP\t");
    }

    @Test
    void aSentenceIsFoundByAnIdThatHoldsAComma() throws IOException {
        String trees = file("a.psd", "( (IP-MAT (VBI Go)) (ID A,1))\n( (IP-MAT (VBI Stay)) (ID A,2))\n");
        assertThat(run(0, "show", trees, "--sentence", "A,2")).isEqualTo("Stay\n");
        run(1, "show", trees, "--sentence", "A,3");
        assertThat(err.toString()).contains("no sentence has the number or ID A,3");
    }

    @Test
    void aReviewFileReadsBackAndGivesBracketsForEvalb() throws IOException {
        String trees = file("a.mrg", HIGH + "(())\n" + GO);
        String review = folder.resolve("review.txt").toString();
        run(0, "show", trees, "-o", review);
        assertThat(Files.readString(Path.of(review))).contains("# sentence 3, " + trees + ":3\n# tree = " + GO);
        assertThat(run(0, "show", review)).isEqualTo(run(0, "show", trees));
        assertThat(run(0, "show", review, "--as", "brackets", "--sentence", "2,3"))
                .isEqualTo("(())\n(TOP (X (W Go) (X (W home))))\n");
    }

    @Test
    void twoFilesShowOnlyWhatDiffersEvenWhenASentenceIsMissing() throws IOException {
        String shown = run(
                0,
                "show",
                file("a.mrg", "(S (VP (VB Listen) (ADVP (RB closely))))\n" + GO + HIGH),
                file("b.mrg", GO + LOW));
        assertThat(shown)
                .contains("# not in this file", "differ in 2 of 3")
                .doesNotContain("home")
                .containsPattern("\n    in trees\\. +│         in trees\\.\n");
    }

    @Test
    void theHtmlReviewColoursFunctionsAndKeepsWordsAsText() throws IOException {
        String page = run(
                0, "show", file("a.mrg", HIGH.replace("We", "<img/onerror=x>")), "--format", "html", "--color", "SBJ");
        assertThat(page)
                .contains("<span class=\"c0\">&lt;img/onerror", "<details>", "(VBD saw)")
                .doesNotContain("<img");
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        String trees = file("a.mrg", HIGH);
        run(2, "show", trees, "-o", trees);
        assertThat(Files.readString(Path.of(trees))).isEqualTo(HIGH);
    }

    @Test
    void transformWritesADirectoryFileByFileAndCountsFirings() throws IOException {
        Files.createDirectory(folder.resolve("in"));
        file("in/a.psd", "( (CODE p1))\n( (IP-MAT (NP-SBJ (PRO I)) (VBD left)) (ID A,1))\n");
        run(
                0,
                "transform",
                "add-vps",
                folder.resolve("in").toString(),
                "-o",
                folder.resolve("out").toString());
        assertThat(Files.readString(folder.resolve("out/a.psd")))
                .isEqualTo("( (CODE p1))\n( (IP-MAT (NP-SBJ (PRO I)) (VP (VBD left))) (ID A,1))\n");
        assertThat(err.toString()).containsPattern("verb-phrase +add-vps.rules:\\d+ +1 +1");
    }

    @Test
    void aRuleThatDoesNotEndLeavesNoOutputFile() throws IOException {
        run(
                1,
                "transform",
                file("my.rules", "loop: (NP ?x...) -> (NP (NP ?x...))"),
                file("a.mrg", HIGH),
                "-o",
                folder.resolve("b.mrg").toString());
        assertThat(err.toString()).contains("my.rules:1", "does not end");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("my.rules", "a.mrg");
    }
}
