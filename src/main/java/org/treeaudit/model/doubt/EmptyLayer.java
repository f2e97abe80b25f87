package org.treeaudit.model.doubt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.Tree;

/** Which empty elements stand between two sisters, or at the edge of a phrase. */
final class EmptyLayer implements Layer {
    /** The children of a phrase from one spoken child to the next, without those two. */
    private record Gap(Node parent, int from, int to) {
        @Nullable
        Node left() {
            return Sample.at(parent.children(), from - 1);
        }

        @Nullable
        Node right() {
            return Sample.at(parent.children(), to);
        }

        List<Tree> written() {
            return parent.tree().children().subList(from, to);
        }

        List<Tree> filling() {
            return from == to
                    ? List.of()
                    : written().stream().map(Traces::unlinked).toList();
        }

        int setting(Sample sample) {
            return Hashes.of(sample.category(parent), sample.category(left()), sample.category(right()));
        }
    }

    private final Shortlists<List<Tree>> shortlists;

    /** For each filling, how many more of its occurrences have an index than have none. */
    private final Map<List<Tree>, Integer> linked = new HashMap<>();

    /** How often each setting has an empty element. */
    private final Counts filled = new Counts();

    EmptyLayer(List<Sample> samples) {
        shortlists = new Shortlists<>(
                4,
                Shortlists.COMMON,
                count -> samples.forEach(sample ->
                        gaps(sample, sample.derivation().root().span(), gap -> {
                            count.accept(gap.filling(), gap.setting(sample));
                            if (gap.from < gap.to) {
                                filled.add(gap.setting(sample));
                                linked.merge(
                                        gap.filling(),
                                        gap.written().stream().anyMatch(Traces::isLinked) ? 1 : -1,
                                        Integer::sum);
                            }
                        })));
    }

    private static void gaps(Sample sample, Span leaves, Consumer<Gap> visit) {
        for (Node phrase : sample.derivation().phrases()) {
            FixedList<Node> children = phrase.children();
            int size = phrase.isEmpty() || !Window.overlap(phrase, leaves) ? -1 : children.size();
            for (int from = 0, to = 0; to <= size; to++) {
                if (to == size || !children.get(to).isEmpty()) {
                    visit.accept(new Gap(phrase, from, to));
                    from = to + 1;
                }
            }
        }
    }

    @Override
    public void each(Sample sample, Span leaves, Consumer<Choice> visit) {
        if (!linked.isEmpty()) {
            gaps(sample, leaves, gap -> {
                int setting = gap.setting(sample);
                if (gap.from < gap.to || filled.get(setting) > 0) {
                    visit.accept(new Filling(sample, gap, setting));
                }
            });
        }
    }

    private final class Filling implements Choice {
        private final Sample sample;
        private final Gap gap;
        private final int setting;
        private final List<Tree> own;
        private @Nullable List<List<Tree>> fillings;
        private int @Nullable [] features;

        Filling(Sample sample, Gap gap, int setting) {
            this.sample = sample;
            this.gap = gap;
            this.setting = setting;
            own = gap.filling();
        }

        private List<List<Tree>> fillings() {
            if (fillings == null) {
                fillings = shortlists.options(own, setting);
            }
            return fillings;
        }

        private List<Tree> filling(int option) {
            return option == 0 ? own : fillings().get(option);
        }

        @Override
        public int cueFeature(int option, int feature) {
            return Hashes.of(
                    setting, feature == 0 ? sample.category(gap.parent.parent()) : sample.headWord(gap.parent));
        }

        @Override
        public Span span() {
            Node left = gap.left();
            Node right = gap.right();
            return new Span(
                    left == null ? gap.parent.start() : left.end() - 1,
                    right == null ? gap.parent.end() : right.start() + 1);
        }

        @Override
        public int options() {
            return fillings().size();
        }

        @Override
        public int outcome(int option) {
            return Hashes.of(filling(option).hashCode(), 0);
        }

        @Override
        public String reading(int option) {
            return filling(option).isEmpty()
                    ? "no empty element"
                    : filling(option).stream().map(Tree::toString).collect(Collectors.joining(" "));
        }

        @Override
        public String subject() {
            return "Empty element in " + Sample.name(gap.parent);
        }

        @Override
        public long wording() {
            List<Node> spoken = new ArrayList<>(gap.parent.children());
            spoken.removeIf(Node::isEmpty);
            return LabelChoice.wording(
                    Hashes.of(5, sample.category(gap.parent)),
                    Hashes.of(
                            Hashes.of(
                                    gap.setting(sample),
                                    sample.headWord(gap.parent),
                                    sample.sequence(FixedList.copyOf(spoken), 0, spoken.size())),
                            sample.category(gap.parent.parent()),
                            sample.headWord(sample.sister(gap.parent, -1))));
        }

        @Override
        public int[] features(int option) {
            if (features == null) {
                features = context();
            }
            return features;
        }

        private int[] context() {
            Node parent = gap.parent;
            Node above = parent.parent();
            int side = Hashes.of(sample.category(parent), sample.category(gap.left()));
            int sisters = 0;
            for (Node child : parent.children()) {
                sisters += child.isLeaf()
                                || child.isEmpty()
                                || child.label().functions().isEmpty()
                        ? 0
                        : sample.label(child);
            }
            // A trace stands below the phrase that it is linked to, which is the left sister of an ancestor.
            int filler = 0;
            for (Node node = parent; filler == 0 && !node.isRoot(); node = node.parent()) {
                Node left = sample.sister(node, -1);
                filler = left != null && !left.label().index().isEmpty()
                        ? Hashes.of(sample.label(left), sample.headWord(left))
                        : 0;
            }
            return new int[] {
                cueFeature(0, 0),
                cueFeature(0, 1),
                setting,
                Hashes.of(side, sample.label(parent), sample.label(gap.right())),
                Hashes.of(side, sample.label(parent), sisters),
                Hashes.of(side, sisters, filler),
                Hashes.of(side, sample.headTag(parent), sample.label(above)),
                Hashes.of(side, sample.headLemma(parent)),
                Hashes.of(side, sample.headWord(sample.sister(parent, -1))),
                Hashes.of(side, sample.label(sample.sister(parent, -1)), sample.label(above)),
                Hashes.of(side, sample.headWord(above), sample.headWord(above.parent())),
                Hashes.of(side, sample.label(above), sample.label(above.parent())),
                Hashes.of(setting, sample.headWord(gap.right())),
                Hashes.of(setting, filler)
            };
        }

        @Override
        public String cue(int option, int feature) {
            Node left = gap.left();
            return reading(option) + (left == null ? " first" : " after " + Sample.name(left)) + " in such a "
                    + Sample.name(gap.parent)
                    + (feature == 0
                            ? " under " + Sample.name(gap.parent.parent())
                            : " with " + Sample.quoted(gap.parent));
        }

        @Override
        public Phrase tree(int option) {
            return new Surgery()
                    .splice(gap.parent, gap.from, gap.to, filling(option))
                    .on(sample);
        }

        @Override
        public boolean isComplete(int option) {
            return linked.getOrDefault(filling(option), 0) <= 0
                    && gap.written().stream().noneMatch(Traces::isLinked);
        }
    }
}
