package org.treeaudit.nbest;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** What a way of choosing parses scores over a corpus. The parses among which it is indifferent share a sentence's weight (section 6.1). */
public record Strategy(double parsed, double gold, double test, double matched, double crossings, double exact) {
    static Strategy of(List<ScoredList.Scored> chosen, int sentences) {
        ToDoubleFunction<ToLongFunction<ScoredList.Scored>> mean =
                count -> (double) chosen.stream().mapToLong(count).sum() / chosen.size();
        return new Strategy(
                mean.applyAsDouble(parse -> parse.failed() ? 0 : sentences),
                mean.applyAsDouble(parse -> parse.counts().gold()),
                mean.applyAsDouble(parse -> parse.counts().test()),
                mean.applyAsDouble(parse -> parse.counts().matched()),
                mean.applyAsDouble(ScoredList.Scored::crossing),
                mean.applyAsDouble(parse -> parse.isGold() ? sentences : 0));
    }

    Strategy plus(Strategy other) {
        return new Strategy(
                parsed + other.parsed,
                gold + other.gold,
                test + other.test,
                matched + other.matched,
                crossings + other.crossings,
                exact + other.exact);
    }

    public OptionalDouble precision() {
        return share(matched, test);
    }

    public OptionalDouble recall() {
        return share(matched, gold);
    }

    public OptionalDouble f1() {
        return share(2 * matched, gold + test);
    }
    /** For each parsed sentence. */
    public OptionalDouble crossing() {
        return share(crossings, parsed);
    }

    private static OptionalDouble share(double part, double whole) {
        return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of(part / whole);
    }
}
