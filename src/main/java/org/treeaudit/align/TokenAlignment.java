package org.treeaudit.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Subsequence;
import org.treeaudit.tree.WordOrder;

/**
 * Two token sequences aligned by their characters.
 *
 * @param width the number of positions
 * @param regular whether the words pair one to one, but for spelling conventions
 */
public record TokenAlignment(Tokens a, Tokens b, int width, boolean regular) {
    private static final int LONGEST_DIFF = 4000;

    /** The leaves of a tree with a gap are counted in the order of its brackets, so their positions do not rise. */
    public static TokenAlignment of(Phrase a, Phrase b, Spelling spelling) {
        TokenAlignment spoken = of(a.inSentenceOrder(), b.inSentenceOrder(), spelling);
        return !a.hasPositions() && !b.hasPositions()
                ? spoken
                : new TokenAlignment(
                        spoken.a.picked(WordOrder.ranks(a)),
                        spoken.b.picked(WordOrder.ranks(b)),
                        spoken.width,
                        spoken.regular);
    }

    public static TokenAlignment of(List<Leaf> a, List<Leaf> b, Spelling spelling) {
        FixedList<Leaf> leavesA = FixedList.copyOf(a);
        FixedList<Leaf> leavesB = FixedList.copyOf(b);
        Tokens plainA = plain(leavesA, spelling);
        Tokens plainB = plain(leavesB, spelling);
        if (spelling.areSame(leavesA, leavesB)) {
            return new TokenAlignment(plainA, plainB, a.isEmpty() ? 0 : plainA.to(a.size() - 1), true);
        }
        List<String> wordsA = spelled(a, spelling);
        List<String> wordsB = spelled(b, spelling);
        // Among equally short edit scripts, the choice must not depend on which side is A.
        boolean inOrder = String.join(" ", wordsA).compareTo(String.join(" ", wordsB)) <= 0;
        Placement placement = new Placement();
        placement.align(inOrder ? wordsA : wordsB, inOrder ? wordsB : wordsA);
        return new TokenAlignment(
                (inOrder ? placement.a : placement.b).tokens(plainA),
                (inOrder ? placement.b : placement.a).tokens(plainB),
                placement.position,
                false);
    }

    private static Tokens plain(FixedList<Leaf> leaves, Spelling spelling) {
        int[] from = new int[leaves.size()];
        int[] to = new int[leaves.size()];
        for (int i = 0, words = 0; i < from.length; i++) {
            from[i] = words;
            words += spelling.isEmpty(leaves.get(i)) ? 0 : 1;
            to[i] = words;
        }
        return new Tokens(from, to, from);
    }

    private static List<String> spelled(List<Leaf> leaves, Spelling spelling) {
        return leaves.stream().map(spelling::of).filter(word -> !word.isEmpty()).toList();
    }

    /** One side's words as they are placed: from, to and block. */
    private static final class Placed {
        private final List<int[]> words = new ArrayList<>();

        Tokens tokens(Tokens plain) {
            int[] from = new int[plain.count()];
            int[] to = new int[plain.count()];
            int[] block = new int[plain.count()];
            for (int i = 0; i < from.length; i++) {
                int end = i == 0 ? 0 : to[i - 1];
                int[] word = plain.hasWidth(i) ? words.get(plain.from(i)) : new int[] {end, end, end};
                from[i] = word[0];
                to[i] = word[1];
                block[i] = word[2];
            }
            return new Tokens(from, to, block);
        }
    }

    private static final class Placement {
        private final Placed a = new Placed();
        private final Placed b = new Placed();
        private int position;

        void align(List<String> wordsA, List<String> wordsB) {
            int[] kept = String.join("", wordsA).equals(String.join("", wordsB))
                    ? new int[0]
                    : Subsequence.kept(wordsA, wordsB);
            int doneA = 0;
            int doneB = 0;
            for (int i = 0; i < kept.length; i++) {
                if (kept[i] >= 0) {
                    stretch(wordsA.subList(doneA, i), wordsB.subList(doneB, kept[i]));
                    block(List.of(), List.of());
                    doneA = i + 1;
                    doneB = kept[i] + 1;
                }
            }
            stretch(wordsA.subList(doneA, wordsA.size()), wordsB.subList(doneB, wordsB.size()));
        }

        private void stretch(List<String> wordsA, List<String> wordsB) {
            String textA = String.join("", wordsA);
            String textB = String.join("", wordsB);
            if (textA.equals(textB)) {
                byCharacters(wordsA, wordsB, IntStream.range(0, textA.length()).toArray());
            } else if (wordsA.size() == wordsB.size()) {
                wordsA.forEach(word -> block(List.of(), List.of()));
            } else {
                int[] none = IntStream.generate(() -> -1).limit(textA.length()).toArray();
                byCharacters(
                        wordsA,
                        wordsB,
                        textA.length() + textB.length() > LONGEST_DIFF
                                ? none
                                : Subsequence.kept(
                                        textA.chars().boxed().toList(),
                                        textB.chars().boxed().toList()));
            }
        }

        /** Words that share a character are linked, and each run of linked words is a block. */
        private void byCharacters(List<String> wordsA, List<String> wordsB, int[] kept) {
            int[] ownerA = owners(wordsA);
            int[] ownerB = owners(wordsB);
            List<Integer> cutsA = new ArrayList<>();
            List<Integer> cutsB = new ArrayList<>();
            int lastA = -1;
            int lastB = -1;
            for (int c = 0; c < kept.length; c++) {
                if (kept[c] < 0) {
                    continue;
                }
                int i = ownerA[c];
                int j = ownerB[kept[c]];
                if (i > lastA && j > lastB) {
                    if (lastA >= 0) {
                        block(cutsA, cutsB);
                    }
                    unlinked(i - lastA - 1, j - lastB - 1);
                    cutsA.clear();
                    cutsB.clear();
                } else {
                    cutsA.addAll(Collections.nCopies(i - lastA, c));
                    cutsB.addAll(Collections.nCopies(j - lastB, c));
                }
                lastA = i;
                lastB = j;
            }
            if (lastA >= 0) {
                block(cutsA, cutsB);
            }
            unlinked(wordsA.size() - lastA - 1, wordsB.size() - lastB - 1);
        }

        private static int[] owners(List<String> words) {
            return IntStream.range(0, words.size())
                    .flatMap(i -> IntStream.generate(() -> i).limit(words.get(i).length()))
                    .toArray();
        }

        /** Words that share no character: as many as can stand for each other do, and the rest have no width. */
        private void unlinked(int countA, int countB) {
            for (int i = 0; i < Math.max(countA, countB); i++) {
                if (i < Math.min(countA, countB)) {
                    block(List.of(), List.of());
                } else {
                    (countA > countB ? a : b).words.add(new int[] {position, position, position});
                }
            }
        }

        /** Places a block, given where each side cuts it. Each cut ends a piece, so that every word in it has a width. */
        private void block(List<Integer> cutsA, List<Integer> cutsB) {
            int start = position;
            int fromA = start;
            int fromB = start;
            for (int i = 0, j = 0; i < cutsA.size() || j < cutsB.size(); ) {
                position++;
                if (j == cutsB.size() || (i < cutsA.size() && cutsA.get(i) <= cutsB.get(j))) {
                    a.words.add(new int[] {fromA, position, start});
                    fromA = position;
                    i++;
                } else {
                    b.words.add(new int[] {fromB, position, start});
                    fromB = position;
                    j++;
                }
            }
            position++;
            a.words.add(new int[] {fromA, position, start});
            b.words.add(new int[] {fromB, position, start});
        }
    }
}
