package org.treeaudit.check;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.treeaudit.diff.Category;
import org.treeaudit.model.doubt.Doubt;
import org.treeaudit.model.doubt.Reasons;

/** Puts the doubts of all layers on one scale, by allowing for where the model is often wrong itself. */
final class DoubtScale {
    private static final double PRECEDENTS = 0.6;
    private static final double RARITY = 0.9;
    private static final double SENTENCE_LENGTH = 0.7;
    private static final double NUCLEUS_LENGTH = 0.25;
    private static final double EMPTY_ELEMENT = 3;
    private static final double PUNCTUATION = 2;

    /** As if each outcome had this many more uses that nobody doubts, since a rare one's own say little. */
    private static final double PRIOR_USES = 100;

    private static final double RAREST = 5000;
    private static final double USUAL_RARITY = 150;
    private static final double USUAL_LENGTH = 20;

    /** One outcome that is doubted in favour of another. */
    private record Confusion(Class<?> layer, int taken, int proposed) {
        static Confusion of(Doubt doubt) {
            return new Confusion(
                    doubt.choice().getClass(),
                    doubt.choice().outcome(0),
                    doubt.choice().outcome(doubt.option()));
        }
    }

    private final Map<Confusion, Long> confusions;

    DoubtScale(List<Doubt> all) {
        confusions = all.stream().collect(Collectors.groupingBy(Confusion::of, Collectors.counting()));
    }

    /** A rank score on the scale of log odds. */
    double likelihood(Doubt doubt, Reasons.Reason reason, Occurrence nucleus, Category category) {
        double lopsided = Math.min(4, StrictMath.log((reason.support() + 1.0) / (reason.against() + 1.0)));
        return doubt.strength() + PRECEDENTS * (lopsided - 2) + RARITY * rarity(doubt) - difficulty(nucleus, category);
    }

    /** Slips are rare. Where many uses of a label are doubted alike, it marks something that the model cannot see. */
    private double rarity(Doubt doubt) {
        double usesForEachDoubt = (doubt.peers() + PRIOR_USES) / confusions.getOrDefault(Confusion.of(doubt), 1L);
        return StrictMath.log(Math.min(RAREST, usesForEachDoubt) / USUAL_RARITY);
    }

    /** Long sentences and phrases have more that is rare and right. Empty elements and punctuation hang on distant words. */
    private static double difficulty(Occurrence nucleus, Category category) {
        return SENTENCE_LENGTH * StrictMath.log(nucleus.tree().words().count() / USUAL_LENGTH)
                + NUCLEUS_LENGTH * StrictMath.log(Math.max(1, nucleus.span().length()))
                + (category == Category.EMPTY_ELEMENT
                        ? EMPTY_ELEMENT
                        : nucleus.cover().isSilent() ? PUNCTUATION : 0);
    }
}
