package org.treeaudit.derivation;

import static org.apache.commons.collections4.IterableUtils.matchesAll;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treeaudit.files.RuleFile;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.LabelSet;

/** The mapping from a phrase's children to the symbols over which rules are written, and the named sets of symbols. */
final class Symbols {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

    private record Mapping(boolean word, int symbol, List<String> written, LabelSet anywhere, LabelSet underItself) {}

    private final List<String> names = new ArrayList<>();
    private final Map<String, BitSet> sets = new HashMap<>();
    private final List<Mapping> mappings = new ArrayList<>();
    private final LabelMemo<Integer> words = new LabelMemo<>(label -> find(label, true, false));
    private final LabelMemo<Integer> phrases = new LabelMemo<>(label -> find(label, false, false));
    private final LabelMemo<Integer> phrasesUnderThemselves = new LabelMemo<>(label -> find(label, false, true));

    /** Symbol 0 is for children that no line maps. Only {@code .} and negated classes match it. */
    Symbols() {
        names.add("(other)");
    }

    void map(RuleFile.Line line, boolean word, String name, List<String> patterns) {
        if (!names.contains(name)) {
            BitSet single = new BitSet();
            single.set(names.size());
            define(line, name, single);
            names.add(name);
        }
        List<String> own = patterns.stream()
                .filter(pattern -> pattern.startsWith("="))
                .map(pattern -> "*" + pattern.substring(1))
                .toList();
        mappings.add(new Mapping(word, names.indexOf(name), patterns, new LabelSet(patterns), new LabelSet(own)));
    }

    void define(RuleFile.Line line, String name, BitSet members) {
        if (!NAME.matcher(name).matches()) {
            throw line.error("a symbol's name is made of letters, digits and _");
        }
        if (sets.putIfAbsent(name, members) != null) {
            throw line.error(name + " is defined already");
        }
    }

    private int find(Label label, boolean word, boolean underItself) {
        for (Mapping mapping : mappings) {
            if (mapping.word == word
                    && (mapping.anywhere.test(label) || (underItself && mapping.underItself.test(label)))) {
                return mapping.symbol;
            }
        }
        return 0;
    }

    int ofWord(Label tag) {
        return words.get(tag);
    }

    int ofPhrase(Label label, Label parent) {
        return (label.bare().equals(parent.bare()) ? phrasesUnderThemselves : phrases).get(label);
    }

    int count() {
        return names.size();
    }

    String name(int symbol) {
        return names.get(symbol);
    }

    /** The symbols named before any {@code ^}, or all if there are none, less those named after it. */
    BitSet resolve(RuleFile.Line line, List<String> members, @Nullable Label category) {
        int bar = members.contains("^") ? members.indexOf("^") : members.size();
        BitSet found = new BitSet();
        found.set(0, bar == 0 ? count() : 0);
        members.subList(0, bar).forEach(name -> found.or(named(line, name, category)));
        members.subList(Math.min(bar + 1, members.size()), members.size())
                .forEach(name -> found.andNot(named(line, name, category)));
        if (category != null && isRenamedUnderItself(category)) {
            found.clear(phrases.get(category));
        }
        return found;
    }

    /** In a rule for NP, a child NP has the symbol of the {@code =} line, and can be called by either name. */
    private BitSet named(RuleFile.Line line, String name, @Nullable Label category) {
        BitSet set = sets.get(name);
        if (set == null) {
            throw line.error("no symbol or set is named " + name + "; there are "
                    + String.join(" ", new TreeSet<>(sets.keySet())));
        }
        BitSet found = (BitSet) set.clone();
        if (category != null && name.equals(name(phrases.get(category))) && isRenamedUnderItself(category)) {
            found.set(phrasesUnderThemselves.get(category));
        }
        return found;
    }

    private boolean isRenamedUnderItself(Label category) {
        int usual = phrases.get(category);
        return usual != phrasesUnderThemselves.get(category)
                && usual != 0
                && matchesAll(
                        mappings,
                        mapping -> mapping.symbol != usual || mapping.written.equals(List.of(category.text())));
    }
}
