package org.treeaudit.model.doubt;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.LabelMemo;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;

/** Which tag a word has, given its spelling, its neighbours and its place in the tree. */
final class TagLayer implements Layer {
    /** Of a tag such as {@code N-A}, what follows its category. */
    private static final LabelMemo<Integer> INFLECTIONS =
            new LabelMemo<>(label -> Hashes.of(String.join("-", label.functions())));

    private static final LabelMemo<Integer> CATEGORIES = new LabelMemo<>(label -> Hashes.of(label.category()));

    private final Shortlists<Label> shortlists;

    /** Whether the tag set has tags of several parts. */
    private final boolean inflected;

    TagLayer(List<Sample> samples) {
        inflected = samples.stream()
                .anyMatch(sample -> sample.derivation().leaves().stream()
                        .anyMatch(word -> !word.label().functions().isEmpty()));
        shortlists = new Shortlists<>(
                3,
                Shortlists.ANY,
                count -> samples.forEach(sample -> {
                    for (Node word : sample.derivation().leaves()) {
                        for (int setting : isJudged(word) ? settings(sample, word) : Hashes.NONE) {
                            count.accept(word.label().unlinked(), setting);
                        }
                    }
                }));
    }

    private static boolean isJudged(Node word) {
        return !word.isEmpty() && !word.label().isNone() && !Sample.isMasked(Sample.spelling(word));
    }

    private static int inflection(@Nullable Node node) {
        return node == null ? Hashes.EDGE : INFLECTIONS.get(node.anchor().label());
    }

    private static int[] settings(Sample sample, Node word) {
        return new int[] {
            sample.headWord(word),
            Hashes.of(sample.headEnding(word), sample.label(word.parent())),
            Hashes.of(
                    sample.label(word.parent()),
                    sample.label(sample.sister(word, -1)),
                    sample.label(sample.sister(word, 1)))
        };
    }

    @Override
    public void each(Sample sample, Span leaves, Consumer<Choice> visit) {
        for (int at = leaves.start(); at < leaves.end(); at++) {
            Node word = sample.derivation().leaves().get(at);
            if (isJudged(word)) {
                visit.accept(new Tag(sample, word));
            }
        }
    }

    /** Its capitals, digits and signs, with runs of one kind folded. */
    private static int shape(String word) {
        int hash = 0;
        int last = 0;
        for (int i = 0; i < word.length(); i++) {
            char letter = word.charAt(i);
            int kind = Character.isLetterOrDigit(letter) ? -Character.getType(letter) : letter;
            hash = kind == last ? hash : Hashes.of(hash, kind);
            last = kind;
        }
        return hash;
    }

    private final class Tag extends LabelChoice {
        private final Node node;

        Tag(Sample sample, Node node) {
            super(sample, node.label().unlinked());
            this.node = node;
        }

        @Override
        List<Label> shortlist(Label taken) {
            return shortlists.options(taken, settings(sample, node));
        }

        @Override
        public int cueFeature(int option, int feature) {
            return feature == 0
                    ? sample.headWord(node)
                    : Hashes.of(
                            sample.category(node.parent()),
                            sample.label(sample.sister(node, -1)),
                            sample.label(sample.sister(node, 1)));
        }

        @Override
        public int setting(int number) {
            return number == 0
                    ? Hashes.of(sample.headWord(node), sample.category(node.parent()))
                    : Hashes.of(sample.headWord(node), cueFeature(0, 1));
        }

        @Override
        public int[] partFeatures(int option) {
            if (!inflected) {
                return Hashes.NONE;
            }
            int category = CATEGORIES.get(label(option));
            int inflection = INFLECTIONS.get(label(option));
            Node parent = node.parent();
            Node left = sample.sister(node, -1);
            Node right = sample.sister(node, 1);
            int governor = parent.isHead() ? Hashes.EDGE : sample.headWord(parent.parent());
            return new int[] {
                Hashes.of(category, sample.headLemma(node)),
                Hashes.of(category, sample.headWord(node)),
                Hashes.of(category, sample.category(parent), sample.category(left), sample.category(right)),
                Hashes.of(inflection, sample.label(parent), sample.category(parent.parent())),
                Hashes.of(inflection, sample.label(parent), governor),
                Hashes.of(inflection, sample.label(parent), inflection(sample.sister(parent, -1))),
                Hashes.of(inflection, left != null && left.isLeaf() ? 0 : sample.label(left), inflection(left)),
                Hashes.of(inflection, right != null && right.isLeaf() ? 0 : sample.label(right), inflection(right))
            };
        }

        @Override
        int[] context() {
            String spelling = Sample.spelling(node);
            int length = spelling.length();
            int at = node.start();
            int word = sample.word(at);
            int ending = Hashes.of(spelling, length - 2, length);
            int parent = sample.category(node.parent());
            int role = sample.label(node.parent());
            int left = sample.label(sample.sister(node, -1));
            int right = sample.label(sample.sister(node, 1));
            Node above = node.parent().parent();
            int governor = node.parent().isHead() ? sample.label(above) : sample.headLemma(above);
            return new int[] {
                word,
                cueFeature(0, 1),
                0,
                Hashes.of(spelling),
                sample.headLemma(node),
                Hashes.of(spelling, length - 1, length),
                ending,
                sample.headEnding(node),
                Hashes.of(spelling, length - 4, length),
                Hashes.of(shape(spelling), at == 0 ? 1 : 0),
                role,
                Hashes.of(role, ending),
                Hashes.of(role, governor),
                Hashes.of(parent, left),
                Hashes.of(parent, right),
                Hashes.of(parent, sample.label(above), sample.headTag(sample.sister(node.parent(), -1))),
                Hashes.of(word, role),
                Hashes.of(word, parent, right),
                Hashes.of(word, sample.tag(at - 1)),
                Hashes.of(word, sample.word(at + 1)),
                sample.word(at - 1),
                sample.word(at + 1),
                Hashes.of(sample.tag(at - 2), sample.tag(at - 1)),
                Hashes.of(sample.tag(at + 1), sample.tag(at + 2))
            };
        }

        @Override
        public Span span() {
            return node.span();
        }

        @Override
        public String reading(int option) {
            return label(option).text();
        }

        @Override
        public String subject() {
            return "POS tag";
        }

        @Override
        public long wording() {
            return wording(
                    1,
                    Hashes.of(
                            sample.headWord(node),
                            sample.category(node.parent()),
                            sample.sister(node, 1) == null ? 0 : 1));
        }

        @Override
        public String cue(int option, int feature) {
            Node left = sample.sister(node, -1);
            Node right = sample.sister(node, 1);
            return feature == 0
                    ? Sample.quoted(node) + " as " + reading(option)
                    : reading(option)
                            + (left == null
                                    ? " first"
                                    : " after " + left.label().unlinked())
                            + (right == null
                                    ? " and last"
                                    : " and before " + right.label().unlinked())
                            + " in " + Sample.name(node.parent());
        }

        @Override
        public Phrase tree(int option) {
            return new Surgery().relabel(node, linkedAs(node, label(option))).on(sample);
        }
    }
}
