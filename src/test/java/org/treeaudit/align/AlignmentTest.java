package org.treeaudit.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treeaudit.Fixtures;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.treebank.Sentence;

class AlignmentTest {
    private static final Spelling SPELLING = new Spelling(Fixtures.PTB, Map.of());

    private static List<Leaf> leaves(String words) {
        return Stream.of(words.split(" "))
                .map(word -> new Leaf(Label.of("NN"), word))
                .toList();
    }

    /** Sentences with commas between them; ! is a failed parse. */
    private static List<Sentence> file(String sentences) {
        return Fixtures.sentences(
                Fixtures.PTB,
                Stream.of(sentences.split(", "))
                        .map(words -> words.equals("!") ? "(())" : new Phrase(Label.of("S"), leaves(words)).toString())
                        .collect(Collectors.joining("\n")));
    }

    private static List<Pairing> pairings(List<Sentence> a, List<Sentence> b) {
        List<Pairing> all = new ArrayList<>();
        new SentenceAligner(a.iterator(), b.iterator(), SPELLING).forEachRemaining(all::add);
        return all;
    }

    private static String numbers(List<Sentence> side) {
        return side.stream().map(sentence -> "" + sentence.number()).collect(Collectors.joining("+"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "owls hunt, bats fly, rain fell | owls hunt, rain fell | 1=1 SAME, 2= ONLY_A, 3=2 SAME",
                "owls hunt, rain fell | owls hunt, bats fly, rain fell | 1=1 SAME, =2 ONLY_B, 2=3 SAME",
                "owls hunt ; bats fly, rain fell | owls hunt, bats fly, rain fell | 1=1+2 SAME, 2=3 SAME",
                "owls hunt, bats fly by night | owls, hunt bats fly by night | 1+2=1+2 SAME",
                "the owls hunt by night, rain fell | the owl hunts by night, rain fell | 1=1 EDITED, 2=2 SAME",
                "the owls hunt by night and the bats fly by day | the owls hunted by night, the bats fly by day | 1=1+2 EDITED",
                "owls hunt, bats fly, rain fell | owls hunt, !, rain fell | 1=1 SAME, 2=2 FAILED_B, 3=3 SAME",
                "owls hunt, bats fly | owls hunt, !, bats fly | 1=1 SAME, =2 ONLY_B, 2=3 SAME",
                "!, bats fly | owls hunt, bats fly | 1=1 FAILED_A, 2=2 SAME",
                "owls hunt, bats fly, rain fell | rain fell, owls hunt, bats fly | 1=2 SAME, 2=3 SAME, 3=1 MOVED"
            })
    void sentencesFindTheirStepAgain(String a, String b, String expected) {
        assertThat(pairings(file(a), file(b)).stream()
                        .map(pairing -> numbers(pairing.a()) + "=" + numbers(pairing.b()) + " " + pairing.status())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(expected);
    }

    @Property(tries = 300, seed = "1")
    void noSentenceIsLostAndEveryTwinIsFound(@ForAll long seed, @ForAll boolean shuffled) {
        Random random = new Random(seed);
        List<String> texts = Stream.generate(
                        () -> Long.toString(random.nextLong(), 36) + " " + Long.toString(random.nextLong(), 36))
                .limit(40)
                .toList();
        List<String> first =
                texts.stream().filter(text -> random.nextInt(8) > 0).toList();
        List<String> second = new ArrayList<>(
                texts.stream().filter(text -> random.nextInt(8) > 0).toList());
        if (shuffled) {
            Collections.shuffle(second, random);
        }
        List<Sentence> a = file(String.join(", ", first));
        List<Sentence> b = file(String.join(", ", second));
        List<Pairing> pairings = pairings(a, b);
        assertThat(pairings.stream().flatMap(pairing -> pairing.a().stream())).containsExactlyElementsOf(a);
        assertThat(pairings.stream().flatMap(pairing -> pairing.b().stream())).containsExactlyInAnyOrderElementsOf(b);
        assertThat(pairings.stream().filter(Pairing::isPaired))
                .hasSize((int) first.stream().filter(second::contains).count())
                .allMatch(pairing ->
                        pairing.a().get(0).tree().equals(pairing.b().get(0).tree()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "`` 1\\/2 -LRB- caf\u00e9 | \u201c 1/2 ( cafe\u0301 | 0-1 1-2 2-3 3-4 | 0-1 1-2 2-3 3-4",
                "well-fed owls | well - fed owls | 0-3 3-4 | 0-1 1-2 2-3 3-4",
                "do n't go | don 't go | 0-1 1-3 3-4 | 0-2 2-3 3-4",
                "owls hunt mice | owls UNK mice | 0-1 1-2 2-3 | 0-1 1-2 2-3",
                "owls often hunt | owls hunt | 0-1 1-1 1-2 | 0-1 1-2"
            })
    void tokensAlignByTheirCharacters(String a, String b, String spansA, String spansB) {
        TokenAlignment alignment = TokenAlignment.of(leaves(a), leaves(b), SPELLING);
        Function<Tokens, String> spans = tokens -> IntStream.range(0, tokens.count())
                .mapToObj(i -> tokens.from(i) + "-" + tokens.to(i))
                .collect(Collectors.joining(" "));
        assertThat(List.of(spans.apply(alignment.a()), spans.apply(alignment.b())))
                .containsExactly(spansA, spansB);
    }
}
