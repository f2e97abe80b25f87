package org.treeaudit.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.collections4.SetUtils;
import org.junit.jupiter.api.Test;
import org.treeaudit.Fixtures;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.Problems;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;
import org.treeaudit.treebank.Sentences;

/**
 * A benchmark: how many of the first suspects in IcePaHC of 2011 its annotators had changed by 2024. The ranking sees
 * only 2011. A changed place is credited once, a long nucleus never, and a sentence whose words changed is left out.
 */
class LaterCorrectionsTest {
    private static final int READ = 1000;
    private static final int LONGEST = 20;

    /** The ranking's weights were chosen with the corrections of this many texts in view, the first by name. */
    private static final int TUNED_ON = 5;

    private final Profile profile = Profile.named("historical");

    /** A sentence's words, and the labels over each span of them. */
    private record Annotation(String file, List<String> words, Map<Span, List<Label>> labels) {
        List<Object> key() {
            return List.of(file, words);
        }

        Set<Span> changedIn(Annotation other) {
            Set<Span> spans = new HashSet<>(SetUtils.union(labels.keySet(), other.labels.keySet()));
            spans.removeIf(span -> Objects.equals(labels.get(span), other.labels.get(span)));
            return spans;
        }
    }

    @Test
    void moreOfTheFirstSuspectsWereCorrectedThanALogisticRegressionFinds() {
        Map<List<Object>, List<Annotation>> later =
                Sentences.readAll(Fixtures.corpus("icepahc/2024"), profile, new Problems()).stream()
                        .map(this::annotation)
                        .collect(Collectors.groupingBy(Annotation::key));
        List<String> tuned = later.values().stream()
                .map(all -> all.get(0).file)
                .distinct()
                .sorted()
                .limit(TUNED_ON)
                .toList();
        List<Suspect> suspects = new Checker(Grammar.of(profile), KindRules.of(profile), new AcceptList(Set.of()))
                .check(List.of(Corpus.of(Fixtures.corpus("icepahc/2011"), profile, new Problems())), List.of())
                .suspects();
        Map<Place, Set<Span>> uncredited = new HashMap<>();
        List<Boolean> inTuned = new ArrayList<>();
        List<Boolean> inOthers = new ArrayList<>();
        for (Suspect suspect : suspects) {
            Span nucleus = suspect.occurrence().span();
            for (Sentence copy : suspect.occurrence().tree().copies()) {
                Annotation old = inTuned.size() + inOthers.size() < READ ? annotation(copy) : null;
                if (old != null && later.containsKey(old.key())) {
                    Set<Span> changed = uncredited.computeIfAbsent(
                            copy.place(),
                            unused -> Collections.min(
                                    later.get(old.key()).stream()
                                            .map(old::changedIn)
                                            .toList(),
                                    Comparator.comparingInt(Set::size)));
                    (tuned.contains(old.file) ? inTuned : inOthers)
                            .add(nucleus.length() <= LONGEST && changed.removeIf(nucleus::contains));
                }
            }
        }
        int tunedHits = Collections.frequency(inTuned, true);
        int otherHits = Collections.frequency(inOthers, true);
        System.out.println("Of the first " + READ + " suspects, later corrected: " + tunedHits + " of " + inTuned.size()
                + " in the texts tuned on, " + otherHits + " of " + inOthers.size() + " in the others");
        assertThat(inTuned.size() + inOthers.size()).isEqualTo(READ);
        assertThat(tunedHits + otherHits).isGreaterThanOrEqualTo(130);
    }

    private Annotation annotation(Sentence sentence) {
        Phrase tree = sentence.tree().without(profile::isEmpty);
        Map<Span, List<Label>> labels = new HashMap<>();
        collect(tree.children(), 0, labels);
        return new Annotation(
                Path.of(sentence.source().name()).getFileName().toString(),
                tree.words().stream().map(word -> word.toLowerCase(Locale.ROOT)).toList(),
                labels);
    }

    private static void collect(List<Tree> trees, int start, Map<Span, List<Label>> labels) {
        int at = start;
        for (Tree tree : trees) {
            labels.computeIfAbsent(new Span(at, at + tree.width()), unused -> new ArrayList<>())
                    .add(tree.label().unlinked());
            collect(tree.children(), at, labels);
            at += tree.width();
        }
    }
}
