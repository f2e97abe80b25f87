package org.treeaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.collections4.ListUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treeaudit.Run;

class JsonFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "score @gold.mrg @parser-pcfg.mrg",
                "agree @gold.mrg @second-annotation.mrg",
                "check @german.export",
                "nbest @gold.mrg @parser-pcfg.mrg",
                "forest stats @delphin"
            })
    void itPrintsWhatSummaryJsonHoldsAndWritesNothing(String command) {
        Path out = folder.resolve("out");
        List<Object> arguments =
                ListUtils.union(List.of(command.replace("@", "corpora-samples/").split(" ", -1)), List.of("-o", out));
        String printed = Run.ok(
                        ListUtils.union(arguments, List.of("--format", "json")).toArray())
                .out();
        assertThat(folder).isEmptyDirectory();
        Run.ok(arguments.toArray());
        assertThat(out.resolve("summary.json"))
                .content(UTF_8)
                .isEqualTo(printed)
                .contains("\"signature\"");
    }
}
