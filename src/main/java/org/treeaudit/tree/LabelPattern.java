package org.treeaudit.tree;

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

    @Override
    public String toString() {
        return written.text();
    }
}
