package org.treeaudit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treeaudit.cli.Commands;

class TreeAuditTest {
    private static final String HIGH =
            "(S (NP (PRP I)) (VP (VBD saw) (NP (DT a) (NN man)) (PP (IN with) (NP (NNS binoculars)))))";
    private static final String LOW =
            "(S (NP (PRP I)) (VP (VBD saw) (NP (NP (DT a) (NN man)) (PP (IN with) (NP (NNS binoculars))))))";
    private final TreeAudit audit = TreeAudit.create();

    private static Trees sample(String name) {
        return Trees.ofFile(Path.of("corpora-samples", name));
    }

    @Test
    void stringsAreScoredAndABlankOneIsAFailedParse() {
        ScoreResult result = audit.score(
                Trees.ofStrings("gold", List.of("(S (NP (NNS Owls)) (VP (VBP hunt)))", HIGH)),
                Trees.ofStrings("test", List.of("", LOW)));
        assertThat(result.brackets()).isEqualTo(new Brackets(9, 7, 6));
        assertThat(result.errors()).contains(new ScoreResult.ErrorKind("pp-attachment", 1, 1));
        assertThat(result.warnings())
                .extracting(warning -> warning.location() + " " + warning.kind())
                .containsExactly("test:1 failed parse");
    }

    @Test
    void resultsCarryTheSignaturesAndCountsOfTheCommands(@TempDir Path folder) throws IOException {
        ScoreResult score = audit.score(sample("gold.mrg"), sample("parser-pcfg.mrg"));
        assertThat(command(folder, "score", "gold.mrg", "parser-pcfg.mrg")).contains(score.signature() + "\n");
        assertThat(Files.readString(folder.resolve("summary.csv")))
                .contains(",111,0,0," + score.brackets().gold() + ","
                        + score.brackets().test() + "," + score.brackets().matched() + ",");
        assertThat(command(folder, "agree", "gold.mrg", "gold.mrg"))
                .contains(audit.agree(sample("gold.mrg"), sample("gold.mrg")).signature() + "\n");
        assertThat(command(folder, "check", "treebank.mrg"))
                .contains(audit.check(sample("treebank.mrg")).signature() + "\n");
    }

    private static String command(Path folder, String name, String... samples) {
        StringWriter out = new StringWriter();
        Commands.run(
                Stream.concat(
                                Stream.of(name, "--format", "csv", "-o", folder.toString()),
                                Arrays.stream(samples).map(file -> "corpora-samples/" + file))
                        .toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(out));
        return out.toString();
    }

    @Test
    void agreeLocatesEachDifference() {
        AgreeResult result = audit.agree(Trees.ofText("ann", HIGH), Trees.ofText("bo", "\n" + LOW));
        assertThat(result.differences())
                .extracting(found ->
                        found.a() + " " + found.b() + " " + found.kind().orElseThrow())
                .containsExactly("ann:1 bo:2 pp-attachment");
    }

    @Test
    void checkFindsAPlantedInconsistency() {
        assertThat(audit.check(sample("treebank.mrg")).inconsistencies())
                .anyMatch(found -> found.locations().get(0).line() == 12
                        && found.category().equals("pos"));
    }

    @Test
    void nbestFindsTheGoldAtItsRank() {
        assertThat(audit.nbest(Trees.ofText("gold", HIGH), Trees.ofText("lists", LOW + "\n" + HIGH))
                        .found())
                .containsExactly(0L, 1L);
    }

    @Test
    void aVeryDeepTreeNeedsNoStackOfTheCallers() {
        Trees deep = Trees.ofText("deep", "(NP ".repeat(9000) + "(NN owl)" + ")".repeat(9000));
        assertThat(audit.score(deep, deep).brackets().matched()).isEqualTo(9000);
        assertThat(audit.agree(deep, deep).identical()).isEqualTo(1);
        assertThat(audit.check(deep).sentences()).isEqualTo(1);
    }

    @Test
    void unusableInputIsRefusedWithItsName() {
        assertThatThrownBy(() -> audit.check(sample("absent.mrg")))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining("absent.mrg: no such file");
        assertThatThrownBy(() -> audit.score(Trees.ofText("gold", HIGH), Trees.ofText("test", "I saw a man")))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining("test: no trees");
    }

    @Test
    void theApiExposesNoInternalClass() {
        List<String> signatures = new ArrayList<>();
        for (var type : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.treeaudit")) {
            if (type.getPackageName().equals("org.treeaudit")
                    && Modifier.isPublic(type.reflect().getModifiers())) {
                Stream.concat(
                                Arrays.stream(type.reflect().getMethods()),
                                Arrays.stream(type.reflect().getConstructors()))
                        .forEach(member -> signatures.add(member.toGenericString()));
            }
        }
        assertThat(signatures)
                .anyMatch(signature -> signature.contains("TreeAudit.score"))
                .noneMatch(Pattern.compile("org\\.treeaudit\\.[a-z]").asPredicate());
    }
}
