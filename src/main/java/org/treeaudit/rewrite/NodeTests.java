package org.treeaudit.rewrite;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.LabelSet;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.treebank.Profile;

/** Reads tests such as {@code CP&!CP-THT|PP}, and keeps the named ones of a rule file. */
final class NodeTests {
    private static final Pattern ATOM =
            Pattern.compile("\\G(!?)(" + Statement.REGEX + "|[^|&!/][^|&]*+)(?:([|&])(?!$)|$)");

    private final Map<String, Predicate<Tree>> named = new TreeMap<>();

    NodeTests(Profile profile) {
        named.put("@word", tree -> tree instanceof Leaf);
        named.put("@phrase", tree -> tree instanceof Phrase);
        named.put("@punctuation", tree -> tree instanceof Leaf leaf && profile.isPunctuation(leaf));
        named.put("@empty", tree -> isEmpty(tree, profile));
    }

    private static boolean isEmpty(Tree tree, Profile profile) {
        return tree instanceof Leaf leaf
                ? profile.isEmpty(leaf)
                : tree.children().stream().allMatch(child -> isEmpty(child, profile));
    }

    void define(String name, String test, Statement where) {
        if (named.putIfAbsent(name, ofNodes(test, where)) != null) {
            throw where.error(name + " is already defined");
        }
    }

    Predicate<Tree> ofNodes(String test, Statement where) {
        return parse(test, where, atom -> {
            if (atom.startsWith("@")) {
                Predicate<Tree> known = named.get(atom);
                if (known == null) {
                    throw where.error(atom + " is not defined; there are " + String.join(", ", named.keySet()));
                }
                return known;
            }
            if (atom.startsWith("/")) {
                Pattern regex = regex(atom, where);
                var memo = new LabelMemo<>(label -> regex.matcher(label.text()).matches());
                return tree -> memo.get(tree.label());
            }
            Predicate<Label> pattern = new LabelSet(List.of(atom));
            return tree -> pattern.test(tree.label());
        });
    }

    /** A test of leaves by their words. Plain words match in any letter case. */
    static Predicate<Tree> ofWords(String test, Statement where) {
        return parse(test, where, atom -> {
            Predicate<String> word =
                    atom.startsWith("/") ? regex(atom, where).asMatchPredicate() : atom::equalsIgnoreCase;
            return tree -> tree instanceof Leaf leaf && word.test(leaf.word());
        });
    }

    /** The regular expression that a test starts with, whose groups a replacement may use. */
    static @Nullable Pattern leadingRegex(String test, Statement where) {
        Matcher regex = Pattern.compile(Statement.REGEX).matcher(test);
        return regex.lookingAt() && !test.substring(regex.end()).contains("|") ? regex(regex.group(), where) : null;
    }

    private static Pattern regex(String slashed, Statement where) {
        try {
            return Pattern.compile(slashed.substring(1, slashed.length() - 1));
        } catch (PatternSyntaxException broken) {
            throw where.error(slashed + " is not a regular expression: " + broken.getDescription());
        }
    }

    private static Predicate<Tree> parse(String test, Statement where, Function<String, Predicate<Tree>> atoms) {
        Predicate<Tree> any = tree -> false;
        Predicate<Tree> all = tree -> true;
        Matcher atom = ATOM.matcher(test);
        int end = 0;
        while (atom.find()) {
            Predicate<Tree> next = atoms.apply(atom.group(2));
            all = all.and(atom.group(1).isEmpty() ? next : next.negate());
            if (!"&".equals(atom.group(3))) {
                any = any.or(all);
                all = tree -> true;
            }
            end = atom.end();
        }
        if (end < test.length() || test.isEmpty()) {
            throw where.error("cannot read the test `" + test + "`");
        }
        return any;
    }
}
