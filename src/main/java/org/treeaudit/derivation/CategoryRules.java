package org.treeaudit.derivation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One category's rules. Treebanks repeat a few thousand child sequences, so the answers are kept in a trie. */
final class CategoryRules {
    private static final int LONGEST_KEPT = 10;

    /** A construction, with the index of its head, or -1 if no rule matched. */
    record Match(Construction construction, int head, boolean covered) {}

    /** Threads may race to fill it: they compute equal answers, and the loser's work is merely lost. */
    private static final class Trie {
        private final @Nullable Trie[] next;
        private @Nullable Match match;

        Trie(int symbols) {
            next = new Trie[symbols];
        }
    }

    private final List<ConstructionRules.Rule> rules;
    private final Match unmatched;
    private final Trie answers;

    CategoryRules(ConstructionRules all, String category) {
        rules = all.compile(category);
        unmatched = new Match(all.plain(category), -1, false);
        answers = new Trie(all.symbols().count());
    }

    Match match(int[] children, int count) {
        if (count > LONGEST_KEPT) {
            return search(children, count);
        }
        Trie at = answers;
        for (int i = 0; i < count; i++) {
            Trie next = at.next[children[i]];
            if (next == null) {
                next = new Trie(at.next.length);
                at.next[children[i]] = next;
            }
            at = next;
        }
        Match match = at.match;
        if (match == null) {
            match = search(children, count);
            at.match = match;
        }
        return match;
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
