package org.treeaudit.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.treeaudit.Fixtures;
import org.treeaudit.adjudication.DecisionFile;
import org.treeaudit.adjudication.FindingQueue;
import org.treeaudit.adjudication.MendedCorpus;
import org.treeaudit.adjudication.Triage;
import org.treeaudit.check.AcceptList;
import org.treeaudit.check.Checker;
import org.treeaudit.check.Finding;
import org.treeaudit.check.PlantedCorpus;
import org.treeaudit.check.Sparing;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.Problems;
import org.treeaudit.parallel.Workers;
import org.treeaudit.texttree.TextTreeGenerator;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Input;
import org.treeaudit.web.Server;

/**
 * The loop of {@code adjudicate CORPUS} on CRAFT: how many planted errors a simulated reviewer mends in so many questions,
 * and how soon the server has the next question. docs/benchmarks.md has the command.
 */
public final class ReviewBenchmark {
    private static final List<Integer> ASKED = List.of(100, 200, 300, 500, 1000, 1500);
    private static final Grammar GRAMMAR = Grammar.of(Fixtures.PTB);
    private static final KindRules KINDS = KindRules.of(Fixtures.PTB);

    private ReviewBenchmark() {}

    /** Takes {@code planted} with the third of CRAFT and a seed, or {@code answers}. */
    public static void main(String[] arguments) {
        Workers.call(() -> {
            if (arguments[0].equals("planted")) {
                planted(PlantedCorpus.inCraft(Integer.parseInt(arguments[1]), Long.parseLong(arguments[2])));
            } else {
                Input craft = Fixtures.corpus("craft/gold.mrg");
                sitting(craft, findings(craft), ReviewBenchmark::timeAnswers);
            }
            return 0;
        });
    }

    private static List<Finding> findings(Input input) {
        return Finding.all(new Checker(GRAMMAR, KINDS, new AcceptList(Set.of()))
                .check(List.of(Corpus.of(input, Fixtures.PTB, new Problems())), List.of()));
    }

    private static void sitting(Input input, List<Finding> findings, IOConsumer<Triage> work) {
        Uncheck.run(() -> {
            Path log = Files.createTempFile("review", ".jsonl");
            try (DecisionFile file = DecisionFile.open(log, new Problems())) {
                work.accept(new Triage(
                        findings,
                        new MendedCorpus(input, GRAMMAR, KINDS, file, new Problems()),
                        new Sparing(GRAMMAR, KINDS, Set.of())));
            } finally {
                Files.delete(log);
            }
        });
    }

    private static void planted(PlantedCorpus corpus) {
        Input input = Input.ofText("planted.mrg", corpus.text());
        List<Finding> findings = findings(input);
        System.out.println("errors mended after " + ASKED + " questions");
        for (boolean steered : List.of(false, true)) {
            sitting(input, findings, triage -> {
                List<Integer> mended = new ArrayList<>();
                int byTheMend = 0;
                int byEditing = 0;
                for (int asked = 1; asked <= ASKED.get(ASKED.size() - 1); asked++) {
                    int number = steered
                            ? triage.queue().first(1, FindingQueue.Filter.NONE).get(0)
                            : triage.queue()
                                    .open(FindingQueue.Filter.NONE)
                                    .findFirst()
                                    .orElseThrow();
                    Triage.Proposal proposal = triage.proposal(triage.finding(number));
                    PlantedCorpus.Planted error =
                            corpus.planted().get(proposal.sentence().number());
                    if (error != null && proposal.mended().equals(Optional.of(error.original()))) {
                        triage.mend(List.of(number));
                        byTheMend++;
                    } else if (error != null
                            && !proposal.tree().equals(error.original())
                            && shows(triage.finding(number), error)) {
                        triage.edit(number, error.original().toString());
                        byEditing++;
                    } else {
                        triage.keep(List.of(number));
                    }
                    if (ASKED.contains(asked)) {
                        mended.add(byTheMend + byEditing);
                    }
                }
                System.out.println((steered ? "with" : "without") + " steering: " + mended + "; " + byTheMend
                        + " by the mend, " + byEditing + " by editing");
            });
        }
    }

    /** The reviewer sees an error only where the question points at it. */
    private static boolean shows(Finding finding, PlantedCorpus.Planted error) {
        return finding instanceof Finding.Suspected suspected
                ? error.isFoundBy(suspected.suspect())
                : finding.words().contains(error.words());
    }

    /** Each answer is written to the disk, and its reply holds the whole next question. */
    private static void timeAnswers(Triage triage) throws IOException {
        try (Server server = Server.start(0, triage, GRAMMAR, KINDS, new TextTreeGenerator(GRAMMAR))) {
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            JsonObject screen = send(
                    client, HttpRequest.newBuilder(URI.create(server.address().replace("/?", "/question?"))));
            List<Long> millis = new ArrayList<>();
            for (int answer = 0; answer < 500; answer++) {
                JsonObject row = screen.getAsJsonObject("question").getAsJsonObject("row");
                String action = answer % 3 > 0 && row.get("mendable").getAsBoolean() ? "mend" : "keep";
                long start = System.nanoTime();
                screen = send(
                        client,
                        HttpRequest.newBuilder(URI.create(server.address().replace("/?", "/" + action + "?")))
                                .POST(HttpRequest.BodyPublishers.ofString(
                                        "{\"findings\":[" + row.get("number") + "]}")));
                millis.add((System.nanoTime() - start) / 1_000_000);
            }
            long first = millis.get(0);
            Collections.sort(millis);
            System.out.println("ms from an answer to the next question: first " + first + ", median " + millis.get(250)
                    + ", 99th percentile " + millis.get(494) + ", longest " + millis.get(499));
        }
    }

    private static JsonObject send(HttpClient client, HttpRequest.Builder request) {
        return JsonParser.parseString(client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                        .join()
                        .body())
                .getAsJsonObject();
    }
}
