package org.treeaudit.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treeaudit.Fixtures;
import org.treeaudit.Run;

/** Goes through the command line's own list of options, so that a new option cannot be forgotten. */
class SignatureTest {
    private static final String SAMPLES = "corpora-samples/";
    private static final Pattern SIGNATURE = Pattern.compile("treeaudit:\\d.*");

    /** These say where or in what form a result goes, which part of it is printed, or what the exit status is. */
    private static final Set<String> NO_EFFECT = Set.of(
            "--help",
            "--version",
            "--output",
            "--format",
            "--strict",
            "--fail-under",
            "--fail-on",
            "--diff",
            "--port",
            "--export",
            "--decisions",
            "--indent",
            "--one-line",
            "--as",
            "--sentence",
            "--count",
            "--colour",
            "--from");

    /** These choose the findings of one treebank. The page's signature is that of {@code check}, and an export needs none of them. */
    private static final List<String> OF_FINDINGS = List.of("--reference", "--accept", "--groups", "--guidelines");

    /** With any of these, {@code adjudicate} takes a text in place of trees. */
    private static final List<String> OF_THE_PARSER =
            List.of("--grammar", "--tagged", "--function-tags", "--without", "--max-edges");

    @TempDir
    static Path folder;

    private static String copy(String from, String added) throws IOException {
        Path file = folder.resolve(Path.of(from).getFileName().toString());
        return Files.writeString(file, Files.readString(Path.of(from)) + "\n" + added + "\n")
                .toString();
    }

    private static Map<String, String> values() throws IOException {
        String profiles = "src/main/resources/org/treeaudit/profiles/";
        Map<String, String> values = new HashMap<>(Map.of(
                "--profile",
                "generic",
                "--encoding",
                "ISO-8859-1",
                "--only",
                "NP",
                "--max-length",
                "20",
                "--samples",
                "200",
                "--seed",
                "7",
                "--ignore",
                "pos",
                "--category",
                "pos",
                "--kind",
                "pp-attachment",
                "--label",
                "NP"));
        values.putAll(Map.of(
                "--function-tag",
                "TMP",
                "--transform",
                "reduced",
                "--transform-gold",
                "reduced",
                "--transform-test",
                "reduced",
                "--reference",
                SAMPLES + "gold.mrg",
                "--grammar",
                SAMPLES + "gold.mrg",
                "--item",
                "1",
                "--span",
                "0-2"));
        values.put(
                "--guidelines",
                Files.writeString(folder.resolve("a.guidelines"), "off: unknown-tag\n")
                        .toString());
        values.putAll(Map.of("--node", "n", "--groups", "folders"));
        values.put("--regexes", copy("regexes/ptb.regex", "ZZ-t: head:."));
        values.put("--headrules", copy("headrules/ptb.heads", "ZZ left: NN"));
        values.put("--kinds", copy(profiles + "ptb.kinds", "conjunctions: ZZ"));
        values.put("--directives", copy(profiles + "ptb.directives", "ZZ Align"));
        values.put(
                "--parameters",
                Files.writeString(folder.resolve("a.prm"), "DELETE_LABEL .\n").toString());
        values.put(
                "--accept",
                Files.writeString(folder.resolve("a.csv"), "finding\nt0123456789\n")
                        .toString());
        values.put(
                "--lextypes",
                Files.writeString(folder.resolve("a.tdl"), "owl_n1 := n_-_c_le.\n")
                        .toString());
        values.put(
                "--find",
                String.join(
                        " ",
                        Fixtures.sentence(Files.readString(Path.of(SAMPLES, "gold.mrg")))
                                .tree()
                                .without(Fixtures.PTB::isEmpty)
                                .words()));
        return values;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "score @one.mrg @one.mrg --format csv -o @out",
                "agree @one.mrg @one.mrg --format csv -o @out",
                "check @one.mrg --format csv -o @out",
                "nbest @one.mrg @one.mrg --format csv -o @out",
                "forest stats @one.mrg --format csv -o @out",
                "forest discriminants @one.mrg --format csv -o @out",
                "show @one.mrg --format text",
                "transform reduced @one.mrg",
                "profile @one.mrg",
                "search __=n @one.mrg",
                "adjudicate @one.mrg @one.mrg --decisions @none.jsonl --export @settled.mrg"
            })
    void eachOptionThatChangesAResultChangesItsSignature(String line) throws IOException {
        Files.writeString(
                folder.resolve("one.mrg"),
                Fixtures.sentence(Files.readString(Path.of(SAMPLES, "gold.mrg")))
                                .written()
                                .tree() + "\n");
        Files.writeString(folder.resolve("none.jsonl"), "");
        List<String> base = Stream.of(line.split(" ", -1))
                .map(word -> word.replace("@", folder + "/"))
                .toList();
        Map<String, String> values = values();
        String plain = signature(base);
        List<String> options = Run.options(base.subList(0, line.startsWith("forest") ? 2 : 1));
        assertThat(options).contains("--strict");
        for (String option : options) {
            // Kinds and directives play no part in a transform, nor kinds in a TextTree.
            if (!NO_EFFECT.contains(option)
                    && !(line.startsWith("adjudicate")
                            && (OF_THE_PARSER.contains(option) || OF_FINDINGS.contains(option)))
                    && !(option.equals("--kinds") && line.matches("(show|transform|search).*"))) {
                List<String> more = option.equals("--apply")
                        ? List.of(option, values.get("--accept"), "--diff")
                        : values.containsKey(option) ? List.of(option, values.get(option)) : List.of(option);
                assertThat(signature(ListUtils.union(base, more))).as(option).isNotEqualTo(plain);
            }
        }
    }

    @Test
    void eachOptionOfTheParserChangesTheSignatureOfDrafts() throws IOException {
        Path text = Files.writeString(folder.resolve("text.txt"), "Owls/NNS hunt/VBP\n");
        Path none = Files.writeString(folder.resolve("none.jsonl"), "");
        List<String> base = Stream.of(
                        "adjudicate", text, "--decisions", none, "--export", folder.resolve("drafts.mrg"), "--grammar")
                .map(Object::toString)
                .toList();
        assertThat(Stream.of(
                                "gold.mrg",
                                "parser-pcfg.mrg",
                                "gold.mrg --tagged",
                                "gold.mrg --function-tags",
                                "gold.mrg --without junk",
                                "gold.mrg --max-edges 99")
                        .map(more -> signature(ListUtils.union(base, List.of((SAMPLES + more).split(" ", -1))))))
                .doesNotHaveDuplicates();
    }

    @Test
    void anotherReferenceOrAcceptListIsAnotherSignature() throws IOException {
        List<String> check = List.of(
                "check",
                SAMPLES + "gold.mrg",
                "--format",
                "csv",
                "-o",
                folder.resolve("check").toString());
        Path first = Files.writeString(folder.resolve("1.csv"), "finding\nt0123456789\n");
        Path second = Files.writeString(folder.resolve("2.csv"), "finding\nt9876543210\n");
        assertThat(Stream.of(
                                List.of("--reference", SAMPLES + "gold.mrg"),
                                        List.of("--reference", SAMPLES + "treebank.mrg"),
                                List.of("--accept", first.toString()), List.of("--accept", second.toString()))
                        .map(more -> signature(ListUtils.union(check, more))))
                .doesNotHaveDuplicates();
    }

    private static String signature(List<String> arguments) {
        Run run = Run.ok(arguments.toArray());
        return SIGNATURE
                .matcher(run.out() + run.err())
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElseThrow();
    }
}
