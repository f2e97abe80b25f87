package org.treeaudit.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.treeaudit.files.Problems;
import org.treeaudit.files.RuleFile;
import org.treeaudit.files.TypedList;
import org.treeaudit.tree.LabelSet;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.treebank.Corpus;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;

/**
 * What a treebank's first trees show of its scheme.
 *
 * @param profile with the punctuation and the head mark that were found
 * @param texts the rule files by their extension; none if the trees were too few
 * @param summary a few words on each thing that was learnt
 * @param reasons a sentence on each
 */
public record LearntScheme(Profile profile, Map<String, String> texts, List<String> summary, List<String> reasons) {
    private static final int SENTENCES = 5000;

    /** A category with fewer phrases keeps the generic rules. */
    private static final int FEWEST_PHRASES = 10;

    /** For a scheme whose rules are written. */
    public static LearntScheme nothing(Profile profile) {
        return new LearntScheme(profile, Map.of(), List.of(), List.of());
    }

    public static LearntScheme of(Input input, Profile given) {
        List<Phrase> trees;
        try (Stream<Sentence> sentences =
                Corpus.of(input.unlogged(), given, new Problems()).open()) {
            trees = sentences.limit(SENTENCES).map(Sentence::tree).toList();
        }
        List<String> summary = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        Profile profile = given;
        List<String> punctuation = !given.leavesOpen("punctuation")
                ? List.of()
                : LearntSettings.punctuation(
                        trees.stream()
                                .flatMap(tree -> tree.leaves().stream())
                                .filter(leaf -> !given.isEmpty(leaf))
                                .toList(),
                        given);
        if (!punctuation.isEmpty()) {
            String tags = String.join(" ", punctuation);
            profile = profile.with("punctuation+: " + tags);
            summary.add("punctuation (" + tags + ")");
            reasons.add("Punctuation is tagged " + tags + ": nine in ten such words, or more, are punctuation marks.");
        }
        List<Phrase> phrases = phrases(trees, profile);
        Optional<String> mark =
                given.leavesOpen("head-marks") ? LearntSettings.headMark(phrases, profile) : Optional.empty();
        if (mark.isPresent()) {
            profile = profile.with("head-marks+: " + mark.get());
            summary.add("head mark (" + mark.get() + ")");
            reasons.add("Heads are marked " + mark.get() + ": in most phrases, exactly one child has that function.");
        }
        Map<String, String> texts = rules(phrases, profile, reasons);
        if (!texts.isEmpty()) {
            summary.add("rules");
        }
        return new LearntScheme(profile, texts, summary, reasons);
    }

    private static List<Phrase> phrases(List<Phrase> trees, Profile profile) {
        List<Phrase> phrases = new ArrayList<>();
        trees.forEach(
                tree -> collect(tree.without(leaf -> profile.isEmpty(leaf) || profile.isPunctuation(leaf)), phrases));
        return phrases;
    }

    private static void collect(Phrase parent, List<Phrase> phrases) {
        for (Tree child : parent.children()) {
            if (child instanceof Phrase phrase) {
                phrases.add(phrase);
                collect(phrase, phrases);
            }
        }
    }

    private static Map<String, String> rules(List<Phrase> phrases, Profile profile, List<String> reasons) {
        RuleFile generic = profile.rules("regex");
        LocalTrees treebank = new LocalTrees(
                phrases, profile.headMarks(), new LabelSet(TypedList.labels(generic.setting("word CONJ"))));
        List<HeadOrder> orders = treebank.byCategory().entrySet().stream()
                .filter(each -> each.getValue().size() >= FEWEST_PHRASES && TagFamilies.isWritable(each.getKey()))
                .map(each -> HeadOrder.learn(each.getKey(), each.getValue(), treebank))
                .filter(order -> order.coordination() || !order.choices().isEmpty())
                .sorted(Comparator.comparingInt(HeadOrder::phrases).reversed())
                .toList();
        if (!orders.isEmpty() && !treebank.conjunctions().isEmpty()) {
            reasons.add("Conjunctions are tagged " + String.join(" ", treebank.conjunctions())
                    + ": such words join like sisters of many categories.");
        }
        orders.forEach(order -> reasons.add(RuleWriter.reason(order)));
        int rare = treebank.byCategory().size() - orders.size();
        if (rare > 0) {
            reasons.add("Categories with too little to learn from (under " + FEWEST_PHRASES
                    + " phrases), whose heads are found by mark or position: " + rare + ".");
        }
        RuleWriter writer = new RuleWriter(treebank, orders, generic, profile.headMarks());
        return orders.isEmpty() ? Map.of() : Map.of("regex", writer.regexes(), "heads", writer.heads());
    }

    /** The learnt file with this extension, or else the profile's built-in one. */
    public RuleFile rules(String extension) {
        String text = texts.get(extension);
        return text == null ? profile.rules(extension) : RuleFile.of("learnt." + extension, text);
    }
}
