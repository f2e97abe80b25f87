package org.treeaudit.align;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.treebank.ParserMarks;
import org.treeaudit.treebank.ReadLog;
import org.treeaudit.treebank.Repair;
import org.treeaudit.treebank.Sentence;

/** Gives a parser's tree what the parser left out and the gold has: tags, and the words behind its stand-ins. */
public final class Borrowing {
    private Borrowing() {}

    /** Whether a tree has a word with no tag. */
    public static boolean lacksTags(Phrase tree) {
        for (Leaf leaf : tree.leaves()) {
            if (leaf.label().isNone()) {
                return true;
            }
        }
        return false;
    }

    /** Each word with no tag takes that of the gold's last word in its place. */
    public static Phrase tags(Phrase gold, Phrase test, Spelling spelling) {
        if (!lacksTags(test)) {
            return test;
        }
        TokenAlignment tokens = TokenAlignment.of(gold, test, spelling);
        Label[] tags = new Label[tokens.width() + 1];
        Arrays.fill(tags, Label.NONE);
        for (int i = 0; i < gold.width(); i++) {
            Arrays.fill(
                    tags,
                    tokens.a().from(i) + 1,
                    tokens.a().to(i) + 1,
                    gold.leaves().get(i).label());
        }
        Iterator<Integer> positions = IntStream.range(0, test.width()).iterator();
        return test.withLeaves(leaf -> {
            int at = positions.next();
            return leaf.label().isNone() && tokens.b().hasWidth(at)
                    ? leaf.tagged(tags[tokens.b().to(at)])
                    : leaf;
        });
    }

    /** The pairing with the gold's words for B's stand-ins, if those are all that differs. */
    static Pairing words(Pairing pairing, Spelling spelling, ReadLog log) {
        if (pairing.status() != Pairing.Status.EDITED || !pairing.isOneToOne()) {
            return pairing;
        }
        Sentence test = pairing.b().get(0);
        List<Leaf> gold = spoken(pairing.a().get(0), spelling);
        if (!differOnlyInStandIns(gold, spoken(test, spelling), spelling)) {
            return pairing;
        }
        IdentityHashMap<Leaf, Leaf> words = new IdentityHashMap<>();
        spoken(test, spelling).forEach(leaf -> words.put(leaf, gold.get(words.size())));
        Phrase restored = test.tree().withLeaves(leaf -> {
            Leaf word = words.getOrDefault(leaf, leaf);
            if (spelling.of(word).equals(spelling.of(leaf))) {
                return leaf;
            }
            log.repaired(Repair.UNKNOWN_WORDS, leaf.word());
            return leaf.spelt(word.word(), word.lemma());
        });
        return new Pairing(pairing.a(), List.of(test.with(restored)), Pairing.Status.SAME);
    }

    static List<Leaf> spoken(Sentence sentence, Spelling spelling) {
        return sentence.tree().inSentenceOrder().stream()
                .filter(leaf -> !spelling.isEmpty(leaf))
                .toList();
    }

    static boolean differOnlyInStandIns(List<Leaf> a, List<Leaf> b, Spelling spelling) {
        return a.size() == b.size()
                && !a.isEmpty()
                && IntStream.range(0, a.size())
                        .allMatch(i -> spelling.of(a.get(i)).equals(spelling.of(b.get(i)))
                                || ParserMarks.isStandIn(b.get(i).word()));
    }
}
