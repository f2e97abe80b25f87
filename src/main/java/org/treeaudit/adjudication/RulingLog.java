package org.treeaudit.adjudication;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.treeaudit.files.InputException;
import org.treeaudit.tree.Place;

/** The rulings of a decision file that have not been undone, each with its sentence. A decision is in the file before it is here. */
final class RulingLog {
    private static final int NOWHERE = -1;

    private final DecisionFile file;
    private final Finder finder;
    private final Map<String, List<Integer>> byLetters = new HashMap<>();
    private final Map<Integer, List<Ruling>> bySentence = new TreeMap<>();

    /** Of each decision, the rulings in force with the number of their sentence. */
    private final TreeMap<Integer, Map<Ruling, Integer>> decisions = new TreeMap<>();

    /** Says which of the sentences that have a part's words it is about, if that is clear. */
    interface Finder {
        Optional<Integer> among(List<Integer> sentences, LogEntry.Part part);
    }

    RulingLog(DecisionFile file, List<SentenceKey> keys) {
        this(file, keys, (sentences, part) -> part.sentence().among(sentences, keys::get));
    }

    RulingLog(DecisionFile file, List<SentenceKey> keys, Finder finder) {
        this.file = file;
        this.finder = finder;
        for (int sentence = 0; sentence < keys.size(); sentence++) {
            byLetters
                    .computeIfAbsent(keys.get(sentence).letters(), unused -> new ArrayList<>())
                    .add(sentence);
        }
        file.stored().forEach(this::apply);
    }

    /** Leaves in the file, and forgets, the decisions of another kind of adjudication. Gives the line of each. */
    List<Place> passOver(Predicate<Verdict> foreign) {
        List<Ruling> found =
                all().filter(ruling -> foreign.test(ruling.verdict())).toList();
        found.forEach(ruling -> drop(ruling.decision(), List.of(ruling.part())));
        return found.stream().map(Ruling::place).distinct().toList();
    }

    Stream<Ruling> all() {
        return decisions().stream().flatMap(List::stream);
    }

    /** The rulings of each decision, the oldest first. */
    List<List<Ruling>> decisions() {
        return decisions.values().stream()
                .map(rulings -> List.copyOf(rulings.keySet()))
                .toList();
    }

    /** The sentences that have had a ruling. */
    Set<Integer> sentences() {
        return bySentence.keySet();
    }

    List<Ruling> of(int sentence) {
        return List.copyOf(bySentence.getOrDefault(sentence, List.of()));
    }

    OptionalInt lastDecision() {
        return decisions.isEmpty() ? OptionalInt.empty() : OptionalInt.of(decisions.lastKey());
    }

    List<Integer> sentencesOf(int decision) {
        return decisions.getOrDefault(decision, Map.of()).values().stream()
                .filter(number -> number != NOWHERE)
                .distinct()
                .toList();
    }

    /** The given misfits with the rulings whose sentence was not found in the input, in the order of the file. */
    List<Ruling.Misfit> misfits(String input, Stream<Ruling.Misfit> ofSentences) {
        Stream<Ruling.Misfit> lost = decisions.values().stream()
                .flatMap(rulings -> rulings.entrySet().stream())
                .filter(entry -> entry.getValue() == NOWHERE)
                .map(entry -> new Ruling.Misfit(
                        entry.getKey(),
                        byLetters.containsKey(entry.getKey().sentence().replace(" ", ""))
                                ? input + " has these words, but it is no longer clear which sentence was meant"
                                : input + " no longer has this sentence"));
        return Stream.concat(lost, ofSentences)
                .sorted(Comparator.comparing(
                                (Ruling.Misfit misfit) -> misfit.ruling().place())
                        .thenComparingInt(misfit -> misfit.ruling().part()))
                .toList();
    }

    /** Stores a decision, and gives the sentences whose rulings it changes. */
    Set<Integer> decide(List<LogEntry.Part> parts) {
        return apply(file.append(number -> new LogEntry.Decision(number, parts)));
    }

    /** Takes back the given parts of any decision, or with none given, all of it. */
    Set<Integer> undo(int decision, List<Integer> parts) {
        if (named(decision, parts).isEmpty()) {
            throw new InputException("decision " + decision + " is not in force");
        }
        return apply(file.append(number -> new LogEntry.Undo(number, decision, parts)));
    }

    private List<Ruling> named(int decision, List<Integer> parts) {
        return decisions.getOrDefault(decision, Map.of()).keySet().stream()
                .filter(ruling -> parts.isEmpty() || parts.contains(ruling.part()))
                .toList();
    }

    private Set<Integer> apply(DecisionFile.Stored stored) {
        if (stored.entry() instanceof LogEntry.Undo undo) {
            return drop(undo.decision(), undo.parts());
        }
        LogEntry.Decision decision = (LogEntry.Decision) stored.entry();
        for (int i = 0; i < decision.parts().size(); i++) {
            LogEntry.Part part = decision.parts().get(i);
            SentenceKey key = part.sentence();
            Ruling ruling = new Ruling(decision.number(), i, stored.place(), key.text(), part.verdict());
            int sentence = finder.among(byLetters.getOrDefault(key.letters(), List.of()), part)
                    .orElse(NOWHERE);
            decisions
                    .computeIfAbsent(decision.number(), unused -> new LinkedHashMap<>())
                    .put(ruling, sentence);
            if (sentence != NOWHERE) {
                bySentence
                        .computeIfAbsent(sentence, unused -> new ArrayList<>())
                        .add(ruling);
            }
        }
        return Set.copyOf(sentencesOf(decision.number()));
    }

    private Set<Integer> drop(int decision, List<Integer> parts) {
        Set<Integer> changed = new HashSet<>();
        Map<Ruling, Integer> rulings = decisions.getOrDefault(decision, new HashMap<>());
        for (Ruling ruling : named(decision, parts)) {
            int sentence = requireNonNull(rulings.remove(ruling));
            if (sentence != NOWHERE) {
                requireNonNull(bySentence.get(sentence)).remove(ruling);
                changed.add(sentence);
            }
        }
        if (rulings.isEmpty()) {
            decisions.remove(decision);
        }
        return changed;
    }
}
