package org.treeaudit.evalb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/** Text as the C library sees it in the C locale. */
final class CText {
    private CText() {}

    static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** The position of the first character from {@code start} on that is no space. */
    static int skipSpaces(String text, int start) {
        int at = start;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The number that the text starts with, or 0, as {@code atoi} gives it: beyond 32 bits it wraps. */
    static int leadingInteger(String text) {
        int start = skipSpaces(text, 0);
        int digits = text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
        int end = digits;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        if (end == digits) {
            return 0;
        }
        try {
            return (int) Long.parseLong(text.substring(start, end));
        } catch (NumberFormatException beyond64Bits) {
            return (int) (text.charAt(start) == '-' ? Long.MIN_VALUE : Long.MAX_VALUE);
        }
    }

    /** Real text, such as a file's name, as its UTF-8 bytes. */
    static String bytesOf(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
}
