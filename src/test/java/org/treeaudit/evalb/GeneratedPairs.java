package org.treeaudit.evalb;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Random gold and test files with deletions, quotes and errors, within what evalb's C defines. */
final class GeneratedPairs {
    private static final List<String> PHRASES =
            List.of("S", "NP", "NP-SBJ", "NP=2", "VP", "ADVP", "PRT", "PP", "TOP", "X", "-X-", "");
    private static final List<String> TAGS = List.of("NN", "NN", "NN-TL", "VB", "RB", "RP", "DT", "-LRB-");
    private static final List<String> WORDS =
            List.of("a", "b", "colour", "color", "þú", "antidisestablishmentarian", "");
    private static final List<String> QUOTE_TAGS = List.of("''", "``", "POS", "NN", ":");
    private static final List<String> SETTINGS = List.of(
            "DELETE_LABEL TOP",
            "DELETE_LABEL -NONE-",
            "DELETE_LABEL ,",
            "DELETE_LABEL ''",
            "DELETE_LABEL\t``  ",
            "DELETE_LABEL :\r",
            "DELETE_LABEL_FOR_LENGTH -NONE-",
            "QUOTE_LABEL ''",
            "QUOTE_LABEL ``",
            "QUOTE_LABEL POS",
            "QUOTE_LABEL NN",
            "QUOTE_LABEL :",
            "EQ_LABEL ADVP PRT",
            "EQ_LABEL PRT  PP",
            "EQ_LABEL RB RP",
            "EQ_WORD colour color",
            "CUTOFF_LEN 6 words",
            "# a comment",
            "",
            "ab");
    private static final List<String> RARE_SETTINGS = List.of(
            "LABELED 0",
            "EQ_LABEL X TOP",
            "EQ_LABEL A B C",
            "EQ_WORD a",
            " DEBUG 1",
            "DEBUG 1",
            "COLOUR blue",
            "DELETE_LABEL NP",
            "DELETE_LABEL VP # no",
            "MAX_ERROR 3",
            "MAX_ERROR -4");

    private record Token(String tag, String word) {}

    final StringBuilder parameters = new StringBuilder("MAX_ERROR 5000\n");
    final StringBuilder gold = new StringBuilder();
    final StringBuilder test = new StringBuilder();
    private final Random random;

    /** evalb cannot trace unbalanced trees: it copies text from a closing that it never saw. */
    GeneratedPairs(long seed, int pairs, boolean unbalanced) {
        random = new Random(new SplittableRandom(seed).nextLong());
        SETTINGS.stream()
                .filter(setting -> !oneIn(8))
                .forEach(setting -> parameters.append(setting).append('\n'));
        RARE_SETTINGS.stream()
                .filter(setting -> oneIn(12))
                .forEach(setting -> parameters.append(setting).append('\n'));
        for (int pair = 0; pair < pairs; pair++) {
            List<Token> tokens =
                    Stream.generate(this::token).limit(1 + random.nextInt(12)).toList();
            long shape = random.nextLong();
            gold.append(line(tokens, shape, unbalanced));
            test.append(line(
                    tokens.stream()
                            .filter(token -> !oneIn(150))
                            .map(this::reparsed)
                            .toList(),
                    oneIn(2) ? shape : shape + 1,
                    unbalanced));
        }
        if (oneIn(3)) {
            (oneIn(2) ? gold : test)
                    .append(pick(List.of("(S (NN a))", "\n", "(S (NN a b))\n", "title\n", "(S a(NN b))\n")));
        }
    }

    private Token token() {
        return switch (random.nextInt(10)) {
            case 0 -> new Token("-NONE-", "*T*-1");
            case 1 -> new Token(",", ",");
            case 2, 3 -> new Token(pick(QUOTE_TAGS), pick(List.of("'", "\"", "/", "''")));
            default -> new Token(pick(TAGS), pick(WORDS));
        };
    }

    private Token reparsed(Token token) {
        if (QUOTE_TAGS.contains(token.tag()) && !WORDS.contains(token.word()) && oneIn(3)) {
            return new Token(pick(QUOTE_TAGS), token.word());
        }
        if (TAGS.contains(token.tag()) && oneIn(6)) {
            return new Token(pick(TAGS), oneIn(5) ? pick(WORDS) : token.word());
        }
        return token;
    }

    private String line(List<Token> tokens, long shape, boolean unbalanced) {
        if (tokens.isEmpty() || oneIn(60)) {
            return pick(List.of("\n", "(())\n", "()\n", "(TOP (, ,))\n"));
        }
        String tree = "(" + pick(List.of("TOP ", "ROOT ", " ", "")) + phrase(tokens, new Random(shape), 0);
        return tree + (unbalanced && oneIn(30) ? pick(List.of("", "))")) : ")") + (oneIn(10) ? " \r\n" : "\n");
    }

    private String phrase(List<Token> tokens, Random shape, int depth) {
        if (tokens.size() == 1 && (depth > 5 || shape.nextInt(3) > 0)) {
            return "(" + tokens.get(0).tag() + (oneIn(20) ? "\t " : " ")
                    + tokens.get(0).word() + ")";
        }
        String label = PHRASES.get(shape.nextInt(PHRASES.size()));
        StringBuilder text = new StringBuilder("(").append(oneIn(6) ? pick(PHRASES) : label);
        for (int start = 0; start < tokens.size(); ) {
            int end = start + 1 + (depth > 5 ? 0 : shape.nextInt(tokens.size() - start));
            text.append(oneIn(10) ? "" : " ").append(phrase(tokens.subList(start, end), shape, depth + 1));
            start = end;
        }
        return text.append(oneIn(40) ? " (X) )" : ")").toString();
    }

    private boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
