package org.treeaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive's POSIX launcher, with a java that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveLauncherTest {
    @TempDir
    Path folder;

    private List<String> launch(String name, String javaHome, String... args) throws Exception {
        Path bin = Files.createDirectories(folder.resolve("an archive/bin"));
        Files.copy(Path.of("src/dist/bin/treeaudit"), bin.resolve("treeaudit"));
        Files.copy(
                Path.of("src/dist/lib/jvm.sh"),
                Files.createDirectories(bin.resolveSibling("lib")).resolve("jvm.sh"));
        Files.createFile(bin.resolveSibling("lib/treeaudit.jar"));
        Path java = Files.writeString(
                Files.createDirectories(folder.resolve("a jdk/bin")).resolve("java"),
                "#!/bin/sh\nprintf '%s\\n' \"$@\"\nif [ $1 = -Xshare:dump ]; then echo classes >\"${3#*=}\"; fi\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Path link = Files.createSymbolicLink(folder.resolve(name), Path.of("an archive/bin/treeaudit"));
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("sh", link.toString()), Arrays.stream(args))
                        .toList())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", folder.resolve(javaHome).toString());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().put("TMPDIR", folder.toString());
        builder.environment().put("TREEAUDIT_JAVA_OPTS", "-Xmx8g -XX:+UseG1GC");
        try (BufferedReader out = builder.start().inputReader(UTF_8)) {
            return out.lines().toList();
        }
    }

    @Test
    void argumentsAndOptionsReachJavaAsTheyWereGiven() throws Exception {
        assertThat(launch("treeaudit", "a jdk", "score", "a b.mrg", "*"))
                .doesNotContain("-XX:+UseParallelGC")
                .containsSequence("-Xmx8g", "-XX:+UseG1GC", "-cp")
                .endsWith("org.treeaudit.cli.Main", "score", "a b.mrg", "*");
    }

    @Test
    void smallInputsRunWithoutTheOptimizingCompiler() throws Exception {
        assertThat(launch("treeaudit", "a jdk", "check", "corpora-samples", "-o", "/"))
                .contains("-XX:TieredStopAtLevel=1");
    }

    @Test
    void aPipeMayBeLarge() throws Exception {
        assertThat(launch("treeaudit", "a jdk", "check", "-"))
                .doesNotContain("-XX:TieredStopAtLevel=1")
                .endsWith("check", "-");
    }

    @Test
    void evalbTakesTheOptimizingCompilerByTheSameRule() throws Exception {
        assertThat(launch("evalb", "a jdk", "-", "-")).doesNotContain("-XX:TieredStopAtLevel=1");
    }

    @Test
    void aLinkNamedEvalbRunsEvalb() throws Exception {
        assertThat(launch("evalb", "a jdk", "-h")).endsWith("evalb", "-h");
    }

    @Test
    void withoutACacheFolderClassesAreKeptInATemporaryOne() throws Exception {
        Files.createFile(folder.resolve("cache"));
        assertThat(launch("treeaudit", "a jdk", "--version"))
                .anyMatch(option -> option.startsWith("-XX:SharedArchiveFile=" + folder + "/treeaudit-"));
    }

    @Test
    void aMissingJavaIsExplained() throws Exception {
        assertThat(launch("treeaudit", "absent")).singleElement().asString().contains("Java 17 or newer is needed");
    }
}
