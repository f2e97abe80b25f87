package org.treeaudit.diff;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Span;

/** Finds every elementary difference in an overlay, and notes it in the slot where it lies. */
final class Edits {
    private final Overlay overlay;
    private final boolean tagsHaveFunctions;
    private final @Nullable Edit[] blocks;

    Edits(Overlay overlay, boolean tagsHaveFunctions) {
        this.overlay = overlay;
        this.tagsHaveFunctions = tagsHaveFunctions;
        blocks = new Edit[overlay.pair.width() + 1];
    }

    /** Tokens, tags, brackets and empty elements. */
    void findStructural(Set<Integer> sentenceBreaks) {
        findInWords();
        new StructureEdits(overlay, blocks).make(sentenceBreaks);
        findInFloating();
    }

    private void findInWords() {
        List<Slot> words = overlay.words;
        for (int i = 0; i < words.size(); ) {
            Slot word = words.get(i);
            if (word.isShared()) {
                if (!tag(word.node(Side.A)).equals(tag(word.node(Side.B)))) {
                    word.tag = new Edit(Category.POS, word.span);
                }
                i++;
                continue;
            }
            int end = i;
            while (end < words.size() && block(words.get(end)) == word.span.start()) {
                end++;
            }
            Category category =
                    overlay.pair.a().tokens().isTangled(word.span.start()) ? Category.STRUCTURE : Category.TOKENIZATION;
            Edit edit = new Edit(category, word.span.cover(words.get(end - 1).span));
            Arrays.fill(blocks, edit.span.start(), edit.span.end(), edit);
            for (; i < end; i++) {
                words.get(i).presence = edit;
            }
        }
    }

    private int block(Slot word) {
        return word.side().of(overlay.pair).tokens().block(word.node().start());
    }

    private Label tag(Node leaf) {
        return tagsHaveFunctions ? leaf.label().bare() : leaf.label().unlinked();
    }

    private void findInFloating() {
        List<Slot> floating = overlay.floating;
        for (int i = 0, end = 0; i < floating.size(); i = end) {
            while (end < floating.size() && floating.get(end).span.equals(floating.get(i).span)) {
                end++;
            }
            findAtGap(floating.subList(i, end));
        }
    }

    private void findAtGap(List<Slot> here) {
        List<Slot> unshared = ListUtils.selectRejected(here, Slot::isShared);
        Span gap = here.get(0).span;
        boolean retagged = unshared.size() == 2
                && unshared.get(0).side() != unshared.get(1).side()
                && Links.copy(unshared.get(0).node(), Label::bare)
                        .equals(Links.copy(unshared.get(1).node(), Label::bare));
        Edit empties = new Edit(retagged ? Category.FUNCTION_TAG : Category.EMPTY_ELEMENT, gap);
        Edit words = new Edit(Category.TOKENIZATION, gap);
        Edit block = blocks[gap.start()];
        for (Slot slot : here) {
            Slot parent = parent(slot, slot.side());
            if (!slot.isShared()) {
                slot.presence = slot.node().isEmpty() ? empties : words;
                // A unary level that is there only to hold an empty element is the same decision.
                if (slot.node().isEmpty() && parent.presence != null && isUnary(parent)) {
                    empties.join(parent.presence);
                }
            } else if (!parent.equals(parent(slot, Side.B))) {
                Edit other = parent(slot, Side.B).presence;
                slot.presence = parent.presence != null ? parent.presence : other != null ? other : empties;
            }
            if (block != null && block.span.start() < gap.start()) {
                block.join(slot.presence);
            }
        }
    }

    private boolean isUnary(Slot bracket) {
        return bracket.node().children().stream()
                        .filter(child -> !child.isEmpty())
                        .count()
                == 1;
    }

    private Slot parent(Slot slot, Side side) {
        return overlay.slot(side, slot.node(side).parent());
    }

    /** Function tags and spellings, which scoring leaves aside. */
    void findInLabels() {
        for (Slot slot : overlay.brackets) {
            compareFunctions(slot);
        }
        for (Slot word : overlay.words) {
            if (tagsHaveFunctions) {
                compareFunctions(word);
            }
            if (word.isShared() && !Links.word(word.node(Side.A)).equals(Links.word(word.node(Side.B)))) {
                word.spelling = new Edit(Category.TOKENIZATION, word.span);
            }
        }
    }

    /** A tree without any lemma is from an annotator who gives none, and does not disagree with one who does. */
    void findInLemmas(boolean withTags) {
        if (!overlay.hasLemmas(Side.A) || !overlay.hasLemmas(Side.B)) {
            return;
        }
        for (Slot word : overlay.words) {
            if (word.isShared() && !word.lemma(Side.A).equals(word.lemma(Side.B))) {
                word.lemma = new Edit(Category.LEMMA, word.span);
                word.lemma.join(
                        word.spelling != null || !withTags
                                ? word.spelling
                                : word.tag != null ? word.tag : word.functions);
            }
        }
    }

    private void compareFunctions(Slot slot) {
        if (!slot.isShared()
                || sameFunctions(slot.node(Side.A).label(), slot.node(Side.B).label())) {
            return;
        }
        Edit edit = new Edit(Category.FUNCTION_TAG, slot.span);
        slot.functions = edit;
        // A function is a relation to the parent. Under another parent, another function is part of that difference.
        Node a = slot.node(Side.A).parent();
        Node b = slot.node(Side.B).parent();
        boolean sameParent = a.label().category().equals(b.label().category())
                && overlay.pair.a().headWord(a) == overlay.pair.b().headWord(b)
                && slot.node(Side.A).isHead() == slot.node(Side.B).isHead()
                && sameFunctions(a.label(), b.label());
        Edit above = parent(slot, Side.A).presence;
        if (!sameParent) {
            edit.join(above != null ? above : parent(slot, Side.B).presence);
        }
    }

    private static boolean sameFunctions(Label a, Label b) {
        return a.equals(b)
                || (a.functions().containsAll(b.functions()) && b.functions().containsAll(a.functions()));
    }
}
