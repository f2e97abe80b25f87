package org.treeaudit.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.LabelSet;

/** What descriptions call a scheme's labels. A label that the {@code .kinds} file does not name stands for itself. */
final class Terms {
    private record Term(String text, LabelSet labels) {}

    private final List<Term> names = new ArrayList<>();
    private final List<Term> hosts = new ArrayList<>();
    private final LabelMemo<String> name =
            new LabelMemo<>(label -> find(names, label).orElse(label.isNone() ? "word" : label.category()));
    private final LabelMemo<String> host =
            new LabelMemo<>(label -> find(hosts, label).orElse(""));

    /** Takes a line such as {@code name noun phrase: NP}, and says whether it was one of that kind. */
    boolean read(String heading, List<String> labels) {
        String[] words = heading.split(" ", 2);
        boolean known = words.length == 2 && List.of("name", "host").contains(words[0]);
        if (known) {
            (words[0].equals("name") ? names : hosts).add(new Term(words[1], new LabelSet(labels)));
        }
        return known;
    }

    private static Optional<String> find(List<Term> terms, Label label) {
        return terms.stream()
                .filter(term -> term.labels.test(label))
                .map(Term::text)
                .findFirst();
    }

    /** What a phrase or a word is. */
    String name(Node node) {
        return node.isRoot() ? "sentence" : name.get(node.label());
    }

    /** What something that hangs in this phrase is said to attach to. A construction's name reads as a label with a tag. */
    String host(Node phrase) {
        String found =
                phrase.isRoot() ? "" : host.get(Label.of(phrase.construction().name()));
        return found.isEmpty() ? name(phrase) : found;
    }

    /** With "a" or "an". A label in capitals is spelt out. */
    static String any(String term) {
        boolean spelt = term.length() == 1 || Character.isUpperCase(term.charAt(1));
        return ((spelt ? "AEFHILMNORSX" : "aeiouAEIOU").indexOf(term.charAt(0)) >= 0 ? "an " : "a ") + term;
    }
}
