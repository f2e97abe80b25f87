package org.treeaudit.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;
import org.treeaudit.adjudication.DecisionFile;
import org.treeaudit.adjudication.MendedCorpus;
import org.treeaudit.check.AcceptList;
import org.treeaudit.check.Checker;
import org.treeaudit.check.ChosenMends;
import org.treeaudit.check.Findings;
import org.treeaudit.check.Groups;
import org.treeaudit.check.Sparing;
import org.treeaudit.check.guideline.Guidelines;
import org.treeaudit.files.Problems;
import org.treeaudit.files.Source;
import org.treeaudit.report.Prose;
import org.treeaudit.report.Signature;
import org.treeaudit.report.check.CheckReport;
import org.treeaudit.report.table.Table;
import org.treeaudit.tree.Place;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Input;

/** {@code check}: where one treebank contradicts itself. */
public final class Check {
    /**
     * The options of {@code check}.
     *
     * @param corpus taken as one treebank
     * @param reference the treebank against which structures are unattested
     * @param accepted lists of findings that have been reviewed
     * @param groups {@code files}, {@code folders}, or a CSV file that gives files to annotators
     * @param guidelines files of the user's own guidelines
     */
    public record Options(
            List<Argument> corpus,
            List<Argument> reference,
            List<Path> accepted,
            String groups,
            List<Path> guidelines) {
        public Options {
            if (corpus.isEmpty()) {
                throw new UsageException("a treebank is needed");
            }
        }
    }

    private Check() {}

    /** Makes the mends that the lists name. */
    public static CommandResult<ChosenMends> apply(Options options, CommandRun call, List<Path> lists, Export export) {
        if (options.corpus.size() > 1) {
            throw new UsageException("--apply takes one treebank: a file or a directory");
        }
        Input corpus = call.trees(options.corpus.get(0));
        corpus.requireEditable();
        lists.stream().filter(DecisionFile::isOne).findFirst().ifPresent(file -> {
            throw new UsageException(
                    "--apply takes a list of ids, and " + file + " is a decision file; `treeaudit adjudicate "
                            + corpus.argument() + " --decisions " + file + " --export OUT` makes its mends");
        });
        lists.forEach(call.filesRead()::add);
        Map<String, Place> chosen = AcceptList.places(lists, call.problems());
        Checked checked = check(
                options,
                List.of(corpus),
                call,
                List.of(Signature.digest("apply", String.join("\n", new TreeSet<>(chosen.keySet())))));
        Consumer<Export.Edits> writer = export.prepare(corpus, call);
        ChosenMends mends = new ChosenMends(checked.findings, chosen, checked.sparing, call.problems());
        writer.accept(mends::write);
        String summary =
                "Made " + Prose.count(mends.made(), "mend") + " in " + Prose.count(mends.sentences(), "sentence")
                        + (mends.left() > 0 ? "; not made: " + Prose.number(mends.left()) : "") + ".\n"
                        + export.written() + "Signature: " + checked.signature + "\n";
        return new CommandResult<>(mends, Table.printable(summary), checked.signature);
    }

    record Checked(Findings findings, Scheme scheme, Sparing sparing, String signature) {}

    public static CommandResult<Findings> run(Options options, CommandRun call, Destination destination) {
        List<Input> named = Input.withoutRepeats(
                call.trees(options.corpus.stream().distinct().toList()));
        Checked checked = check(options, named, call, List.of());
        String name = named.size() == 1 ? named.get(0).name() : "the corpus";
        String summary = !destination.isWanted()
                ? ""
                : destination.write(
                        call,
                        output -> new CheckReport(checked.findings)
                                .write(
                                        output,
                                        destination.csvOnly(),
                                        name,
                                        checked.signature,
                                        checked.scheme.generator(),
                                        call.problems()));
        return new CommandResult<>(checked.findings, summary, checked.signature);
    }

    static Checked check(Options options, List<Input> named, CommandRun call, List<String> signed) {
        List<Input> reference = call.trees(options.reference);
        Scheme scheme = call.scheme(reference.isEmpty() ? named.get(0) : reference.get(0));
        options.accepted.forEach(call.filesRead()::add);
        AcceptList accepted = accepted(options.accepted, call.problems());

        Groups groups = groups(options.groups, named, call);
        Guidelines guidelines = Guidelines.of(
                scheme.grammar(), options.guidelines.stream().map(call::rules).toList());
        Findings findings = new Checker(scheme.grammar(), scheme.kinds(), accepted, groups)
                .check(scheme.corpora(named), scheme.corpora(reference), guidelines, call.problems());
        String signature = scheme.signature(
                "check",
                ListUtils.union(scheme.rules(), guidelines.files()),
                ListUtils.union(signature(scheme.corpora(reference), accepted, groups), signed));
        return new Checked(findings, scheme, new Sparing(scheme.grammar(), scheme.kinds(), accepted.ids()), signature);
    }

    /** The ids in accept lists, and those that decision files say are right as they are. */
    private static AcceptList accepted(List<Path> files, Problems problems) {
        Set<String> ids = new HashSet<>();
        for (Path file : files) {
            if (DecisionFile.isOne(file)) {
                try (DecisionFile decisions = DecisionFile.read(file, problems)) {
                    ids.addAll(MendedCorpus.kept(decisions));
                }
            } else {
                ids.addAll(AcceptList.read(List.of(file), problems).ids());
            }
        }
        return new AcceptList(ids);
    }

    private static Groups groups(String option, List<Input> corpus, CommandRun call) {
        if (option.equals("files") || option.equals("folders")) {
            return option.equals("files") ? Groups.FILES : Groups.FOLDERS;
        }
        if (!new File(option).isFile()) {
            throw new UsageException("--groups takes files, folders or a CSV file, not " + option);
        }
        call.filesRead().add(Path.of(option));
        List<String> files = corpus.stream()
                .flatMap(input -> input.sources().stream())
                .map(Source::name)
                .toList();
        return Groups.read(Path.of(option), files, call.problems());
    }

    private static List<String> signature(List<Corpus> reference, AcceptList accepted, Groups groups) {
        List<String> parts = new ArrayList<>();
        if (!groups.name().isEmpty()) {
            parts.add("groups:" + groups.name());
        }
        if (!reference.isEmpty()) {
            parts.add(Signature.digest(
                    "reference", reference.stream().map(Corpus::digest).sorted().collect(Collectors.joining())));
        }
        if (!accepted.ids().isEmpty()) {
            parts.add(Signature.digest("accept", String.join("\n", new TreeSet<>(accepted.ids()))));
        }
        return parts;
    }
}
