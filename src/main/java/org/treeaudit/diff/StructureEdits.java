package org.treeaudit.diff;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.collections4.IterableUtils.matchesAny;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Span;

/**
 * Makes an edit for each bracket that only one tree has, and joins those that are one difference. The spans that both
 * trees bracket cut them into regions; within a region, brackets are joined if they overlap or if a derivation arc that
 * differs runs between them.
 */
final class StructureEdits {
    private record Run(Edit edit, int end) {}

    private final Overlay overlay;
    private final @Nullable Edit[] blocks;

    /** For each position, {@code blocks} has the edit of the retokenized stretch that it lies in, if any. */
    StructureEdits(Overlay overlay, @Nullable Edit[] blocks) {
        this.overlay = overlay;
        this.blocks = blocks;
    }

    /** The slots of the brackets that only one tree has, each with its edit. */
    List<Slot> make(Set<Integer> sentenceBreaks) {
        List<Slot> unshared = new ArrayList<>();
        Map<Span, Run> runs = new HashMap<>();
        Edit last = null;
        for (Slot slot : overlay.brackets) {
            Span span = slot.span;
            if (slot.isShared()) {
                continue;
            }
            unshared.add(slot);
            Edit block = blocks[span.start()];
            if (block != null && block.span.contains(span)) {
                slot.presence = block;
                continue;
            }
            if (last == null || !last.span.equals(span)) {
                boolean overBreak = !sentenceBreaks.isEmpty()
                        && sentenceBreaks.stream().anyMatch(at -> span.start() < at && at < span.end());
                last = new Edit(overBreak ? Category.TOKENIZATION : Category.STRUCTURE, span);
                joinToCutBlocks(last);
                if (!slot.spanShared && !(overBreak && span.length() == overlay.pair.width())) {
                    joinToRun(slot, last, runs);
                }
            }
            slot.presence = last;
        }
        if (unshared.size() > 1) {
            joinByArcs();
            joinByHeads(unshared);
        }
        return unshared;
    }

    private void joinToCutBlocks(Edit edit) {
        Edit first = blocks[edit.span.start()];
        Edit last = blocks[edit.span.end() - 1];
        if (first != null && first.span.start() < edit.span.start()) {
            edit.join(first);
        }
        if (last != null && last.span.end() > edit.span.end()) {
            edit.join(last);
        }
    }

    private static void joinToRun(Slot slot, Edit edit, Map<Span, Run> runs) {
        Run run = runs.get(slot.region);
        if (run != null && slot.span.start() < run.end) {
            edit.join(run.edit);
        }
        runs.put(slot.region, new Run(edit, Math.max(slot.span.end(), run == null ? 0 : run.end)));
    }

    private void joinByArcs() {
        for (Slot word : overlay.words) {
            if (!word.isShared()) {
                continue;
            }
            Node topA = word.node(Side.A).top();
            Node topB = word.node(Side.B).top();
            if (topA.isSilent() || topB.isSilent() || sameArc(topA, topB)) {
                continue;
            }
            List<Slot> ends = new ArrayList<>();
            addEnds(Side.A, topA, ends);
            addEnds(Side.B, topB, ends);
            for (Slot one : ends) {
                for (Slot other : ends) {
                    if (other.region.equals(one.region)) {
                        requireNonNull(one.presence).join(other.presence);
                    }
                }
            }
        }
    }

    private void addEnds(Side side, Node top, List<Slot> ends) {
        for (Node node : new Node[] {top, top.parent(), top.parent().head()}) {
            Slot slot = overlay.slot(side, node);
            if (hasOwnSpan(slot)) {
                ends.add(slot);
            }
        }
    }

    private static boolean hasOwnSpan(Slot slot) {
        return slot.filler == Slot.Filler.BRACKET
                && !slot.spanShared
                && slot.presence != null
                && slot.presence.category == Category.STRUCTURE;
    }

    private boolean sameArc(Node a, Node b) {
        return overlay.pair.a().headWord(a.parent()) == overlay.pair.b().headWord(b.parent())
                && a.parent().construction().recursive()
                        == b.parent().construction().recursive();
    }

    /** A phrase that grows to fill its parent's span, or shrinks from it, is one difference and not also a unary level. */
    private void joinByHeads(List<Slot> unshared) {
        if (!matchesAny(unshared, slot -> slot.spanShared)) {
            return;
        }
        Map<Integer, List<Slot>> resized = new HashMap<>();
        for (Slot slot : unshared) {
            if (hasOwnSpan(slot)) {
                resized.computeIfAbsent(headWord(slot), unused -> new ArrayList<>(2))
                        .add(slot);
            }
        }
        for (Slot slot : unshared) {
            for (Slot other : slot.spanShared ? resized.getOrDefault(headWord(slot), List.of()) : List.<Slot>of()) {
                if (other.side() != slot.side()
                        && other.node()
                                .label()
                                .category()
                                .equals(slot.node().label().category())
                        && (other.region.equals(slot.span)
                                || other.span.contains(slot.span)
                                        && other.region.equals(overlay.slot(slot.side(), above(slot)).region))) {
                    requireNonNull(slot.presence).join(other.presence);
                }
            }
        }
    }

    private Node above(Slot slot) {
        Node node = slot.node();
        while (!node.isRoot() && overlay.span(slot.side(), node).equals(slot.span)) {
            node = node.parent();
        }
        return node;
    }

    private int headWord(Slot slot) {
        return slot.side().of(overlay.pair).headWord(slot.node());
    }
}
