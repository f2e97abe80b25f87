package org.treeaudit.diff;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.collections4.IterableUtils.matchesAll;
import static org.apache.commons.collections4.IterableUtils.matchesAny;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.commons.collections4.CollectionUtils;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.treeaudit.align.AlignedPair;
import org.treeaudit.derivation.Fragment;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Span;

/** One difference between two annotations of a text. */
public final class Instance {
    /** The joined edits, the slots that they touch, and the links that they change. */
    record Parts(Edit leader, List<Edit> edits, List<Slot> slots, List<Links.Link> links) {
        Parts(Edit leader) {
            this(leader, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }

        /** A slot's edits come one after the other. */
        void add(Edit edit, Slot slot) {
            edits.add(edit);
            if (slots.isEmpty() || !slots.get(slots.size() - 1).equals(slot)) {
                slots.add(slot);
            }
        }
    }

    final Differences differences;
    final Parts parts;

    /** The brackets that only one side has, each before those it contains. */
    final List<Slot> brackets = new ArrayList<>();

    private final Category category;
    private final Span span;
    private @Nullable Nucleus nucleus;
    private @Nullable Arrangements arrangements;
    private @Nullable List<Move> moves;

    Instance(Differences differences, Parts parts) {
        this.differences = differences;
        this.parts = parts;
        for (Slot slot : parts.slots) {
            if (slot.filler == Slot.Filler.BRACKET && !slot.isShared()) {
                brackets.add(slot);
            }
        }
        // A changed link lends its span only if nothing else does.
        List<Edit> edits = parts.edits.isEmpty()
                ? parts.links.stream().map(link -> requireNonNull(link.edit())).toList()
                : parts.edits;
        Category first = edits.get(0).category;
        Span covered = edits.get(0).span;
        for (Edit edit : edits) {
            first = edit.category.compareTo(first) < 0 ? edit.category : first;
            covered = covered.cover(edit.span);
        }
        category = first;
        span = category == Category.STRUCTURE ? withAdjunct(covered) : covered;
    }

    /** A level that only says that its sister is adjoined means nothing without that sister. */
    private Span withAdjunct(Span covered) {
        Slot top = brackets.get(0);
        Node node = top.node();
        if (top.spanShared
                || !top.span.equals(covered)
                || !node.isHead()
                || !node.parent().construction().recursive()
                || !matchesAll(
                        brackets,
                        slot -> slot.side() == top.side()
                                && slot.node().anchor().equals(node.anchor()))) {
            return covered;
        }
        List<Node> sisters = ListUtils.select(
                node.parent().children(),
                sister -> sister.equals(node)
                        || (!sister.isSilent() && top.side().of(pair()).hasWidth(sister)));
        int at = sisters.indexOf(node);
        return covered.cover(differences.overlay.span(
                top.side(), sisters.get(at + 1 < sisters.size() ? at + 1 : Math.max(0, at - 1))));
    }

    /** Whether one of its edits lies in the slot. */
    boolean has(Slot slot) {
        // A node that one side lacks has no other edit.
        if (!slot.isShared() && slot.presence != null) {
            return slot.presence.leader().equals(parts.leader);
        }
        return slot.isEdited() && matchesAny(slot.edits(), edit -> edit.leader().equals(parts.leader));
    }

    public AlignedPair pair() {
        return differences.pair();
    }

    public Category category() {
        return category;
    }

    /** The smallest run that covers the difference, in the positions that both sides share. It is empty for an empty element. */
    Span span() {
        return span;
    }

    public Nucleus nucleus() {
        if (nucleus == null) {
            nucleus = Nucleus.of(pair(), span, parts.slots);
        }
        return nucleus;
    }

    /** One side's derivation tree, cut down to the nucleus. */
    public Fragment fragment(Side side) {
        Span leaves = leaves(side);
        Node top = side.of(pair()).derivation().cover(leaves);
        if (category == Category.STRUCTURE) {
            top = arrangements().top(side);
        } else {
            for (Node node : nodes(side)) {
                top = node.serial() < top.serial() && node.span().contains(leaves) ? node : top;
            }
            top = category == Category.EMPTY_ELEMENT && top.isEmpty() ? top.parent() : top;
        }
        return new Fragment(top, leaves);
    }

    /** The decisions that it is made of, in reading order. Most instances are one. */
    public List<Move> moves() {
        if (moves == null) {
            moves = category == Category.STRUCTURE
                    ? Untangler.moves(this)
                    : List.of(new Move(this, Move.Shape.WHOLE, List.of(), Map.of()));
        }
        return moves;
    }

    /** The move that names it: the one with the most brackets, and of those the longest. */
    public Move mainMove() {
        Move main = moves().get(0);
        for (Move move : moves()) {
            int more = move.brackets.size() - main.brackets.size();
            main = more > 0 || (more == 0 && move.span().length() > main.span().length()) ? move : main;
        }
        return main;
    }

    /** That of the main move, if it is structural. */
    public Optional<Kind> kind() {
        return mainMove().kind();
    }

    /** The kind, or for an instance that has none, the category. */
    public String kindOrCategory() {
        return mainMove().kindOrCategory();
    }

    Arrangements arrangements() {
        if (arrangements == null) {
            arrangements = new Arrangements(this);
        }
        return arrangements;
    }

    /** The two fragments, with POS tags, without words, and without the function tags that both sides share. */
    public InconsistencyType type() {
        return new Forms(this).type();
    }

    /** The ids under which its type may have been stored. Its kind picks one, and other rules may give it another kind. */
    public Set<String> typeIds() {
        Forms forms = new Forms(this);
        return category == Category.STRUCTURE
                ? Set.copyOf(List.of(forms.type(false).id(), forms.type(true).id()))
                : Set.of(forms.type().id());
    }

    /** That of the main move. */
    public DecisionPattern pattern() {
        return mainMove().pattern();
    }

    public Description description() {
        return pattern().description();
    }

    /** Equal for two sides that have the same here, whatever differs inside the phrases that they share. */
    public String reading(Side side) {
        if (category != Category.STRUCTURE) {
            return pattern().of(side);
        }
        StringJoiner reading = new StringJoiner(" ");
        for (Slot slot : brackets) {
            if (slot.side() == side) {
                reading.add(slot.node().label().category() + " " + (slot.span.start() - span.start()) + " "
                        + slot.span.length());
            }
        }
        return reading.toString();
    }

    /** The nodes of one side that differ: brackets, words or empty elements. */
    public List<Node> nodes(Side side) {
        Collection<Slot> slots = parts.slots;
        if (parts.edits.isEmpty()) {
            slots = new LinkedHashSet<>(slots);
            for (Links.Link link : parts.links) {
                CollectionUtils.collect(link.sites(), Links.Site::slot, slots);
            }
        }
        List<Node> nodes = new ArrayList<>(slots.size());
        for (Slot slot : slots) {
            if (slot.has(side)) {
                nodes.add(slot.node(side));
            }
        }
        return nodes;
    }

    /** The labels of all that differs or moves, on either side. */
    public Stream<Label> labels() {
        return Side.BOTH.stream()
                .flatMap(side -> Stream.concat(
                        nodes(side).stream(), moves().stream().flatMap(move -> move.moving(side).stream())))
                .map(Node::label);
    }

    /** The phrases that only this side has. */
    public List<Node> ownPhrases(Side side) {
        List<Node> phrases = new ArrayList<>();
        List<Node> nodes = side.of(pair()).derivation().nodes();
        for (Slot slot : parts.slots) {
            if (slot.isShared() || !slot.has(side) || slot.node().isLeaf()) {
                continue;
            }
            phrases.add(slot.node());
            for (int i = slot.node().serial() + 1;
                    slot.filler == Slot.Filler.FLOATING
                            && i < nodes.size()
                            && nodes.get(i).start() < slot.node().end();
                    i++) {
                if (!nodes.get(i).isLeaf()) {
                    phrases.add(nodes.get(i));
                }
            }
        }
        return phrases;
    }

    /** The nucleus as a run of one side's leaves. */
    public Span leaves(Side side) {
        return nucleus().leaves(side);
    }

    public String words() {
        return nucleus().words();
    }
}
