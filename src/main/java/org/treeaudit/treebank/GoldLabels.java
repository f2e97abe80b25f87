package org.treeaudit.treebank;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Problems;
import org.treeaudit.format.Cgel;
import org.treeaudit.format.Notations;
import org.treeaudit.format.PennBrackets;
import org.treeaudit.parallel.Once;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Tree;

/** The labels of the treebank that other inputs are compared with. It is read to its end only if a label is in doubt. */
public final class GoldLabels {
    /** The labels of phrases, or the tags, with how often each category occurs and all the characters in them. */
    record Inventory(MultiSet<String> categories, Set<String> texts, BitSet characters) {
        Inventory() {
            this(new HashMultiSet<>(), new HashSet<>(), new BitSet());
        }

        void add(Label label) {
            categories.add(label.category());
            if (texts.add(label.text())) {
                label.text().chars().forEach(characters::set);
            }
        }

        boolean hasCategoryOf(String label) {
            return !label.isEmpty() && categories.contains(Label.of(label).category());
        }

        /** Whether a mark is part of the treebank's own labels. A tag that is all signs, such as the colon, says nothing of that. */
        boolean uses(String mark) {
            return characters.get(mark.charAt(0))
                    && texts.stream()
                            .anyMatch(
                                    text -> text.contains(mark) && text.chars().anyMatch(Character::isLetter));
        }
    }

    /** What some sentences have. */
    record Seen(Inventory phrases, Inventory tags, Set<String> words) {
        static Seen in(Corpus corpus, long most) {
            Seen seen = new Seen(new Inventory(), new Inventory(), new HashSet<>());
            try (Stream<Sentence> sentences = corpus.open()) {
                sentences
                        .limit(most)
                        .forEach(sentence ->
                                sentence.tree().children().forEach(top -> seen.add(top, most <= TreeSample.SIZE)));
            }
            return seen;
        }

        private void add(Tree node, boolean wordsToo) {
            (node instanceof Leaf ? tags : phrases).add(node.label());
            if (wordsToo && node instanceof Leaf leaf) {
                words.add(leaf.word());
            }
            node.children().forEach(child -> add(child, wordsToo));
        }
    }

    private final Input gold;
    private final Supplier<Seen> first;
    private final Supplier<Seen> all;

    public GoldLabels(Input gold, Profile profile) {
        this.gold = gold;
        Corpus quiet = Corpus.of(gold, profile, new Problems());
        first = new Once<>(() -> Seen.in(quiet, TreeSample.SIZE));
        all = new Once<>(() -> Seen.in(quiet, Long.MAX_VALUE));
    }

    Seen first() {
        return first.get();
    }

    Seen all() {
        return all.get();
    }

    /** An input that is to be compared with this gold. What a parser left in its trees is undone as it is read. */
    public Input judge(Input test) {
        if (test.policy().asWritten() || test.notation() instanceof Cgel) {
            return test;
        }
        if (!(test.notation() instanceof PennBrackets)) {
            return test.against(this, test.notation());
        }
        LabelMemo<Boolean> hasLetter =
                new LabelMemo<>(label -> label.text().chars().anyMatch(Character::isLetter));
        List<Label> labels = TreeSample.of(test).nodes().stream()
                .map(Tree::label)
                .filter(hasLetter::get)
                .toList();
        Seen seen = first();
        long words = labels.stream()
                .filter(label -> seen.words.contains(label.text())
                        && !seen.phrases.texts.contains(label.text())
                        && !seen.tags.texts.contains(label.text()))
                .count();
        boolean ownTags = TreeSample.of(test).leaves().stream()
                .allMatch(leaf -> leaf.label().text().equals(leaf.word()));
        return test.against(this, 2 * words > labels.size() && !ownTags ? Notations.BARE_BRACKETS : test.notation());
    }

    /** Refuses an input whose brackets could match next to none of the gold's. */
    public void requireSharedLabels(Input test, Profile profile) {
        MultiSet<String> own = Seen.in(Corpus.of(test, profile, new Problems()), TreeSample.SIZE).phrases.categories;
        Set<String> known = first().phrases.categories.uniqueSet();
        long shared = own.stream().filter(known::contains).count();
        long found = first().phrases.categories.stream().filter(own::contains).count();
        boolean none = own.uniqueSet().equals(Set.of(TreeForm.NO_LABEL.text()));
        if (test.policy().keepGoing()
                || known.isEmpty()
                || 10 * shared >= own.size()
                || 2 * found >= first().phrases.categories.size()
                || (own.size() < 8 && !none)) {
            return;
        }
        String cause = own.uniqueSet().size() == 1
                ? "its brackets have no labels of their own"
                : own.stream().anyMatch(label -> known.stream().anyMatch(label::equalsIgnoreCase))
                        ? "its labels differ from the other's in letter case"
                        : "it seems to be in another annotation scheme";
        throw new InputException(
                test.argument() + " and " + gold.argument() + " share next to no labels (" + commonest(own)
                        + " against " + commonest(first().phrases.categories) + "): " + cause
                        + ". `score --unlabeled` compares spans alone, --transform-test can rename labels, and --keep-going compares them as they are");
    }

    private static String commonest(MultiSet<String> labels) {
        return labels.uniqueSet().stream()
                .sorted(Comparator.<String>comparingInt(labels::getCount)
                        .reversed()
                        .thenComparing(Comparator.naturalOrder()))
                .limit(3)
                .collect(Collectors.joining(" "));
    }
}
