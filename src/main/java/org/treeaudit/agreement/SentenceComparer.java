package org.treeaudit.agreement;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.align.Borrowing;
import org.treeaudit.align.Pairing;
import org.treeaudit.align.Spelling;
import org.treeaudit.align.Trimming;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.Category;
import org.treeaudit.diff.Comparer;
import org.treeaudit.diff.Differences;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.KindRules;
import org.treeaudit.scoring.Matching;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.treebank.Profile;

/** Compares two annotations of a sentence. Threads may share one. */
public final class SentenceComparer {
    private final Grammar grammar;
    private final Selection selection;
    private final Spelling spelling;
    private final Trimming trimming;
    private final Comparer comparer;
    private final LabelMemo<Label> wordLabels = new LabelMemo<>(label -> compared(label, true));
    private final LabelMemo<Label> phraseLabels = new LabelMemo<>(label -> compared(label, false));

    public SentenceComparer(Grammar grammar, KindRules kinds, Selection selection) {
        this(
                grammar,
                kinds,
                selection,
                selection.ignored().contains(Category.LEMMA) ? Comparer.Scope.ALL_BUT_LEMMAS : Comparer.Scope.ALL);
    }

    /** Compares everything, for an adjudicator: a word whose tag and lemma both differ is one instance. */
    public static SentenceComparer forQuestions(Grammar grammar, KindRules kinds) {
        return new SentenceComparer(grammar, kinds, Selection.ALL, Comparer.Scope.LEMMAS_WITH_TAGS);
    }

    private SentenceComparer(Grammar grammar, KindRules kinds, Selection selection, Comparer.Scope scope) {
        this.grammar = grammar;
        this.selection = selection;
        Profile profile = grammar.profile();
        spelling = new Spelling(profile, Map.of());
        Predicate<Leaf> punctuation = leaf -> selection.ignorePunctuation() && profile.isPunctuation(leaf);
        trimming = new Trimming(
                punctuation,
                punctuation,
                punctuation.or(leaf -> selection.ignored().contains(Category.EMPTY_ELEMENT) && profile.isEmpty(leaf)));
        comparer = new Comparer(profile, kinds, scope);
    }

    public Spelling spelling() {
        return spelling;
    }

    Profile profile() {
        return grammar.profile();
    }

    Selection selection() {
        return selection;
    }

    /** Compares a pairing that has both sides. */
    public SentenceAgreement compare(Pairing pairing) {
        Phrase first = Pairing.joined(pairing.a());
        Phrase second = Pairing.joined(pairing.b());
        Trimming.Trimmed trimmed = trimming.apply(
                first,
                selection.ignored().contains(Category.POS) ? Borrowing.tags(first, second, spelling) : second,
                spelling);
        UnaryOperator<Label> view =
                selection.ignored().contains(Category.FUNCTION_TAG) ? Label::bare : UnaryOperator.identity();
        AlignedPair pair = AlignedPair.of(
                grammar.decompose(trimmed.a(), view), grammar.decompose(trimmed.b(), view), trimmed.tokens());
        Differences differences = comparer.compare(pair, pairing.breaks(pair));
        List<Instance> counted = differences.instances().stream()
                .filter(instance -> !selection.ignored().contains(instance.category()))
                .toList();
        return new SentenceAgreement(
                pairing,
                differences,
                new Matching(pair, Label::bare, phrase -> true),
                counted.isEmpty(),
                counted.stream().filter(selection::lists).toList());
    }

    /** The tree over which alpha is reckoned: whole labels but for indices and what is ignored, and no empty elements. */
    LabelTree labelTree(AlignedPair.AlignedTree side) {
        return new LabelTree(side.derivation(), node -> (node.isLeaf() ? wordLabels : phraseLabels).get(node.label()));
    }

    private Label compared(Label label, boolean isWord) {
        boolean withoutTag = isWord && selection.ignored().contains(Category.POS);
        boolean withoutFunctions = isWord && !profile().tagsHaveFunctions()
                ? withoutTag
                : selection.ignored().contains(Category.FUNCTION_TAG);
        return Label.of(
                withoutTag ? "" : label.category(),
                withoutFunctions ? Set.of() : new TreeSet<>(label.functions()),
                "",
                "");
    }
}
