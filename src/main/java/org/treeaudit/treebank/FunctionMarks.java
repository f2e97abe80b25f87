package org.treeaudit.treebank;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.treeaudit.tree.Label;

/**
 * How a scheme joins functions to categories where it uses no hyphen: {@code NP:SBJ}, or with the function first,
 * {@code SUBJ+np}. Analyses see both as {@code NP-SBJ}.
 *
 * @param after the marks before a function that follows its category
 * @param before the mark after a function that precedes its category, or the empty string
 */
record FunctionMarks(List<String> after, String before) {
    private static final List<String> CANDIDATES = List.of(":", "+", "_", "/", "|", ";");
    private static final double USUAL = 0.25;

    boolean isEmpty() {
        return after.isEmpty() && before.isEmpty();
    }

    Label view(Label written) {
        String text = written.text();
        int at = before.isEmpty() ? -1 : text.indexOf(before, 1);
        if (at > 0 && at + before.length() < text.length()) {
            return Label.of(text.substring(at + before.length()) + "-" + text.substring(0, at));
        }
        for (String mark : after) {
            text = text.replaceAll("(?<=.)" + Pattern.quote(mark) + "(?=.)", "-");
        }
        return Label.of(text);
    }

    /** How a label that the tree did not have is written. A mark that the scheme has beside the hyphen is not guessed at. */
    Label written(Label view, boolean hyphens) {
        List<String> functions = view.functions();
        if (functions.isEmpty() || isEmpty() || (before.isEmpty() && hyphens)) {
            return view;
        }
        String function = functions.get(functions.size() - 1);
        return before.isEmpty()
                ? Label.of(
                        view.category() + after.get(0) + String.join(after.get(0), functions),
                        List.of(),
                        view.index(),
                        view.gap())
                : Label.of(function
                        + before
                        + view.with(functions.subList(0, functions.size() - 1), view.index(), view.gap()));
    }

    /** The profile's line for a mark that many phrases have, between two sides that share few values. */
    static Optional<String> detect(List<Label> phrases, List<Label> tags) {
        for (String mark : CANDIDATES) {
            List<String[]> split = halves(phrases, mark);
            Set<String> left = side(split, 0);
            Set<String> right = side(split, 1);
            if (split.size() <= USUAL * phrases.size()
                    || right.isEmpty()
                    || share(split, 1, left) > USUAL
                    || right.stream().allMatch(value -> value.matches("[\\d.]+"))) {
                continue;
            }
            // A function is shared by words and phrases, and a category is what a phrase without a function is called.
            List<String[]> words = halves(tags, mark);
            Set<String> plain = phrases.stream()
                    .map(Label::text)
                    .filter(text -> !text.contains(mark))
                    .collect(Collectors.toSet());
            double first =
                    share(words, 0, left) - share(words, 1, right) + share(split, 1, plain) - share(split, 0, plain);
            return Optional.of((first > 0 ? "functions-first: " : "function-marks: ") + mark);
        }
        return Optional.empty();
    }

    private static List<String[]> halves(List<Label> labels, String mark) {
        return labels.stream()
                .filter(label -> label.text().contains(mark))
                .map(label -> label.text().split(Pattern.quote(mark), 2))
                .filter(two -> two.length == 2 && !two[0].isEmpty() && !two[1].isEmpty())
                .toList();
    }

    private static Set<String> side(List<String[]> halves, int side) {
        return halves.stream().map(two -> two[side]).collect(Collectors.toSet());
    }

    private static double share(List<String[]> halves, int side, Set<String> among) {
        return halves.stream().filter(two -> among.contains(two[side])).count() / Math.max(1.0, halves.size());
    }
}
