package org.treeaudit.evalb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Text where only a bracket may stand. evalb reports it again and again until it gives up. */
record StrayText(boolean inGold, int column, String cause) {
    static StrayText at(boolean inGold, Lines lines, int line, int position) {
        byte[] bytes = lines.bytes();
        String text = new String(bytes, position, Math.min(lines.end(line) - position, 3), ISO_8859_1);
        return new StrayText(inGold, position - lines.start(line) + 1, cause(text));
    }

    private static String cause(String text) {
        if (text.startsWith("\357\273\277")) {
            return "a byte-order mark";
        }
        if (text.startsWith("\377\376") || text.startsWith("\376\377")) {
            return "UTF-16 text";
        }
        return text.startsWith("\037\213") ? "gzip data" : "text that is neither a label nor the one word under a tag";
    }
}
