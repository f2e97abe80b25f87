package org.treeaudit.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.treeaudit.check.guideline.Breaches;
import org.treeaudit.check.guideline.Guidelines;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.KindRules;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.model.doubt.Choices;
import org.treeaudit.parallel.Workers;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Sentence;

/** Checks a treebank against itself, and if there is one against a reference. */
public record Checker(Grammar grammar, KindRules kinds, AcceptList accepted, Groups groups) {
    /** Each suspect is mended in a copy of its whole tree, so a tree's words times its suspects are bounded. */
    private static final int MOST_WORK = 200_000;

    public Checker(Grammar grammar, KindRules kinds, AcceptList accepted) {
        this(grammar, kinds, accepted, Groups.FILES);
    }
    /** With the profile's own guidelines. */
    public Findings check(List<Corpus> corpora, List<Corpus> reference) {
        return check(corpora, reference, Guidelines.of(grammar, List.of()), new Problems());
    }

    public Findings check(List<Corpus> corpora, List<Corpus> reference, Guidelines guidelines, Problems problems) {
        CorpusIndex index = index(corpora);
        Breaches breaches = guidelines.check(
                index.trees().stream()
                        .flatMap(tree -> tree.copies().stream())
                        .sorted(Comparator.comparing(Sentence::place))
                        .iterator(),
                accepted.ids());
        Supplier<List<Oddity>> odd = Workers.start(
                () -> reference.isEmpty() ? Oddities.within(index) : Oddities.unattested(index, index(reference)));
        List<Suspect> varying = bounded(varying(index), problems);
        Annotations annotations = new Annotations(index, grammar);
        Choices choices = new Choices(annotations.all());
        List<Suspect> suspects = new ModelEvidence(annotations, grammar, kinds).joinedWith(varying, index, choices);
        List<Split> splits = new Splits(annotations, choices, groups).find();
        Set<String> ids = accepted.ids();
        List<Suspect> open = ids.isEmpty()
                ? suspects
                : suspects.stream()
                        .filter(suspect -> !ids.contains(suspect.id())
                                && Collections.disjoint(ids, suspect.variation().typeIds()))
                        .toList();
        List<Split> openSplits =
                splits.stream().filter(split -> !ids.contains(split.id())).toList();
        int silenced = suspects.size() - open.size() + splits.size() - openSplits.size();
        List<Oddity> oddities = new ArrayList<>();
        for (Oddity oddity : odd.get()) {
            List<Occurrence> left = oddity.occurrences().stream()
                    .filter(occurrence -> ids.isEmpty() || !ids.contains(oddity.id(occurrence)))
                    .toList();
            silenced += oddity.occurrences().size() - left.size();
            if (!left.isEmpty()) {
                oddities.add(new Oddity(oddity.level(), oddity.structure(), oddity.reason(), oddity.surprise(), left));
            }
        }
        return new Findings(
                index.sentences(),
                index.words(),
                Ranking.types(open),
                oddities,
                openSplits,
                silenced + breaches.accepted(),
                !reference.isEmpty(),
                breaches);
    }

    private List<Suspect> varying(CorpusIndex index) {
        VariationFinder finder = new VariationFinder(index, new LabelFrequencies(index), grammar, kinds);
        List<Suspect> all = new ArrayList<>();
        Workers.map(
                Nuclei.words(index).iterator(),
                word -> {
                    List<Suspect> found = new ArrayList<>();
                    Nuclei.startingWith(word, nucleus -> finder.examine(nucleus, found));
                    return found;
                },
                all::addAll);
        return Ranking.smallest(all);
    }

    /** The suspects come tree by tree. */
    private static List<Suspect> bounded(List<Suspect> suspects, Problems problems) {
        List<Suspect> kept = new ArrayList<>();
        suspects.stream()
                .collect(Collectors.groupingBy(
                        suspect -> suspect.occurrence().tree(), LinkedHashMap::new, Collectors.toList()))
                .forEach((tree, own) -> {
                    int most = MOST_WORK / tree.words().count();
                    if (own.size() > most) {
                        problems.add(
                                tree.copies().get(0).place(),
                                "too many findings",
                                "a tree of " + tree.words().count() + " words has " + own.size()
                                        + " suspects; only the likeliest " + most + " are listed");
                        own.sort(Comparator.comparingDouble(suspect -> -suspect.likelihood()));
                    }
                    kept.addAll(own.subList(0, Math.min(most, own.size())));
                });
        return kept;
    }

    private CorpusIndex index(List<Corpus> corpora) {
        CorpusIndex index = new CorpusIndex(corpora, grammar);
        if (index.trees().isEmpty()) {
            throw new InputException(corpora.get(0).input().argument() + ": no trees that can be used");
        }
        return index;
    }
}
