package org.treeaudit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the shell blocks of the README and the docs, page by page, in a folder that has only the samples and the rule files. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    /** These build the project. */
    private static final Pattern NOT_RUN = Pattern.compile("^(mvn|java) .*");

    private static final Pattern SERVER = Pattern.compile(".* adjudicate (?!.*--export).*");
    private static final String UNTIL_SERVING =
            " >served & until grep -qs '^Open http' served; do kill -0 $!; sleep 0.2; done; kill $!; wait $! || :";

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFilesAndCommandsSucceed(Path page) throws IOException, InterruptedException {
        String text = Files.readString(page);
        assertThat(LINK.matcher(text).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
        String script = BLOCK.matcher(text)
                .results()
                .flatMap(block -> block.group(1).lines())
                .filter(NOT_RUN.asMatchPredicate().negate())
                .map(line -> SERVER.matcher(line).matches() ? line + UNTIL_SERVING : line)
                .collect(Collectors.joining("\n"));
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the manual's commands need a POSIX shell");
        for (String copied : List.of("corpora-samples", "regexes", "headrules", "transforms")) {
            PathUtils.copyDirectory(Path.of(copied), folder.resolve(copied));
        }
        Files.writeString(
                        folder.resolve("treeaudit"),
                        "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Djava.awt.headless=true org.treeaudit.cli.Main \"$@\"\n")
                .toFile()
                .setExecutable(true);
        Path log = folder.resolve("log");
        ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-exc", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        shell.environment()
                .putAll(Map.of(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "CLASSPATH",
                        System.getProperty("java.class.path")));
        assertThat(shell.start().waitFor()).as(Files.readString(log)).isZero();
    }
}
