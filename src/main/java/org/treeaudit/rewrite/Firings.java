package org.treeaudit.rewrite;

import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.treeaudit.tree.Place;

/** How often each rule of a transducer fired, and in how many sentences. An erasing rule fires once for each word. */
public final class Firings {
    /** One rule's counts. */
    public record Count(String rule, Place place, long firings, long sentences) {}

    private final List<Rule> rules;
    private final AtomicLongArray firings;
    private final AtomicLongArray sentences;

    Firings(List<Rule> rules) {
        this.rules = rules;
        firings = new AtomicLongArray(rules.size());
        sentences = new AtomicLongArray(rules.size());
    }

    /** Counts what a rule did in one sentence. Threads may share a tally. */
    void add(Rule rule, int times) {
        if (times > 0) {
            firings.addAndGet(rule.index(), times);
            sentences.incrementAndGet(rule.index());
        }
    }

    /** Every rule in order, those that never fired included. */
    public List<Count> counts() {
        return rules.stream()
                .map(rule ->
                        new Count(rule.name(), rule.place(), firings.get(rule.index()), sentences.get(rule.index())))
                .toList();
    }
}
