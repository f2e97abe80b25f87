package org.treeaudit.adjudication;

/**
 * How a decision names its sentence, so that it is found again after other sentences have come and gone.
 *
 * @param text its words; the spaces between them do not count
 * @param file its file within a directory, without extension, or else the empty string
 * @param id the treebank's own ID, or the empty string
 * @param occurrence counts the sentences of the file that have this text, from 1
 */
record SentenceKey(String text, String file, String id, int occurrence) {
    String letters() {
        return text.replace(" ", "");
    }
}
