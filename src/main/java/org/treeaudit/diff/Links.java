package org.treeaudit.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/** Co-indexation, compared by what it links: a number is only a name for the set of places that carry it. */
final class Links {

    /** A place that carries a number: the index or gap index of a label, or the index of an empty element. */
    record Site(Slot slot, int offset, Part part) {}

    enum Part {
        INDEX,
        GAP,
        WORD
    }

    /** The places that one side links, and the edit that adds or removes the link if the other side lacks it. */
    record Link(
            Side side,
            String number,
            Set<Site> sites,
            @Nullable Edit edit) {}

    private final List<Link> links = new ArrayList<>();

    Links(Overlay overlay) {
        Map<String, Set<Site>> a = sites(overlay, Side.A);
        Map<String, Set<Site>> b = sites(overlay, Side.B);
        Set<Set<Site>> agreed = new HashSet<>(a.values());
        agreed.retainAll(new HashSet<>(b.values()));
        Map<Site, Edit> edited = new HashMap<>();
        for (Side side : Side.BOTH) {
            (side == Side.A ? a : b).forEach((number, sites) -> {
                if (!agreed.contains(sites)) {
                    links.add(new Link(side, number, sites, edit(sites, edited)));
                } else if (side == Side.A) {
                    links.add(new Link(side, number, sites, null));
                }
            });
        }
    }

    List<Link> all() {
        return links;
    }

    private static Edit edit(Set<Site> sites, Map<Site, Edit> edited) {
        Span span =
                sites.stream().map(site -> site.slot.span).reduce(Span::cover).orElseThrow();
        Edit edit = new Edit(Category.EMPTY_ELEMENT, span);
        sites.forEach(site -> edit.join(edited.put(site, edit)));
        return edit;
    }

    /** Joins each group of changed links to the first node in it that only one side has: the link comes and goes with that node. */
    void joinToNodes() {
        Map<Edit, Edit> owners = new LinkedHashMap<>();
        for (Link link : links) {
            Edit edit = link.edit;
            for (Site site : link.sites) {
                Edit presence = site.slot.presence;
                if (edit != null && presence != null && !site.slot.isShared()) {
                    owners.putIfAbsent(edit.leader(), presence);
                }
            }
        }
        owners.forEach(Edit::join);
    }

    private static Map<String, Set<Site>> sites(Overlay overlay, Side side) {
        Map<String, Set<Site>> sites = new LinkedHashMap<>();
        for (Node node : side.of(overlay.pair).derivation().nodes()) {
            if (node.label().index().isEmpty() && node.label().gap().isEmpty() && !node.isEmpty()) {
                continue;
            }
            Slot slot = overlay.slot(side, node);
            for (Part part : Part.values()) {
                String number = number(node, part);
                if (!number.isEmpty()) {
                    sites.computeIfAbsent(number, unused -> new LinkedHashSet<>())
                            .add(new Site(slot, node.serial() - slot.node(side).serial(), part));
                }
            }
        }
        return sites;
    }

    static String number(Node node, Part part) {
        if (part != Part.WORD) {
            return part == Part.INDEX ? node.label().index() : node.label().gap();
        }
        if (!node.isEmpty() || !(node.tree() instanceof Leaf leaf)) {
            return "";
        }
        String word = leaf.word();
        int digits = word.length();
        while (digits > 0 && word.charAt(digits - 1) >= '0' && word.charAt(digits - 1) <= '9') {
            digits--;
        }
        return digits > 1 && word.charAt(digits - 1) == '-' ? word.substring(digits) : "";
    }

    /** A leaf's word, without the index if it is an empty element. */
    static String word(Node leaf) {
        String word = ((Leaf) leaf.tree()).word();
        String number = number(leaf, Part.WORD);
        return number.isEmpty() ? word : word.substring(0, word.length() - number.length() - 1);
    }

    /** A subtree without its indices, and with function tags in one order. */
    static Tree unlinked(Node node) {
        return copy(node, Label::canonical);
    }

    static Tree copy(Node node, UnaryOperator<Label> relabel) {
        Label label = relabel.apply(node.label());
        if (node.isLeaf()) {
            return new Leaf(label, word(node));
        }
        List<Tree> children = new ArrayList<>(node.children().size());
        for (Node child : node.children()) {
            children.add(copy(child, relabel));
        }
        return new Phrase(label, children);
    }
}
