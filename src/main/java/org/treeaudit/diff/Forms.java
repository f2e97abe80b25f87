package org.treeaudit.diff;

import static org.apache.commons.collections4.IterableUtils.matchesAny;

import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Leaf;

/** Gives an instance its type, and if it is not structural its pattern. */
final class Forms {
    private static final String NOTHING = "nothing";

    private final Instance instance;

    Forms(Instance instance) {
        this.instance = instance;
    }

    /** A level above the nucleus shows only where levels are at issue. */
    InconsistencyType type() {
        return type(instance.kind().orElse(Kind.OTHER) == Kind.EXTRA_LEVEL);
    }

    InconsistencyType type(boolean outerLevels) {
        return new InconsistencyType(instance.category(), form(Side.A, outerLevels), form(Side.B, outerLevels));
    }

    DecisionPattern pattern() {
        Category category = instance.category();
        return switch (category) {
            case POS -> DecisionPattern.of(category, "POS tag", this::tag);
            case LEMMA -> DecisionPattern.of(category, "lemma", this::lemma);
            case FUNCTION_TAG ->
                DecisionPattern.of(category, "function tag of " + category(), side -> {
                    String own = ownFunctions(side);
                    return own.isEmpty() ? "none" : own.substring(1);
                });
            case EMPTY_ELEMENT ->
                instance.parts.edits().isEmpty()
                        ? DecisionPattern.of(category, "co-indexation", this::links)
                        : DecisionPattern.of(category, "empty element", side -> empties(side, false));
            case TOKENIZATION -> DecisionPattern.of(category, tokenSubject(), this::tokenCount);
            case STRUCTURE -> throw new IllegalStateException("a structural instance has a pattern for each move");
        };
    }

    private String form(Side side, boolean outerLevels) {
        return switch (instance.category()) {
            case STRUCTURE -> new BracketForm(instance, side, outerLevels).text();
            case POS -> tag(side);
            case LEMMA -> lemma(side);
            case FUNCTION_TAG -> functions(side);
            case EMPTY_ELEMENT -> instance.parts.edits().isEmpty() ? links(side) : empties(side, true);
            case TOKENIZATION -> tokens(side);
        };
    }

    private boolean tagsHaveFunctions() {
        return instance.differences.comparer.profile().tagsHaveFunctions();
    }

    private String tag(Side side) {
        return BracketForm.shape(node(side), tagsHaveFunctions());
    }

    private String lemma(Side side) {
        String lemma = ((Leaf) node(side).tree()).lemma();
        return lemma.isEmpty() ? "no lemma" : lemma;
    }

    /** The function tags that the other side lacks, sorted and each after a hyphen. */
    private String ownFunctions(Side side) {
        String own = "";
        List<String> tags = node(side).label().functions();
        for (String tag : tags.size() < 2 ? tags : new TreeSet<>(tags)) {
            own = node(side.other()).label().functions().contains(tag) ? own : own + "-" + tag;
        }
        return own;
    }

    /** The first node that differs. */
    private Node node(Side side) {
        Slot first = instance.parts.slots().get(0);
        return first.has(side) ? first.node(side) : instance.nodes(side).get(0);
    }

    private String category() {
        String a = node(Side.A).label().category();
        String b = node(Side.B).label().category();
        return a.compareTo(b) <= 0 ? a : b;
    }

    private String functions(Side side) {
        Node node = node(side);
        String label = category() + ownFunctions(side);
        return node.isLeaf()
                ? label
                : "(" + label
                        + BracketForm.shape(node, tagsHaveFunctions())
                                .substring(node.label().category().length() + 1);
    }

    private String empties(Side side, boolean whole) {
        boolean withParent = whole || matchesAny(instance.parts.slots(), Slot::isShared);
        StringJoiner text = new StringJoiner(" ").setEmptyValue(NOTHING);
        for (Node node : instance.nodes(side)) {
            if (node.isEmpty()) {
                text.add(Links.unlinked(node)
                        + (withParent ? " under " + node.parent().label().category() : ""));
            }
        }
        return text.toString();
    }

    private String links(Side side) {
        String text = instance.parts.links().stream()
                .filter(link -> link.side() == side)
                .map(link -> link.sites().stream().map(site -> site(side, site)).collect(Collectors.joining(" = "))
                        + (link.sites().size() == 1 ? " = " + NOTHING : ""))
                .collect(Collectors.joining("; "));
        return text.isEmpty() ? "no link" : text;
    }

    private String site(Side side, Links.Site site) {
        Node node = side.of(instance.pair())
                .derivation()
                .nodes()
                .get(site.slot().node(side).serial() + site.offset());
        return node.isLeaf() && node.isEmpty()
                ? Links.word(node)
                : node.label().canonical().text();
    }

    boolean isSentenceBreak() {
        return instance.parts.slots().stream().noneMatch(slot -> slot.filler != Slot.Filler.BRACKET && !slot.isShared())
                && !instance.brackets.isEmpty();
    }

    private List<Node> tokensOf(Side side) {
        return instance.nodes(side).stream()
                .flatMap(node -> node.isLeaf() || instance.span().length() == 0
                        ? side.of(instance.pair()).derivation().leaves().subList(node.start(), node.end()).stream()
                        : Stream.empty())
                .filter(leaf -> !leaf.isEmpty())
                .toList();
    }

    private String tokens(Side side) {
        if (isSentenceBreak()) {
            return tokenCount(side);
        }
        String text = tokensOf(side).stream().map(Node::toString).collect(Collectors.joining(" "));
        return text.isEmpty() ? NOTHING : text;
    }

    private String tokenSubject() {
        if (isSentenceBreak()) {
            return "sentence boundary";
        }
        int a = tokensOf(Side.A).size();
        int b = tokensOf(Side.B).size();
        return a == 0 || b == 0
                ? "words that one side lacks"
                : a == 1 && b == 1 ? "spelling of a word" : "word boundaries";
    }

    private String tokenCount(Side side) {
        if (isSentenceBreak()) {
            return instance.brackets.get(0).side() == side ? "one sentence" : "a sentence break";
        }
        int count = tokensOf(side).size();
        if (count == 1 && tokensOf(side.other()).size() == 1) {
            return "not the same";
        }
        return count == 0 ? "no token" : count == 1 ? "one token" : count + " tokens";
    }
}
