package org.treeaudit.adjudication;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.treeaudit.diff.Description;
import org.treeaudit.diff.Grouping;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.Move;
import org.treeaudit.diff.Side;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;

/** Turns the differences between the first annotator and each other one into questions that are independent of each other. */
final class Questions {
    /** One difference from the first tree, with its instance's number for each annotation that has it. */
    private record Change(
            Instance instance, Span span, Phrase tree, Set<String> facts, Map<Integer, Integer> holders) {}

    /** Each question costs a pass over the sentence, so its words times its differences are bounded. */
    static final int MOST_WORK = 50_000;

    private final Merger merger;
    private final List<Annotation> annotations;
    private final LetterOffsets letters;

    Questions(Merger merger, List<Annotation> annotations, LetterOffsets letters) {
        this.merger = merger;
        this.annotations = annotations;
        this.letters = letters;
    }

    boolean areTooMany() {
        long differences = IntStream.range(1, annotations.size())
                .map(other -> merger.differences(other).instances().size())
                .sum();
        return differences > 1 && differences * annotations.get(0).tree().width() > MOST_WORK;
    }

    /** The one question of whose whole tree is right. It contests no fact, since its answer is stored as a tree. */
    Question whole() {
        Map<Phrase, List<Integer>> holders = IntStream.range(0, annotations.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        each -> annotations.get(each).tree(), LinkedHashMap::new, Collectors.toList()));
        List<Question.Reading> readings = holders.values().stream()
                .map(who -> new Question.Reading(
                        who.stream()
                                .map(each -> annotations.get(each).annotator())
                                .toList(),
                        "the whole tree",
                        Map.of(),
                        Set.of(),
                        new Question.Recipe(
                                who.get(0),
                                who.get(0) == 0
                                        ? List.of()
                                        : IntStream.range(
                                                        0,
                                                        merger.differences(who.get(0))
                                                                .instances()
                                                                .size())
                                                .boxed()
                                                .toList())))
                .toList();
        return new Question("Too many differences to ask one by one", "", new Span(0, 0), Set.of(), readings, Map.of());
    }

    /** In reading order. */
    List<Question> find() {
        List<List<Change>> groups = new ArrayList<>();
        for (Change change : changes()) {
            List<Change> group = new ArrayList<>();
            for (Iterator<List<Change>> earlier = groups.iterator(); earlier.hasNext(); ) {
                List<Change> other = earlier.next();
                if (other.stream().anyMatch(each -> compete(each, change))) {
                    group.addAll(other);
                    earlier.remove();
                }
            }
            group.add(change);
            groups.add(group);
        }
        List<Question> questions = new ArrayList<>();
        // A stored fact must answer one question only, so questions that share a fact become one.
        while (questions.size() < groups.size()) {
            Question next = question(groups.get(questions.size()));
            int sharing = IntStream.range(0, questions.size())
                    .filter(i -> !Collections.disjoint(questions.get(i).contested(), next.contested()))
                    .findFirst()
                    .orElse(-1);
            if (sharing < 0) {
                questions.add(next);
            } else {
                questions.remove(sharing);
                List<Change> joined = groups.remove(sharing);
                groups.get(questions.size()).addAll(0, joined);
            }
        }
        return questions.stream()
                .filter(question -> question.readings().size() > 1)
                .sorted(Comparator.comparing(Question::letters))
                .toList();
    }

    private Collection<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (int annotation = 1; annotation < annotations.size(); annotation++) {
            int holder = annotation;
            List<Instance> instances = merger.differences(holder).instances();
            for (int number = 0; number < instances.size(); number++) {
                Instance instance = instances.get(number);
                Phrase tree = merger.tree(new Question.Recipe(holder, List.of(number)));
                Set<String> facts = merger.facts(tree).against(merger.first());
                Change change = changes.stream()
                        .filter(known -> !known.holders.containsKey(holder) && known.facts.equals(facts))
                        .findFirst()
                        .orElseGet(() -> new Change(instance, letters.of(instance), tree, facts, new TreeMap<>()));
                if (change.holders.isEmpty()) {
                    changes.add(change);
                }
                change.holders.put(holder, number);
            }
        }
        return changes;
    }

    /** One annotator's differences never do. Those of two do if they meet and cannot both be made. */
    private boolean compete(Change a, Change b) {
        return Collections.disjoint(a.holders.keySet(), b.holders.keySet())
                && a.span.start() <= b.span.end()
                && b.span.start() <= a.span.end()
                && (merger.combine(a.tree, b.tree).isEmpty()
                        || merger.combine(b.tree, a.tree).isEmpty());
    }

    private Question question(List<Change> group) {
        Map<Set<String>, List<Integer>> holders = new LinkedHashMap<>();
        for (int annotation = 0; annotation < annotations.size(); annotation++) {
            List<Change> own = own(group, annotation);
            Set<String> changed = own.isEmpty()
                    ? Set.of()
                    : own.size() == 1
                            ? own.get(0).facts
                            : merger.facts(merger.tree(recipe(group, annotation)))
                                    .against(merger.first());
            holders.computeIfAbsent(changed, unused -> new ArrayList<>()).add(annotation);
        }
        Set<String> all = holders.keySet().stream().flatMap(Set::stream).collect(Collectors.toSet());
        boolean told = holders.keySet().stream()
                        .map(TreeStatements::essential)
                        .distinct()
                        .count()
                == holders.size();
        Set<String> contested = Set.copyOf(told ? TreeStatements.essential(all) : all);
        List<Question.Reading> readings = new ArrayList<>();
        holders.forEach((changed, who) -> {
            Side side = changed.isEmpty() ? Side.A : Side.B;
            List<Change> own = side == Side.A ? group : own(group, who.get(0));
            readings.add(new Question.Reading(
                    who.stream().map(each -> annotations.get(each).annotator()).toList(),
                    ofMoves(own, move -> reading(move, side)),
                    Map.of(
                            Grouping.Level.TYPE,
                            joined(own, instance -> instance.type().of(side)),
                            Grouping.Level.PATTERN,
                            joined(own, instance -> instance.pattern().of(side))),
                    contested.stream()
                            .filter(fact -> merger.first().has(fact) != changed.contains(fact))
                            .collect(Collectors.toUnmodifiableSet()),
                    recipe(group, who.get(0))));
        });

        return new Question(
                ofMoves(group, move -> move.description().subject()),
                joined(group, Instance::kindOrCategory),
                group.stream().map(Change::span).reduce(Span::cover).orElseThrow(),
                contested,
                List.copyOf(readings),
                group.size() > 1 ? Map.of() : groups(group.get(0).instance));
    }

    /** To decide a pattern must not decide a move of another pattern along with it. */
    private static Map<Grouping.Level, String> groups(Instance instance) {
        return instance.moves().stream().allMatch(move -> move.pattern().equals(instance.pattern()))
                ? Map.of(
                        Grouping.Level.TYPE,
                        instance.type().id(),
                        Grouping.Level.PATTERN,
                        instance.pattern().id())
                : Map.of(Grouping.Level.TYPE, instance.type().id());
    }

    /** Where a description says only that the sides differ, as of a spelling, the words themselves tell them apart. */
    private static String reading(Move move, Side side) {
        Description description = move.description();
        return description.a().equals(description.b()) ? move.example().of(side) : description.of(side);
    }

    private static String ofMoves(List<Change> changes, Function<Move, String> text) {
        return changes.stream()
                .flatMap(change -> change.instance.moves().stream())
                .map(text)
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static List<Change> own(List<Change> group, int annotation) {
        return group.stream()
                .filter(change -> change.holders.containsKey(annotation))
                .toList();
    }

    private static Question.Recipe recipe(List<Change> group, int annotation) {
        return new Question.Recipe(
                annotation,
                group.stream()
                        .map(change -> change.holders.get(annotation))
                        .filter(Objects::nonNull)
                        .toList());
    }

    private static String joined(List<Change> changes, Function<Instance, String> text) {
        return changes.stream().map(Change::instance).map(text).distinct().collect(Collectors.joining("; "));
    }
}
