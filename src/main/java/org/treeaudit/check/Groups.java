package org.treeaudit.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.treeaudit.files.Problems;
import org.treeaudit.tree.Digest;
import org.treeaudit.tree.Place;

/**
 * Who annotated which file, as far as is known.
 *
 * @param name what a signature says of it; empty if each file is a group
 * @param of gives the group of a file's name
 */
public record Groups(String name, UnaryOperator<String> of) {
    public static final Groups FILES = new Groups("", UnaryOperator.identity());

    public static final Groups FOLDERS =
            new Groups("folders", file -> Objects.toString(Path.of(file).getParent(), "."));

    /** A CSV file whose rows have a file and its annotator. A file is named by the end of its path, and one that is not named is a group alone. */
    public static Groups read(Path table, List<String> files, Problems problems) {
        Map<String, String> annotators = new GroupsTable(table, files, problems).annotators();
        files.stream()
                .filter(file -> !annotators.containsKey(file))
                .forEach(file -> problems.add(
                        new Place(table.toString(), 0),
                        "file without a group",
                        file + " is not listed, and is a group alone"));
        String content = annotators.entrySet().stream()
                .map(entry -> Path.of(entry.getKey()).getFileName() + "," + entry.getValue())
                .collect(Collectors.joining("\n"));
        return new Groups(Digest.of(content, 8), file -> annotators.getOrDefault(file, file));
    }
}
