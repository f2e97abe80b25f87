package org.treeaudit.scoring;

import static org.apache.commons.collections4.IterableUtils.matchesAll;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.align.Borrowing;
import org.treeaudit.align.Pairing;
import org.treeaudit.align.Spelling;
import org.treeaudit.align.Trimming;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.derivation.Node;
import org.treeaudit.diff.Category;
import org.treeaudit.diff.Comparer;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.KindRules;
import org.treeaudit.diff.Move;
import org.treeaudit.diff.Side;
import org.treeaudit.scoring.SentenceScore.ParseError;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.treebank.Profile;

/** Scores one pairing. Threads may share one. */
public final class SentenceScorer {
    private static final Phrase NO_PARSE = new Phrase(Label.NONE, List.of());

    private final Grammar grammar;
    private final Profile profile;
    private final Conventions conventions;
    private final Spelling spelling;
    private final Trimming trimming;
    private final UnaryOperator<Label> key;
    private final LabelMemo<Label> tagKey;
    private final LabelMemo<Label> withHeadMarks;
    private final boolean marksHeads;
    private final Comparer comparer;

    public SentenceScorer(Grammar grammar, KindRules kinds, Conventions conventions) {
        this.grammar = grammar;
        this.conventions = conventions;
        Profile scheme = grammar.profile();
        profile = scheme;
        spelling = new Spelling(scheme, conventions.sameWords());
        trimming = new Trimming(
                conventions.deletedTags(),
                leaf -> false,
                conventions.deletedTags().or(scheme::isEmpty));
        key = conventions.bracketKey();
        tagKey = new LabelMemo<>(label -> {
            String tag = scheme.tag(label);
            return Label.of(conventions.sameLabels().getOrDefault(tag, tag));
        });
        withHeadMarks = new LabelMemo<>(label -> Label.of(
                label.category(),
                label.functions().stream().filter(scheme.headMarks()::contains).toList(),
                "",
                ""));
        marksHeads = !scheme.headMarks().isEmpty();
        comparer = new Comparer(scheme, kinds, key, Comparer.Scope.BRACKETS);
    }

    public Spelling spelling() {
        return spelling;
    }

    public Conventions conventions() {
        return conventions;
    }

    /** The gold's tokens, with punctuation and without empty elements. */
    public int length(Pairing pairing) {
        return length(Pairing.joined(pairing.a()));
    }

    int length(Phrase tree) {
        int length = 0;
        for (Leaf leaf : tree.leaves()) {
            length += profile.isEmpty(leaf) ? 0 : 1;
        }
        return length;
    }

    /** Scores a pairing that has a gold sentence. */
    public SentenceScore score(Pairing pairing) {
        AlignedPair pair = align(pairing);
        Matching matching = new Matching(pair, key, conventions::scores);
        MatchCounts tags =
                pairing.isPaired() && !Borrowing.lacksTags(Pairing.joined(pairing.b())) ? tags(pair) : MatchCounts.ZERO;
        return new SentenceScore(
                pairing,
                pair,
                matching,
                length(pairing),
                matching.crossing(),
                tags,
                errors(pairing, pair, matching.brackets(), tags));
    }

    /** The brackets alone, without the search for errors. */
    public Matching match(Pairing pairing) {
        return new Matching(align(pairing), key, conventions::scores);
    }

    private AlignedPair align(Pairing pairing) {
        return align(
                spliced(Pairing.joined(pairing.a())),
                pairing.isPaired() ? spliced(Pairing.joined(pairing.b())) : NO_PARSE);
    }

    private AlignedPair align(Phrase gold, Phrase test) {
        Trimming.Trimmed trimmed = trimming.apply(gold, Borrowing.tags(gold, test, spelling), spelling);
        // Heads that only the gold marks would differ from those that the rules guess for the test.
        boolean marked = marksHeads && hasHeadMarks(gold) && (test.width() == 0 || hasHeadMarks(test));
        UnaryOperator<Label> view = marked ? withHeadMarks::get : Label::bare;
        return AlignedPair.of(
                grammar.decompose(trimmed.a(), view),
                grammar.decompose(conventions.pairedLabels().harmonised(trimmed), view),
                trimmed.tokens());
    }

    private boolean hasHeadMarks(Tree tree) {
        boolean found = !withHeadMarks.get(tree.label()).functions().isEmpty();
        List<Tree> children = tree.children();
        for (int i = 0; !found && i < children.size(); i++) {
            found = hasHeadMarks(children.get(i));
        }
        return found;
    }

    private Phrase spliced(Phrase phrase) {
        if (conventions.deletedPhrases().isEmpty()) {
            return phrase;
        }
        List<Tree> children = new ArrayList<>();
        for (Tree child : phrase.children()) {
            Tree rest = child instanceof Phrase inner ? spliced(inner) : child;
            if (rest instanceof Phrase
                    && conventions.deletedPhrases().contains(rest.label().category())) {
                children.addAll(rest.children());
            } else {
                children.add(rest);
            }
        }
        return new Phrase(phrase.label(), children);
    }

    private MatchCounts tags(AlignedPair pair) {
        // A gold made from TextTrees has no tags, so none can be right or wrong.
        if (matchesAll(pair.a().derivation().leaves(), leaf -> leaf.label().isNone())) {
            return MatchCounts.ZERO;
        }
        int[] right = {0};
        pair.forEachSharedWord(
                (gold, test) -> right[0] += tagKey.get(gold.label()).equals(tagKey.get(test.label())) ? 1 : 0);
        return new MatchCounts(pair.a().tokens().count(), pair.b().tokens().count(), right[0]);
    }

    private List<ParseError> errors(Pairing pairing, AlignedPair pair, MatchCounts brackets, MatchCounts tags) {
        if (!pairing.isPaired()) {
            return List.of(new ParseError("no-parse", Optional.empty(), new ErrorCounts(1, brackets.gold(), 0)));
        }
        if (brackets.wrong() == 0 && tags.wrong() == 0) {
            return List.of();
        }
        List<ParseError> errors = new ArrayList<>();
        long missing = brackets.gold() - brackets.matched();
        long extra = brackets.test() - brackets.matched();
        for (Instance instance : comparer.compare(pair, pairing.breaks(pair)).instances()) {
            for (Move move : instance.moves()) {
                ErrorCounts counts =
                        instance.category() == Category.POS ? new ErrorCounts(1, 0, 0) : wrongBrackets(move);
                if (counts.brackets() > 0
                        || (instance.category() != Category.STRUCTURE
                                && conventions.only().isEmpty())) {
                    errors.add(new ParseError(move.kindOrCategory(), Optional.of(move), counts));
                    missing -= counts.missing();
                    extra -= counts.extra();
                }
            }
        }
        // With --only, a bracket that both sides have can be scored on one of them alone.
        if (missing != 0 || extra != 0) {
            errors.add(new ParseError("other-construction", Optional.empty(), new ErrorCounts(1, missing, extra)));
        }
        return errors;
    }

    /** Brackets are multisets, so two that differ only in their order over one span are not wrong. */
    private ErrorCounts wrongBrackets(Move move) {
        AlignedPair pair = move.instance().pair();
        List<Node> missing = move.ownPhrases(Side.A);
        List<Node> extra = move.ownPhrases(Side.B);
        missing.removeIf(node -> !conventions.scores(node));
        extra.removeIf(node -> !conventions.scores(node));
        int both = 0;
        boolean anotherSpan = missing.size() == 1
                && extra.size() == 1
                && !pair.a().hasWordsOf(missing.get(0), pair.b(), extra.get(0));
        if (!missing.isEmpty() && !extra.isEmpty() && !anotherSpan) {
            MultiSet<Map.Entry<Object, Label>> gold = new HashMultiSet<>();
            missing.forEach(node -> gold.add(bracket(pair.a(), node)));
            for (Node node : extra) {
                both += gold.remove(bracket(pair.b(), node), 1) > 0 ? 1 : 0;
            }
        }
        return new ErrorCounts(1, missing.size() - both, extra.size() - both);
    }

    private Map.Entry<Object, Label> bracket(AlignedPair.AlignedTree side, Node node) {
        return Map.entry(side.words(node), key.apply(node.label()));
    }
}
