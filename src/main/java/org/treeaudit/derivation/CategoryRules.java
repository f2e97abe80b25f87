package org.treeaudit.derivation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One category's rules. Treebanks repeat a few thousand child sequences, so the latest answers are kept. */
final class CategoryRules {
    private static final int SLOT_BITS = 11;

    /** A construction, with the index of its head, or -1 if no rule matched. */
    record Match(Construction construction, int head, boolean covered) {}

    /** The match of the children that the key spells. */
    private record Answer(long key, Match match) {}

    private final List<ConstructionRules.Rule> rules;
    private final Match unmatched;
    private final int symbolBits;

    /** Threads may race to fill it: they compute equal answers, and the loser's work is merely lost. */
    private final @Nullable Answer[] answers = new Answer[1 << SLOT_BITS];

    CategoryRules(ConstructionRules all, String category) {
        rules = all.compile(category);
        unmatched = new Match(all.plain(category), -1, false);
        symbolBits = Integer.SIZE - Integer.numberOfLeadingZeros(all.symbols().count());
    }

    Match match(int[] children, int count) {
        if (count * symbolBits >= Long.SIZE) {
            return search(children, count);
        }
        long key = 1;
        for (int i = 0; i < count; i++) {
            key = key << symbolBits | children[i];
        }
        int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SLOT_BITS));
        Answer known = answers[slot];
        if (known == null || known.key != key) {
            known = new Answer(key, search(children, count));
            answers[slot] = known;
        }
        return known.match;
    }

    private Match search(int[] children, int count) {
        for (ConstructionRules.Rule rule : rules) {
            int head = rule.regex().head(children, count);
            if (head >= 0) {
                return new Match(rule.construction(), head, rule.covers());
            }
        }
        return unmatched;
    }
}
