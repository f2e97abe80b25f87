package org.treeaudit.model.doubt;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;

/** The indices that link an empty element to its antecedent, on its word as in {@code *T*-1} or on its phrase. */
public final class Traces {
    private static final Pattern INDEXED = Pattern.compile("(.+)-(\\d+)");

    private Traces() {}

    /** An empty element's word without its index. */
    static String form(String word) {
        return word.indexOf('-') < 0 ? word : INDEXED.matcher(word).replaceFirst("$1");
    }

    /** The index of an empty element's word, or the empty string. */
    static String index(String word) {
        Matcher indexed = INDEXED.matcher(word);
        return indexed.matches() ? indexed.group(2) : "";
    }

    /** An empty phrase without indices or places. */
    static Tree unlinked(Tree empty) {
        return empty instanceof Leaf leaf
                ? new Leaf(leaf.label().canonical(), form(leaf.word()))
                : new Phrase(
                        empty.label().unlinked(),
                        empty.children().stream().map(Traces::unlinked).toList());
    }

    static boolean isLinked(Tree empty) {
        return !empty.label().unlinked().equals(empty.label())
                || (empty instanceof Leaf leaf && !index(leaf.word()).isEmpty())
                || empty.children().stream().anyMatch(Traces::isLinked);
    }

    /** Whether an edit leaves an index alone that had a partner, as a trace is without its antecedent. */
    public static boolean breaksLink(Tree before, Tree after, Predicate<Leaf> isEmpty) {
        MultiSet<String> had = indices(before, isEmpty, new HashMultiSet<>());
        if (had.isEmpty()) {
            return false;
        }
        MultiSet<String> has = indices(after, isEmpty, new HashMultiSet<>());
        Set<String> anchored = antecedents(after, isEmpty, new HashSet<>());
        return has.uniqueSet().stream().anyMatch(index -> has.getCount(index) == 1 && had.getCount(index) > 1)
                || antecedents(before, isEmpty, new HashSet<>()).stream()
                        .anyMatch(index -> has.contains(index) && !anchored.contains(index));
    }

    private static MultiSet<String> indices(Tree node, Predicate<Leaf> isEmpty, MultiSet<String> found) {
        String ofWord = node instanceof Leaf leaf && isEmpty.test(leaf) ? index(leaf.word()) : "";
        for (String index : new String[] {node.label().index(), node.label().gap(), ofWord}) {
            if (!index.isEmpty()) {
                found.add(index);
            }
        }
        for (Tree child : node.children()) {
            indices(child, isEmpty, found);
        }
        return found;
    }

    private static Set<String> antecedents(Tree node, Predicate<Leaf> isEmpty, Set<String> found) {
        if (!node.label().index().isEmpty() && !node.leaves().stream().allMatch(isEmpty)) {
            found.add(node.label().index());
        }
        for (Tree child : node.children()) {
            antecedents(child, isEmpty, found);
        }
        return found;
    }
}
