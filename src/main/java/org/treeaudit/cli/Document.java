package org.treeaudit.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.treeaudit.texttree.Notation;
import org.treeaudit.tree.Place;
import org.treeaudit.treebank.FileKind;
import org.treeaudit.treebank.Input;
import org.treeaudit.treebank.InputException;
import org.treeaudit.treebank.Source;

/** An input of {@code show}, and the notation that its files are in. */
record Document(Input input, Notation notation) {
    /** The same with only some of its files. */
    Document only(List<Source> sources) {
        return new Document(new Input(input.name(), input.argument(), input.directory(), sources), notation);
    }

    /** Opens an argument whose notation is given, or else is that of its first file that has one. */
    static Document open(String argument, @Nullable Notation given, InputOptions options) {
        Input all = options.input(argument, Notation.CANDIDATES);
        if (given != null) {
            return new Document(all, given);
        }
        Notation notation = all.sources().stream()
                .flatMap(source -> Notation.of(source).stream())
                .min(Comparator.naturalOrder())
                .orElseThrow(
                        () -> new InputException(
                                new Place(all.argument(), 0),
                                "no trees: this looks like "
                                        + FileKind.of(all.sources().get(0)).description()
                                        + ", and Penn brackets such as (S (NP (NNS Owls)) (VP (VBP hunt))) are needed; TextTrees need no indented line if the file is named *.tt"));
        var sources = new ArrayList<Source>();
        for (Source source : all.sources()) {
            if (Notation.of(source).equals(Optional.of(notation))) {
                sources.add(source);
            } else {
                options.problems()
                        .add(
                                new Place(source.name(), 0),
                                "file skipped",
                                "it looks like " + FileKind.of(source).description());
            }
        }
        return new Document(all, notation).only(sources);
    }
}
