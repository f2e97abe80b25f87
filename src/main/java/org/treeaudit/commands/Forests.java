package org.treeaudit.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.forest.delphin.LexicalTypes;
import org.treeaudit.forest.delphin.Treebanking;
import org.treeaudit.forest.delphin.TsdbProfile;
import org.treeaudit.nbest.ListForests;
import org.treeaudit.report.Signature;
import org.treeaudit.report.forest.ForestReport;
import org.treeaudit.report.forest.QuestionTables;
import org.treeaudit.report.forest.ReplayTables;
import org.treeaudit.tree.Span;

/** {@code forest}: the packed forests of DELPH-IN profiles, or of n-best lists. */
public final class Forests {
    /** What is asked of a profile. */
    public sealed interface Task {
        Path profile();
    }

    /** How many trees each item has, and how many its decisions leave. */
    public record Stats(Path profile) implements Task {}

    /** The decisions of one profile, replayed on the forests of another. */
    public record Update(Path profile, Path updated) implements Task {}

    /**
     * The questions that are still open.
     *
     * @param items all, if there are none
     * @param span in chart vertices
     */
    public record Discriminants(
            Path profile, List<Long> items, @Nullable Span span, boolean fromScratch) implements Task {}

    private final Problems problems;
    private final Treebanking treebanking;

    private Forests(LexicalTypes types, Problems problems) {
        this.problems = problems;
        treebanking = new Treebanking(types, problems);
    }

    /** The lexicons are tables of lexical entries and their types, or TDL. */
    public static CommandResult<ForestReport> run(
            Task task, List<Path> lexicons, CommandRun call, Destination destination) {
        lexicons.forEach(call.filesRead()::add);
        call.filesRead().add(task.profile());
        LexicalTypes types = LexicalTypes.read(lexicons, call.problems());
        Forests forests = new Forests(types, call.problems());
        List<String> settings = new ArrayList<>(List.of("lextypes:" + types.digest()));
        ForestReport report;
        if (task instanceof Stats stats) {

            report = forests.stats(stats.profile);
        } else if (task instanceof Discriminants asked) {

            report = forests.discriminants(asked);
            settings.addAll(signature(asked));
        } else {
            Update update = (Update) task;
            report = ReplayTables.report(
                    forests.treebanking.update(forests.open(update.profile), forests.open(update.updated)));
        }
        String signature =
                Signature.of("forest " + task.getClass().getSimpleName().toLowerCase(Locale.ROOT), settings);
        return destination.write(call, output -> {
            report.writeCsv(output);
            if (output.takesSummary()) {
                report.writeSummary(output, signature);
            }
            if (!destination.csvOnly()) {
                report.writePage(output, task.profile().toString(), signature, call.problems());
            }
            return new CommandResult<>(
                    report, report.terminal() + "\n" + output.closing(signature, destination.csvOnly()), signature);
        });
    }

    private static List<String> signature(Discriminants asked) {
        return Stream.of(
                        asked.fromScratch ? "from-scratch" : "",
                        asked.span == null ? "" : "span:" + asked.span.start() + "-" + asked.span.end(),
                        asked.items.isEmpty()
                                ? ""
                                : new TreeSet<>(asked.items)
                                        .stream().map(Object::toString).collect(Collectors.joining(",", "item:", "")))
                .filter(setting -> !setting.isEmpty())
                .toList();
    }

    private ForestReport stats(Path profile) {
        return ReplayTables.report(
                lists(profile).map(ListForests::stats).orElseGet(() -> treebanking.stats(open(profile))));
    }

    private ForestReport discriminants(Discriminants asked) {
        Span span = Objects.requireNonNullElse(asked.span, new Span(0, Integer.MAX_VALUE));
        Optional<ListForests> lists = lists(asked.profile);
        if (lists.isPresent()) {
            return QuestionTables.report(lists.get().discriminants(new TreeSet<>(asked.items), span::contains));
        }
        TsdbProfile read = open(asked.profile);
        for (long id : asked.items) {
            if (read.item(id).isEmpty()) {
                throw new InputException(asked.profile + ": no item " + id);
            }
        }
        return QuestionTables.report(treebanking.discriminants(
                read,
                item -> asked.items.isEmpty() || asked.items.contains(item.id()),
                span::contains,
                asked.fromScratch));
    }

    /** A profile is a directory, so a file or a pipe holds n-best lists. */
    private Optional<ListForests> lists(Path path) {
        return path.toString().equals("-") || (Files.exists(path) && !Files.isDirectory(path))
                ? Optional.of(ListForests.open(path, problems))
                : Optional.empty();
    }

    private TsdbProfile open(Path folder) {
        return new TsdbProfile(folder, problems);
    }
}
