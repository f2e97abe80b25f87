package org.treeaudit.agreement;

import java.util.Optional;
import org.treeaudit.diff.Category;
import org.treeaudit.diff.DecisionPattern;
import org.treeaudit.diff.Description;
import org.treeaudit.diff.InconsistencyType;
import org.treeaudit.diff.Instance;
import org.treeaudit.diff.Kind;
import org.treeaudit.diff.Side;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.Span;
import org.treeaudit.treebank.Sentence;

/** An instance as it is reported: where it is and what it says, without its trees. Its kind and pattern are its main move's. */
public record Disagreement(
        Location a,
        Location b,
        String nucleus,
        Category category,
        Optional<Kind> kind,
        InconsistencyType type,
        String typeId,
        String derivationA,
        String derivationB,
        DecisionPattern pattern,
        int moves) {
    /** Where one annotator has it; {@code leaves} is the nucleus among that tree's leaves, and {@code reading} what is there. */
    public record Location(String annotator, Place place, int sentence, String id, Span leaves, String reading) {}

    static Disagreement of(String nameA, String nameB, SentenceAgreement sentence, Instance instance) {
        InconsistencyType type = instance.type();
        return new Disagreement(
                location(nameA, Side.A, sentence, instance),
                location(nameB, Side.B, sentence, instance),
                instance.words(),
                instance.category(),
                instance.kind(),
                type,
                type.id(),
                instance.fragment(Side.A).withoutWords(),
                instance.fragment(Side.B).withoutWords(),
                instance.pattern(),
                instance.moves().size());
    }

    public Description description() {
        return pattern.description();
    }

    private static Location location(String annotator, Side side, SentenceAgreement agreement, Instance instance) {
        Sentence sentence = agreement.sentence(side, instance);
        return new Location(
                annotator,
                sentence.place(),
                sentence.number(),
                sentence.id(),
                instance.leaves(side),
                instance.reading(side));
    }

    /** A side's fragment, without words. */
    public String derivation(Side side) {
        return side == Side.A ? derivationA : derivationB;
    }

    Location at(Side side) {
        return side == Side.A ? a : b;
    }
}
