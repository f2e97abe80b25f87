package org.treeaudit.check.guideline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.apache.commons.collections4.multiset.HashMultiSet;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.files.RuleFile;
import org.treeaudit.parallel.Workers;
import org.treeaudit.query.NumberedTree;
import org.treeaudit.query.TreePattern;
import org.treeaudit.treebank.Sentence;

/** The guidelines of a run: the profile's, and then the user's. */
public record Guidelines(List<Guideline> all, List<RuleFile> files, Grammar grammar) {
    /** More breaches of one guideline in one tree are said once. Each holds its brackets, so they would take quadratic time. */
    private static final int MOST_IN_A_TREE = 200;

    public static Guidelines of(Grammar grammar, List<RuleFile> own) {
        GuidelineReader reader = new GuidelineReader(grammar);
        List<RuleFile> builtIn = grammar.profile().guidelines().stream().toList();
        builtIn.forEach(file -> reader.read(file, false));
        own.forEach(file -> reader.read(file, true));
        return new Guidelines(reader.guidelines(), ListUtils.union(builtIn, own), grammar);
    }

    public Breaches check(Iterator<Sentence> sentences, Set<String> accepted) {
        ListValuedMap<String, Breach> found = new ArrayListValuedHashMap<>();
        if (!all.isEmpty()) {
            Workers.map(
                    sentences,
                    this::breaches,
                    some -> some.forEach(breach -> found.put(breach.guideline().name(), breach)));
        }
        List<List<Breach>> open = new ArrayList<>();
        int silenced = 0;
        for (Guideline guideline : all) {
            List<Breach> said = saidOnce(found.get(guideline.name()), guideline.byDesign());
            List<Breach> left = said.stream()
                    .filter(breach -> !accepted.contains(breach.id()) && !accepted.contains(guideline.id()))
                    .toList();
            silenced += said.size() - left.size();
            if (!left.isEmpty()) {
                open.add(left);
            }
        }
        return new Breaches(open, silenced, grammar);
    }

    private List<Breach> breaches(Sentence sentence) {
        NumberedTree tree = new NumberedTree(sentence, grammar);
        List<Breach> found = new ArrayList<>();
        for (Guideline guideline : all) {
            List<TreePattern.Match> matches = guideline.pattern().matches(tree);
            if (matches.size() > MOST_IN_A_TREE) {
                found.add(Breach.of(guideline, matches.get(0)).standingFor(matches.size()));
            } else {
                matches.forEach(match -> found.add(Breach.of(guideline, match)));
            }
        }
        return found;
    }

    private static List<Breach> saidOnce(List<Breach> breaches, int byDesign) {
        MultiSet<String> messages =
                new HashMultiSet<>(breaches.stream().map(Breach::message).toList());
        Set<String> seen = new HashSet<>();
        List<Breach> said = new ArrayList<>();
        for (Breach breach : breaches) {
            int count = messages.getCount(breach.message());
            if (count < byDesign) {
                said.add(breach);
            } else if (seen.add(breach.message())) {
                said.add(breach.standingFor(count));
            }
        }
        return said;
    }
}
