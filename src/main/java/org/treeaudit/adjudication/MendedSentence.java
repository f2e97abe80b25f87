package org.treeaudit.adjudication;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.treeaudit.derivation.Node;
import org.treeaudit.model.doubt.Traces;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.WordOrder;
import org.treeaudit.treebank.Profile;
import org.treeaudit.treebank.Sentence;
import org.treeaudit.treebank.edit.TreeMerge;

/** One treebank's sentence after the mends that were decided for it, taken in order. Immutable. */
final class MendedSentence {
    private final AnnotatedSentence item;
    private final Set<String> answered = new HashSet<>();
    private final List<Ruling.Misfit> misfits = new ArrayList<>();
    private final Set<Ruling> present = new HashSet<>();
    private Phrase tree;
    private int made;

    MendedSentence(AnnotatedSentence item, List<Ruling> rulings) {
        this.item = item;
        tree = written();
        // A mend that a later one revised has been exported if that one has.
        List<Verdict.Mend> exported = new ArrayList<>();
        for (int i = rulings.size() - 1; i >= 0; i--) {
            if (rulings.get(i).verdict() instanceof Verdict.Mend mend
                    && (isWrittenWith(mend)
                            || exported.stream()
                                    .anyMatch(later -> hasChange(later.from(), mend.from(), mend.to())
                                            && !hasChange(later.to(), mend.from(), mend.to())))) {
                exported.add(mend);
            }
        }
        for (Ruling ruling : rulings) {
            if (ruling.verdict() instanceof Verdict.Mend mend) {
                replay(ruling, mend, exported.contains(mend));
            }
        }
    }

    boolean isWrittenWith(Verdict.Mend mend) {
        return written().equals(mend.to()) || hasChange(written(), mend.from(), mend.to());
    }

    private void replay(Ruling ruling, Verdict.Mend mend, boolean exported) {
        Profile profile = item.letters.profile();
        if (!EditedTrees.words(mend.to(), profile).equals(EditedTrees.words(mend.from(), profile))) {
            misfits.add(new Ruling.Misfit(ruling, "the mend would change the words"));
            return;
        }
        Optional<Phrase> next =
                merged(tree, mend.from(), mend.to()).or(() -> Optional.of(tree).filter(unused -> exported));
        if (next.isEmpty()) {
            misfits.add(new Ruling.Misfit(ruling, "the tree has since been changed in the same place"));
            return;
        }
        if (next.get().equals(tree)) {
            present.add(ruling);
        } else {
            // One that the treebank has already answers nothing: if its finding is still made, it is asked again.
            answered.add(mend.finding());
            made++;
            tree = next.get();
        }
    }

    /** A tree with the change that leads from one tree to another. Nothing, if it has changed there otherwise, or a trace would lose its antecedent. */
    Optional<Phrase> merged(Phrase into, Phrase from, Phrase to) {
        Optional<Phrase> merged = into.equals(from)
                ? Optional.of(to)
                : hasChange(into, from, to) ? Optional.of(into) : TreeMerge.of(from, into, to);
        return merged.map(WordOrder::normalised).filter(whole -> !breaksLink(into, whole));
    }

    boolean breaksLink(Phrase from, Phrase to) {
        return Traces.breaksLink(from, to, item.letters.profile()::isEmpty);
    }

    private boolean hasChange(Phrase other, Phrase from, Phrase to) {
        TreeStatements wanted = facts(to);
        TreeStatements has = facts(other);
        Set<String> changed = TreeStatements.telling(wanted.against(facts(from)));
        return !changed.isEmpty() && changed.stream().allMatch(fact -> has.has(fact) == wanted.has(fact));
    }

    private TreeStatements facts(Phrase of) {
        return new TreeStatements(of, item.letters);
    }

    /** Whether a mend of the written tree has been made, or what it would take away is gone. */
    boolean hasOvertaken(Phrase mended) {
        TreeStatements was = facts(written());
        TreeStatements now = facts(tree);
        return hasChange(tree, written(), mended)
                || TreeStatements.telling(was.against(facts(mended))).stream()
                        .anyMatch(fact -> was.has(fact) && !now.has(fact));
    }

    /** Whether a node of the written tree, or one of its children, has changed. */
    boolean hasChanged(Node node) {
        TreeStatements was = facts(written());
        List<Integer> changed = was.nodes(was.against(facts(tree)));
        return changed.contains(node.serial())
                || node.children().stream().anyMatch(child -> changed.contains(child.serial()));
    }

    boolean isMendedFor(String finding) {
        return answered.contains(finding);
    }

    AnnotatedSentence item() {
        return item;
    }

    Sentence sentence() {
        return item.replaced.get(0);
    }

    Phrase written() {
        return sentence().tree();
    }

    Phrase tree() {
        return tree;
    }

    boolean isChanged() {
        return made > 0;
    }

    int made() {
        return made;
    }

    int present() {
        return present.size();
    }

    boolean isPresent(Ruling ruling) {
        return present.contains(ruling);
    }

    List<Ruling.Misfit> misfits() {
        return misfits;
    }
}
