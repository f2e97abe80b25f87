package org.treeaudit.cli;

import java.io.File;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.collections4.sequence.SequencesComparator;
import org.treeaudit.files.InputException;
import org.treeaudit.files.Source;
import org.treeaudit.format.Notation;
import org.treeaudit.format.Notations;
import org.treeaudit.format.TreeNotation;
import org.treeaudit.report.Prose;
import org.treeaudit.rewrite.RuleSets;
import org.treeaudit.treebank.Profile;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Guesses what was meant by a command line that failed. It runs only then, so it may look at files and at other commands. */
record Slips(CommandLine command) {
    private static final Pattern CHOICE = Pattern.compile(
            "Invalid value for option '(.+?)'.*: expected one of \\[(.*)] \\(case-insensitive\\) but was '(.*)'");
    private static final Pattern NUMBER =
            Pattern.compile("Invalid value for option '(.+?)'.*: '(.*)' is not an? (double|int|long)");
    private static final Pattern TOO_FEW =
            Pattern.compile("(positional parameter at index .* requires at least|Missing required parameter).*");
    private static final Pattern TREGEX_PIECE = Pattern.compile("[!?(]*[<>$.,=&|].*");

    private String name() {
        return command.getCommandName();
    }

    private boolean has(String option) {
        return command.getCommandSpec().findOption(option) != null;
    }

    private List<String> positionals() {
        return command.getCommandSpec().positionalParameters().stream()
                .map(ArgSpec::originalStringValues)
                .flatMap(List::stream)
                .toList();
    }

    /** The parser's complaint in the command's own terms, with what was likely meant. */
    String ofUsage(ParameterException wrong) {
        String message = String.valueOf(wrong.getMessage());
        Matcher choice = CHOICE.matcher(message);
        Matcher number = NUMBER.matcher(message);
        if (choice.matches()) {
            boolean isView = has("--as") && choice.group(1).equals("--format");
            return choice.group(1) + " takes " + choice.group(2).toLowerCase(Locale.ROOT) + "; not " + choice.group(3)
                    + (isView ? "\nThe notation is chosen with --as." : "");
        }
        if (number.matches()) {
            return number.group(1) + " takes a " + (number.group(3).equals("double") ? "" : "whole ") + "number, not "
                    + number.group(2);
        }
        if (TOO_FEW.matcher(message).matches()) {
            return (message.startsWith("Missing")
                            ? message
                            : name() + " needs two inputs or more; `treeaudit check` finds the errors of one treebank")
                    + example();
        }
        return wrong instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? unmatched(unmatched)
                : message + swapped().map(hint -> "\n" + hint).orElse("");
    }

    private String unmatched(UnmatchedArgumentException wrong) {
        String first = wrong.getUnmatched().get(0);
        if (!command.getSubcommands().isEmpty() && !wrong.isUnknownOption()) {
            return exists(first)
                    ? "a command must come before " + first + example()
                    : "there is no command " + first + suggestion(wrong);
        }
        if (!wrong.isUnknownOption()) {
            return first + " is one argument too many"
                    + (name().equals("parse")
                            ? "\nThe treebank goes after --grammar."
                            : has("-o") ? "\nOutput is named with -o." : "")
                    + example();
        }
        String option = first.replaceFirst("=.*", "");
        return name() + " has no option " + option
                + instead(option).map(hint -> "\n" + hint).orElseGet(() -> suggestion(wrong) + example());
    }

    private static String suggestion(UnmatchedArgumentException wrong) {
        return wrong.getSuggestions().stream()
                .findFirst()
                .map(other -> "\nDid you mean " + other + "?")
                .orElse("");
    }

    private Optional<String> instead(String option) {
        if (option.matches("-o|--out(put)?") && !has("-o")) {
            return Optional.of(
                    has("--export")
                            ? "It writes the treebank with --export, and keeps its decisions where --decisions says."
                            : "It prints to standard output, which `> FILE` saves.");
        }
        if (option.matches("--(json|csv)") && has("--format") && !has("--as")) {
            return Optional.of("Did you mean --format " + option.substring(2) + "?");
        }
        List<String> others = Commands.commandLine().getSubcommands().values().stream()
                .filter(other -> other.getCommandSpec().findOption(option) != null)
                .map(CommandLine::getCommandName)
                .toList();
        return Optional.of("It belongs to " + Prose.list(others) + ".").filter(unused -> !others.isEmpty());
    }

    private String example() {
        return Stream.of(command.getCommandSpec().usageMessage().footer())
                .filter(line -> line.startsWith("  treeaudit ") && !line.endsWith(" demo"))
                .findFirst()
                .map(line -> "\nFor example: " + line.strip())
                .orElse("");
    }

    private Optional<String> swapped() {
        List<String> given = positionals();
        boolean swapped = given.size() > 1
                && switch (name()) {
                    case "transform" ->
                        holds(given.get(0), TreeNotation.class::isInstance)
                                || new File(given.get(0)).isDirectory() && !RuleSets.NAMES.contains(given.get(0));
                    case "search" -> exists(given.get(0)) && !exists(given.get(given.size() - 1));
                    default -> false;
                };
        return Optional.of((name().equals("search") ? "The pattern comes" : "The rules come")
                        + " first, and then the trees." + example())
                .filter(unused -> swapped);
    }

    /** What was likely meant, if an input could not be used. */
    Optional<String> ofInput(Throwable unusable) {
        List<String> given = positionals();
        if (swapped().isPresent()) {
            return swapped();
        }
        if (name().equals("adjudicate") && given.stream().anyMatch(file -> file.endsWith(".jsonl"))) {
            return Optional.of("The decision file goes after --decisions.");
        }
        if (unusable.getCause() instanceof NoSuchFileException missing && missing.getFile() != null) {
            return missing(missing.getFile(), given);
        }
        boolean isText = name().equals("adjudicate")
                && given.size() == 1
                && holds(given.get(0), notation -> !(notation instanceof TreeNotation));
        return Optional.of("To draft trees for a text, name a treebank with --grammar.")
                .filter(unused -> isText && !command.getParseResult().hasMatchedOption("--grammar"));
    }

    private Optional<String> missing(String file, List<String> given) {
        if (has("--decisions")
                && file.equals(String.valueOf(
                        command.getCommandSpec().findOption("--decisions").<Path>getValue()))) {
            return similar(file)
                    .or(
                            () -> Optional.of(
                                    "No decisions are kept there. Answer some questions first, without --export, or name their file with --decisions."));
        }
        if (!given.contains(file)) {
            return similar(file);
        }
        if (name().equals("search") && TREGEX_PIECE.matcher(file).matches()) {
            return Optional.of("A pattern goes in single quotes." + example());
        }
        if (has("--sentence") && file.matches("[\\d,-]+")) {
            return Optional.of("Sentences are chosen with --sentence " + file + ".");
        }
        if (has("--profile") && Profile.NAMES.contains(file)) {
            return Optional.of("A profile is chosen with --profile " + file + ".");
        }
        int needed = command.getCommandSpec().positionalParameters().stream()
                .mapToInt(each -> each.arity().min())
                .sum();
        boolean isSpare = has("-o") && given.size() > needed && given.indexOf(file) == given.size() - 1;
        return similar(file)
                .or(() -> Optional.of("If that is where the output should go, write -o " + file + ".")
                        .filter(unused -> isSpare));
    }

    /** A neighbour whose name differs in a letter or two, or only in what follows it. */
    private static Optional<String> similar(String file) {
        Path path = Path.of(file);
        String wanted = String.valueOf(path.getFileName());
        String[] neighbours = new File(path.toAbsolutePath().resolveSibling(".").toString()).list();
        return Stream.of(neighbours == null ? new String[0] : neighbours)
                .filter(other -> other.startsWith(wanted + ".")
                        || wanted.length() > 3
                                && Math.abs(other.length() - wanted.length()) <= 2
                                && distance(wanted, other) <= 2)
                .min(Comparator.comparingInt((String other) -> distance(wanted, other))
                        .thenComparing(other -> other))
                .map(other -> "Did you mean " + path.resolveSibling(other) + "?");
    }

    /** The letters to add and to drop, whatever their case. */
    private static int distance(String one, String other) {
        Function<String, List<Integer>> letters =
                text -> text.toLowerCase(Locale.ROOT).codePoints().boxed().toList();
        return new SequencesComparator<>(letters.apply(one), letters.apply(other))
                .getScript()
                .getModifications();
    }

    private static boolean exists(String file) {
        return new File(file).exists();
    }

    private static boolean holds(String file, Predicate<Notation> test) {
        try {
            return new File(file).isFile() && test.test(Notations.detect(Source.of(Path.of(file))));
        } catch (InputException unreadable) {
            return false;
        }
    }
}
