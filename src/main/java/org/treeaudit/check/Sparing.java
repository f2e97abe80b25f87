package org.treeaudit.check;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.Differences;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.KindRules;
import org.treeaudit.diff.Side;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.treebank.Sentence;

/**
 * Keeps mends from what has been judged right. The majority's bracketing may differ from a suspect's in several things,
 * each of them a finding of its own.
 *
 * @param right the ids of findings and types
 */
public record Sparing(Grammar grammar, KindRules kinds, Set<String> right) {
    public Optional<Phrase> mended(Finding finding, Sentence copy) {
        return finding instanceof Finding.Suspected suspected
                ? mended(suspected.suspect(), copy)
                : finding.mended(copy);
    }

    Optional<Phrase> mended(Suspect suspect, Sentence copy) {
        Optional<Phrase> whole = suspect.mended(copy);
        if (whole.isEmpty() || right.isEmpty()) {
            return whole;
        }
        Differences differences = Contrast.differences(copy.tree(), whole.get(), grammar, kinds);
        List<Instance> free = differences.instances().stream()
                .filter(instance -> !isRight(instance, suspect.occurrence().tree()))
                .toList();
        if (free.size() == differences.instances().size()) {
            return whole;
        }
        return free.isEmpty() ? Optional.empty() : withPositions(differences.apply(free), whole.get());
    }

    private boolean isRight(Instance instance, IndexedTree tree) {
        Span span = instance.pair().a().derivation().spoken(instance.leaves(Side.A));
        Occurrence words = new Occurrence(tree, span.start(), span.end());
        return !Collections.disjoint(right, instance.typeIds())
                || words.span().length() > 0 && right.contains(Suspect.id(words, instance.category()));
    }

    /** The comparison leaves gaps aside. */
    private static Optional<Phrase> withPositions(Phrase tree, Phrase model) {
        if (!model.hasPositions()) {
            return Optional.of(tree);
        }
        Iterator<Leaf> placed = model.leaves().iterator();
        return tree.width() == model.width()
                ? Optional.of(
                        tree.withLeaves(leaf -> leaf.standingAt(placed.next().position())))
                : Optional.empty();
    }
}
