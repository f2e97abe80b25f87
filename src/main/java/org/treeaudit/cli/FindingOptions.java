package org.treeaudit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.treeaudit.commands.Argument;
import org.treeaudit.commands.Check;
import picocli.CommandLine.Option;

/** The options that decide what {@code check} finds, which {@code adjudicate} takes too. */
final class FindingOptions {
    private static final String BY_FILES = "files";

    @Option(
            names = "--reference",
            paramLabel = "TREEBANK",
            description = "List the local structures and spines that this treebank never has.")
    private List<String> reference = new ArrayList<>();

    @Option(
            names = "--accept",
            paramLabel = "FILE",
            description =
                    "Findings that have been reviewed: a decision file, or a CSV file whose column `finding` has their ids.")
    private List<Path> accepted = new ArrayList<>();

    @Option(
            names = "--groups",
            paramLabel = "HOW",
            description =
                    "Whose decisions are compared: files (the default), folders, or a CSV file of files and their annotators.")
    private String groups = BY_FILES;

    @Option(names = "--guidelines", paramLabel = "FILE", description = "Guidelines of your own, beside the profile's.")
    private List<Path> guidelines = new ArrayList<>();

    boolean isAnyGiven() {
        return !reference.isEmpty() || !accepted.isEmpty() || !groups.equals(BY_FILES) || !guidelines.isEmpty();
    }

    Check.Options options(List<String> corpus) {
        return new Check.Options(Argument.typed(corpus), Argument.typed(reference), accepted, groups, guidelines);
    }
}
