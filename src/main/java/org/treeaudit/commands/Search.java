package org.treeaudit.commands;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.parallel.Workers;
import org.treeaudit.query.NumberedTree;
import org.treeaudit.query.PatternException;
import org.treeaudit.query.TreePattern;
import org.treeaudit.report.CsvFile;
import org.treeaudit.report.Prose;
import org.treeaudit.report.Signature;
import org.treeaudit.report.search.MatchText;
import org.treeaudit.report.table.Columns;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Sentence;

/** {@code search}: the nodes that match a pattern. */
public final class Search {
    /** How matches are printed. */
    public enum View {
        BRACKETS,
        TEXTTREE,
        CSV
    }

    /**
     * The options of {@code search}.
     *
     * @param node the name of the node that is given in place of the pattern's first
     * @param whole whether the sentence is given in its place
     */
    public record Options(
            String pattern, List<Argument> inputs, @Nullable String node, boolean whole) {
        public Options {
            if (node != null && whole) {
                throw new UsageException("--node and --whole exclude each other");
            }
        }
    }

    private final Options options;
    private final TreePattern pattern;
    private final List<Input> inputs;
    private final Scheme scheme;
    private long nodes;
    private long sentences;

    private Search(Options options, CommandRun call) {
        this.options = options;
        try {
            pattern = new TreePattern(options.pattern);
        } catch (PatternException broken) {
            throw new UsageException(String.valueOf(broken.getMessage()));
        }
        if (options.node != null && !pattern.names().contains(options.node)) {
            throw new UsageException("--node: the pattern has no node that is named with =" + options.node);
        }
        inputs = Input.withoutRepeats(
                call.trees(options.inputs.stream().distinct().toList()));
        scheme = call.scheme(inputs.get(0));
    }

    /** Gives the number of nodes. */
    public static CommandResult<Long> count(Options options, CommandRun call) {
        return new Search(options, call).run(match -> match, unused -> {});
    }

    /** Prints each match as soon as it is found. */
    public static CommandResult<Long> print(Options options, View view, CommandRun call, PrintWriter out) {
        Search search = new Search(options, call);
        return switch (view) {
            case BRACKETS -> search.run(MatchText::brackets, out::print);
            case TEXTTREE -> search.run(match -> MatchText.textTree(match, search.scheme.generator()), out::print);
            case CSV -> {
                Columns<TreePattern.Match> columns = MatchText.columns(search.pattern.names());
                CsvFile rows = new CsvFile(out, columns.names());
                try {
                    yield search.run(columns::values, rows::add);
                } finally {
                    out.flush();
                }
            }
        };
    }

    private <T> CommandResult<Long> run(Function<TreePattern.Match, T> form, Consumer<T> results) {
        for (Corpus corpus : scheme.corpora(inputs)) {
            try (Stream<Sentence> all = corpus.open()) {
                Workers.map(
                        all.iterator(),
                        sentence -> find(sentence).stream().map(form).toList(),
                        found -> {
                            nodes += found.size();
                            sentences += found.isEmpty() ? 0 : 1;
                            found.forEach(results);
                        });
            }
        }
        List<String> parts = new ArrayList<>(List.of(Signature.digest("pattern", options.pattern)));
        if (options.node != null || options.whole) {
            parts.add(options.whole ? "whole" : "node:" + options.node);
        }
        String signature = scheme.signature("search", scheme.grammar().files(), parts);
        return new CommandResult<>(
                nodes,
                Prose.count(nodes, "node") + " in " + Prose.count(sentences, "sentence") + ". " + signature + "\n",
                signature);
    }

    private List<TreePattern.Match> find(Sentence sentence) {
        NumberedTree tree = new NumberedTree(sentence, scheme.grammar());
        List<TreePattern.Match> matches = pattern.matches(tree);
        if (options.node == null && !options.whole) {
            return matches;
        }
        SortedMap<Integer, TreePattern.Match> shown = new TreeMap<>();
        for (TreePattern.Match match : matches) {
            int node = options.whole ? 0 : match.named().getOrDefault(options.node, NumberedTree.NONE);
            if (node != NumberedTree.NONE) {
                shown.putIfAbsent(node, match.at(node));
            }
        }
        return List.copyOf(shown.values());
    }
}
