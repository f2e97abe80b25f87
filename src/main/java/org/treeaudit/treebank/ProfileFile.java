package org.treeaudit.treebank;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.treeaudit.files.FileSet;
import org.treeaudit.files.Problems;
import org.treeaudit.files.RuleFile;
import org.treeaudit.tree.LabelSet;

/** The settings of a {@code .profile} file, with those of the profile that it extends. */
final class ProfileFile {
    private static final String EXTENDS = "extends";
    private static final String ADDS = "+";
    private static final Set<String> KEYS = Set.of(
            EXTENDS,
            "rules",
            "regexes",
            "headrules",
            "kinds",
            "directives",
            "detect",
            "detect-share",
            "wrappers",
            "punctuation",
            "empty-tags",
            "empty-words",
            "never-empty",
            "not-words",
            "id",
            "same",
            "lemma-mark",
            "split-mark",
            "escapes",
            "tag-suffixes",
            "head-marks",
            "detect-tags",
            "detect-tag-share",
            "lemma-nodes",
            "word-nodes",
            "function-marks",
            "functions-first");

    private final RuleFile file;
    private final Map<String, List<RuleFile.Line>> settings = new HashMap<>();

    private ProfileFile(RuleFile file) {
        this.file = file;
        file.lines()
                .forEach(line -> settings.computeIfAbsent(key(line), unused -> new ArrayList<>())
                        .add(line));
    }

    static ProfileFile bundled(String name) {
        return of(RuleFile.bundled("profiles/" + name + ".profile"), line -> bundled(line.value()));
    }

    static ProfileFile read(Path file, Problems problems) {
        return read(file, new FileSet(), problems);
    }

    private static ProfileFile read(Path file, FileSet below, Problems problems) {
        below.add(file);
        return of(RuleFile.read(file, problems), line -> {
            String name = String.join(" ", line.labels());
            Path parent = file.resolveSibling(name);
            if (Profile.NAMES.contains(name)) {
                return bundled(name);
            }
            if (!Files.isRegularFile(parent)) {
                throw line.error(
                        "extends takes " + String.join(", ", Profile.NAMES) + ", or a file as seen from this one");
            }
            if (below.find(parent).isPresent()) {
                throw line.error("these profiles extend each other in a circle");
            }
            return read(parent, below, problems);
        });
    }

    /** A setting replaces the parent's, unless it is written {@code setting+:}. */
    private static ProfileFile of(RuleFile own, Function<RuleFile.Line, ProfileFile> parent) {
        Set<String> replaced = own.lines().stream()
                .filter(line -> !line.key().endsWith(ADDS))
                .map(ProfileFile::key)
                .collect(Collectors.toSet());
        List<RuleFile.Line> parents =
                own.lines().stream().filter(line -> key(line).equals(EXTENDS)).toList();
        if (parents.size() > 1) {
            throw parents.get(1).error("a profile extends one other at most");
        }
        Stream<RuleFile.Line> inherited = parents.stream()
                .flatMap(line -> parent.apply(line).file.lines().stream())
                .filter(line -> !replaced.contains(key(line)));
        return new ProfileFile(new RuleFile(
                own.name(),
                Stream.concat(
                                inherited,
                                own.lines().stream().filter(line -> !key(line).equals(EXTENDS)))
                        .toList()));
    }

    private static String key(RuleFile.Line line) {
        String written = line.key();
        String key = written.endsWith(ADDS)
                ? written.substring(0, written.length() - 1).strip()
                : written;
        if (!KEYS.contains(key)) {
            throw line.error("expected `setting: values`, with one of " + String.join(", ", new TreeSet<>(KEYS)));
        }
        return key;
    }

    /** The same with one line more. */
    ProfileFile with(String line) {
        return new ProfileFile(new RuleFile(
                file.name(),
                ListUtils.union(file.lines(), RuleFile.of(file.name(), line).lines())));
    }

    /** All the lines in force. */
    RuleFile file() {
        return file;
    }

    List<RuleFile.Line> lines(String key) {
        return settings.getOrDefault(key, List.of());
    }

    List<String> labels(String key) {
        return lines(key).stream().flatMap(line -> line.labels().stream()).toList();
    }

    LabelSet test(String key) {
        return new LabelSet(labels(key));
    }

    /** A line's values as they are written, for those that are no labels and may hold any character. */
    static List<String> literals(RuleFile.Line line) {
        return line.value().isEmpty() ? List.of() : List.of(line.value().split(" ", -1));
    }

    /** A mark between two parts of a word, or the empty string. */
    String mark(String key) {
        return lines(key).stream()
                .flatMap(line -> line.labels().stream())
                .findFirst()
                .orElse("");
    }

    /** A setting that takes one of a few words. */
    Optional<String> choice(String key, List<String> known) {
        Optional<String> chosen = labels(key).stream().findFirst();
        if (chosen.isPresent() && !known.contains(chosen.get())) {
            throw lines(key).get(0).error(key + " takes one of " + String.join(", ", known));
        }
        return chosen;
    }

    /** A comma after one of several expressions separates them, as it does labels. */
    Optional<Pattern> regex(String key) {
        List<String> all = lines(key).stream()
                .flatMap(line -> literals(line).stream())
                .flatMap(each -> each.matches(".*[^\\\\],")
                        ? Stream.of(each, each.substring(0, each.length() - 1))
                        : Stream.of(each))
                .toList();
        try {
            return all.isEmpty() ? Optional.empty() : Optional.of(Pattern.compile(String.join("|", all)));
        } catch (PatternSyntaxException broken) {
            throw lines(key).get(0).error("not a regular expression: " + broken.getDescription());
        }
    }
}
