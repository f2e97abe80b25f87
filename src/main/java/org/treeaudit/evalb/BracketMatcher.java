package org.treeaudit.evalb;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the matches and crossings that evalb finds by comparing all pairs of brackets, without comparing all pairs. */
final class BracketMatcher {
    private BracketMatcher() {}

    /**
     * Gives each gold bracket in turn the first free test bracket that fits, and returns how many got one. The order
     * matters, because equivalences do not chain.
     */
    static int match(EvalbSentence gold, EvalbSentence test, boolean labeled) {
        @Nullable Bracket[] free = new Bracket[2 * Integer.highestOneBit(test.brackets.size() + 1)];
        for (int index = test.brackets.size() - 1; index >= 0; index--) {
            Bracket bracket = test.brackets.get(index);
            if (bracket.isScored()) {
                int slot = slot(bracket, free.length);
                bracket.nextCandidate = free[slot];
                free[slot] = bracket;
            }
        }
        int matched = 0;
        for (int index = 0; index < gold.brackets.size(); index++) {
            Bracket bracket = gold.brackets.get(index);
            if (bracket.isScored() && takePartner(bracket, free, labeled)) {
                matched++;
            }
        }
        return matched;
    }

    private static boolean takePartner(Bracket bracket, @Nullable Bracket[] free, boolean labeled) {
        int slot = slot(bracket, free.length);
        Bracket previous = null;
        for (Bracket candidate = free[slot]; candidate != null; candidate = candidate.nextCandidate) {
            if (candidate.hasSpanOf(bracket)
                    && (!labeled || bracket.label.category.matches(candidate.label.category))) {
                bracket.partner = candidate;
                candidate.partner = bracket;
                if (previous == null) {
                    free[slot] = candidate.nextCandidate;
                } else {
                    previous.nextCandidate = candidate.nextCandidate;
                }
                return true;
            }
            previous = candidate;
        }
        return false;
    }

    private static int slot(Bracket bracket, int slots) {
        return (bracket.start * 92_821 + bracket.end * 31) & (slots - 1);
    }

    /**
     * Counts the test brackets that cross a gold one. Gold brackets nest, so a bracket that crosses any of them crosses
     * the innermost one around one of its two edges.
     */
    static int crossings(List<Bracket> gold, List<Bracket> test, int words) {
        if (gold.isEmpty() || test.isEmpty()) {
            return 0;
        }
        @Nullable Bracket[] around = innermostAround(gold, words);
        int crossing = 0;
        for (Bracket bracket : test) {
            if (bracket.start < bracket.end) {
                Bracket left = around[bracket.start];
                Bracket right = around[bracket.end];
                if ((left != null && left.crosses(bracket)) || (right != null && right.crosses(bracket))) {
                    crossing++;
                }
            }
        }
        return crossing;
    }

    /** For each gap between words, the innermost of the brackets that has words on both sides of it. */
    private static @Nullable Bracket[] innermostAround(List<Bracket> brackets, int words) {
        @Nullable Bracket[] around = new Bracket[words + 1];
        Bracket[] stack = new Bracket[brackets.size()];
        int depth = 0;
        int next = 0;
        for (int gap = 1; gap < words; gap++) {
            for (; next < brackets.size() && brackets.get(next).start < gap; next++) {
                stack[depth++] = brackets.get(next);
            }
            while (depth > 0 && stack[depth - 1].end <= gap) {
                depth--;
            }
            around[gap] = depth == 0 ? null : stack[depth - 1];
        }
        return around;
    }
}
