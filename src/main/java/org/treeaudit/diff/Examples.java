package org.treeaudit.diff;

import static org.apache.commons.collections4.IterableUtils.matchesAny;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Span;

/** Writes a move as an example. Both sides have the same words, and long stretches that show nothing are left out. */
final class Examples {
    private static final String GAP = "\u2026";

    /** A shorter run of words is not worth leaving out. */
    private static final int SHORTEST_GAP = 3;

    /** A sentence with more differences is no one's example, and looking at them all for each would take quadratic time. */
    private static final int MOST_NEIGHBOURS = 500;

    private static final int PER_SIGN = 4;
    private static final int PER_OTHER_MOVE = 10;
    private static final int PER_OTHER_INSTANCE = 3;

    private final Move move;
    private final Instance instance;
    private final Overlay overlay;
    /** The nodes whose brackets are written, by their serials. */
    private final BitSet bracketedA = new BitSet();

    private final BitSet bracketedB = new BitSet();

    /** The positions whose words are written. */
    private final BitSet written = new BitSet();

    Examples(Move move) {
        this.move = move;
        instance = move.instance();
        overlay = instance.differences.overlay;
        for (Side side : Side.BOTH) {
            if (move.shape == Move.Shape.WHOLE) {
                showWithNeighbours(side);
            } else {
                showStructure(side);
            }
        }
    }

    private void showWithNeighbours(Side side) {
        Span span = move.span();
        writeAround(span.start(), 1, 1);
        writeAround(span.end(), 1, 1);
        boolean sentenceBreak = instance.category() == Category.TOKENIZATION && new Forms(instance).isSentenceBreak();
        for (Node node :
                sentenceBreak ? side.of(overlay.pair).derivation().root().children() : instance.nodes(side)) {
            show(side, node);
            if (node.isEmpty()) {
                bracket(side, node.parent());
                side.of(overlay.pair)
                        .derivation()
                        .leaves()
                        .subList(node.start(), node.end())
                        .forEach(leaf -> bracket(side, leaf));
            }
        }
    }

    private void showStructure(Side side) {
        Kind kind = move.kind().orElseThrow();
        for (Node bracket : move.brackets(side)) {
            show(side, bracket);
            if (move.host(side).isEmpty()) {
                write(side, bracket.parent().anchor());
                writeNeighbour(side, bracket);
            }
        }
        Span last = null;
        for (Slot slot : move.brackets) {
            Span span = slot.span;
            if (!slot.spanShared || span.equals(last)) {
                continue;
            }
            last = span;
            // The levels that both sides have over the same words say where a label or a unary level stands.
            Node level = overlay.regionNode(side, overlay.wordAt(side, span.start()), span);
            while (!level.isRoot() && overlay.span(side, level).equals(span)) {
                bracket(side, level);
                level = level.parent();
            }
        }
        for (Node node : move.moving(side)) {
            if (node.isLeaf()) {
                write(side, node);
            } else {
                show(side, node);
            }
        }
        move.host(side).ifPresent(host -> {
            bracket(side, host);
            write(side, host.anchor());
            // An attachment is to a head word. Any other move is about how far its hosts reach.
            if (!kind.isAttachment() && kind != Kind.PUNCTUATION) {
                show(side, host);
                showInnerLevel(side, host);
            }
        });
        if (kind == Kind.COORDINATION) {
            for (Node phrase : bracketed(side)) {
                writeConjunction(side, phrase);
                writeConjunction(side, phrase.parent());
            }
        }
    }

    private void writeConjunction(Side side, Node phrase) {
        List<Node> conjunctions = instance.differences.comparer.kinds().conjunctions(phrase);
        if (!conjunctions.isEmpty()) {
            writeAround(overlay.span(side, conjunctions.get(0)).start(), 1, 2);
        }
    }

    /** Where the host is a level over another of its kind, the words are outside that one in both trees. */
    private void showInnerLevel(Side side, Node host) {
        Slot inner = overlay.slot(side, host.head());
        if (move.shape == Move.Shape.ATTACHMENT
                && inner.isShared()
                && host.head().label().bare().equals(host.label().bare())) {
            Side.BOTH.forEach(each -> show(each, inner.node(each)));
        }
    }

    /** A bracket over a head shows little without a word of what stands beside it. */
    private void writeNeighbour(Side side, Node bracket) {
        Span span = overlay.span(side, bracket);
        Span parent = overlay.span(side, bracket.parent());
        if (bracket.isHead() && !span.equals(parent)) {
            written.set(span.end() < parent.end() ? span.end() : span.start() - 1);
        }
    }

    private void writeAround(int gap, int before, int after) {
        written.set(Math.max(0, gap - before), Math.min(overlay.pair.width(), gap + after));
    }

    private void bracket(Side side, Node node) {
        serials(side).set(node.serial());
    }

    private BitSet serials(Side side) {
        return side == Side.A ? bracketedA : bracketedB;
    }

    private List<Node> bracketed(Side side) {
        List<Node> nodes = new ArrayList<>();
        for (int i = serials(side).nextSetBit(0); i >= 0; i = serials(side).nextSetBit(i + 1)) {
            nodes.add(side.of(overlay.pair).derivation().nodes().get(i));
        }
        return nodes;
    }

    /** A bracket is known by its first word, its last and its head. */
    private void show(Side side, Node node) {
        bracket(side, node);
        Span span = overlay.span(side, node);
        if (span.length() > 0) {
            written.set(span.start());
            written.set(span.end() - 1);
            write(side, node.anchor());
        }
    }

    private void write(Side side, Node leaf) {
        Span span = overlay.span(side, leaf);
        written.set(span.start(), Math.max(span.start(), span.end()));
    }

    private Span window() {
        return new Span(Math.max(0, written.nextSetBit(0)), written.length());
    }

    /** What counts against a move before its words are looked at: its size, and other differences, above all in the same place. */
    static int leastObscurity(Move move) {
        Instance instance = move.instance();
        return move.span().length()
                + move.brackets.size()
                + PER_OTHER_MOVE * (instance.moves().size() - 1)
                + PER_OTHER_INSTANCE
                        * Math.min(5, instance.differences.instances().size() - 1);
    }

    /** So do the words around it, other instances among them, and numbers and signs. */
    int obscurity() {
        int cost = leastObscurity(move)
                + Math.max(0, window().length() - move.span().length());
        Span window = window();
        List<Instance> all = instance.differences.instances();
        for (Instance other : all.subList(0, Math.min(all.size(), MOST_NEIGHBOURS))) {
            cost += !other.equals(instance) && window.contains(other.span()) ? PER_OTHER_MOVE : 0;
        }
        for (int at = written.nextSetBit(0); at >= 0; at = written.nextSetBit(at + 1)) {
            cost += isPlainWord(((Leaf) overlay.wordAt(Side.A, at).tree()).word()) ? 0 : PER_SIGN;
        }
        // A phrase of one word, such as a stranded preposition, is seldom typical, nor is punctuation on a level of its
        // own.
        boolean hasOneWord = matchesAny(move.brackets, bracket -> bracket.span.length() == 1)
                || (!move.moving(Side.A).isEmpty() && move.moved(Side.A).length() == 1);
        return cost + (hasOneWord ? PER_SIGN : 0) + (move.shape == Move.Shape.LEVEL ? PER_SIGN : 0);
    }

    /** Letters, with no capital but the first. */
    private static boolean isPlainWord(String word) {
        for (int i = 0; i < word.length(); i++) {
            char letter = word.charAt(i);
            if (!Character.isAlphabetic(letter) || (Character.isUpperCase(letter) && (i > 0 || word.length() == 1))) {
                return false;
            }
        }
        return true;
    }

    Example example() {
        int obscurity = obscurity();
        for (int gap = written.nextClearBit(window().start()); gap < written.length(); ) {
            int end = written.nextSetBit(gap);
            written.set(gap, end, end - gap < SHORTEST_GAP);
            gap = written.nextClearBit(end);
        }
        return new Example(text(Side.A), text(Side.B), obscurity);
    }

    private static boolean touches(Span one, Span other) {
        return one.start() <= other.end() && other.start() <= one.end();
    }

    private String text(Side side) {
        Span reach = window();
        for (Node node : bracketed(side)) {
            reach = reach.cover(overlay.span(side, node));
        }
        List<String> parts = new ArrayList<>();
        write(side, side.of(overlay.pair).derivation().root(), reach, false, parts);
        return String.join(" ", parts);
    }

    private void write(Side side, Node node, Span reach, boolean inBracket, List<String> parts) {
        Span span = overlay.span(side, node);
        if (!inBracket && !touches(span, reach)) {
            return;
        }
        boolean bracketed = serials(side).get(node.serial());
        boolean shown = bracketed && !node.isRoot() && !(node.isLeaf() && node.isEmpty());
        if (shown) {
            parts.add("["
                    + (move.shape == Move.Shape.WHOLE
                            ? node.label().text()
                            : node.label().category()));
        }
        if (!(node.tree() instanceof Leaf leaf)) {
            for (Node child : node.children()) {
                write(side, child, reach, inBracket || shown, parts);
            }
        } else if (bracketed || (span.length() > 0 && written.get(span.start()))) {
            parts.add(leaf.word() + (shown && instance.category() == Category.LEMMA ? "/" + leaf.lemma() : ""));
        } else if (span.length() > 0
                && (inBracket || window().contains(span))
                && (parts.isEmpty() || !parts.get(parts.size() - 1).equals(GAP))) {
            parts.add(GAP);
        }
        if (shown) {
            parts.set(parts.size() - 1, parts.get(parts.size() - 1) + "]");
        }
    }
}
