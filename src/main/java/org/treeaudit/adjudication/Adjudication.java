package org.treeaudit.adjudication;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treeaudit.agreement.SentenceComparer;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.treebank.Input;

/** The annotators' trees with the decisions made so far. A decision is in the file before it has any effect. Not for several threads at once. */
public final class Adjudication {
    /** A reading of a question of a sentence, each by its number. */
    public record Pick(int sentence, int question, int reading) {}

    private final RulingLog log;
    private final List<SentenceState> states = new ArrayList<>();

    /** Replays the file's decisions. The first input is the one whose files the settled treebank follows. */
    public Adjudication(List<Input> inputs, Grammar grammar, KindRules kinds, DecisionFile file, Problems problems) {
        Set<String> begun = file.stored().stream()
                .flatMap(stored -> stored.entry() instanceof LogEntry.Decision decision
                        ? decision.parts().stream()
                        : Stream.empty())
                .filter(part -> part.verdict() instanceof Verdict.Choice)
                .map(part -> part.sentence().letters())
                .collect(Collectors.toSet());
        List<AnnotatedSentence> items = AnnotatedSentences.read(
                inputs, grammar.profile(), SentenceComparer.forQuestions(grammar, kinds), begun, problems);
        log = new RulingLog(file, items.stream().map(item -> item.key).toList());
        log.passOver(Verdict.Answer.class::isInstance).stream()
                .limit(1)
                .forEach(
                        line -> problems.add(
                                line,
                                "other decisions",
                                "from here on the file also answers findings in one treebank; those answers have no effect with several inputs"));
        items.forEach(item -> states.add(new SentenceState(item, log.of(states.size()))));
    }

    /** Every sentence of the first input, in order. */
    public List<SentenceState> states() {
        return Collections.unmodifiableList(states);
    }

    public long count(SentenceState.Status status) {
        return states.stream().filter(state -> state.status() == status).count();
    }

    /** Whether no question is open, and every stored decision has found its place. */
    public boolean isComplete() {
        return count(SentenceState.Status.OPEN) == 0 && misfits().isEmpty();
    }

    /** The latest decision that has not been undone. */
    public OptionalInt lastDecision() {
        return log.lastDecision();
    }

    /** The sentences that a decision is about. */
    public List<Integer> sentencesOf(int decision) {
        return log.sentencesOf(decision);
    }

    /** In the order of the file. */
    public List<Ruling.Misfit> misfits() {
        return log.misfits("the first input", states.stream().flatMap(state -> state.misfits().stream()));
    }

    /** Answers open questions, any number of them as one decision. */
    public void choose(List<Pick> picks) {
        if (picks.isEmpty()
                || picks.stream()
                                .map(pick -> List.of(pick.sentence, pick.question))
                                .distinct()
                                .count()
                        < picks.size()) {
            throw new InputException("a decision answers one question or more, each of them once");
        }
        decide(picks.stream().map(this::part).toList());
    }

    private LogEntry.Part part(Pick pick) {
        SentenceState state = state(pick.sentence);
        if (pick.question < 0
                || pick.question >= state.item().questions().size()
                || !state.isOpen(pick.question)
                || !state.left(pick.question).contains(pick.reading)) {
            throw new InputException(state.item().place(), "this question is not open; undo its answer first");
        }
        Question question = state.item().questions().get(pick.question);
        if (question.isWhole()) {
            int annotation = question.readings().get(pick.reading).recipe().annotation();
            return new LogEntry.Part(
                    state.item().key,
                    new Verdict.Edit(
                            state.item().annotations().get(annotation).tree().toString()));
        }
        Set<String> has = question.readings().get(pick.reading).facts();
        return new LogEntry.Part(
                state.item().key,
                new Verdict.Choice(
                        has.stream().sorted().toList(),
                        question.contested().stream()
                                .filter(fact -> !has.contains(fact))
                                .sorted()
                                .toList()));
    }

    /** Settles a sentence with a tree in brackets; an {@link InputException} says why it is not one of this sentence. */
    public void edit(int sentence, String brackets) {
        decide(
                sentence,
                new Verdict.Edit(
                        EditedTrees.parse(brackets, state(sentence).item()).toString()));
    }

    public void reject(int sentence) {
        if (state(sentence).status() != SentenceState.Status.REJECTED) {
            decide(sentence, new Verdict.Rejection());
        }
    }

    public void comment(int sentence, String text) {
        if (text.isBlank()) {
            throw new InputException("the comment is empty");
        }
        decide(sentence, new Verdict.Comment(text.strip()));
    }

    /** Takes back the given parts of any decision, or with none given, all of it. */
    public void undo(int decision, List<Integer> parts) {
        refresh(log.undo(decision, parts));
    }

    public SentenceState state(int sentence) {
        if (sentence < 0 || sentence >= states.size()) {
            throw new InputException("there is no sentence " + sentence);
        }
        return states.get(sentence);
    }

    private void decide(int sentence, Verdict verdict) {
        decide(List.of(new LogEntry.Part(state(sentence).item().key, verdict)));
    }

    private void decide(List<LogEntry.Part> parts) {
        refresh(log.decide(parts));
    }

    private void refresh(Set<Integer> changed) {
        changed.forEach(sentence ->
                states.set(sentence, new SentenceState(states.get(sentence).item(), log.of(sentence))));
    }
}
