package org.treeaudit.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.jspecify.annotations.Nullable;
import org.treeaudit.adjudication.Adjudication;
import org.treeaudit.adjudication.AnnotatedSentence;
import org.treeaudit.adjudication.Question;
import org.treeaudit.adjudication.Ruling;
import org.treeaudit.adjudication.SentenceState;
import org.treeaudit.adjudication.Verdict;
import org.treeaudit.diff.Grouping;
import org.treeaudit.format.brackets.BracketWriter;
import org.treeaudit.format.texttree.Direction;
import org.treeaudit.report.page.FileNames;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.web.Drawings.Drawing;

/** The state of an adjudication, as the values that the page is sent. */
final class Views {
    private static final int CONTEXT = 40;

    /** {@code statuses} has the first letter of each sentence's status. */
    record Progress(
            String statuses,
            long questions,
            long open,
            @Nullable Last last,
            List<Decided> misfits) {}

    record Last(int decision, List<Integer> sentences) {}

    record Listed(int at, String text, String direction) {}

    record Listing(List<Listed> sentences, Progress progress) {}

    record Decided(int decision, int part, int sentences, String text, String misfit) {}

    record Answer(List<String> annotators, String description, Map<String, String> forms, boolean possible) {}

    record Group(String id, int open) {}

    record Asked(
            String subject,
            String kind,
            Span letters,
            List<Answer> readings,
            List<Drawing> previews,
            Map<String, Group> groups) {}

    record Shown(
            int at,
            String place,
            String id,
            String status,
            boolean clashing,
            String trees,
            List<AnnotatedSentence.Word> words,
            List<Asked> questions,
            List<Integer> open,
            List<Decided> decisions,
            Drawing tree,
            String brackets) {}

    record Member(
            int sentence,
            int question,
            String place,
            String before,
            String words,
            String after,
            String direction,
            List<Answer> readings) {}

    private record Where(int sentence, int question) {}

    private final Adjudication adjudication;
    private final Drawings drawings;
    private final FileNames files;

    private final ListValuedMap<String, Where> groups = new ArrayListValuedHashMap<>();

    Views(Adjudication adjudication, Drawings drawings) {
        this.adjudication = adjudication;
        this.drawings = drawings;
        files = new FileNames(
                adjudication.states().stream().map(state -> state.item().place().file()));
        for (int sentence = 0; sentence < adjudication.states().size(); sentence++) {
            List<Question> questions = adjudication.state(sentence).item().questions();
            for (int question = 0; question < questions.size(); question++) {
                for (String id : questions.get(question).groups().values()) {
                    groups.put(id, new Where(sentence, question));
                }
            }
        }
    }

    Listing list() {
        List<SentenceState> all = adjudication.states();
        return new Listing(
                IntStream.range(0, all.size())
                        .filter(at -> all.get(at).status() != SentenceState.Status.AGREED
                                || !all.get(at).rulings().isEmpty())
                        .mapToObj(at -> new Listed(at, all.get(at).item().text(), direction(all.get(at))))
                        .toList(),
                progress());
    }

    Progress progress() {
        List<SentenceState> all = adjudication.states();
        OptionalInt last = adjudication.lastDecision();
        return new Progress(
                all.stream()
                        .map(state -> state.status().toString().substring(0, 1))
                        .collect(Collectors.joining()),
                all.stream().mapToLong(state -> state.item().questions().size()).sum(),
                all.stream().mapToLong(state -> state.openQuestions().size()).sum(),
                last.isEmpty() ? null : new Last(last.getAsInt(), adjudication.sentencesOf(last.getAsInt())),
                adjudication.misfits().stream()
                        .map(misfit -> decided(
                                misfit.ruling(),
                                FileNames.last(misfit.ruling().place().toString()) + ": \u201c"
                                        + misfit.ruling().sentence() + "\u201d",
                                misfit.reason()))
                        .toList());
    }

    Shown sentence(int at) {
        SentenceState state = adjudication.state(at);
        AnnotatedSentence item = state.item();
        List<List<AnnotatedSentence.Preview>> previews = item.previews(state.readings());
        List<Asked> questions = new ArrayList<>();
        for (Question question : item.questions()) {
            Map<String, Group> alike = new TreeMap<>();
            question.groups().forEach((level, id) -> alike.put(name(level), new Group(id, (int) open(id).count())));
            questions.add(new Asked(
                    question.subject(),
                    question.kind(),
                    question.letters(),
                    answers(state, questions.size()),
                    previews.get(questions.size()).stream().map(drawings::of).toList(),
                    alike));
        }
        Phrase tree = state.tree();
        return new Shown(
                at,
                files.of(item.place()),
                item.id(),
                state.status().toString(),
                state.isClashing(),
                String.format(Locale.ROOT, "%,d", state.treesLeft()),
                item.words(),
                questions,
                state.openQuestions(),
                state.rulings().stream()
                        .map(ruling -> decided(
                                ruling,
                                describe(state, ruling),
                                state.misfits().stream()
                                        .filter(misfit -> misfit.ruling().equals(ruling))
                                        .map(Ruling.Misfit::reason)
                                        .findFirst()
                                        .orElse("")))
                        .toList(),
                drawings.of(new AnnotatedSentence.Preview(tree)),
                BracketWriter.indented(tree));
    }

    /** The open questions of a type or pattern. */
    List<Member> group(String id) {
        return open(id).map(where -> {
                    SentenceState state = adjudication.state(where.sentence);
                    Span span = state.item().questions().get(where.question).letters();
                    List<AnnotatedSentence.Word> words = state.item().words();
                    return new Member(
                            where.sentence,
                            where.question,
                            files.of(state.item().place()),
                            words(words, new Span(span.start() - CONTEXT, span.start())),
                            words(words, span),
                            words(words, new Span(span.end(), span.end() + CONTEXT)),
                            direction(state),
                            answers(state, where.question));
                })
                .toList();
    }

    private static String direction(SentenceState state) {
        return Direction.of(state.item().text()).attribute();
    }

    private Stream<Where> open(String id) {
        return groups.get(id).stream()
                .filter(where -> adjudication.state(where.sentence).isOpen(where.question));
    }

    private static String words(List<AnnotatedSentence.Word> words, Span letters) {
        return words.stream()
                .filter(word -> letters.contains(word.letters()))
                .map(AnnotatedSentence.Word::text)
                .collect(Collectors.joining(" "));
    }

    private static String name(Grouping.Level level) {
        return level.name().toLowerCase(Locale.ROOT);
    }

    private static List<Answer> answers(SentenceState state, int question) {
        List<Answer> answers = new ArrayList<>();
        for (Question.Reading reading : state.item().questions().get(question).readings()) {
            Map<String, String> forms = new TreeMap<>();
            reading.forms().forEach((level, form) -> forms.put(name(level), form));
            answers.add(new Answer(
                    reading.annotators(),
                    reading.description(),
                    forms,
                    state.left(question).contains(answers.size())));
        }
        return answers;
    }

    private Decided decided(Ruling ruling, String text, String misfit) {
        return new Decided(
                ruling.decision(),
                ruling.part(),
                adjudication.sentencesOf(ruling.decision()).size(),
                Direction.prose(text),
                misfit);
    }

    private static String describe(SentenceState state, Ruling ruling) {
        if (ruling.verdict() instanceof Verdict.Comment comment) {
            return "Comment: " + comment.text();
        }
        if (!(ruling.verdict() instanceof Verdict.Choice choice)) {
            return ruling.verdict() instanceof Verdict.Edit ? "Edited as brackets" : "Rejected";
        }
        if (state.answeredBy(ruling).isEmpty()) {
            return Stream.concat(choice.has().stream(), choice.lacks().stream().map(fact -> "no " + fact))
                    .collect(Collectors.joining(", "));
        }
        return state.answeredBy(ruling).stream()
                .map(number -> {
                    Question question = state.item().questions().get(number);
                    String words = words(state.item().words(), question.letters());
                    return question.subject() + (words.isEmpty() ? "" : " in \u201c" + words + "\u201d") + ": "
                            + state.left(number).stream()
                                    .map(question.readings()::get)
                                    .map(reading -> reading.description() + " ("
                                            + String.join(", ", reading.annotators()) + ")")
                                    .collect(Collectors.joining(" or "));
                })
                .collect(Collectors.joining("; "));
    }
}
