package org.treeaudit.adjudication;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;

/** What the answers so far say of the findings that are still open. A decision counts once, however many findings it settles. */
public final class Steering {
    /** The number of latest answers that show whether it pays to go on. */
    public static final int RECENT = 50;

    private final MultiSet<String> real = new HashMultiSet<>();
    private final MultiSet<String> refused = new HashMultiSet<>();
    private final List<Boolean> answers = new ArrayList<>();

    Steering(List<List<Ruling>> decisions) {
        for (List<Ruling> decision : decisions) {
            boolean mended = decision.stream().anyMatch(ruling -> ruling.verdict() instanceof Verdict.Mend);
            answers.add(mended);
            decision.stream()
                    .flatMap(ruling -> ((Verdict.Answer) ruling.verdict()).groups().stream())
                    .distinct()
                    .forEach((mended ? real : refused)::add);
        }
    }

    /** What is added to a likelihood: for each of the finding's groups, the log odds of its answers, by Laplace's rule. */
    double shift(List<String> groups) {
        double shift = 0;
        for (String group : groups) {
            shift += StrictMath.log((real.getCount(group) + 1.0) / (refused.getCount(group) + 1.0));
        }
        return shift;
    }

    /** No shift is greater, since a finding has at most a type and a pattern. */
    double greatestRise() {
        return 2
                * StrictMath.log(
                        real.uniqueSet().stream().mapToInt(real::getCount).max().orElse(0) + 1.0);
    }

    public int answered() {
        return answers.size();
    }

    /** Of the latest answers, the oldest first, whether each led to a mend. */
    public List<Boolean> recent() {
        return List.copyOf(answers.subList(Math.max(0, answers.size() - RECENT), answers.size()));
    }
}
