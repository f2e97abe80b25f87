package org.treeaudit.report.search;

import java.util.List;
import java.util.Optional;
import org.treeaudit.query.TreePattern;
import org.treeaudit.report.table.Columns;
import org.treeaudit.report.table.Table;
import org.treeaudit.texttree.TextTreeGenerator;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Tree;
import org.treeaudit.treebank.Sentence;

/** A match of {@code search} as text or as a row. */
public final class MatchText {
    private static final Columns<TreePattern.Match> COLUMNS = new Columns<TreePattern.Match>()
            .add("file", match -> match.tree().sentence().place().file())
            .add("sentence", match -> match.tree().sentence().number())
            .add("line", match -> match.tree().sentence().place().line())
            .add("id", match -> match.tree().sentence().id())
            .add("start", match -> match.tree().firstWord(match.node()))
            .add("end", match -> match.tree().lastWord(match.node()) + 1)
            .add("label", match -> match.tree().text(match.node()))
            .add("words", match -> match.tree().words(match.node()))
            .add("tree", match -> match.tree().brackets(match.node()));

    private MatchText() {}

    /** With a column for each named node. */
    public static Columns<TreePattern.Match> columns(List<String> names) {
        Columns<TreePattern.Match> columns = COLUMNS;
        for (String name : names) {
            columns = columns.add(
                    "node_" + name,
                    match -> Optional.ofNullable(match.named().get(name))
                            .map(match.tree()::brackets)
                            .orElse(""));
        }
        return columns;
    }

    public static String brackets(TreePattern.Match match) {
        return Table.harmless(place(match) + " " + match.tree().brackets(match.node()) + "\n");
    }

    public static String textTree(TreePattern.Match match, TextTreeGenerator generator) {
        Tree tree = match.tree().tree(match.node());
        List<Tree> tops = match.tree().derived(match.node()).isRoot() ? tree.children() : List.of(tree);
        return Table.harmless("# " + place(match) + " " + match.tree().text(match.node()) + "\n"
                + generator.of(new Phrase(Label.NONE, tops)).text() + "\n");
    }

    private static String place(TreePattern.Match match) {
        Sentence sentence = match.tree().sentence();
        return sentence.place() + ":" + (sentence.id().isEmpty() ? "" : " " + sentence.id());
    }
}
