package org.treeaudit.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import org.treeaudit.adjudication.AnnotatedSentence;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Fragment;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.derivation.Node;
import org.treeaudit.report.cases.TreeJson;
import org.treeaudit.texttree.TextTreeGenerator;
import org.treeaudit.tree.Span;

/** Trees as the pages draw them. */
record Drawings(Grammar grammar, TextTreeGenerator generator) {
    /** A tree with the leaves to mark, and the serial numbers of the nodes at issue and of the words that they hang from. */
    record Drawing(
            JsonElement drawing,
            List<Integer> span,
            List<Integer> nodes,
            List<Integer> hosts,
            String brackets,
            String derivation) {}

    Drawing of(AnnotatedSentence.Preview preview) {
        Derivation derivation = grammar.decompose(preview.tree());
        JsonReader reader = new JsonReader(new StringReader(TreeJson.of(derivation, generator)));
        reader.setNestingLimit(Integer.MAX_VALUE);
        Span leaves = preview.leaves();
        Optional<Fragment> fragment =
                leaves.length() == 0 ? Optional.empty() : Optional.of(new Fragment(top(derivation, leaves), leaves));
        return new Drawing(
                JsonParser.parseReader(reader),
                List.of(preview.moved().start(), preview.moved().end()),
                preview.nodes(),
                preview.hosts(),
                fragment.map(Fragment::brackets).orElse(""),
                fragment.map(Fragment::withWords).orElse(""));
    }

    /** The highest of a unary chain, since a reading may differ in any of them. */
    static Node top(Derivation derivation, Span leaves) {
        Node top = derivation.cover(leaves);
        while (!top.parent().isRoot() && top.parent().span().equals(leaves)) {
            top = top.parent();
        }
        return top;
    }
}
