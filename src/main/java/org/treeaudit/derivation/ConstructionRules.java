package org.treeaudit.derivation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.treeaudit.files.InputException;
import org.treeaudit.files.RuleFile;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelSet;

/** A {@code .regex} file: the symbols, and for each category the rules that give a phrase its construction and head. */
final class ConstructionRules {
    private static final String ANY = "*";

    /** A rule as written, for one category. */
    private record Written(RuleFile.Line line, String suffix, String regex) {}

    /** A rule that is ready to match; it {@code covers} a phrase unless it accepts any children at all. */
    record Rule(RuleFile.Line line, Construction construction, Regex regex, boolean covers) {}

    private final Symbols symbols = new Symbols();
    private final Map<String, List<Written>> written = new LinkedHashMap<>();
    private final Set<String> recursive = new HashSet<>();
    private final Map<String, String> plain = new HashMap<>();
    private final LabelSet ignored;

    ConstructionRules(RuleFile file) {
        List<String> ignore = new ArrayList<>();
        for (RuleFile.Line line : file.lines()) {
            int colon = line.text().indexOf(':');
            if (colon < 1 || colon == line.text().length() - 1) {
                throw line.error("expected a name, a colon and a definition, as in `PP-t: head:PREP NP`");
            }
            List<String> names = List.of(line.text().substring(0, colon).strip().split("[ ,]+", -1));
            String body = line.text().substring(colon + 1).strip();
            List<String> values = line.labels();
            switch (names.get(0)) {
                case "word", "phrase" -> symbols.map(line, names.get(0).equals("word"), defined(line, names), values);
                case "set" -> symbols.define(line, defined(line, names), symbols.resolve(line, values, null));
                case "ignore" -> ignore.addAll(values);
                case "recursive" -> recursive.addAll(values);
                case "plain" -> values.forEach(name -> plain.put(category(line, name), suffix(name)));
                default ->
                    names.forEach(name -> written.computeIfAbsent(category(line, name), unused -> new ArrayList<>())
                            .add(new Written(line, suffix(name), body)));
            }
        }
        if (written.isEmpty()) {
            throw new InputException(file.name() + ": this file holds no construction rule");
        }
        ignored = new LabelSet(ignore);
    }

    private static String defined(RuleFile.Line line, List<String> names) {
        if (names.size() != 2) {
            throw line.error("expected one name between `" + names.get(0) + "` and the colon");
        }
        return names.get(1);
    }

    private static String category(RuleFile.Line line, String name) {
        int hyphen = name.indexOf('-');
        if (hyphen < 1 || hyphen == name.length() - 1) {
            throw line.error(
                    name + " is not a construction's name: that is a category, a hyphen and a suffix, as in NP-t");
        }
        return name.substring(0, hyphen);
    }

    private static String suffix(String name) {
        return name.substring(name.indexOf('-') + 1);
    }

    Symbols symbols() {
        return symbols;
    }

    boolean ignores(Label tag) {
        return ignored.test(tag);
    }

    /** A category that has no rules of its own gets those for {@code *}. */
    List<Rule> compile(String category) {
        List<Written> own = written.get(category);
        Label label = own == null || category.equals(ANY) ? null : Label.of(category);
        return (own != null ? own : written.getOrDefault(ANY, List.of()))
                .stream()
                        .map(rule -> {
                            Regex regex = new Regex(rule.line, rule.regex, symbols, label);
                            return new Rule(
                                    rule.line, construction(category, rule.suffix), regex, !regex.acceptsAnything());
                        })
                        .toList();
    }

    Construction plain(String category) {
        return construction(category, plain.getOrDefault(category, plain.getOrDefault(ANY, "t")));
    }

    private Construction construction(String category, String suffix) {
        return new Construction(category + "-" + suffix, recursive.contains(suffix));
    }

    /** Refuses a broken rule, and two rules of one category that can match the same children. */
    void verify() {
        List<String> overlaps = new ArrayList<>();
        for (String category : written.keySet()) {
            List<Rule> rules = compile(category);
            for (int i = 0; i < rules.size(); i++) {
                Rule rule = rules.get(i);
                for (Rule earlier : rules.subList(0, i)) {
                    rule.regex
                            .overlap(earlier.regex)
                            .ifPresent(example -> overlaps.add(rule.line.place() + ": " + rule.construction
                                    + " overlaps " + earlier.construction + " on line "
                                    + earlier.line.place().line() + ": both match (" + category + " " + example + ")"));
                }
            }
        }
        if (!overlaps.isEmpty()) {
            throw new InputException(String.join("\n", overlaps));
        }
    }
}
