package org.treeaudit.adjudication;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treeaudit.agreement.SentenceComparer;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.files.Source;
import org.treeaudit.format.TreeNotation;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;
import org.treeaudit.treebank.edit.Replacement;
import org.treeaudit.treebank.edit.TreeEditor;

/** One treebank with the answers that were given to its findings. They are replayed without {@code check}. Not for several threads at once. */
public final class MendedCorpus {
    private final Profile profile;
    private final List<AnnotatedSentence> items;
    private final Map<List<Object>, Integer> numbers = new HashMap<>();
    private final NavigableMap<Integer, MendedSentence> touched = new TreeMap<>();
    private final RulingLog log;

    public MendedCorpus(Input corpus, Grammar grammar, KindRules kinds, DecisionFile file, Problems problems) {
        profile = grammar.profile();
        items = AnnotatedSentences.read(
                List.of(corpus), profile, SentenceComparer.forQuestions(grammar, kinds), Set.of(), problems);
        for (int number = 0; number < items.size(); number++) {
            numbers.put(name(items.get(number).replaced.get(0)), number);
        }
        log = new RulingLog(file, items.stream().map(item -> item.key).toList(), this::find);
        log.passOver(verdict -> !(verdict instanceof Verdict.Answer)).stream()
                .limit(1)
                .forEach(
                        line -> problems.add(
                                line,
                                "other decisions",
                                "from here on the file also has decisions between annotators or on drafts; those have no effect with one treebank"));
        refresh(log.sentences());
    }

    /** A sentence is looked for in its own file. In any other, it must have the very tree that was mended, or the mend. */
    private Optional<Integer> find(List<Integer> sentences, LogEntry.Part part) {
        SentenceKey key = part.sentence();
        List<Integer> atHome = sentences.stream()
                .filter(number -> key.file().equals(items.get(number).key.file())
                        || key.file()
                                .equals(items.get(number)
                                        .replaced
                                        .get(0)
                                        .source()
                                        .part()))
                .toList();
        Optional<Integer> found = key.among(atHome, number -> items.get(number).key);
        if (found.isPresent() || !(part.verdict() instanceof Verdict.Mend mend)) {
            return found;
        }
        Function<Predicate<MendedSentence>, Optional<Integer>> only = test -> {
            List<Integer> fitting = sentences.stream()
                    .filter(number -> test.test(new MendedSentence(items.get(number), List.of())))
                    .toList();
            return fitting.size() == 1
                    ? Optional.of(fitting.get(0))
                    : key.anywhere().among(fitting, number -> items.get(number).key);
        };
        return only.apply(state -> state.written().equals(mend.from()))
                .or(() -> only.apply(state -> state.isWrittenWith(mend)));
    }

    /** The findings that a decision file says are right as they are. */
    public static Set<String> kept(DecisionFile file) {
        return kept(new RulingLog(file, List.of()));
    }

    /** With the ids that mends within them have given them. */
    private static Set<String> kept(RulingLog log) {
        Set<String> kept = answered(log);
        log.all().forEach(ruling -> {
            if (ruling.verdict() instanceof Verdict.Mend mend) {
                mend.renames().forEach((old, id) -> kept.addAll(kept.contains(old) ? List.of(id) : List.of()));
            }
        });
        return kept;
    }

    /** The number of findings that were judged right. */
    public int right() {
        return answered(log).size();
    }

    private static Set<String> answered(RulingLog log) {
        return log.all()
                .flatMap(ruling ->
                        ruling.verdict() instanceof Verdict.Keep keep ? Stream.of(keep.finding()) : Stream.empty())
                .collect(Collectors.toCollection(HashSet::new));
    }

    Set<String> kept() {
        return kept(log);
    }

    private static List<Object> name(Sentence sentence) {
        return List.of(sentence.source().name(), sentence.number());
    }

    int number(Sentence sentence) {
        return requireNonNull(numbers.get(name(sentence)));
    }

    MendedSentence state(int number) {
        MendedSentence known = touched.get(number);
        return known != null ? known : new MendedSentence(items.get(number), List.of());
    }

    /** The sentences that have had a ruling. */
    Set<Integer> touched() {
        return touched.keySet();
    }

    /** The names of the files that hold its sentences. */
    public List<String> files() {
        return items.stream().map(item -> item.place().file()).distinct().toList();
    }

    Set<Integer> decide(List<LogEntry.Part> parts) {
        return refresh(log.decide(parts));
    }

    Set<Integer> undo(int decision, List<Integer> parts) {
        for (int number : log.sentencesOf(decision)) {
            Map<Boolean, List<Ruling>> undone = log.of(number).stream()
                    .collect(Collectors.partitioningBy(ruling ->
                            ruling.decision() == decision && (parts.isEmpty() || parts.contains(ruling.part()))));
            MendedSentence now = state(number);
            if (undone.getOrDefault(true, List.of()).stream().anyMatch(now::isPresent)
                    && new MendedSentence(now.item(), undone.getOrDefault(false, List.of()))
                            .tree()
                            .equals(now.tree())) {
                throw new InputException(
                        now.sentence().place(),
                        "the treebank has this mend already, so to undo it would change nothing; edit the file");
            }
        }
        return refresh(log.undo(decision, parts));
    }

    private Set<Integer> refresh(Set<Integer> changed) {
        changed.forEach(number -> touched.put(number, new MendedSentence(items.get(number), log.of(number))));
        return changed;
    }

    /** The rulings of each decision in force, the oldest first. */
    public List<List<Ruling>> decisions() {
        return log.decisions();
    }

    /** The mends that cannot be made. That a finding is right needs no sentence. */
    public List<Ruling.Misfit> misfits() {
        return log
                .misfits("the treebank", touched.values().stream().flatMap(state -> state.misfits().stream()))
                .stream()
                .filter(misfit -> misfit.ruling().verdict() instanceof Verdict.Mend)
                .toList();
    }

    /** The mends that an export makes. */
    public int made() {
        return touched.values().stream().mapToInt(MendedSentence::made).sum();
    }

    /** The mends that the treebank has already. */
    public int present() {
        return touched.values().stream().mapToInt(MendedSentence::present).sum();
    }

    public long changedSentences() {
        return touched.values().stream().filter(MendedSentence::isChanged).count();
    }

    /** Writes the new content of one of the treebank's files. */
    public void write(Source source, TreeNotation notation, OutputStream out) throws IOException {
        TreeEditor.copy(
                source,
                notation,
                out,
                edit -> touched.values().stream()
                        .filter(state -> state.isChanged()
                                && state.sentence().source().name().equals(source.name()))
                        .forEach(state -> edit.accept(Replacement.of(state.sentence(), state.tree(), profile))));
    }
}
