package org.treeaudit.model.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/**
 * Whether a run of sisters has a bracket of its own, and of which category. A bracket that is there is taken out first,
 * so that a missing, a spare and a mislabelled bracket are one question.
 */
final class BracketLayer implements Layer {
    private static final int LONGEST_RUN = 8;

    /** Of a phrase with more children than this, as a list has, only the brackets that are there are judged. */
    private static final int MOST_SISTERS = 60;

    /** Some of a parent's children, with the bracket that was taken from around them, if there was one. */
    private record Run(
            Node parent,
            FixedList<Node> sisters,
            int from,
            int to,
            @Nullable Node bracket) {
        static Run under(Sample sample, Node phrase) {
            List<Node> all = phrase.parent().children();
            int index = sample.index(phrase);
            int end = Math.min(all.size(), index + MOST_SISTERS);
            FixedList<Node> children = phrase.children();
            List<Node> sisters = new ArrayList<>(Math.min(end, 2 * MOST_SISTERS) + children.size());
            for (int i = Math.max(0, index - MOST_SISTERS); i < index; i++) {
                sisters.add(all.get(i));
            }
            int from = sisters.size();
            for (int i = 0; i < children.size(); i++) {
                sisters.add(children.get(i));
            }
            int to = sisters.size();
            for (int i = index + 1; i < end; i++) {
                sisters.add(all.get(i));
            }
            return new Run(phrase.parent(), FixedList.copyOf(sisters), from, to, phrase);
        }

        Node first() {
            return sisters.get(from);
        }

        Node last() {
            return sisters.get(to - 1);
        }

        int setting(Sample sample) {
            return Hashes.of(sample.category(first()), sample.category(last()), Math.min(3, to - from));
        }

        /** Its parent, and which of the parent's edges it reaches. */
        int edges(Sample sample) {
            return Hashes.of(sample.category(parent), from == 0 ? 0 : 1, to == sisters.size() ? 0 : 1);
        }

        int place(Sample sample) {
            return Hashes.of(setting(sample), edges(sample));
        }
    }

    private final Shortlists<Label> shortlists;

    /** The brackets in each place. Where the treebank never has one, none is missing. */
    private final Counts bracketed = new Counts();

    BracketLayer(List<Sample> samples) {
        shortlists = new Shortlists<>(
                5,
                Shortlists.COMMON,
                count -> samples.forEach(sample -> {
                    for (Node phrase : sample.derivation().phrases()) {
                        Run run = Run.under(sample, phrase);
                        count.accept(phrase.label().bare(), run.setting(sample));
                        bracketed.add(run.place(sample));
                    }
                }));
    }

    @Override
    public void each(Sample sample, Span leaves, Consumer<Choice> visit) {
        for (Node phrase : sample.derivation().phrases()) {
            if (!phrase.isEmpty() && !phrase.label().isNone() && Window.overlap(phrase, leaves)) {
                visit.accept(new Bracket(
                        sample, Run.under(sample, phrase), phrase.label().bare()));
                eachBare(sample, phrase, leaves, visit);
            }
        }
    }

    private void eachBare(Sample sample, Node parent, Span leaves, Consumer<Choice> visit) {
        FixedList<Node> children = parent.children();
        int size = children.size();
        for (int from = 0;
                from < size && size <= MOST_SISTERS && children.get(from).start() < leaves.end();
                from++) {
            boolean spoken = false;
            for (int to = from + 1; to <= Math.min(size, from + LONGEST_RUN); to++) {
                Node last = children.get(to - 1);
                spoken |= !last.isEmpty();
                if (spoken && last.end() > leaves.start()) {
                    Run run = new Run(parent, children, from, to, null);
                    if (bracketed.get(run.place(sample)) > 0) {
                        visit.accept(new Bracket(sample, run, Label.NONE));
                    }
                }
            }
        }
    }

    private final class Bracket extends LabelChoice {
        private final Run run;

        Bracket(Sample sample, Run run, Label own) {
            super(sample, own);
            this.run = run;
        }

        @Override
        List<Label> shortlist(Label taken) {
            List<Label> labels = shortlists.options(taken, run.setting(sample));
            if (!run.parent.isRoot() && !labels.contains(Label.NONE)) {
                labels.add(Label.NONE);
            }
            return labels;
        }

        @Override
        public int cueFeature(int option, int feature) {
            return feature == 0
                    ? Hashes.of(
                            inside(),
                            sample.category(run.parent),
                            sample.category(Sample.at(run.sisters, run.from - 1)),
                            sample.category(Sample.at(run.sisters, run.to)))
                    : Hashes.of(words(), run.edges(sample));
        }

        @Override
        public int setting(int number) {
            return number == 0 ? run.place(sample) : cueFeature(0, 0);
        }

        private int inside() {
            return sample.sequence(run.sisters, run.from, run.to);
        }

        private int words() {
            int hash = 0;
            for (int i = run.from; i < run.to; i++) {
                hash = Hashes.of(hash, sample.headWord(run.sisters.get(i)));
            }
            return hash;
        }

        @Override
        int[] context() {
            FixedList<Node> sisters = run.sisters;
            Node before = Sample.at(sisters, run.from - 1);
            Node after = Sample.at(sisters, run.to);
            int parent = sample.category(run.parent);
            int inside = inside();
            int first = sample.label(run.first());
            int last = sample.label(run.last());
            int left = sample.category(before);
            int right = sample.category(after);
            int size = Math.min(3, run.to - run.from);
            int edges = run.edges(sample);
            int outside = Hashes.of(
                    parent, sample.sequence(sisters, 0, run.from), sample.sequence(sisters, run.to, sisters.size()));
            return new int[] {
                cueFeature(0, 0),
                cueFeature(0, 1),
                Hashes.of(edges, size),
                inside,
                Hashes.of(inside, edges),
                outside,
                Hashes.of(outside, inside),
                Hashes.of(parent, left, first),
                Hashes.of(parent, last, right),
                Hashes.of(edges, first, size),
                Hashes.of(edges, last, size),
                Hashes.of(edges, sample.headWord(run.first()), size),
                Hashes.of(edges, sample.headWord(run.last()), size),
                Hashes.of(parent, sample.headWord(before), first),
                Hashes.of(parent, sample.headWord(after), last),
                Hashes.of(sample.headWord(run.last()), sample.headWord(after), size),
                Hashes.of(edges, sample.label(run.parent), sample.category(run.parent.parent()), first),
                Hashes.of(parent, sample.label(Sample.at(sisters, run.from - 2)), left, size),
                Hashes.of(parent, right, sample.label(Sample.at(sisters, run.to + 1)), size),
                Hashes.of(edges, sample.headTag(run.first()), sample.headTag(run.last()), size)
            };
        }

        @Override
        public Span span() {
            return new Span(run.first().start(), run.last().end());
        }

        @Override
        public String reading(int option) {
            return label(option).isNone() ? "no bracket" : label(option).text();
        }

        @Override
        public String subject() {
            return "Bracket over " + Sample.names(run.sisters.subList(run.from, run.to));
        }

        @Override
        public long wording() {
            return wording(
                    Hashes.of(3, inside()),
                    Hashes.of(
                            words(),
                            sample.category(run.parent),
                            sample.category(Sample.at(run.sisters, run.to)) == Hashes.EDGE ? 0 : 1,
                            run.from == 0 && run.to == run.sisters.size() ? 0 : 1));
        }

        @Override
        public String cue(int option, int feature) {
            List<Node> inside = run.sisters.subList(run.from, run.to);
            return reading(option) + " over "
                    + (feature == 0
                            ? Sample.names(inside) + " between such sisters"
                            : inside.stream().map(Sample::quoted).collect(Collectors.joining(" ")))
                    + " in " + Sample.name(run.parent);
        }

        @Override
        public Phrase tree(int option) {
            Label label = label(option);
            Node bracket = run.bracket;
            Surgery surgery = new Surgery();
            if (bracket == null) {
                List<Tree> inside = run.parent.tree().children().subList(run.from, run.to);
                surgery.splice(run.parent, run.from, run.to, List.of(new Phrase(label, inside)));
            } else if (label.isNone()) {
                surgery.replace(bracket, Tree::children);
            } else {
                surgery.relabel(
                        bracket,
                        label.with(
                                bracket.label().functions(),
                                bracket.label().index(),
                                bracket.label().gap()));
            }
            return surgery.on(sample);
        }
    }
}
