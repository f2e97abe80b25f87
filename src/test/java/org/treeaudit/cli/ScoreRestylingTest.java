package org.treeaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreRestylingTest {
    private static final String HIGH =
            "(S (NP (PRP We)) (VP (VBD saw) (NP (NNS owls)) (PP (IN in) (NP (NNS trees)))) (. .))\n";
    private static final String ADJOINED =
            "(S (NP (PRP We)) (VP (VP (VBD saw) (NP (NNS owls))) (PP (IN in) (NP (NNS trees)))) (. .))\n";

    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private int score(String... args) {
        var writer = new PrintWriter(said);
        return Commands.run(
                Stream.concat(
                                Stream.of(
                                        "score",
                                        "--format",
                                        "csv",
                                        "-o",
                                        folder.resolve("out").toString()),
                                Stream.of(args))
                        .toArray(String[]::new),
                writer,
                writer);
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(name));
    }

    private List<String> summary(String... columns) throws IOException {
        List<String> header = List.of(lines("summary.csv").get(0).split(","));
        String[] row = lines("summary.csv").get(1).split(",", -1);
        return Stream.of(columns).map(column -> row[header.indexOf(column)]).toList();
    }

    @Test
    void aTransformGivesBothScoresAndItsFiringsAndIsInTheSignature() throws IOException {
        assertThat(score(file("gold.mrg", ADJOINED), file("test.mrg", HIGH), "--transform-gold", "flatten-vp"))
                .isZero();
        assertThat(summary("f1")).containsExactly("100.00");
        assertThat(lines("transform.csv"))
                .endsWith("test,before,7,6,6,100.00,85.71,92.31", "test,after,6,6,6,100.00,100.00,100.00");
        assertThat(lines("firings.csv"))
                .hasSize(2)
                .last()
                .asString()
                .matches("test,gold,flatten-vp,flatten-vp.rules:\\d+,1,1");
        assertThat(said.toString()).contains("92.31", "|transform-a:");
    }

    @Test
    void editedTextTreesAreGoldForAnUnlabelledScoreWithNoTaggingFigure() throws IOException {
        assertThat(score(file("gold.txt", "We\nsaw\n\towls\n\t\tin trees.\n"), file("test.mrg", HIGH)))
                .isZero();
        assertThat(summary("gold", "test", "matched", "tagging")).containsExactly("4", "4", "3", "");
        assertThat(said.toString()).contains("|texttree:", "unlabelled");
    }

    @Test
    void textTreesCannotBeRestyled() throws IOException {
        assertThat(score(
                        file("gold.tt", "We\nsaw\n    owls\n    in trees.\n"),
                        file("test.mrg", HIGH),
                        "--transform",
                        "flatten-vp"))
                .isEqualTo(2);
    }

    @Test
    void indentedBracketsWithoutTagsAreNotTakenForTextTrees() throws IOException {
        String tree = file("gold.mrg", "(S (NP We)\n  saw\n  (NP owls))\n");
        score(tree, tree);
        assertThat(said.toString()).doesNotContain("texttree:");
    }
}
