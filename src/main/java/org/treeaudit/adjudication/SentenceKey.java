package org.treeaudit.adjudication;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;
import org.treeaudit.tree.Digest;

/**
 * How a decision names its sentence, so that it is found again after other sentences have come and gone.
 *
 * @param text its words; the spaces between them do not count
 * @param file its file within a directory, without extension, or else the empty string
 * @param id the treebank's own ID, or the empty string
 * @param occurrence counts the sentences of the file that have this text, from 1
 * @param copies how many of them there are
 * @param context a hash of the sentences before and after it, or the empty string if another copy has the same
 */
record SentenceKey(String text, String file, String id, int occurrence, int copies, String context) {
    /** The keys of a treebank's sentences, given in order with only their text, file and ID. */
    static List<SentenceKey> toldApart(List<SentenceKey> all) {
        List<List<String>> texts =
                all.stream().map(key -> List.of(key.file, key.letters())).toList();
        IntFunction<String> neighbour =
                at -> at >= 0 && at < all.size() ? texts.get(at).get(1) : "";
        List<List<String>> settings = IntStream.range(0, all.size())
                .mapToObj(at -> List.of(
                        all.get(at).file,
                        neighbour.apply(at),
                        Digest.of(neighbour.apply(at - 1) + "\n" + neighbour.apply(at + 1), 8)))
                .toList();
        MultiSet<List<String>> copies = new HashMultiSet<>(texts);
        MultiSet<List<String>> alike = new HashMultiSet<>(settings);
        MultiSet<List<String>> seen = new HashMultiSet<>();
        List<SentenceKey> keys = new ArrayList<>();
        for (SentenceKey key : all) {
            List<String> text = texts.get(keys.size());
            List<String> setting = settings.get(keys.size());
            keys.add(new SentenceKey(
                    key.text,
                    key.file,
                    key.id,
                    seen.add(text, 1) + 1,
                    copies.getCount(text),
                    alike.getCount(setting) == 1 ? setting.get(2) : ""));
        }
        return keys;
    }

    /** Which of the sentences that now have its text it is, if that is clear. */
    Optional<Integer> among(List<Integer> sentences, IntFunction<SentenceKey> keys) {
        return tests().stream()
                .map(test -> sentences.stream()
                        .filter(number -> test.test(keys.apply(number)))
                        .toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst();
    }

    /** The ways to know this sentence among those that now have its text, the surest first. */
    private List<Predicate<SentenceKey>> tests() {
        Predicate<SentenceKey> inFile = other -> other.file.equals(file) || other.file.isEmpty() || file.isEmpty();
        return List.of(
                inFile.and(other -> !id.isEmpty() && other.id.equals(id)),
                inFile.and(other -> !context.isEmpty() && other.context.equals(context)),
                inFile.and(other -> other.copies == copies && other.occurrence == occurrence));
    }

    /** The same, in whatever file. */
    SentenceKey anywhere() {
        return new SentenceKey(text, "", id, occurrence, copies, context);
    }

    String letters() {
        return text.replace(" ", "");
    }
}
