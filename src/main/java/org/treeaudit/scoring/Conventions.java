package org.treeaudit.scoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.collections4.SetUtils;
import org.treeaudit.derivation.Node;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.files.RuleFile;
import org.treeaudit.format.brackets.PennEscapes;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.Leaf;
import org.treeaudit.treebank.Profile;

/**
 * What is dropped, and what counts as the same, before two trees are compared.
 *
 * @param deletedTags tokens go from both sides where the gold has one of these tags
 * @param deletedPhrases brackets that go, leaving their children
 * @param sameLabels categories and tags, each with the one that it counts as
 * @param pairedLabels those that match only pair by pair
 * @param sameWords likewise for words
 * @param only the categories and constructions that are scored; all if there are none
 * @param maxLength gold sentences with more tokens are left out
 * @param skipFailed whether a gold sentence without a parse is left out, where it would count against recall
 */
public record Conventions(
        Predicate<Leaf> deletedTags,
        Set<String> deletedPhrases,
        Map<String, String> sameLabels,
        LabelPairs pairedLabels,
        Map<String, String> sameWords,
        boolean labelled,
        Set<String> only,
        int maxLength,
        boolean skipFailed) {
    /** In {@link #only}, narrows the rest to the brackets that have a gap. */
    public static final String DISCONTINUOUS = "discontinuous";

    public static Conventions of(Profile profile) {
        return new Conventions(
                profile::isPunctuation,
                Set.of(),
                classes(profile.sameCategories()),
                LabelPairs.NONE,
                Map.of(),
                true,
                Set.of(),
                Integer.MAX_VALUE,
                false);
    }

    /** The deletions and equivalences of a parameter file of evalb or disco-dop, in place of the profile's. */
    public static Conventions of(RuleFile parameters, Problems problems) {
        Set<String> deleted = new HashSet<>();
        List<List<String>> labels = new ArrayList<>();
        List<List<String>> words = new ArrayList<>();
        Set<String> deletedWords = new HashSet<>();
        boolean labelled = true;
        boolean discontinuous = false;
        for (RuleFile.Line line : parameters.lines()) {
            switch (line.words().get(0)) {
                case "DELETE_LABEL" -> deleted.addAll(values(line, 1));
                case "EQ_LABEL" -> labels.add(values(line, 2));
                case "EQ_WORD" -> words.add(values(line, 2));
                case "LABELED" -> labelled = flag(line);
                case "DELETE_WORD" ->
                    values(line, 1).forEach(word -> deletedWords.addAll(List.of(word, PennEscapes.unescaped(word))));
                case "DISC_ONLY" -> discontinuous = flag(line);
                case "LA", "TED", "DEP", "DELETE_ROOT_PRETERMS" -> {
                    if (flag(line) && !line.words().get(0).equals("LA")) {
                        problems.add(
                                line.place(),
                                "unknown parameter",
                                line.words().get(0)
                                        + " asks for something that treeaudit does not do, and was passed over");
                    }
                }
                case "DEBUG", "MAX_ERROR", "CUTOFF_LEN", "DELETE_LABEL_FOR_LENGTH", "QUOTE_LABEL" -> {}
                default ->
                    problems.add(
                            line.place(),
                            "unknown parameter",
                            line.words().get(0) + " is not one of evalb's parameters, and was passed over");
            }
        }
        if (parameters.lines().isEmpty()) {
            throw new InputException(parameters.name() + ": this file holds no evalb parameter");
        }
        LabelPairs paired = LabelPairs.open(labels, classes(labels));
        labels.removeIf(paired.pairs()::contains);
        return new Conventions(
                leaf -> deleted.contains(leaf.label().text())
                        || deleted.contains(leaf.label().category())
                        || deletedWords.contains(leaf.word()),
                deleted,
                classes(labels),
                paired,
                classes(words),
                labelled,
                discontinuous ? Set.of(DISCONTINUOUS) : Set.of(),
                Integer.MAX_VALUE,
                false);
    }

    private static List<String> values(RuleFile.Line line, int count) {
        List<String> values = line.words().subList(1, line.words().size());
        if (values.size() != count) {
            throw line.error(line.words().get(0) + " takes " + (count == 1 ? "one value" : "two values"));
        }
        return values;
    }

    private static boolean flag(RuleFile.Line line) {
        if (!values(line, 1).get(0).matches("[01]")) {
            throw line.error(line.words().get(0) + " takes 0 or 1");
        }
        return line.text().endsWith("1");
    }

    /** Each member of the sets, with one member that stands for all that are linked to it. */
    private static Map<String, String> classes(List<List<String>> sets) {
        Map<String, String> leaders = new HashMap<>();
        for (List<String> set : sets) {
            for (String member : set) {
                String leader = leaders.getOrDefault(set.get(0), set.get(0));
                String former = leaders.getOrDefault(member, member);
                leaders.put(member, leader);
                leaders.replaceAll((unused, known) -> known.equals(former) ? leader : known);
            }
        }
        return Map.copyOf(leaders);
    }

    public Conventions unlabelled() {
        return new Conventions(
                deletedTags, deletedPhrases, sameLabels, pairedLabels, sameWords, false, only, maxLength, skipFailed);
    }

    public Conventions limitedTo(Set<String> scored, int longest, boolean withoutFailed) {
        return new Conventions(
                deletedTags,
                deletedPhrases,
                sameLabels,
                pairedLabels,
                sameWords,
                labelled,
                Set.copyOf(SetUtils.union(only, scored)),
                longest,
                withoutFailed);
    }

    /** Gives the same for labels whose brackets match. */
    public UnaryOperator<Label> bracketKey() {
        return new LabelMemo<>(label ->
                labelled ? Label.of(sameLabels.getOrDefault(label.category(), label.category())) : Label.NONE)::get;
    }

    public boolean scores(Node phrase) {
        if (only.isEmpty()) {
            return true;
        }
        if (only.contains(DISCONTINUOUS) && (phrase.gaps() == 0 || only.size() == 1)) {
            return phrase.gaps() > 0;
        }
        return only.contains(phrase.label().category())
                || only.contains(phrase.construction().name());
    }
}
