package org.treeaudit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.treeaudit.Run;

class FindingsPageTest {
    private static final String TREE =
            "(S (NP-SBJ (DT the) (%s owl)) (VP (%s saw) (NP (PRP it)) (NP-TMP (NN <b>%d</b>))))\n";

    @TempDir
    Path folder;

    private static String trees(Set<Integer> adjectives, Set<Integer> presents) {
        return IntStream.range(0, 14)
                .mapToObj(at -> TREE.formatted(
                        adjectives.contains(at) ? "JJ" : "NN", presents.contains(at) ? "VBZ" : "VBD", at))
                .collect(Collectors.joining());
    }

    private ServerProcess serve() throws IOException {
        return ServerProcess.start(List.of(
                "adjudicate",
                folder.resolve("bank").toString(),
                "--decisions",
                folder.resolve("log").toString()));
    }

    private String exported() throws IOException {
        Run.ok(
                "adjudicate",
                folder.resolve("bank"),
                "--decisions",
                folder.resolve("log"),
                "--export",
                folder.resolve("out"),
                "--strict");
        return Files.readString(folder.resolve("out/a.mrg"));
    }

    @Test
    void theLoopRunsFromOpeningToExportAndAKillLosesNoAnswer() throws IOException {
        Path bank = Files.createDirectory(folder.resolve("bank"));
        Files.writeString(bank.resolve("a.mrg"), trees(Set.of(1, 2, 3), Set.of(5)));
        Files.writeString(bank.resolve("b.mrg"), TREE.formatted("NN", "VBP", 20));
        try (Browser browser = Browser.start()) {
            try (ServerProcess server = serve()) {
                browser.open(server.address());
                assertThat(browser.text("#progress")).isEqualTo("0 answered \u00b7 0 mends to export \u00b7 5 open");
                browser.click("#file option[value$='b.mrg']");
                assertThat(browser.text("#words")).isEqualTo("the owl saw it <b>20</b>");
                assertThat(browser.texts(".reading"))
                        .satisfiesExactly(
                                own -> assertThat(own).contains("Right as it is: VBP"),
                                mend -> assertThat(mend).contains("Mend: VBD"));
                assertThat(browser.text("#evidence")).contains("as in the mend in", "(VBD saw)", "a.mrg:1");
                browser.press("n");
                assertThat(browser.text("#finished")).contains("No finding is left under these filters");
                browser.click("#file option[value='']");
                mendsAndEdits(browser);
            }
            browser.press("y");
            assertThat(browser.text("#error")).contains("The server does not answer");
            assertThat(exported()).isEqualTo(trees(Set.of(1, 2, 3), Set.of(5)).replace("VBZ", "VBN"));
            browser.complaints();
            try (ServerProcess server = serve()) {
                browser.open(server.address());
                assertThat(browser.text("#recent")).startsWith("1 of the last 2 were real");
                settlesManyAtOnce(browser);
                assertThat(browser.complaints()).isEmpty();
            }
        }
        assertThat(exported()).isEqualTo(trees(Set.of(2), Set.of(5)));
        assertThat(Run.ok("check", bank, "--accept", folder.resolve("log"), "--format", "lines")
                        .out())
                .hasLineCount(4)
                .doesNotContain("b.mrg");
    }

    @Test
    void aKillAmongAnswersInFlightLosesNoneThatWasAcknowledged() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("bank")).resolve("a.mrg"),
                IntStream.range(0, 90)
                        .mapToObj(at -> TREE.formatted(at % 3 == 0 ? "JJ" : "NN", "VBD", at))
                        .collect(Collectors.joining()));
        Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
        HttpClient client = HttpClient.newHttpClient();
        List<CompletableFuture<?>> answers = new ArrayList<>();
        try (ServerProcess server = serve()) {
            for (int finding = 0; finding < 30; finding++) {
                int number = finding;
                HttpRequest mend = HttpRequest.newBuilder(
                                URI.create(server.address().replace("/?", "/mend?")))
                        .POST(HttpRequest.BodyPublishers.ofString("{\"findings\":[" + number + "]}"))
                        .build();
                answers.add(client.sendAsync(mend, HttpResponse.BodyHandlers.discarding())
                        .handle((reply, killed) ->
                                killed == null && reply.statusCode() == 200 && acknowledged.add(number)));
            }
            answers.get(5).join();
        }
        answers.forEach(CompletableFuture::join);
        // The findings are alike, so they rank in the order of their trees.
        List<String> mended = Run.ok(
                        "adjudicate", folder.resolve("bank"), "--decisions", folder.resolve("log"), "--diff")
                .out()
                .lines()
                .filter(line -> line.startsWith("+("))
                .toList();
        assertThat(acknowledged)
                .contains(5)
                .allMatch(number -> mended.contains(
                        "+" + TREE.formatted("NN", "VBD", 3 * number).strip()));
    }

    private void mendsAndEdits(Browser browser) throws IOException {
        assertThat(browser.text("#words mark")).isEqualTo("saw");
        browser.press("y");
        assertThat(exported()).isEqualTo(trees(Set.of(1, 2, 3), Set.of()));
        browser.press("u", "e");
        browser.driver.executeScript(
                "const box = document.querySelector('textarea'); box.value = box.value.replace('VBZ', 'VBN')");
        browser.pressWith(Keys.CONTROL, Keys.ENTER);
        assertThat(browser.text("#words mark")).isEqualTo("owl");
    }

    private void settlesManyAtOnce(Browser browser) throws IOException {
        browser.press("o");
        assertThat(browser.texts(".members summary"))
                .hasSize(12)
                .allMatch(text -> text.startsWith("Mend: NN \u2192 JJ"));
        browser.pressWith(Keys.CONTROL, Keys.ENTER);
        assertThat(exported()).doesNotContain("(NN owl)");
        browser.press("u", "t", "1");
        browser.click(".members li:nth-child(2) input");
        assertThat(browser.text("#confirm")).endsWith("Decide 2 of 3");
        browser.pressWith(Keys.CONTROL, Keys.ENTER);
        assertThat(browser.text("#progress")).endsWith("3 mends to export \u00b7 1 open");
        browser.press("d");
        assertThat(browser.texts("dialog li")).hasSize(3);
        browser.click("dialog li:nth-child(2) button");
        assertThat(browser.text("#words mark")).isEqualTo("saw");
    }
}
