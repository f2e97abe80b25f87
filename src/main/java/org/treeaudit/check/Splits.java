package org.treeaudit.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.commons.collections4.SetUtils;
import org.treeaudit.diff.DecisionPattern;
import org.treeaudit.diff.Description;
import org.treeaudit.diff.Side;
import org.treeaudit.model.doubt.Choice;
import org.treeaudit.model.doubt.Choices;
import org.treeaudit.model.doubt.Sample;
import org.treeaudit.parallel.Workers;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Span;
import org.treeaudit.treebank.Sentence;

/**
 * Finds the decisions on which groups of files part ways. Only the same wording is compared between groups, and each
 * group has one vote on it, so neither its subject matter nor one frequent phrase can make a difference of annotation.
 */
final class Splits {
    private static final int FEWEST_WORDINGS = 8;
    private static final double LEAST_DIFFERENCE = 0.4;
    private static final double SIGNIFICANT = Math.log(0.01);
    private static final long OUTCOME_BITS = 0xffff;

    /** One occurrence of a choice whose wording is annotated in two ways. */
    private record Sighting(long wording, String reading, Choice choice, Sample sample) {}

    /** How often one group has one reading of a wording, and the first place where it has. */
    private static final class Tally {
        final Sample sample;
        final Span leaves;
        final Sentence sentence;
        int count;

        Tally(Sample sample, Span leaves, Sentence sentence) {
            this.sample = sample;
            this.leaves = leaves;
            this.sentence = sentence;
        }
    }

    /** The tallies of each reading, by group. */
    private record Wording(String subject, SortedMap<String, Map<Integer, Tally>> readings) {}

    /** Two readings of one wording. */
    private record Contest(Map<Integer, Tally> a, Map<Integer, Tally> b) {
        Set<Integer> groups() {
            return SetUtils.union(a.keySet(), b.keySet()).toSet();
        }

        Contest startingWith(Side side) {
            return side == Side.A ? this : new Contest(b, a);
        }

        /** Each group's share of the first reading. */
        Map<Integer, Double> votes() {
            Map<Integer, Double> votes = new TreeMap<>();
            b.keySet().forEach(group -> votes.put(group, 0.0));
            a.forEach((group, tally) -> {
                Tally other = b.get(group);
                votes.put(group, tally.count / (tally.count + (other == null ? 0.0 : other.count)));
            });
            return votes;
        }
    }

    private final Annotations annotations;
    private final Choices choices;
    private final Map<String, Integer> groupOfFile = new HashMap<>();
    private final List<String> names;

    Splits(Annotations annotations, Choices choices, Groups groups) {
        this.annotations = annotations;
        this.choices = choices;
        List<String> files = annotations.all().stream()
                .flatMap(sample -> annotations.tree(sample).copies().stream())
                .map(sentence -> sentence.source().name())
                .distinct()
                .toList();
        names = files.stream().map(groups.of()).distinct().sorted().toList();
        files.forEach(file -> groupOfFile.put(
                file, Collections.binarySearch(names, groups.of().apply(file))));
    }

    /** The likeliest first. */
    List<Split> find() {
        if (names.size() < 2) {
            return List.of();
        }
        Map<Description, List<Contest>> decisions = new LinkedHashMap<>();
        for (Wording wording : wordings(contested())) {
            wording.readings.forEach((one, a) -> wording.readings.tailMap(one).forEach((other, b) -> {
                if (!one.equals(other) && (a.size() > 1 || !a.keySet().equals(b.keySet()))) {
                    decisions
                            .computeIfAbsent(new Description(wording.subject, one, other), unused -> new ArrayList<>())
                            .add(new Contest(a, b));
                }
            }));
        }
        decisions.values().removeIf(wordings -> wordings.size() < FEWEST_WORDINGS);
        return decisions.entrySet().stream()
                .flatMap(entry -> split(entry.getKey(), entry.getValue(), decisions.size()).stream())
                .sorted(Comparator.comparingDouble(Split::logP))
                .toList();
    }

    /** A wording's number, with room for an outcome in its last bits. */
    private static long key(Choice choice) {
        return choice.wording() * 0x9e3779b97f4a7c15L & ~OUTCOME_BITS;
    }

    /** The keys, in order, of the wordings that have two outcomes. They are few, so only they are tallied. */
    private long[] contested() {
        LongStream.Builder all = LongStream.builder();
        Workers.map(
                annotations.all().iterator(),
                sample -> {
                    LongStream.Builder own = LongStream.builder();
                    choices.each(sample, choice -> own.add(key(choice) | (choice.outcome(0) & OUTCOME_BITS)));
                    return own.build();
                },
                own -> own.forEach(all));
        long[] sorted = all.build().toArray();
        Arrays.sort(sorted);
        LongStream.Builder contested = LongStream.builder();
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] != sorted[i - 1] && (sorted[i] & ~OUTCOME_BITS) == (sorted[i - 1] & ~OUTCOME_BITS)) {
                contested.add(sorted[i] & ~OUTCOME_BITS);
            }
        }
        return contested.build().toArray();
    }

    private Collection<Wording> wordings(long[] contested) {
        Map<Long, Wording> wordings = new LinkedHashMap<>();
        Workers.map(
                annotations.all().iterator(),
                sample -> {
                    List<Sighting> own = new ArrayList<>();
                    choices.each(sample, choice -> {
                        long key = key(choice);
                        if (Arrays.binarySearch(contested, key) >= 0 && !isMasked(sample, choice.span())) {
                            own.add(new Sighting(key, choice.reading(0), choice, sample));
                        }
                    });
                    return own;
                },
                own -> own.forEach(sighting -> count(sighting, wordings)));
        return wordings.values();
    }

    private void count(Sighting sighting, Map<Long, Wording> wordings) {
        Map<Integer, Tally> tallies = wordings.computeIfAbsent(
                        sighting.wording, unused -> new Wording(sighting.choice.subject(), new TreeMap<>()))
                .readings
                .computeIfAbsent(sighting.reading, unused -> new TreeMap<>());
        for (Sentence copy : annotations.tree(sighting.sample).copies()) {
            tallies.computeIfAbsent(
                            groupOfFile.get(copy.source().name()),
                            unused -> new Tally(sighting.sample, sighting.choice.span(), copy))
                    .count++;
        }
    }

    private static boolean isMasked(Sample sample, Span leaves) {
        for (int at = leaves.start(); at < leaves.end(); at++) {
            if (Sample.isMasked(((Leaf) sample.derivation().leaves().get(at).tree()).word())) {
                return true;
            }
        }
        return false;
    }

    private static int sum(Map<Integer, Tally> tallies, Predicate<Integer> groups) {
        return tallies.entrySet().stream()
                .filter(entry -> groups.test(entry.getKey()))
                .mapToInt(entry -> entry.getValue().count)
                .sum();
    }

    private static Split.Counts counts(List<Contest> contests, Predicate<Integer> groups) {
        int ones = 0;
        int others = 0;
        double shares = 0;
        for (Contest contest : contests) {
            int one = sum(contest.a, groups);
            int other = sum(contest.b, groups);
            ones += one;
            others += other;
            shares += (double) one / (one + other);
        }
        return new Split.Counts(ones, others, shares / contests.size());
    }

    private Optional<Split> split(Description decision, List<Contest> contests, int tests) {
        GroupTest.Result result =
                new GroupTest(contests.stream().map(Contest::votes).toList()).best(LEAST_DIFFERENCE);
        double logP = result.logP() + StrictMath.log(tests);
        if (logP > SIGNIFICANT) {
            return Optional.empty();
        }
        Set<Integer> few = result.groups();
        Predicate<Integer> inFew = few::contains;
        Side theirs = result.difference() > 0 ? Side.A : Side.B;
        List<Contest> shared = contests.stream()
                .filter(contest -> !Collections.disjoint(few, contest.groups()) && !few.containsAll(contest.groups()))
                .map(contest -> contest.startingWith(theirs))
                .toList();
        if (shared.size() < FEWEST_WORDINGS) {
            return Optional.empty();
        }
        Description told = decision.startingWith(theirs);
        Tally example = shared.stream()
                .sorted(Comparator.comparingInt(contest -> sum(contest.a, inFew.negate())))
                .flatMap(contest -> contest.a.entrySet().stream())
                .filter(entry -> inFew.test(entry.getKey()))
                .findFirst()
                .orElseThrow()
                .getValue();
        return Optional.of(new Split(
                new DecisionPattern(EvidenceSource.SYSTEMATIC.toString(), told),
                few.stream().sorted().map(names::get).toList(),
                groupOfFile.keySet().stream()
                        .filter(file -> few.contains(groupOfFile.get(file)))
                        .sorted()
                        .toList(),
                counts(shared, inFew),
                counts(shared, inFew.negate()),
                shared.size(),
                logP,
                annotations.words(example.sample, example.leaves),
                example.sentence));
    }
}
