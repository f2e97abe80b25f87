package org.treeaudit.agreement;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.treeaudit.diff.Description;
import org.treeaudit.diff.Example;
import org.treeaudit.diff.Grouping;
import org.treeaudit.diff.InconsistencyType;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.Kind;
import org.treeaudit.diff.Move;
import org.treeaudit.diff.Side;

/** Instances grouped by type, or moves by pattern. */
public final class Recurrences {
    private static final Example NO_EXAMPLE = new Example("", "", 0);
    /** A group's example, without its trees and with the group's first form as side A. */
    private record Shown(
            Disagreement instance,
            String words,
            Optional<Kind> kind,
            Description description,
            Example inWords,
            String derivationA,
            String derivationB) {
        static Shown of(
                Disagreement found,
                Move move,
                Side first,
                String words,
                Example example,
                Function<Side, String> derivation) {
            return new Shown(
                    found,
                    words,
                    move.kind(),
                    move.description().startingWith(first),
                    example.startingWith(first),
                    derivation.apply(first),
                    derivation.apply(first.other()));
        }
    }

    /** The members of one type or pattern. Its description and example have the first form as side A. */
    public static final class Group {
        private final Grouping grouping;
        // Most types occur once, and then need no hash table.
        private Set<String> nuclei = Set.of();
        private Map<String, Long> firstFormBy = Map.of();
        private Shown example;
        private long instances;

        private Group(Grouping grouping, Shown example) {
            this.grouping = grouping;
            this.example = example;
        }

        private void count(String nucleus, String firstFormsAnnotator) {
            if (++instances == 1) {
                nuclei = Set.of(nucleus);
                firstFormBy = Map.of(firstFormsAnnotator, 1L);
                return;
            }
            if (instances == 2) {
                nuclei = new HashSet<>(nuclei);
                firstFormBy = new LinkedHashMap<>(firstFormBy);
            }
            nuclei.add(nucleus);
            firstFormBy.merge(firstFormsAnnotator, 1L, Long::sum);
        }

        public Grouping grouping() {
            return grouping;
        }

        /** A type's first instance, or the one with a pattern's clearest move. */
        public Disagreement example() {
            return example.instance;
        }

        /** The example's words. */
        public String words() {
            return example.words;
        }

        /** Empty for a type, which its fragments show. */
        public Example inWords() {
            return example.inWords;
        }

        /** The example's fragment, without words; side A has the first form. */
        public String derivation(Side side) {
            return side == Side.A ? example.derivationA : example.derivationB;
        }

        /** That of its {@link #grouping()}. */
        public String id() {
            return grouping instanceof InconsistencyType ? example.instance.typeId() : grouping.id();
        }

        public Description description() {
            return example.description;
        }

        public Optional<Kind> kind() {
            return example.kind;
        }

        /** The number of different word sequences. */
        public int nuclei() {
            return nuclei.size();
        }

        /** Of a pattern, the number of moves. */
        public long instances() {
            return instances;
        }

        /** How often each annotator has the first form. */
        public Map<String, Long> firstFormBy() {
            return Collections.unmodifiableMap(firstFormBy);
        }
    }

    private final Map<Grouping, Group> groups = new LinkedHashMap<>();

    void addType(Disagreement found, Instance instance) {
        InconsistencyType type = found.type();
        add(
                type,
                found,
                found.nucleus(),
                () -> Shown.of(
                        found, instance.mainMove(), type.firstSide(), found.nucleus(), NO_EXAMPLE, found::derivation));
    }

    void addPattern(Disagreement found, Move move) {
        String words = move.words();
        Supplier<Shown> shown = () -> Shown.of(
                found,
                move,
                move.pattern().firstSide(),
                words,
                move.example(),
                side -> move.fragment(side).withoutWords());
        Group group = add(move.pattern(), found, words, shown);
        if (move.isClearerThan(group.inWords().obscurity())) {
            group.example = shown.get();
        }
    }

    private Group add(Grouping grouping, Disagreement found, String words, Supplier<Shown> shown) {
        Group group = groups.computeIfAbsent(grouping.unordered(), key -> new Group(key, shown.get()));
        group.count(
                words.toLowerCase(Locale.ROOT), found.at(grouping.firstSide()).annotator());
        return group;
    }

    /** By number of nuclei, as in the paper, and then by number of instances. */
    public List<Group> ranked() {
        return groups.values().stream()
                .sorted((one, other) -> one.nuclei() != other.nuclei()
                        ? other.nuclei() - one.nuclei()
                        : Long.compare(other.instances, one.instances))
                .toList();
    }
}
