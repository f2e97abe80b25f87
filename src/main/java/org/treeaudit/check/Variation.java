package org.treeaudit.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.treeaudit.derivation.Fragment;
import org.treeaudit.diff.Category;
import org.treeaudit.diff.DecisionPattern;
import org.treeaudit.diff.Description;
import org.treeaudit.diff.Example;
import org.treeaudit.diff.InconsistencyType;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.Kind;
import org.treeaudit.diff.Side;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/**
 * One way in which some occurrences of a nucleus differ from the majority of those that are comparable. Side A of the type, pattern and example is the minority's.
 * @param typeIds those by which an accept list may name its type
 * @param difference where they differ, counted from the start of the nucleus
 * @param shift the words that hang elsewhere, if some do, counted likewise
 */
public record Variation(
        Variant minority,
        Variant majority,
        Comparison comparison,
        Span difference,
        Category category,
        Optional<Kind> kind,
        ShownType shown,
        Set<String> typeIds,
        DecisionPattern pattern,
        Example inWords,
        Optional<Span> shift) {
    /** A type, with the fragment of an occurrence of each side, without words. */
    public record ShownType(InconsistencyType type, String a, String b) {
        static ShownType of(Instance instance, Fragment a, Fragment b) {
            return new ShownType(instance.type(), a.withoutWords(), b.withoutWords());
        }
    }

    public InconsistencyType type() {
        return shown.type;
    }

    public String derivation(Side side) {
        return side == Side.A ? shown.a : shown.b;
    }

    /** The same, told as another tree shows it. Its type stays, since accept lists name that. */
    Variation describedBy(Instance instance) {
        return new Variation(
                minority,
                majority,
                comparison,
                difference,
                category,
                instance.kind(),
                shown,
                typeIds,
                instance.pattern(),
                instance.mainMove().example(),
                shift);
    }

    /** Whether the other side is what the model proposes, and not a majority of occurrences. */
    public boolean isProposed() {
        return comparison == Comparison.MODEL;
    }

    public Description description() {
        return pattern.description();
    }

    /** The words that move, or else all that differ, counted from the start of the nucleus. */
    public Span moved() {
        return shift.orElse(difference);
    }

    /** Whether the occurrences were compared by what stands over them, and not by their insides. */
    public boolean external() {
        return comparison != Comparison.INTERNAL;
    }

    /** The comparable occurrences that are annotated alike. Two variants are equal only if they are one object. */
    public static final class Variant {
        private final List<Tree> excerpt;
        private final List<Occurrence> occurrences = new ArrayList<>();
        private int count;

        Variant(List<Tree> excerpt) {
            this.excerpt = excerpt;
        }

        void add(Occurrence occurrence) {
            occurrences.add(occurrence);
            count += occurrence.tree().copies().size();
        }

        List<Tree> excerpt() {
            return excerpt;
        }

        public List<Occurrence> occurrences() {
            return Collections.unmodifiableList(occurrences);
        }

        /** The number of occurrences, with each copy of a tree. */
        public int count() {
            return count;
        }
    }
}
