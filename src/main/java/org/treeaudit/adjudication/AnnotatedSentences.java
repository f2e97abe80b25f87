package org.treeaudit.adjudication;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.treeaudit.agreement.SentenceComparer;
import org.treeaudit.align.Pairing;
import org.treeaudit.align.Pairings;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.parallel.Workers;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;
import org.treeaudit.treebank.Sentences;

/** Gathers every annotator's trees under the sentences of the first input. */
final class AnnotatedSentences {
    private record Start(String file, long offset) {
        Start(Sentence sentence) {
            this(sentence.source().name(), sentence.written().start());
        }
    }

    private record Draft(
            SentenceKey key, List<Sentence> replaced, List<Annotation> annotations, LetterOffsets letters) {}

    private AnnotatedSentences() {}

    /** A sentence whose letters are among the {@code begun} has had single differences decided, so the rest are asked singly too. */
    static List<AnnotatedSentence> read(
            List<Input> inputs, Profile profile, SentenceComparer comparer, Set<String> begun, Problems problems) {
        Input first = inputs.get(0);
        List<Sentence> sentences = Sentences.readAll(first, profile, problems);
        Map<Start, Integer> numbers = new HashMap<>();
        IntStream.range(0, sentences.size()).forEach(i -> numbers.put(new Start(sentences.get(i)), i));
        ToIntFunction<Sentence> number = sentence -> requireNonNull(numbers.get(new Start(sentence)));
        Map<String, TreeMap<Integer, Pairing>> others = new LinkedHashMap<>();
        BitSet joinedToNext = new BitSet();
        for (Input other : inputs.subList(1, inputs.size())) {
            TreeMap<Integer, Pairing> found = new TreeMap<>();
            for (Pairing pairing : pairings(first, other, profile, comparer, problems)) {
                int start = number.applyAsInt(pairing.a().get(0));
                found.put(start, pairing);
                joinedToNext.set(
                        start, number.applyAsInt(pairing.a().get(pairing.a().size() - 1)));
            }
            others.put(other.name(), found);
        }
        List<Draft> drafts = new ArrayList<>();

        for (int start = 0, end; start < sentences.size(); start = end) {
            end = joinedToNext.nextClearBit(start) + 1;
            List<Sentence> own = sentences.subList(start, end);
            List<Annotation> annotations = new ArrayList<>(List.of(new Annotation(first.name(), own)));
            for (Map.Entry<String, TreeMap<Integer, Pairing>> other : others.entrySet()) {
                Collection<Pairing> pairings =
                        other.getValue().subMap(start, end).values();
                if (pairings.stream().mapToInt(pairing -> pairing.a().size()).sum() == own.size()) {
                    annotations.add(new Annotation(
                            other.getKey(),
                            pairings.stream()
                                    .flatMap(pairing -> pairing.b().stream())
                                    .toList()));
                } else if (!pairings.isEmpty()) {
                    problems.add(
                            own.get(0).place(),
                            "annotation left out",
                            other.getKey() + " has only a part of what another input joins into one tree");
                }
            }
            annotations.removeIf(annotation -> annotation.tree().width() == 0);
            if (!annotations.isEmpty()) {
                LetterOffsets letters = new LetterOffsets(annotations.get(0).tree(), profile, comparer.spelling());
                String file = first.directory() ? own.get(0).source().part() : "";

                drafts.add(new Draft(
                        new SentenceKey(letters.text(), file, own.get(0).id(), 0, 0, ""),
                        own,
                        List.copyOf(annotations),
                        letters));
            }
        }
        return withQuestions(drafts, comparer, begun, problems);
    }

    private static List<AnnotatedSentence> withQuestions(
            List<Draft> drafts, SentenceComparer comparer, Set<String> begun, Problems problems) {
        List<AnnotatedSentence> items = new ArrayList<>();
        List<SentenceKey> keys =
                SentenceKey.toldApart(drafts.stream().map(Draft::key).toList());
        Workers.map(
                IntStream.range(0, drafts.size()).iterator(),
                at -> new AnnotatedSentence(
                        keys.get(at),
                        drafts.get(at).replaced,
                        drafts.get(at).annotations,
                        drafts.get(at).letters,
                        comparer,
                        begun.contains(keys.get(at).letters())),
                items::add);
        items.stream()
                .filter(item -> item.questions().stream().anyMatch(Question::isWhole))
                .forEach(item -> problems.add(
                        item.place(),
                        "too many differences",
                        "its words times its differences are past the limit of " + Questions.MOST_WORK
                                + ", so the one question is whose whole tree is right"));
        return items;
    }

    /** Those in which the other annotator has a tree for a sentence of the first. */
    private static List<Pairing> pairings(
            Input first, Input other, Profile profile, SentenceComparer comparer, Problems problems) {
        List<Pairing> found = new ArrayList<>();
        Pairings.forEachPart(
                Corpus.of(first, profile, problems),
                Corpus.of(other, profile, problems),
                comparer.spelling(),
                (parts, pairings) -> pairings.forEachRemaining(pairing -> {
                    boolean standsIn = pairing.status() == Pairing.Status.FAILED_A
                            && Pairing.joined(pairing.b()).width() > 0;
                    if (standsIn) {
                        problems.add(
                                pairing.a().get(0).place(),
                                "unusable tree",
                                first.name() + " has no usable tree here, so "
                                        + pairing.b().get(0).place() + " stands in");
                    } else if (pairing.status() == Pairing.Status.ONLY_B) {
                        problems.add(
                                pairing.b().get(0).place(),
                                "extra sentence",
                                first.name() + " lacks this sentence, so the settled treebank will too");
                    } else {
                        pairing.report(first.name(), other.name(), problems);
                    }
                    if (pairing.isPaired() || standsIn) {
                        found.add(pairing);
                    }
                }));
        if (found.stream().noneMatch(Pairing::isPaired)) {
            throw new InputException(other.argument() + ": none of its sentences is in " + first.argument()
                    + "; these do not look like the same sentences");
        }
        return found;
    }
}
