package org.treeaudit.evalb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares every byte with the real program: {@code mvn test -Dtest=RealEvalbTest -Devalb=PATH}. A program named evalb_spmrl is taken for that. */
class RealEvalbTest {
    private static final String PEER = System.getProperty("evalb", "");

    @TempDir
    Path folder;

    @BeforeEach
    void needsThePeer() {
        assumeTrue(!PEER.isEmpty(), "give -Devalb=PATH to compare with the real evalb");
    }

    @ParameterizedTest
    @CsvSource({
        "-c9, 60, 600, true",
        "-d, 60, 100, true",
        "-D, 60, 60, false",
        "-e25, 20, 600, true",
        "-X, 40, 100, true",
        "-X -d, 40, 60, true",
        "-X -D, 20, 60, false",
        "-L -K530, 10, 600, true"
    })
    void generatedPairsGiveTheSameBytes(String flag, int files, int pairs, boolean unbalanced) throws Exception {
        for (int file = 0; file < files; file++) {
            GeneratedPairs input = new GeneratedPairs(1000L * flag.hashCode() + file, pairs, unbalanced);
            assertSameBytes(EvalbRun.arguments(
                    folder,
                    input.parameters.toString(),
                    input.gold.toString(),
                    input.test.toString(),
                    flag.split(" ", -1)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-h",
                "-x",
                "tree tree -K",
                "-K -2 -L tree tree",
                "-K 1 tree empty",
                "-LX empty empty",
                "--help",
                "-dh tree tree",
                "-",
                "tree",
                "tree absent",
                "absent tree",
                "tree tree tree",
                "- tree tree",
                "tree tree -c",
                "tree tree -e",
                "tree tree -p",
                "-p absent",
                "-c -3 tree tree",
                "-c 4294967298x tree tree",
                ". tree",
                "tree .",
                "-p . tree tree",
                "empty empty",
                "-e0 title tree",
                "-e 300 tree title"
            })
    void oddCommandLinesGiveTheSameBytes(String line) throws Exception {
        Files.writeString(folder.resolve("tree"), "(S (NN a))");
        Files.writeString(folder.resolve("title"), "My trees\n");
        Files.writeString(folder.resolve("empty"), "");
        assertSameBytes(Stream.of(line.split(" "))
                .map(word -> word.matches("[a-z.]+") ? folder.resolve(word).toString() : word)
                .toList());
    }

    private void assertSameBytes(List<String> arguments) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        String program = Path.of(PEER).toAbsolutePath().toString();
        // evalb_spmrl writes a file named status wherever it runs.
        int status = new ProcessBuilder(
                        Stream.concat(Stream.of(program), arguments.stream()).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        EvalbRun ours = EvalbRun.of(PEER.endsWith("evalb_spmrl"), arguments).withoutNotes();
        assertSameLines(ours.err(), Files.readString(err, ISO_8859_1));
        assertSameLines(ours.out(), Files.readString(out, ISO_8859_1));
        assertThat(ours.status()).isEqualTo(status);
    }

    private static void assertSameLines(String ours, String theirs) {
        String[] ourLines = ours.split("\n", -1);
        String[] theirLines = theirs.split("\n", -1);
        for (int line = 0; line < Math.min(ourLines.length, theirLines.length); line++) {
            if (!ourLines[line].equals(theirLines[line])) {
                assertThat(ourLines[line]).as("line %d", line + 1).isEqualTo(theirLines[line]);
            }
        }
        assertThat(ourLines.length).isEqualTo(theirLines.length);
    }
}
