package org.treeaudit.model.doubt;

import java.util.List;
import java.util.function.Consumer;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;

/** Which function tags a phrase has, given its category, its head and its sisters. */
final class FunctionLayer implements Layer {
    private final Shortlists<Label> shortlists;

    FunctionLayer(List<Sample> samples) {
        shortlists = new Shortlists<>(
                4,
                Shortlists.ANY,
                count -> samples.forEach(sample -> {
                    for (Node phrase : sample.derivation().phrases()) {
                        for (int setting : settings(sample, phrase)) {
                            count.accept(phrase.label().unlinked(), setting);
                        }
                    }
                }));
    }

    private static int[] settings(Sample sample, Node phrase) {
        int place = Hashes.of(sample.category(phrase), sample.category(phrase.parent()));
        return new int[] {place, Hashes.of(place, sample.headWord(phrase)), Hashes.of(place, sample.headTag(phrase), 0)
        };
    }

    @Override
    public void each(Sample sample, Span leaves, Consumer<Choice> visit) {
        for (Node phrase : sample.derivation().phrases()) {
            if (Window.overlap(phrase, leaves)) {
                visit.accept(new Functions(sample, phrase));
            }
        }
    }

    private final class Functions extends LabelChoice {
        private final Node node;

        Functions(Sample sample, Node node) {
            super(sample, node.label().unlinked());
            this.node = node;
        }

        @Override
        List<Label> shortlist(Label taken) {
            List<Label> labels = shortlists.options(taken, settings(sample, node));
            labels.removeIf(label -> !label.bare().equals(taken.bare()));
            return labels;
        }

        @Override
        public int cueFeature(int option, int feature) {
            int parent = sample.category(node.parent());
            return feature == 0
                    ? Hashes.of(parent, sample.headWord(node))
                    : Hashes.of(
                            parent, sample.category(sample.sister(node, -1)), sample.category(sample.sister(node, 1)));
        }

        @Override
        public int setting(int number) {
            return Hashes.of(cueFeature(0, number), sample.category(node), sample.label(node.parent()));
        }

        private Node last() {
            return node.children().get(node.children().size() - 1);
        }

        /** Which other phrases of its category the parent has, as a clause has one subject. */
        private int rivals() {
            int sum = 0;
            for (Node sister : node.parent().children()) {
                sum += !sister.equals(node)
                                && sister.label().bare().equals(node.label().bare())
                        ? sample.label(sister)
                        : 0;
            }
            return sum;
        }

        @Override
        int[] context() {
            Node above = node.parent();
            int parent = sample.category(above);
            int word = sample.headLemma(node);
            int tag = sample.headTag(node);
            int left = sample.label(sample.sister(node, -1));
            int right = sample.label(sample.sister(node, 1));
            // A phrase that heads its parent may have lost that place with its function tag.
            int governor = node.isHead() ? Hashes.EDGE : sample.headLemma(above);
            return new int[] {
                cueFeature(0, 0),
                cueFeature(0, 1),
                0,
                sample.label(above),
                word,
                Hashes.of(parent, tag),
                Hashes.of(parent, left),
                Hashes.of(parent, right),
                Hashes.of(sample.label(above), rivals()),
                Hashes.of(parent, rivals(), tag),
                Hashes.of(parent, sample.label(above.parent()), left),
                Hashes.of(parent, sample.headWord(sample.sister(node, -1))),
                Hashes.of(parent, sample.word(node.start())),
                governor,
                Hashes.of(governor, word),
                Hashes.of(governor, tag),
                sample.headLemma(last()),
                Hashes.of(word, sample.headLemma(last())),
                Hashes.of(word, sample.headTag(last())),
                Hashes.of(parent, sample.label(node.children().get(0))),
                sample.sequence(node.children(), 0, node.children().size()),
                Hashes.of(sample.sequence(above.children(), 0, above.children().size()), sample.index(node))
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
            return "Function tags of " + Sample.name(node);
        }

        @Override
        public long wording() {
            int words = 0;
            for (int at = node.start(); at < node.end(); at++) {
                words = Hashes.of(words, sample.word(at));
            }
            return wording(
                    Hashes.of(2, sample.category(node)),
                    Hashes.of(words, sample.label(node.parent()), sample.category(sample.sister(node, -1))));
        }

        @Override
        public String cue(int option, int feature) {
            return reading(option) + (feature == 0 ? " headed by " + Sample.quoted(node) : " between such sisters")
                    + " in " + Sample.name(node.parent());
        }

        @Override
        public Phrase tree(int option) {
            return new Surgery().relabel(node, linkedAs(node, label(option))).on(sample);
        }
    }
}
