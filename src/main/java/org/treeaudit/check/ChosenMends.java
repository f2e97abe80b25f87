package org.treeaudit.check;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treeaudit.check.guideline.Breach;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.files.Problems;
import org.treeaudit.files.Source;
import org.treeaudit.format.TreeNotation;
import org.treeaudit.model.doubt.Traces;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.WordOrder;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;
import org.treeaudit.treebank.edit.Replacement;
import org.treeaudit.treebank.edit.TreeEditor;
import org.treeaudit.treebank.edit.TreeMerge;

/** The mends that a list of ids asks for, made together. Whatever cannot be made is a problem with the list's line. */
public final class ChosenMends {
    /** A sentence's tree so far, with each mend that is in it by its finding's id. */
    private record Mended(Sentence sentence, Phrase tree, Map<String, Phrase> mends) {}

    private final Map<String, Place> chosen;
    private final Profile profile;
    private final Problems problems;
    private final Set<String> met = new HashSet<>();
    private final Map<String, NavigableMap<Integer, Mended>> files = new HashMap<>();
    private int made;
    private int left;

    /** A guideline's mend is certain, so it comes before the suspects, and they come in the order of their likelihood. */
    public ChosenMends(Findings findings, Map<String, Place> chosen, Sparing sparing, Problems problems) {
        Grammar grammar = sparing.grammar();
        this.chosen = chosen;
        this.problems = problems;
        profile = grammar.profile();
        for (Breach breach : findings.guidelines().all()) {
            named(breach.id(), Set.of(breach.guideline().id()))
                    .ifPresent(line -> make(
                            breach.id(),
                            line,
                            breach.sentence(),
                            breach.mended(grammar)
                                    .filter(tree ->
                                            !Traces.breaksLink(breach.sentence().tree(), tree, profile::isEmpty))));
        }
        for (Suspect suspect : findings.suspects()) {
            String id = suspect.id();
            named(id, suspect.variation().typeIds())
                    .ifPresent(line -> suspect.occurrence()
                            .tree()
                            .copies()
                            .forEach(copy -> make(id, line, copy, sparing.mended(suspect, copy))));
        }
        Set<String> unmendable = Stream.concat(
                        findings.splits().stream().map(Split::id),
                        findings.oddities().stream()
                                .flatMap(oddity -> oddity.occurrences().stream().map(oddity::id)))
                .collect(Collectors.toSet());
        chosen.forEach((id, line) -> {
            if (unmendable.contains(id)) {
                refuse(line, "no mend", id + " is a finding without a mend");
            } else if (!met.contains(id)) {
                refuse(
                        line,
                        "stale id",
                        id + " is no open finding of this corpus: it may have been mended or accepted");
            }
        });
    }

    /** The line that names a finding, or else its type or guideline. */
    private Optional<Place> named(String id, Set<String> groups) {
        List<String> names = Stream.concat(Stream.of(id), groups.stream().sorted())
                .filter(chosen::containsKey)
                .toList();
        met.addAll(names);
        return names.stream().findFirst().map(chosen::get);
    }

    private void refuse(Place line, String kind, String message) {
        left++;
        problems.add(line, kind, message);
    }

    private void make(String id, Place line, Sentence sentence, Optional<Phrase> mend) {
        if (mend.isEmpty()) {
            refuse(
                    line,
                    "no mend",
                    id + " at " + sentence.place() + " has no mend that is certain to fit; edit it by hand");
            return;
        }
        Map<Integer, Mended> file = files.computeIfAbsent(sentence.source().name(), unused -> new TreeMap<>());
        Mended sofar =
                file.getOrDefault(sentence.number(), new Mended(sentence, sentence.tree(), new LinkedHashMap<>()));
        Optional<Phrase> merged = merged(sentence, sofar.tree, mend.get());
        if (merged.isEmpty()) {
            List<String> rivals = sofar.mends.entrySet().stream()
                    .filter(other ->
                            merged(sentence, other.getValue(), mend.get()).isEmpty())
                    .map(Map.Entry::getKey)
                    .toList();
            refuse(
                    line,
                    "mends collide",
                    id + " at " + sentence.place() + " is not mended: it collides with the likelier "
                            + String.join(", ", rivals.isEmpty() ? sofar.mends.keySet() : rivals));
            return;
        }
        made++;
        sofar.mends.put(id, mend.get());
        file.put(sentence.number(), new Mended(sentence, merged.get(), sofar.mends));
    }

    private Optional<Phrase> merged(Sentence sentence, Phrase one, Phrase other) {
        return TreeMerge.of(sentence.tree(), one, other)
                .filter(tree -> !Traces.breaksLink(sentence.tree(), tree, profile::isEmpty));
    }

    public int made() {
        return made;
    }

    /** The mends and ids that came to nothing. */
    public int left() {
        return left;
    }

    public int sentences() {
        return files.values().stream().mapToInt(Map::size).sum();
    }

    /** Writes the new content of one of the corpus's files. */
    public void write(Source source, TreeNotation notation, OutputStream out) throws IOException {
        TreeEditor.copy(
                source,
                notation,
                out,
                edit -> files.getOrDefault(source.name(), new TreeMap<>())
                        .values()
                        .forEach(each ->
                                edit.accept(Replacement.of(each.sentence, WordOrder.normalised(each.tree), profile))));
    }
}
