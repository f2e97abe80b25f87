package org.treeaudit.tree;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How rule files name labels. {@code NP} matches the category with any function tags, {@code NP-SBJ} needs that tag too,
 * and {@code *} stands for any characters of the category, as in {@code VB*} and {@code *-Head}.
 */
public final class LabelPattern {
    private final Label written;
    private final @Nullable Pattern glob;

    public LabelPattern(String text) {
        written = Label.of(text);
        glob = written.category().contains("*")
                ? Pattern.compile(Pattern.quote(written.category()).replace("*", "\\E.*\\Q"))
                : null;
    }

    public boolean matches(Label label) {
        return (glob == null
                        ? written.category().equals(label.category())
                        : glob.matcher(label.category()).matches())
                && label.functions().containsAll(written.functions());
    }

    /** A quick test for labels that match any of the patterns. */
    public static Predicate<Label> anyOf(Collection<String> texts) {
        List<LabelPattern> patterns = texts.stream().map(LabelPattern::new).toList();
        return new LabelMemo<>(label -> patterns.stream().anyMatch(pattern -> pattern.matches(label)))::get;
    }

    @Override
    public String toString() {
        return written.text();
    }
}
