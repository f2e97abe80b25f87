package org.treeaudit.model.doubt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.treeaudit.parallel.Workers;
import org.treeaudit.tree.Span;

/** Counts how the other sentences decide the cases that are most like each doubted one. */
public final class Reasons {
    private static final int EXAMPLES = 3;

    /** Some leaves of another sentence, annotated as a doubt proposes. */
    public record Precedent(Sample sample, Span leaves) {}

    /**
     * Why a choice is doubted.
     *
     * @param support how many times the other sentences have the proposal in such a case
     * @param against how many times they have what the annotator chose
     */
    public record Reason(String text, int support, int against, List<Precedent> examples) {}

    private static final class Tally {
        int count;
        final List<Precedent> examples = new ArrayList<>();

        /** What the doubted sentences, by their texts, add to the count. */
        final Map<Integer, Integer> doubted = new HashMap<>();

        void add(Precedent precedent) {
            count++;
            doubted.computeIfPresent(precedent.sample.text(), (text, own) -> own + 1);
            if (examples.size() <= EXAMPLES
                    && examples.stream().noneMatch(known -> known.sample.text() == precedent.sample.text())) {
                examples.add(precedent);
            }
        }
    }

    private record Sighting(Tally tally, Precedent precedent) {}

    private final Map<Long, Tally> tallies = new HashMap<>();

    /** Spares most choices the look into {@link #tallies}. */
    private final Counts wanted = new Counts();

    public Reasons(Choices choices, List<Sample> samples, List<Doubt> doubts) {
        for (Doubt doubt : doubts) {
            for (int cue = 0; cue < Choice.CUES; cue++) {
                for (int option : new int[] {0, doubt.option()}) {
                    wanted.add(Long.hashCode(key(doubt.choice(), option, cue)));
                    tallies.computeIfAbsent(key(doubt.choice(), option, cue), unused -> new Tally())
                            .doubted
                            .put(doubt.sample().text(), 0);
                }
            }
        }
        Workers.map(
                samples.iterator(),
                sample -> sightings(choices, sample),
                sightings -> sightings.forEach(each -> each.tally.add(each.precedent)));
    }

    private List<Sighting> sightings(Choices choices, Sample sample) {
        List<Sighting> found = new ArrayList<>();
        choices.each(sample, choice -> {
            for (int cue = 0; cue < Choice.CUES; cue++) {
                long key = key(choice, 0, cue);
                Tally tally = wanted.get(Long.hashCode(key)) == 0 ? null : tallies.get(key);
                if (tally != null) {
                    found.add(new Sighting(tally, new Precedent(sample, choice.span())));
                }
            }
        });
        return found;
    }

    private static long key(Choice choice, int option, int cue) {
        return LabelChoice.wording(choice.cueFeature(option, cue), choice.outcome(option) + cue);
    }

    /** By the cue that speaks most clearly. The doubt must be one of those that were counted for. */
    public Reason of(Doubt doubt) {
        return IntStream.range(0, Choice.CUES)
                .mapToObj(cue -> reason(doubt, cue))
                .max(Comparator.comparingDouble(
                        reason -> (Math.min(reason.support, 20 * (reason.against + 1)) + 0.1) / (reason.against + 1)))
                .orElseThrow();
    }

    private Reason reason(Doubt doubt, int cue) {
        Choice choice = doubt.choice();
        int text = doubt.sample().text();
        Tally usual = requireNonNull(tallies.get(key(choice, doubt.option(), cue)));
        Tally own = requireNonNull(tallies.get(key(choice, 0, cue)));
        int support = usual.count - usual.doubted.getOrDefault(text, 0);
        int against = own.count - own.doubted.getOrDefault(text, 0);
        return new Reason(
                "Other sentences have " + choice.cue(doubt.option(), cue) + " " + times(support) + ", and "
                        + choice.cue(0, cue) + " " + times(against),
                support,
                against,
                usual.examples.stream()
                        .filter(example -> example.sample.text() != text)
                        .limit(EXAMPLES)
                        .toList());
    }

    private static String times(int count) {
        return count == 0 ? "never" : count == 1 ? "once" : String.format(Locale.ROOT, "%,d times", count);
    }
}
