package org.treeaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treeaudit.Run;
import picocli.CommandLine;

class HelpTest {
    private static Stream<CommandLine> all(CommandLine line) {
        return Stream.concat(
                Stream.of(line), line.getSubcommands().values().stream().flatMap(HelpTest::all));
    }

    @Test
    void everyCommandsHelpHasAnExampleOfThatCommand() {
        assertThat(all(Commands.commandLine())).hasSizeGreaterThan(10).allSatisfy(line -> {
            String name = line.getCommandSpec().qualifiedName();
            Run run = Run.of((Object[])
                    (name + " --help").substring("treeaudit ".length()).split(" ", -1));
            assertThat(run.out()).as(name).containsPattern("(?s)Examples?:.*" + name);
        });
    }

    @Test
    void completionKnowsCommandsAndOptions() {
        assertThat(Run.of("completion").out()).contains("_picocli_treeaudit_nbest", "--fail-under");
    }

    @Test
    void theDemoRunsOnThePackedSamples(@TempDir Path folder) {
        Run run = Run.of("demo", "-o", folder.resolve("a tour"));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("$ treeaudit check '" + folder.resolve("a tour/samples/treebank.mrg") + "'");
        List.of("score", "agree", "check", "nbest")
                .forEach(command -> assertThat(
                                folder.resolve("a tour").resolve(command).resolve("report.html"))
                        .isNotEmptyFile());
    }
}
