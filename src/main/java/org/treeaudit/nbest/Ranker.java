package org.treeaudit.nbest;

import java.util.List;
import java.util.Optional;

/** A preference among parses that does not look at the gold. The parse with the least penalty is preferred. */
public record Ranker(String name, boolean attachment, Optional<RuleModel> rules) {
    /** Closest attachment, and with a model also rule probabilities and the two together. */
    public static List<Ranker> all(Optional<RuleModel> model) {
        Ranker closest = new Ranker("closest-attachment", true, Optional.empty());
        return model.isEmpty()
                ? List.of(closest)
                : List.of(
                        closest,
                        new Ranker("rule-probabilities", false, model),
                        new Ranker("closest-and-rules", true, model));
    }
    /** One word of distance weighs as much as one bit. The paper gives no weight, and this one is not tuned. */
    double penalty(int distance, double bits) {
        return (attachment ? distance : 0) + (rules.isPresent() ? bits : 0);
    }
}
