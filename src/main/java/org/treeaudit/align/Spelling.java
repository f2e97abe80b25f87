package org.treeaudit.align;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.treeaudit.format.brackets.PennEscapes;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Leaf;
import org.treeaudit.treebank.Profile;

/** Reduces the ways in which tools write a word to one: Penn escapes, quote styles, dashes, letter case and Unicode forms. */
public final class Spelling {
    /** What a TextTree has beside a word where its phrase breaks off or goes on. It is no part of the word. */
    public static final String GAP_MARK = "\u22ef";

    private static final Map<String, String> PENN = new LinkedHashMap<>();

    static {
        PennEscapes.all().forEach((escape, character) -> PENN.put(escape.toLowerCase(Locale.ROOT), character));
    }

    private static final Pattern BACKSLASH = Pattern.compile("\\\\(?=[/*()])");
    private static final Pattern QUOTES = Pattern.compile("[`'\"\u2018-\u201f\u00ab\u00bb\u2039\u203a]+");
    private static final Pattern DASHES = Pattern.compile("\\p{Pd}+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\h]|(?<=[^_])_(?=[^_])");
    private static final int MOST_KEPT = 50_000;

    private final Profile profile;
    private final Map<String, String> escapes;
    private final String splitMark;
    private final Map<String, String> sameWords;
    private final Map<String, String> known = new ConcurrentHashMap<>();

    /** Besides the profile's ways, each of {@code sameWords}' keys is read as its value. */
    public Spelling(Profile profile, Map<String, String> sameWords) {
        this.profile = profile;
        escapes = profile.escapes();
        splitMark = profile.splitMark();
        this.sameWords = Map.copyOf(sameWords);
    }

    /** The characters by which a leaf aligns; none for an empty element, and at least one for any other. */
    String of(Leaf leaf) {
        if (profile.isEmpty(leaf)) {
            return "";
        }
        String found = known.get(leaf.word());
        if (found == null) {
            if (known.size() > MOST_KEPT) {
                known.clear();
            }
            found = normalize(sameWords.getOrDefault(leaf.word(), leaf.word()));
            known.put(leaf.word(), found);
        }
        return found;
    }

    boolean isEmpty(Leaf leaf) {
        return profile.isEmpty(leaf);
    }

    /** Whether two runs of leaves have the same words one by one, empty elements and spelling aside. */
    boolean areSame(FixedList<Leaf> a, FixedList<Leaf> b) {
        int j = nextWord(b, 0);
        for (int i = nextWord(a, 0); i < a.size(); i = nextWord(a, i + 1), j = nextWord(b, j + 1)) {
            if (j == b.size()
                    || !(a.get(i).word().equals(b.get(j).word()) || of(a.get(i)).equals(of(b.get(j))))) {
                return false;
            }
        }
        return j == b.size();
    }

    private int nextWord(FixedList<Leaf> leaves, int from) {
        int at = from;
        while (at < leaves.size() && isEmpty(leaves.get(at))) {
            at++;
        }
        return at;
    }

    private String normalize(String word) {
        String text = word.replace(GAP_MARK, "");
        for (Map.Entry<String, String> escape : escapes.entrySet()) {
            text = text.replace(escape.getKey(), escape.getValue());
        }
        text = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        if (text.chars().allMatch(Character::isLetterOrDigit) && !text.isEmpty()) {
            return text;
        }
        for (Map.Entry<String, String> escape : PENN.entrySet()) {
            text = text.replace(escape.getKey(), escape.getValue());
        }
        text = BACKSLASH
                .matcher(text)
                .replaceAll("")
                .replace('[', '(')
                .replace('{', '(')
                .replace(']', ')')
                .replace('}', ')');
        text = QUOTES.matcher(
                        DASHES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll("-"))
                .replaceAll("'");
        text = splitMark.isEmpty() ? text : text.replace(splitMark, "");
        return text.isEmpty() ? word : text;
    }
}
