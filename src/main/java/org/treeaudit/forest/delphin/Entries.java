package org.treeaudit.forest.delphin;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.treeaudit.forest.Readings;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Span;

/** Makes the words of one item's forest, and remembers where an entry had no known type. */
final class Entries {
    private final LexicalTypes types;
    private final Map<Span, SortedSet<String>> untyped = new HashMap<>();

    Entries(LexicalTypes types) {
        this.types = types;
    }

    /** The name is an entry's, or in the UDX variant {@code entry@type}. An entry of no known type is labelled {@code [entry]}, which no decision names. */
    Readings word(Span span, String name, String form) {
        int at = name.indexOf('@');
        String entry = LexicalTypes.fold(at < 0 ? name : name.substring(0, at));
        Optional<String> type = at < 0 ? types.typeOf(entry) : Optional.of(LexicalTypes.fold(name.substring(at + 1)));
        if (type.isEmpty()) {
            untyped.computeIfAbsent(span, unseen -> new TreeSet<>()).add(entry);
        }
        return Readings.word(span, type.orElse("[" + entry + "]"), new Leaf(Label.of(entry), form));
    }

    Map<Span, SortedSet<String>> untyped() {
        return untyped;
    }
}
