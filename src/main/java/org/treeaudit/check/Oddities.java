package org.treeaudit.check;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.treeaudit.check.Structures.Structure;

/**
 * Finds unattested and odd structures (section 6 of the 2014 paper on historical corpora). Most new structures are only
 * new combinations of usual parts, so each is ranked by its most surprising part: a pair of things that are both common
 * and that hardly ever go together.
 */
final class Oddities {
    private static final int RARE = 2;
    private static final double ODD = 25;
    private static final int MOST_CHILDREN = 40;

    /** Two things that go together in some setting: a child under a parent, two sisters, or two levels of a spine. */
    private record Part(String setting, String left, String right, String words) {}

    private final Map<Part, Integer> together = new HashMap<>();
    private final Map<List<String>, Integer> margins = new HashMap<>();

    private Oddities(Structures known) {
        known.all().forEach((structure, occurrences) -> {
            for (Part part : parts(structure)) {
                together.merge(part, occurrences.size(), Integer::sum);
                Stream.of(
                                List.of(part.setting),
                                List.of(part.setting, part.left, ""),
                                List.of(part.setting, "", part.right))
                        .forEach(key -> margins.merge(key, occurrences.size(), Integer::sum));
            }
        });
    }

    /** All that the reference never has, the likeliest errors first. */
    static List<Oddity> unattested(CorpusIndex corpus, CorpusIndex reference) {
        boolean functions = Structures.hasFunctions(corpus) && Structures.hasFunctions(reference);
        Structures known = new Structures(reference, functions);
        Oddities oddities = new Oddities(known);
        return ranked(new Structures(corpus, functions)
                .all().entrySet().stream()
                        .filter(entry -> !known.all().containsKey(entry.getKey()))
                        .map(entry -> oddities.judge(entry, 0)));
    }

    /** What is rare in the corpus, and has a part that no common structure has although its pieces are common. */
    static List<Oddity> within(CorpusIndex corpus) {
        Structures own = new Structures(corpus, true);
        Oddities oddities = new Oddities(own);
        return ranked(own.all().entrySet().stream()
                .filter(entry -> entry.getValue().size() <= RARE)
                .map(entry -> oddities.judge(entry, RARE))
                .filter(oddity -> oddity.surprise() >= ODD));
    }

    private static List<Oddity> ranked(Stream<Oddity> oddities) {
        return oddities.sorted(Comparator.comparingDouble(oddity -> -oddity.surprise()))
                .toList();
    }

    private Oddity judge(Map.Entry<Structure, List<Occurrence>> entry, int allowed) {
        String reason = "a new combination of usual parts";
        double surprise = 0;
        for (Part part : parts(entry.getKey())) {
            double expected = (double) margin(part.setting, part.left, "")
                    * margin(part.setting, "", part.right)
                    / Math.max(1, margins.getOrDefault(List.of(part.setting), 0));
            if (together.getOrDefault(part, 0) <= allowed && (expected > surprise || surprise == 0)) {
                surprise = expected;
                reason = part.words
                        .replace("{1}", part.left)
                        .replace("{2}", part.right)
                        .replace("{0}", entry.getKey().first());
            }
        }
        return new Oddity(entry.getKey().level(), entry.getKey().toString(), reason, surprise, entry.getValue());
    }

    private int margin(String setting, String left, String right) {
        return margins.getOrDefault(List.of(setting, left, right), 0);
    }

    private static Set<Part> parts(Structure structure) {
        Set<Part> parts = new LinkedHashSet<>();
        List<String> rest = structure.rest();
        for (int i = 0; i < Math.min(rest.size(), MOST_CHILDREN); i++) {
            if (structure.level() == Oddity.Level.SPINE) {
                parts.add(
                        new Part("spine", i == 0 ? structure.first() : rest.get(i - 1), rest.get(i), "{1} heads {2}"));
                continue;
            }
            parts.add(new Part("child", structure.first(), rest.get(i), "{2} directly under {1}"));
            for (String earlier : rest.subList(0, i)) {
                parts.add(new Part(
                        "sisters " + structure.first(), earlier, rest.get(i), "{1} and a later {2} in one {0}"));
            }
        }
        return parts;
    }
}
