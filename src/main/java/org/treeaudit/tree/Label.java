package org.treeaudit.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A node's label, split into category, function tags and indices: {@code NP-SBJ-1=2}. Labels are interned, so equal
 * labels are one object.
 */
public final class Label implements Comparable<Label> {
    private static final Map<String, Label> INTERNED = new ConcurrentHashMap<>();
    private static final AtomicInteger SERIALS = new AtomicInteger();
    private static final Pattern FEATURES = Pattern.compile("##.*##");

    /** The label of an unlabelled bracket, of a sentence's root, and of a word that has no tag. */
    public static final Label NONE = of("");

    private final String text;
    private final String category;
    private final List<String> functions;
    private final boolean hasFunctions;
    private final String index;
    private final String gap;
    private final String features;
    final int serial = SERIALS.getAndIncrement();
    private @Nullable Label bare;
    private @Nullable Label unlinked;
    private @Nullable Label canonical;

    private Label(String text) {
        this.text = text;
        Matcher marked = FEATURES.matcher(text);
        features = marked.find() ? marked.group() : "";
        String plain = marked.replaceFirst("");
        // -NONE- and -LRB- are categories, hyphens and all.
        int at = plain.startsWith("-") ? Math.max(plain.indexOf('-', 1) + 1, 1) : 1;
        at = nextSeparator(plain, at);
        category = plain.substring(0, at);
        List<String> tags = new ArrayList<>();
        String foundIndex = "";
        String foundGap = "";
        while (at < plain.length()) {
            int end = nextSeparator(plain, at + 1);
            String part = plain.substring(at + 1, end);
            if (!part.chars().allMatch(c -> c >= '0' && c <= '9')) {
                tags.add(part);
            } else if (plain.charAt(at) == '=') {
                foundGap = part;
            } else {
                foundIndex = part;
            }
            at = end;
        }
        functions = List.copyOf(tags);
        hasFunctions = !tags.isEmpty();
        index = foundIndex;
        gap = foundGap;
    }

    private static int nextSeparator(String text, int from) {
        int at = Math.min(from, text.length());
        while (at < text.length() && text.charAt(at) != '-' && text.charAt(at) != '=') {
            at++;
        }
        return at;
    }

    public static Label of(String text) {
        Label known = INTERNED.get(text);
        return known != null ? known : INTERNED.computeIfAbsent(text, Label::new);
    }

    /** A label from its parts; an index or gap index that is absent is the empty string. */
    public static Label of(String category, Collection<String> functions, String index, String gap) {
        StringBuilder text = new StringBuilder(category);
        functions.forEach(function -> text.append('-').append(function));
        return of(text + (index.isEmpty() ? "" : "-" + index) + (gap.isEmpty() ? "" : "=" + gap));
    }

    /** The same category and features with other function tags and indices. */
    public Label with(Collection<String> otherFunctions, String otherIndex, String otherGap) {
        Label plain = of(category, otherFunctions, otherIndex, otherGap);
        return features.isEmpty()
                ? plain
                : of(
                        text.startsWith(category + features)
                                ? category + features + plain.text.substring(category.length())
                                : plain.text + features);
    }

    /** Numbers the labels in the order in which this run met them. */
    public int serial() {
        return serial;
    }

    public String text() {
        return text;
    }

    public String category() {
        return category;
    }

    /** The function tags, in written order. */
    public List<String> functions() {
        return functions;
    }

    public boolean hasFunctions() {
        return hasFunctions;
    }

    /** The co-indexation number, or the empty string. */
    public String index() {
        return index;
    }

    /** The gapping number after {@code =}, or the empty string. */
    public String gap() {
        return gap;
    }

    /** The morphological features as SPMRL writes them, such as {@code ##case=nom##}, or the empty string. */
    public String features() {
        return features;
    }

    /** The category alone, as a label. */
    public Label bare() {
        Label known = bare;
        if (known == null) {
            known = of(category);
            bare = known;
        }
        return known;
    }

    /** Without indices. */
    public Label unlinked() {
        Label known = unlinked;
        if (known == null) {
            known = index.isEmpty() && gap.isEmpty() ? this : of(category, functions, "", "");
            unlinked = known;
        }
        return known;
    }

    /** Without indices, and with function tags in one order. */
    public Label canonical() {
        Label known = canonical;
        if (known == null) {
            known = functions.size() < 2 ? unlinked() : of(category, new TreeSet<>(functions), "", "");
            canonical = known;
        }
        return known;
    }

    public boolean isNone() {
        return equals(NONE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public int compareTo(Label other) {
        return text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return text;
    }
}
