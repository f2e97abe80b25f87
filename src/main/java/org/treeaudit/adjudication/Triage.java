package org.treeaudit.adjudication;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.SetUtils;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.treeaudit.adjudication.FindingQueue.Entry;
import org.treeaudit.check.Finding;
import org.treeaudit.check.Occurrence;
import org.treeaudit.check.Sparing;
import org.treeaudit.check.Variation;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.derivation.Node;
import org.treeaudit.files.InputException;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.treebank.Sentence;

/** The answers that can be given to a treebank's findings, each of which is known by its number. Not for several threads at once. */
public final class Triage {

    /**
     * A finding in its first open copy, among the mends made so far.
     *
     * @param collides whether it had a mend, which an earlier one leaves no room for
     */
    public record Proposal(Sentence sentence, int copies, Phrase tree, Optional<Phrase> mended, boolean collides) {}

    private final MendedCorpus corpus;
    private final Grammar grammar;

    /** Under the accept lists alone. */
    private final Sparing accepted;

    /** Under the answers too. */
    private Sparing sparing;

    /** The majorities that each sentence is part of, and the suspects that each majority stands against. */
    private final ListValuedMap<Integer, Variation.Variant> majorities = new ArrayListValuedHashMap<>();

    private final ListValuedMap<Variation.Variant, Integer> byMajority = new ArrayListValuedHashMap<>();

    private final FindingQueue queue;
    private final ListValuedMap<Integer, Integer> bySentence = new ArrayListValuedHashMap<>();

    /** The findings come the likeliest first. */
    public Triage(List<Finding> findings, MendedCorpus corpus, Sparing accepted) {
        this.corpus = corpus;
        this.accepted = accepted;
        sparing = accepted;
        grammar = accepted.grammar();
        queue = new FindingQueue(findings);
        for (int number = 0; number < findings.size(); number++) {
            for (Sentence copy : findings.get(number).copies()) {
                bySentence.put(corpus.number(copy), number);
            }
            if (findings.get(number) instanceof Finding.Suspected suspected) {
                byMajority.put(suspected.suspect().variation().majority(), number);
            }
        }
        for (Variation.Variant majority : byMajority.keySet()) {
            majority.occurrences()
                    .forEach(other ->
                            majorities.put(corpus.number(other.tree().copies().get(0)), majority));
        }
        refresh(corpus.touched());
    }

    private void refresh(Set<Integer> sentences) {
        Set<String> kept = corpus.kept();
        sparing = new Sparing(grammar, accepted.kinds(), SetUtils.union(accepted.right(), kept));
        queue.answered(kept, new Steering(corpus.decisions()));
        Stream.concat(
                        sentences.stream().flatMap(sentence -> bySentence.get(sentence).stream()),
                        sentences.stream()
                                .flatMap(sentence -> majorities.get(sentence).stream())
                                .flatMap(majority -> byMajority.get(majority).stream())
                                .filter(number -> queue.isMended(number) || hasLostItsMajority(number)))
                .distinct()
                .forEach(number -> queue.mended(
                        number,
                        hasLostItsMajority(number)
                                || openCopies(
                                                finding(number),
                                                queue.entry(number).id())
                                        .isEmpty()));
    }

    private List<Occurrence> majority(int number) {
        return finding(number) instanceof Finding.Suspected suspected
                ? suspected.suspect().variation().majority().occurrences()
                : List.of();
    }

    private boolean hasLostItsMajority(int number) {
        return !majority(number).isEmpty()
                && majority(number).stream()
                        .allMatch(other -> corpus.state(
                                        corpus.number(other.tree().copies().get(0)))
                                .isChanged())
                && others(number).isEmpty();
    }

    private List<Sentence> openCopies(Finding finding, String id) {
        return finding.copies().stream()
                .filter(copy -> !isDealtWith(finding, id, copy))
                .toList();
    }

    private boolean isDealtWith(Finding finding, String id, Sentence copy) {
        MendedSentence state = corpus.state(corpus.number(copy));
        if (state.isMendedFor(id) || !state.isChanged()) {
            return state.isMendedFor(id);
        }
        return sparing.mended(finding, copy).map(state::hasOvertaken).orElseGet(() -> {
            Derivation written = grammar.decompose(copy.tree());
            return state.hasChanged(written.cover(leaves(finding, written)));
        });
    }

    /** A finding's words among a tree's leaves. One that lies between two words takes in both. */
    public static Span leaves(Finding finding, Derivation tree) {
        List<Node> spoken =
                tree.leaves().stream().filter(leaf -> !leaf.isEmpty()).toList();
        Span words = finding.words();
        int widening = words.length() == 0 ? 1 : 0;
        int first = words.start() - widening;
        int last = words.end() + widening - 1;
        return new Span(
                first < 0 || first >= spoken.size() ? 0 : spoken.get(first).start(),
                last >= spoken.size() ? tree.leaves().size() : spoken.get(last).end());
    }

    public Finding finding(int number) {
        return queue.entry(number).finding();
    }

    public MendedCorpus corpus() {
        return corpus;
    }

    public FindingQueue queue() {
        return queue;
    }

    /** The occurrences of a finding's majority that still have their reading. */
    public List<Finding> others(int number) {
        return finding(number) instanceof Finding.Suspected suspected
                ? suspected.others().stream()
                        .filter(other -> !openCopies(other, "").isEmpty())
                        .map(Finding.class::cast)
                        .toList()
                : List.of();
    }

    public Proposal proposal(Finding finding) {
        List<Sentence> open = openCopies(finding, finding.id());
        Sentence copy = (open.isEmpty() ? finding.copies() : open).get(0);
        MendedSentence state = corpus.state(corpus.number(copy));
        Optional<Phrase> alone = sparing.mended(finding, copy).filter(tree -> !state.breaksLink(copy.tree(), tree));
        Optional<Phrase> mended = alone.flatMap(tree -> state.merged(state.tree(), copy.tree(), tree));
        return new Proposal(copy, open.size(), state.tree(), mended, alone.isPresent() && mended.isEmpty());
    }

    /** Makes the mends of some findings, in all their copies, as one decision. One that has no mend, or collides with an earlier one, stays open. */
    public void mend(List<Integer> numbers) {
        Mends mends = new Mends();
        numbers.stream().map(this::asked).forEach(entry -> mends.add(entry, entry.finding()));
        mends.decide(List.of());
    }

    /** Says of some findings, as one decision, that they are right as they are. */
    public void keep(List<Integer> numbers) {
        if (numbers.isEmpty()) {
            throw new InputException("a decision answers one finding or more");
        }
        refresh(corpus.decide(
                numbers.stream().distinct().map(this::asked).map(this::keeping).toList()));
    }

    private LogEntry.Part keeping(Entry entry) {
        return new LogEntry.Part(
                corpus.state(corpus.number(entry.finding().copies().get(0))).item().key,
                new Verdict.Keep(entry.id(), entry.groups()));
    }

    /** Says that a finding is right, and gives its reading to some of its {@link #others}, by their places in that list. */
    public void mendOthers(int number, List<Integer> places) {
        Entry entry = asked(number);
        List<Finding> others = others(number);
        Mends mends = new Mends();
        IntStream.range(0, others.size())
                .filter(Set.copyOf(places)::contains)
                .forEach(place -> mends.add(entry, others.get(place)));
        mends.decide(List.of(keeping(entry)));
    }

    /** Answers a finding with a tree in brackets; an {@link InputException} says why it is not one of its sentence. */
    public void edit(int number, String brackets) {
        Entry entry = asked(number);
        List<Sentence> copies = openCopies(entry.finding(), entry.id());
        MendedSentence first = corpus.state(corpus.number(copies.get(0)));
        Phrase typed = EditedTrees.parse(brackets, first.item());
        if (typed.toString().equals(first.tree().toString())) {
            throw new InputException("the tree is unchanged; if it is right as it is, close this box and say so");
        }
        if (first.breaksLink(first.tree(), typed)) {
            throw new InputException(
                    "an index has lost its partner; keep both a trace and its antecedent, or drop the index from both");
        }
        Mends mends = new Mends();
        for (Sentence copy : copies) {
            MendedSentence state = corpus.state(corpus.number(copy));
            // Each copy has its own lemmas, empty elements and indices.
            state.merged(state.tree(), StoredTrees.placed(first.tree()), typed)
                    .ifPresent(tree -> mends.add(entry, copy, state.tree(), tree));
        }
        mends.decide(List.of());
    }

    /** Takes back the given parts of any decision, or with none given, all of it. Gives a finding that is thereby open again, if there is one. */
    public Optional<Integer> undo(int decision, List<Integer> parts) {
        Set<String> ids = corpus.decisions().stream()
                .flatMap(List::stream)
                .filter(ruling -> ruling.decision() == decision)
                .map(ruling -> ((Verdict.Answer) ruling.verdict()).finding())
                .collect(Collectors.toSet());
        refresh(corpus.undo(decision, parts));
        return queue.open(FindingQueue.Filter.NONE)
                .filter(number -> ids.contains(queue.entry(number).id()))
                .boxed()
                .findFirst();
    }

    private Entry asked(int number) {
        if (!queue.isOpen(number)) {
            throw new InputException("this finding is not open; undo its answer first");
        }
        return queue.entry(number);
    }

    /** The mends of one decision, each tried on the tree that those before it leave. */
    private final class Mends {
        private final List<LogEntry.Part> parts = new ArrayList<>();
        private final Map<Integer, Phrase> trees = new HashMap<>();

        void add(Entry answered, Finding mended) {
            for (Sentence copy : openCopies(mended, mended.id())) {
                sparing.mended(mended, copy).ifPresent(tree -> add(answered, copy, copy.tree(), tree));
            }
        }

        void add(Entry answered, Sentence copy, Phrase from, Phrase to) {
            int number = corpus.number(copy);
            MendedSentence state = corpus.state(number);
            Phrase sofar = trees.getOrDefault(number, state.tree());
            Phrase base = StoredTrees.placed(from);
            state.merged(sofar, base, to).filter(tree -> !tree.equals(sofar)).ifPresent(tree -> {
                trees.put(number, tree);
                parts.add(new LogEntry.Part(
                        state.item().key,
                        new Verdict.Mend(answered.id(), answered.groups(), base, to, renames(number, answered, tree))));
            });
        }

        private Map<String, String> renames(int sentence, Entry answered, Phrase tree) {
            Map<String, String> renames = new TreeMap<>();
            for (int number : bySentence.get(sentence)) {
                String old = queue.entry(number).id();
                if (!old.equals(answered.id()) && finding(number) instanceof Finding.Suspected other) {
                    other.suspect()
                            .idIn(tree, grammar)
                            .filter(id -> !id.equals(old))
                            .ifPresent(id -> renames.put(old, id));
                }
            }
            return renames;
        }

        void decide(List<LogEntry.Part> first) {
            if (parts.isEmpty()) {
                throw new InputException("there is no mend that fits; edit the tree as brackets");
            }
            refresh(corpus.decide(ListUtils.union(first, parts)));
        }
    }
}
