package org.treeaudit.adjudication;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonSyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/**
 * A tree in a decision file: the list of its nodes, each before its children. A phrase is its label and its number of
 * children; a leaf is its tag, word, lemma and position, as far as it has them. Brackets would not do, since they lack
 * lemmas, and a word or a tag may hold a blank or a parenthesis.
 */
final class StoredTrees {
    private StoredTrees() {}

    static JsonArray write(Phrase tree) {
        JsonArray nodes = new JsonArray();
        write(tree, nodes);
        return nodes;
    }

    private static void write(Tree node, JsonArray nodes) {
        JsonArray own = new JsonArray();
        nodes.add(own);
        own.add(node.label().text());
        if (!(node instanceof Leaf leaf)) {
            own.add(node.children().size());
            node.children().forEach(child -> write(child, nodes));
            return;
        }
        own.add(leaf.word());
        if (leaf.hasPositions() || !leaf.lemma().isEmpty()) {
            own.add(leaf.lemma());
        }
        if (leaf.hasPositions()) {
            own.add(leaf.position());
        }
    }

    /** The tree as it will be read back. */
    static Phrase placed(Phrase tree) {
        return read(write(tree));
    }

    /** Each node gets a place of its own, by which a merge knows it. */
    static Phrase read(JsonElement json) {
        ListIterator<JsonElement> nodes = json.getAsJsonArray().asList().listIterator();
        if (next(nodes) instanceof Phrase root && !nodes.hasNext()) {
            return root;
        }
        throw new JsonSyntaxException("not one tree");
    }

    private static Tree next(ListIterator<JsonElement> nodes) {
        int start = nodes.nextIndex();
        JsonArray own = nodes.hasNext() ? nodes.next().getAsJsonArray() : new JsonArray();
        if (own.size() < 2) {
            throw new JsonSyntaxException("a node is missing");
        }
        Label label = Label.of(own.get(0).getAsString());
        if (own.get(1).getAsJsonPrimitive().isString()) {
            return new Leaf(
                            label,
                            own.get(1).getAsString(),
                            own.size() > 2 ? own.get(2).getAsString() : "",
                            start,
                            start + 1)
                    .standingAt(own.size() > 3 ? own.get(3).getAsInt() : Leaf.IN_PLACE);
        }
        List<Tree> children = new ArrayList<>();
        do {
            children.add(next(nodes));
        } while (children.size() < own.get(1).getAsInt());
        return new Phrase(label, children, start, nodes.nextIndex());
    }
}
