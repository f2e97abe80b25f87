package org.treeaudit.evalb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Counts the outer wrappers that evalb scores as if they were phrases. */
final class Wrappers {
    private static final Set<String> LABELS = readLabels();

    long inGold;
    long inTest;
    long matched;
    final SortedSet<String> seen = new TreeSet<>();

    void add(EvalbSentence gold, EvalbSentence test) {
        count(gold, true);
        count(test, false);
    }

    void add(Wrappers other) {
        inGold += other.inGold;
        inTest += other.inTest;
        matched += other.matched;
        seen.addAll(other.seen);
    }

    static boolean isOne(String category) {
        return LABELS.contains(category);
    }

    private void count(EvalbSentence sentence, boolean gold) {
        for (Bracket bracket : sentence.brackets) {
            if (!bracket.label.category.wraps || bracket.start > 0 || bracket.end < sentence.words.size()) {
                return;
            }
            if (bracket.isScored()) {
                seen.add(bracket.label.category.text);
                inGold += gold ? 1 : 0;
                inTest += gold ? 0 : 1;
                matched += gold && bracket.partner != null ? 1 : 0;
            }
        }
    }

    private static Set<String> readLabels() {
        Set<String> labels = new HashSet<>(Set.of(""));
        try (BufferedReader file = new BufferedReader(new InputStreamReader(
                requireNonNull(Wrappers.class.getResourceAsStream("wrappers.txt")), ISO_8859_1))) {
            for (String line = file.readLine(); line != null; line = file.readLine()) {
                if (!line.startsWith("#")) {
                    labels.add(line);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return labels;
    }
}
