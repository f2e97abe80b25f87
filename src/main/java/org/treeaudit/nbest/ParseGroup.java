package org.treeaudit.nbest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.treeaudit.texttree.TextTreeGenerator;
import org.treeaudit.treebank.Sentence;

/** The parses of a sentence that have the same TextTree (Newman 2007, section 3.3). */
public record ParseGroup(String textTree, List<ScoredList.Scored> parses) {
    /** In the order of their best ranks. Failed parses are left out. */
    public static List<ParseGroup> of(ScoredList list, TextTreeGenerator generator) {
        Map<String, List<ScoredList.Scored>> groups = list.parses().stream()
                .filter(parse -> !parse.failed())
                .collect(Collectors.groupingBy(
                        parse -> textTree(parse.pairing().b(), generator), LinkedHashMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .map(entry -> new ParseGroup(entry.getKey(), entry.getValue()))
                .toList();
    }

    public static String textTree(List<Sentence> trees, TextTreeGenerator generator) {
        return trees.stream().map(tree -> generator.of(tree.tree()).text()).collect(Collectors.joining());
    }

    public boolean hasGold() {
        return parses.stream().anyMatch(ScoredList.Scored::isGold);
    }
}
