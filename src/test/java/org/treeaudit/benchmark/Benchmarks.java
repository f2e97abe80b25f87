package org.treeaudit.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whole-process wall times as ratios to a peer in the same run. It needs only the JDK, and is run from the project's
 * root as docs/benchmarks.md shows.
 */
public final class Benchmarks {
    /** The lines of CRAFT's six longest sentences, which overrun evalb's buffers. */
    private static final Set<Integer> TOO_LONG = Set.of(4009, 6859, 9432, 12163, 20431, 21679);

    private static final Pattern RARE_WORD = Pattern.compile("(?<=[^\\s(] )([^\\s()*]{6,})(?=\\))");

    /** As many as section 23 of the Penn Treebank has. */
    private static final int TEST_SET = 2416;

    private static final Pattern PUNCTUATION = Pattern.compile(" \\(let\\S* \\d+=[^\\s()]+\\)");
    private static final Pattern POSITION = Pattern.compile("(?<= )(\\d+)=");

    private final Map<String, String> options = new HashMap<>(Map.of("--runs", "5", "--only", ""));
    private final Path work = Files.createTempDirectory("treeaudit-benchmark");
    private final Path corpora;

    private record Job(String heap, Object... command) {}

    private Benchmarks(String[] args) throws IOException {
        for (int i = 0; i + 1 < args.length; i += 2) {
            options.put(args[i], args[i + 1]);
        }
        if (!options.containsKey("--corpora")) {
            throw new IllegalArgumentException(
                    "usage: --corpora DIR [--evalb FILE] [--corenlp CLASSPATH] [--analyser classify_english.py] [--discodop FILE] [--runs N] [--only REGEX]");
        }
        corpora = Path.of(options.get("--corpora"));
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Benchmarks benchmarks = new Benchmarks(args);
        try {
            benchmarks.prepare();
            benchmarks.targets();
            benchmarks.againstPeers();
            benchmarks.scaling();
        } finally {
            try (Stream<Path> files = Files.walk(benchmarks.work)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void prepare() throws IOException, InterruptedException {
        List<String> gold = Files.readAllLines(corpora.resolve("craft/gold.mrg"));
        List<String> test = Files.readAllLines(corpora.resolve("craft/parser-goldtags.mrg"));
        int[] kept = IntStream.range(0, gold.size())
                .filter(i -> !TOO_LONG.contains(i + 1))
                .toArray();
        for (Map.Entry<String, List<String>> side :
                Map.of("gold", gold, "test", test).entrySet()) {
            String once = IntStream.of(kept)
                    .mapToObj(i -> side.getValue().get(i) + "\n")
                    .collect(Collectors.joining());
            Files.writeString(work.resolve(side.getKey() + "1.mrg"), once);
            Files.writeString(work.resolve(side.getKey() + "10.mrg"), once.repeat(10));
            String part = once.lines().limit(1000).collect(Collectors.joining("\n", "", "\n"));
            Files.writeString(work.resolve(side.getKey() + "-part1.mrg"), part);
            Files.writeString(work.resolve(side.getKey() + "-part10.mrg"), part.repeat(10));
            Files.write(
                    file(side.getKey() + "-set"), once.lines().limit(TEST_SET).toList());
            Files.write(file(side.getKey() + "-long"), inTens(part.lines().toList()));
        }
        prepareGaps();
        for (String name : List.of("gold.mrg", "pcfg-50best.txt")) {
            String once = Files.readString(corpora.resolve("craft-nbest").resolve(name));
            Files.writeString(work.resolve("1-" + name), once);
            Files.writeString(work.resolve("10-" + name), once.repeat(10));
        }
        // Each tenth has long words of its own, so that check sees new text and not copies.
        String text = String.join("\n", gold) + "\n";
        Files.write(
                work.resolve("varied10.mrg"),
                IntStream.range(0, 10)
                        .mapToObj(copy -> RARE_WORD.matcher(text).replaceAll("$1x" + copy))
                        .toList());
        Files.writeString(
                work.resolve("evalb.prm"),
                "MAX_ERROR 1000000\n"
                        + Files.readString(corpora.resolve("evalb/params/COLLINS.prm"))
                                .replaceAll("(?m)^MAX_ERROR.*", ""));
        System.out.println(kept.length + " sentence pairs; "
                + Runtime.getRuntime().availableProcessors() + " cores; Java " + Runtime.version());
        time(new Job("", "./treeaudit", "--version"));
    }

    /** Every ten trees under one bracket. */
    private static List<String> inTens(List<String> trees) {
        return IntStream.range(0, trees.size() / 10)
                .mapToObj(i -> trees.subList(10 * i, 10 * i + 10).stream()
                        .map(tree -> tree.replaceFirst("^\\(\\w* ?(.*)\\)\\s*$", "$1"))
                        .collect(Collectors.joining(" ", "( (S ", "))")))
                .toList();
    }

    /** Ten copies of the Alpino pair, and those of its pairs that have no gap, in Penn brackets, up to as many scored words. */
    private void prepareGaps() throws IOException {
        List<String> gold = Files.readAllLines(corpora.resolve("alpino/gold.discbracket"));
        List<String> test = Files.readAllLines(corpora.resolve("alpino/damaged.discbracket"));
        long words =
                10 * gold.stream().mapToLong(tree -> positions(tree).size()).sum();
        int[] continuous = IntStream.range(0, gold.size())
                .filter(i -> isContinuous(gold.get(i)) && isContinuous(test.get(i)))
                .toArray();
        List<Integer> taken = new ArrayList<>();
        while (words > 0) {
            taken.add(continuous[taken.size() % continuous.length]);
            words -= positions(gold.get(taken.get(taken.size() - 1))).size();
        }
        for (Map.Entry<String, List<String>> side :
                Map.of("gold", gold, "test", test).entrySet()) {
            List<String> trees = side.getValue();
            Files.writeString(file(side.getKey() + "-gaps"), (String.join("\n", trees) + "\n").repeat(10));
            Files.write(
                    file(side.getKey() + "-continuous"),
                    taken.stream()
                            .map(i -> POSITION.matcher(
                                            PUNCTUATION.matcher(trees.get(i)).replaceAll(""))
                                    .replaceAll(""))
                            .toList());
        }
    }

    private static List<Integer> positions(String tree) {
        return POSITION.matcher(PUNCTUATION.matcher(tree).replaceAll(""))
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .toList();
    }

    private static boolean isContinuous(String tree) {
        List<Integer> positions = positions(tree);
        return !positions.isEmpty()
                && positions.equals(positions.stream().sorted().toList());
    }

    private Job csv(String heap, String command, String pair) {
        return ours(heap, command, file("gold" + pair), file("test" + pair), "--format", "csv");
    }

    private Job ours(String heap, Object... arguments) {
        return new Job(
                heap,
                Stream.of(new Object[] {"./treeaudit"}, arguments, new Object[] {"-o", work.resolve("out")})
                        .flatMap(Stream::of)
                        .toArray());
    }

    private Path file(String name) {
        return work.resolve(name + ".mrg");
    }

    private Job evalb(String program, String pair) {
        return new Job(
                "",
                Stream.concat(
                                program.equals("./treeaudit") ? Stream.of(program, "evalb") : Stream.of(program),
                                Stream.of("-p", work.resolve("evalb.prm"), file("gold" + pair), file("test" + pair)))
                        .toArray());
    }

    private void targets() throws IOException, InterruptedException {
        String evalb = options.get("--evalb");
        if (evalb != null) {
            target("score csv, 2,416 CRAFT pairs, against evalb", 12, csv("", "score", "-set"), evalb(evalb, "-set"));
            target("score csv, CRAFT ten times, against evalb", 2, csv("512m", "score", "10"), evalb(evalb, "10"));
            target("evalb, CRAFT ten times, against evalb", 0.31, evalb("./treeaudit", "10"), evalb(evalb, "10"));
        }
        target("agree csv, CRAFT, against score csv", 1.5, csv("", "agree", "1"), csv("", "score", "1"));
        target(
                "check, CRAFT, against score",
                4,
                ours("1g", "check", corpora.resolve("craft/gold.mrg")),
                ours("", "score", file("gold1"), file("test1")));
        target(
                "agree csv, trees ten times as long, against short",
                3,
                csv("", "agree", "-long"),
                csv("", "agree", "-part1"));
        target(
                "score csv, Alpino ten times, against no gaps",
                2,
                csv("", "score", "-gaps"),
                csv("", "score", "-continuous"));
        if (options.containsKey("--discodop")) {
            Path parameters = Files.writeString(work.resolve("disco.prm"), "DELETE_LABEL ROOT\nDELETE_LABEL let\n");
            target(
                    "score csv, Alpino ten times, against disco-dop",
                    0.1,
                    csv("", "score", "-gaps"),
                    new Job(
                            "",
                            options.get("--discodop"),
                            "eval",
                            file("gold-gaps"),
                            file("test-gaps"),
                            parameters,
                            "--goldfmt=discbracket",
                            "--parsesfmt=discbracket"));
        }
    }

    private void target(String name, double most, Job job, Job peer) throws IOException, InterruptedException {
        compare("target " + most + ": " + name, job, peer);
    }

    private void againstPeers() throws IOException, InterruptedException {
        String evalb = options.get("--evalb");
        if (evalb != null) {
            compare("evalb, CRAFT once", evalb("./treeaudit", "1"), evalb(evalb, "1"));
        }
        Job report = ours("", "score", file("gold1"), file("test1"));
        if (options.containsKey("--corenlp")) {
            compare(
                    "score with report, CRAFT once",
                    report,
                    new Job(
                            "",
                            "java",
                            "-cp",
                            options.get("--corenlp"),
                            "edu.stanford.nlp.parser.metrics.Evalb",
                            file("gold1"),
                            file("test1")));
        }
        if (options.containsKey("--analyser")) {
            Path gold = corpora.resolve("mctb/gold/forum.mrg");
            Path test = corpora.resolve("mctb/bert/forum.mrg");
            compare(
                    "score csv, MCTB forum",
                    ours("", "score", gold, test, "--format", "csv"),
                    new Job("", "python3", options.get("--analyser"), gold, test, work.resolve("analysed")));
        }
    }

    private void scaling() throws IOException, InterruptedException {
        scaling("evalb", times -> evalb("./treeaudit", "" + times));
        for (String command : List.of("score", "agree")) {
            scaling(command, times -> csv("", command, "" + times));
        }
        scaling(
                "check",
                times -> ours(
                        500 * times + "m",
                        "check",
                        times == 1 ? corpora.resolve("craft/gold.mrg") : file("varied10"),
                        "--format",
                        "csv"));
        scaling("show", times -> new Job("", "./treeaudit", "show", file("gold" + times)));
        scaling("transform", times -> new Job("", "./treeaudit", "transform", "flatten-nml", file("gold" + times)));
        IntFunction<Path> lists = times -> work.resolve(times + "-pcfg-50best.txt");
        scaling("nbest", times -> ours("", "nbest", work.resolve(times + "-gold.mrg"), lists.apply(times)));
        scaling("forest", times -> ours("", "forest", "stats", lists.apply(times)));
        Path decisions = Files.writeString(work.resolve("decisions.jsonl"), "");
        scaling(
                "adjudicate",
                times -> new Job(
                        "",
                        "./treeaudit",
                        "adjudicate",
                        file("gold-part" + times),
                        file("test-part" + times),
                        "--decisions",
                        decisions,
                        "--export",
                        file("settled")));
    }

    private void scaling(String command, IntFunction<Job> job) throws IOException, InterruptedException {
        compare("scaling of " + command, job.apply(10), job.apply(1));
    }

    private void compare(String name, Job job, Job peer) throws IOException, InterruptedException {
        if (!Pattern.compile(options.get("--only")).matcher(name).find()) {
            return;
        }
        int runs = Integer.parseInt(options.get("--runs"));
        double[] ours = new double[runs];
        double[] theirs = new double[runs];
        for (int i = 0; i < runs; i++) {
            ours[i] = time(job);
            theirs[i] = time(peer);
        }
        Arrays.sort(ours);
        Arrays.sort(theirs);
        System.out.printf(
                Locale.ROOT,
                "%-64s %7.2f s  against %7.2f s  ratio %.3f%n",
                name,
                ours[runs / 2],
                theirs[runs / 2],
                ours[runs / 2] / theirs[runs / 2]);
    }

    private double time(Job job) throws IOException, InterruptedException {
        Path log = work.resolve("log");
        List<String> command = Stream.of(job.command).map(Object::toString).toList();

        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(work.resolve("output").toFile())
                .redirectError(log.toFile());
        builder.environment()
                .merge("TREEAUDIT_JAVA_OPTS", job.heap.isEmpty() ? "" : " -Xmx" + job.heap, String::concat);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
