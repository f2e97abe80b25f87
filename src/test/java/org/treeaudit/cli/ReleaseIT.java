package org.treeaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar and the archive that {@code mvn verify} has just made, and the checkout's launcher, all outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "release.archive", matches = ".+")
class ReleaseIT {
    /** The last words of Apache-2.0, the LGPL, BSD and MIT. */
    private static final Pattern WHOLE_TEXT = Pattern.compile(
            "END OF TERMS AND CONDITIONS|POSSIBILITY OF\\s+SUCH\\s+DAMAGE\\.\\s*\\z|DEALINGS IN\\s+THE\\s+SOFTWARE\\.\\s*\\z");

    @TempDir
    static Path folder;

    private static Path jar;
    private static Path installed;

    @BeforeAll
    static void unpack() throws Exception {
        jar = Path.of(System.getProperty("release.jar"));
        installed = Files.createDirectory(folder.resolve("an archive"));
        run("tar", "-xzf", System.getProperty("release.archive"), "--strip-components=1", "-C", installed);
        run("chmod", "-R", "a-w", installed);
    }

    @AfterAll
    static void allowRemoval() throws Exception {
        run("chmod", "-R", "u+w", installed);
    }

    private static String run(Object... command) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().put("TREEAUDIT_JAVA_OPTS", "-Xlog:class+load:file=loaded.log");
        builder.environment().merge("PATH", folder.resolve("bin").toString(), (old, own) -> own + ":" + old);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        return Files.readString(log);
    }

    private static void runsOnTheSamples(Path launcher, Path samples) throws Exception {
        Path gold = samples.resolve("gold.mrg");
        assertThat(run(launcher, "score", gold, samples.resolve("parser-pcfg.mrg"), "--format", "csv"))
                .contains("92.84");
        assertThat(Files.readAllLines(folder.resolve("loaded.log")))
                .filteredOn(line -> line.contains("scoring.Scorer source"))
                .singleElement()
                .asString()
                .endsWith("shared objects file");
        assertThat(run(launcher, "search", "NP < PP", gold, "--count")).containsPattern("(?m)^[1-9]\\d+$");
    }

    @Test
    void theArchiveRunsFromAReadOnlyFolderWithItsClassesShared() throws Exception {
        Path launcher = Files.createSymbolicLink(folder.resolve("link"), installed.resolve("bin/treeaudit"));
        Path samples = installed.resolve("corpora-samples");
        Path gold = samples.resolve("gold.mrg");
        List<Path> before = files(installed);
        runsOnTheSamples(launcher, samples);
        assertThat(run(launcher, "agree", gold, samples.resolve("second-annotation.mrg"), "--format", "csv"))
                .contains("Instances by kind");
        run(launcher, "check", gold, "--format", "csv", "-o", "checked");
        assertThat(folder.resolve("checked/instances.csv")).isNotEmptyFile();
        Files.writeString(folder.resolve("text"), "The dog barked .\n");
        assertThat(run(launcher, "parse", "text", "--grammar", gold)).contains(" dog)");
        assertThat(files(installed)).isEqualTo(before);
    }

    /** A stand-in for Maven hands over the jar of this build, since a second build would take a minute. */
    @Test
    void aCheckoutIsBuiltOnceAndThenRuns() throws Exception {
        Path checkout = Files.createDirectories(folder.resolve("checkout/src")).getParent();
        Path here = Path.of("").toAbsolutePath();
        run("cp", "-R", here.resolve("treeaudit"), here.resolve("corpora-samples"), checkout);
        run("cp", "-R", here.resolve("src/dist"), checkout.resolve("src"));
        Files.copy(jar, folder.resolve("built.jar"));
        Path maven =
                Files.writeString(Files.createDirectory(folder.resolve("bin")).resolve("mvn"), """
                #!/bin/sh
                for option; do case $option in -Dbuild.folder=*) to=${option#*=} ;; esac; done
                mkdir "$to" && mv built.jar "$to/treeaudit.jar"
                """);
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        runsOnTheSamples(checkout.resolve("treeaudit"), checkout.resolve("corpora-samples"));
    }

    @Test
    void eachBundledLibraryHasItsTextsInTheJarAndTheArchiveAndIsInTheManual() throws IOException {
        List<String> bundled = new ArrayList<>();
        try (FileSystem shaded = FileSystems.newFileSystem(jar)) {
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                if (entry.endsWith(".jar")) {
                    try (FileSystem library = FileSystems.newFileSystem(Path.of(entry))) {
                        List<Path> files = files(library.getPath("/"));
                        if (files.stream()
                                .map(Path::toString)
                                .anyMatch(name -> name.endsWith(".class") && Files.exists(shaded.getPath(name)))) {
                            // A repository keeps a jar in artifact/version.
                            String artifact = Path.of(entry)
                                    .getParent()
                                    .getParent()
                                    .getFileName()
                                    .toString();
                            bundled.add(artifact);
                            hasTexts(artifact, files, shaded.getPath("META-INF"));
                            hasTexts(artifact, files, installed);
                        }
                    }
                }
            }
        }
        assertThat(installed.resolve("licenses").toFile().list()).containsExactlyInAnyOrderElementsOf(bundled);
        assertThat(bundled).contains("picocli").allMatch(Files.readString(Path.of("docs/install.md"))::contains);
    }

    private static void hasTexts(String artifact, List<Path> library, Path home) throws IOException {
        Path texts = home.resolve("licenses").resolve(artifact);
        assertThat(Files.readString(home.resolve("THIRD-PARTY.txt"), UTF_8)).contains("licenses/" + artifact + "/");
        assertThat(Files.readString(texts.resolve("LICENSE.txt"), UTF_8))
                .containsPattern(WHOLE_TEXT)
                .doesNotContain("${");
        for (Path file : library) {
            String name = String.valueOf(file.getFileName());
            if (name.matches("(?i)(licen[cs]e|notice|copying)(?!.*\\.class).*")) {
                assertThat(texts.resolve(name)).hasSameBinaryContentAs(file);
            }
        }
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
