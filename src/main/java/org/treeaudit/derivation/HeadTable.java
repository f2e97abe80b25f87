package org.treeaudit.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.treeaudit.files.InputException;
import org.treeaudit.files.RuleFile;
import org.treeaudit.files.TypedList;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelSet;

/** A {@code .heads} file: where to look for the head of a phrase that no construction rule covers. */
final class HeadTable {
    private static final Pattern LINE = Pattern.compile("(.+?) (left|right) ?: ?(.+)");

    private record Search(LabelSet parents, boolean fromLeft, LabelSet heads) {}

    private final List<Search> searches = new ArrayList<>();

    HeadTable(RuleFile file) {
        for (RuleFile.Line line : file.lines()) {
            Matcher parts = LINE.matcher(line.text());
            if (!parts.matches()) {
                throw line.error("expected categories, left or right, a colon and labels, as in `NP right: NN* NP`");
            }
            searches.add(new Search(patterns(parts.group(1)), parts.group(2).equals("left"), patterns(parts.group(3))));
        }
        if (searches.isEmpty()) {
            throw new InputException(file.name() + ": this file holds no head rule");
        }
    }

    private static LabelSet patterns(String text) {
        return new LabelSet(TypedList.labels(text));
    }

    /** The index of the head; the first child if no line finds one. */
    int head(Label parent, List<Label> children) {
        for (Search search : searches) {
            for (int i = 0; i < children.size() && search.parents.test(parent); i++) {
                int index = search.fromLeft ? i : children.size() - 1 - i;
                if (search.heads.test(children.get(index))) {
                    return index;
                }
            }
        }
        return 0;
    }
}
