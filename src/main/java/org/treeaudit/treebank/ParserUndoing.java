package org.treeaudit.treebank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/** Undoes what a parser left in its trees: binarisation, collapsed chains, annotations and placeholder tags. */
final class ParserUndoing {
    private static final double MOST = 0.6;
    private static final int ENOUGH_WORDS = 20;

    private final ReadLog log;
    private final Profile profile;
    private final LabelMemo<Optional<LabelAnalysis>> phrases;
    private final LabelMemo<Optional<LabelAnalysis>> tags;
    private final Predicate<Leaf> placeholders;

    ParserUndoing(Input input, GoldLabels gold, Profile profile) {
        log = input.log();
        this.profile = profile;
        boolean unlabelled = TreeSample.of(input).form().unlabelled();
        phrases = new LabelMemo<>(
                label -> unlabelled ? Optional.empty() : LabelAnalysis.of(label, false, gold, profile::isWrapper));
        tags = new LabelMemo<>(label -> LabelAnalysis.of(label, true, gold, profile::isWrapper));
        Cleaner cleaner = new Cleaner(profile, false);
        List<Leaf> words = TreeSample.of(input).trees().stream()
                .flatMap(tree -> withPlainLabels(cleaner.clean(tree)).leaves().stream())
                .filter(leaf -> !profile.isEmpty(leaf) && !leaf.label().isNone())
                .toList();
        placeholders = placeholders(words, gold.first().tags().categories());
    }

    /** One tag on most words, tags that repeat their words, or tags of which the gold knows few. */
    private static Predicate<Leaf> placeholders(List<Leaf> words, MultiSet<String> gold) {
        MultiSet<String> own = new HashMultiSet<>(
                words.stream().map(leaf -> leaf.label().category()).toList());
        String commonest = own.uniqueSet().stream()
                .max(Comparator.<String>comparingInt(own::getCount).thenComparing(Comparator.naturalOrder()))
                .orElse("");
        double share = (double) own.getCount(commonest) / words.size();
        boolean rareInGold = 2.0 * gold.getCount(commonest) / gold.size() < share;
        boolean enough = words.size() >= ENOUGH_WORDS;
        if (share > MOST
                && rareInGold
                && (ParserMarks.PLACEHOLDER.matcher(commonest).matches() || (enough && share > 0.95))) {
            return leaf -> leaf.label().category().equals(commonest);
        }
        List<Leaf> unknown = words.stream()
                .filter(leaf -> !gold.contains(leaf.label().category()))
                .toList();
        boolean repeated = unknown.stream().allMatch(leaf -> leaf.label().text().equals(leaf.word()));
        boolean all = unknown.size() > MOST * words.size() && (enough || repeated);
        return leaf -> all;
    }

    /** A sentence's view, as its parser meant it. */
    Phrase undo(Phrase view) {
        Phrase plain = withPlainLabels(view);
        for (Leaf word : plain.leaves()) {
            if (isPlaceholder(word)) {
                log.repaired(Repair.PLACEHOLDERS, word.toString());
                return plain.withLeaves(leaf -> isPlaceholder(leaf) ? leaf.tagged(Label.NONE) : leaf);
            }
        }
        return plain;
    }

    private boolean isPlaceholder(Leaf leaf) {
        return placeholders.test(leaf) && !profile.isEmpty(leaf);
    }

    private Optional<LabelAnalysis> analysis(Tree node) {
        return (node instanceof Leaf ? tags : phrases).get(node.label());
    }

    private boolean isMarked(Phrase node) {
        for (int i = 0; i < node.childCount(); i++) {
            if (analysis(node.child(i)).isPresent() || (node.child(i) instanceof Phrase phrase && isMarked(phrase))) {
                return true;
            }
        }
        return false;
    }

    private Phrase withPlainLabels(Phrase view) {
        if (!isMarked(view)) {
            return view;
        }
        List<Tree> nodes = TreeSample.nodes(view.children(), node -> true);
        // Heads are marked on words too, and parents on every phrase below the top.
        boolean heads =
                nodes.stream().anyMatch(node -> has(node, LabelAnalysis.Doubt.BINARISED) && node instanceof Leaf)
                        || nodes.stream()
                                .anyMatch(node -> node.children().stream()
                                        .anyMatch(child ->
                                                has(child, LabelAnalysis.Doubt.BINARISED) && !continues(node, child)));
        boolean parents = nodes.stream()
                        .allMatch(node -> node.children().stream()
                                .allMatch(child -> child instanceof Leaf || namesParent(node, child)))
                && nodes.stream().anyMatch(node -> node.children().stream().anyMatch(Phrase.class::isInstance));
        return new Cleaner(profile, false).clean(new Phrase(Label.NONE, undoBelow(view, heads, parents)));
    }

    private boolean has(Tree node, LabelAnalysis.Doubt doubt) {
        return analysis(node).filter(found -> found.doubt() == doubt).isPresent();
    }

    private List<String> categories(Tree node) {
        return analysis(node).map(LabelAnalysis::chain).orElse(List.of(node.label())).stream()
                .map(Label::category)
                .toList();
    }

    /** A node of binarisation is named after the phrase that it is part of. */
    private boolean continues(Tree parent, Tree child) {
        return categories(parent).containsAll(categories(child));
    }

    private boolean namesParent(Tree parent, Tree child) {
        return has(child, LabelAnalysis.Doubt.PARENT)
                && categories(parent).indexOf(categories(child).get(1)) == 0;
    }

    private List<Tree> undoBelow(Tree parent, boolean heads, boolean parents) {
        List<Tree> children = new ArrayList<>();
        for (Tree child : parent.children()) {
            List<Tree> below = undoBelow(child, heads, parents);
            LabelAnalysis found = analysis(child).orElse(null);
            List<Label> chain = found == null
                    ? List.of(child.label())
                    : found.doubt() == LabelAnalysis.Doubt.BINARISED && !heads
                            ? List.of()
                            : found.doubt() == LabelAnalysis.Doubt.PARENT && parents
                                    ? found.chain().subList(0, 1)
                                    : found.chain();
            if (found != null) {
                log.repaired(
                        chain.isEmpty() ? Repair.BINARISED : chain.size() > 1 ? Repair.COLLAPSED : Repair.ANNOTATED,
                        child.label().text());
            }
            for (int i = chain.size() - 1; i >= 0; i--) {
                below = List.of(
                        child instanceof Leaf leaf && i == chain.size() - 1
                                ? leaf.tagged(chain.get(i))
                                : new Phrase(chain.get(i), below));
            }
            children.addAll(below);
        }
        return children;
    }
}
