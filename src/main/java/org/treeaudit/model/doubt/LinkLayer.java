package org.treeaudit.model.doubt;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;

/** Which phrase a trace is linked to, among its ancestors and their children. */
final class LinkLayer implements Layer {
    private static final int LEVELS = 12;

    @Override
    public void each(Sample sample, Span leaves, Consumer<Choice> visit) {
        for (Node leaf : sample.derivation().leaves()) {
            if (!leaf.isEmpty() || leaf.start() < leaves.start() || leaf.start() > leaves.end()) {
                continue;
            }
            Node trace = leaf.parent().children().size() == 1 && !leaf.parent().isRoot() ? leaf.parent() : leaf;
            String onWord = Traces.index(Sample.spelling(leaf));
            String index = onWord.isEmpty() ? trace.label().index() : onWord;
            List<Node> bearers = new ArrayList<>(1);
            for (Node phrase :
                    index.isEmpty() ? List.<Node>of() : sample.derivation().phrases()) {
                if (phrase.label().index().equals(index) && !phrase.equals(trace)) {
                    bearers.add(phrase);
                }
            }
            // Where only phrases bear the index, one that has words is the antecedent.
            if (bearers.size() == 1 && (!onWord.isEmpty() || !bearers.get(0).isEmpty())) {
                List<Node> hosts = hosts(trace, bearers.get(0));
                if (hosts.size() > 1) {
                    visit.accept(new Link(sample, trace, hosts));
                }
            }
        }
    }

    private static List<Node> hosts(Node trace, Node antecedent) {
        Set<Node> hosts = new LinkedHashSet<>(List.of(antecedent));
        Node node = trace.parent();
        for (int level = 0; level < LEVELS && !node.isRoot(); level++, node = node.parent()) {
            for (Node child : node.children()) {
                if (!child.isLeaf() && !child.equals(trace)) {
                    hosts.add(child);
                }
            }
        }
        return List.copyOf(hosts);
    }

    private record Link(Sample sample, Node trace, List<Node> hosts) implements Choice {
        @Override
        public Span span() {
            return new Span(Math.max(0, trace.start() - 1), trace.end());
        }

        @Override
        public int options() {
            return hosts.size();
        }

        @Override
        public int outcome(int option) {
            return sample.label(hosts.get(option));
        }

        @Override
        public String reading(int option) {
            return "linked to " + hosts.get(option).label().unlinked();
        }

        @Override
        public String subject() {
            return "Antecedent of " + Traces.unlinked(trace.tree());
        }

        @Override
        public long wording() {
            return LabelChoice.wording(
                    Hashes.of(6, sample.label(trace)),
                    sample.headWord(trace.parent().parent()));
        }

        @Override
        public int[] features(int option) {
            Node host = hosts.get(option);
            int side = host.span().contains(trace.span()) ? 0 : Integer.compare(host.start(), trace.start());
            int kind = Hashes.of(sample.label(trace), side);
            int path = 0;
            int levels = 0;
            for (Node node = trace;
                    !node.isRoot() && !node.span().contains(host.parent().span());
                    node = node.parent()) {
                path = sample.category(node) == sample.category(node.parent())
                        ? path
                        : Hashes.of(path, sample.category(node.parent()));
                levels++;
            }
            int nearer = (int) hosts.stream()
                    .filter(other -> sample.label(other) == sample.label(host)
                            && other.end() <= trace.start()
                            && other.start() > host.start())
                    .count();
            return new int[] {
                Hashes.of(kind, sample.category(host.parent()), Math.min(1, nearer)),
                Hashes.of(kind, path),
                kind,
                Hashes.of(sample.category(trace), side),
                Hashes.of(kind, Hashes.rough(levels)),
                Hashes.of(kind, sample.headWord(host)),
                Hashes.of(kind, sample.headWord(host.parent())),
                Hashes.of(kind, sample.label(trace.parent()), sample.label(host.parent()))
            };
        }

        @Override
        public String cue(int option, int feature) {
            return Traces.unlinked(trace.tree()) + " " + reading(option)
                    + (feature == 0
                            ? " in such a " + Sample.name(hosts.get(option).parent())
                            : " across the same phrases");
        }

        @Override
        public int cueFeature(int option, int feature) {
            return features(option)[feature];
        }

        /** The way to the antecedent is what is decided, so a link is never a routine. */
        @Override
        public int setting(int number) {
            return Hashes.of(sample.text(), trace.serial());
        }

        private static Label indexed(Node node, String index) {
            return node.label()
                    .with(node.label().functions(), index, node.label().gap());
        }

        @Override
        public Phrase tree(int option) {
            Node host = hosts.get(option);
            String old = hosts.get(0).label().index();
            Surgery surgery = new Surgery().relabel(hosts.get(0), indexed(hosts.get(0), ""));
            String index = host.label().index();
            if (index.isEmpty()) {
                return surgery.relabel(host, indexed(host, old)).on(sample);
            }
            Leaf leaf = (Leaf) trace.anchor().tree();
            return (Traces.index(leaf.word()).isEmpty()
                            ? surgery.relabel(trace, indexed(trace, index))
                            : surgery.replace(
                                    trace.anchor(),
                                    unused ->
                                            List.of(leaf.spelt(Traces.form(leaf.word()) + "-" + index, leaf.lemma()))))
                    .on(sample);
        }

        /** An antecedent with other traces, or with a gapped partner, cannot give up its index. */
        @Override
        public boolean isComplete(int option) {
            String old = hosts.get(0).label().index();
            return sample.derivation().nodes().stream()
                    .noneMatch(node -> node.label().gap().equals(old)
                            || node.isLeaf()
                                    && node.isEmpty()
                                    && !node.equals(trace.anchor())
                                    && Traces.index(Sample.spelling(node)).equals(old));
        }
    }
}
