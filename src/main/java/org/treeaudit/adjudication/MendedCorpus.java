package org.treeaudit.adjudication;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treeaudit.agreement.SentenceComparer;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.Problems;
import org.treeaudit.files.Source;
import org.treeaudit.format.TreeNotation;
import org.treeaudit.tree.Phrase;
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
        log = new RulingLog(file, items.stream().map(item -> item.key).toList());
        log.passOver(verdict -> !(verdict instanceof Verdict.Answer)).stream()
                .limit(1)
                .forEach(
                        line -> problems.add(
                                line,
                                "other decisions",
                                "from here on the file also has decisions between annotators or on drafts; those have no effect with one treebank"));
        refresh(log.sentences());
    }

    /** The findings that a decision file says are right as they are. */
    public static Set<String> kept(DecisionFile file) {
        return kept(new RulingLog(file, List.of()));
    }

    private static Set<String> kept(RulingLog log) {
        return log.all()
                .flatMap(ruling ->
                        ruling.verdict() instanceof Verdict.Keep keep ? Stream.of(keep.finding()) : Stream.empty())
                .collect(Collectors.toSet());
    }

    public Set<String> kept() {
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

    /** A sentence's tree as it now stands. */
    public Phrase tree(Sentence sentence) {
        return state(number(sentence)).tree();
    }

    Set<Integer> decide(List<LogEntry.Part> parts) {
        return refresh(log.decide(parts));
    }

    Set<Integer> undo(int decision, List<Integer> parts) {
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
