package org.treeaudit.model.doubt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treeaudit.derivation.Node;
import org.treeaudit.tree.FixedList;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;

/** Where a phrase that follows its head hangs, among the phrases that end just before it: inside one, or adjoined to it. */
final class AttachmentLayer implements Layer {
    private static final int REACH = 8;

    /**
     * A place for the phrase, as the tree would be without it.
     *
     * @param before how many of the host's children come before it
     * @param next the child that would follow it
     */
    private record Site(
            Node host, Node above, int before, @Nullable Node next, boolean adjoined, int height) {
        Node previous() {
            return host.children().get(before - 1);
        }
    }

    @Override
    public void each(Sample sample, Span leaves, Consumer<Choice> visit) {
        for (Node phrase : sample.derivation().phrases()) {
            if (!phrase.isSilent()
                    && !phrase.parent().isRoot()
                    && phrase.start() >= phrase.parent().head().end()
                    && Window.overlap(phrase, leaves)) {
                List<Site> sites = sites(sample, phrase);
                if (sites.size() > 1) {
                    visit.accept(new Attachment(sample, phrase, sites));
                }
            }
        }
    }

    /** Whether its parent is only there to adjoin it to its sister. */
    private static boolean isAdjoined(Node phrase) {
        FixedList<Node> sisters = phrase.parent().children();
        return sisters.size() == 2
                && !sisters.get(0).isLeaf()
                && sisters.get(0).label().bare().equals(phrase.parent().label().bare());
    }

    /** Its own site comes first. */
    private static List<Site> sites(Sample sample, Node phrase) {
        Node parent = phrase.parent();
        boolean adjoined = isAdjoined(phrase);
        // Sites out of reach only count towards the height.
        Deque<Node> below = new ArrayDeque<>();
        int height = 0;
        for (Node node = requireNonNull(sample.sister(phrase, -1));
                !node.isLeaf() && !node.isEmpty();
                node = node.children().get(node.children().size() - 1)) {
            if (below.size() < (adjoined ? REACH + 1 : REACH)) {
                below.push(node);
            } else {
                height++;
            }
        }
        List<Site> sites = new ArrayList<>();
        for (Node host : below) {
            Node above = adjoined && host.parent().equals(parent) ? parent.parent() : host.parent();
            sites.add(new Site(host, above, host.children().size(), null, false, height));
            sites.add(new Site(host, above, host.children().size(), null, true, height++));
        }
        int own = adjoined ? sites.size() - 1 : sites.size();
        int highest = height + (adjoined ? REACH - 1 : REACH);
        Node next = null;
        for (Node child = adjoined ? parent : phrase;
                next == null && height <= highest && !child.parent().isRoot();
                child = child.parent()) {
            Node host = child.parent();
            int before = sample.index(child) + (child.equals(phrase) ? 0 : 1);
            next = sample.sister(child, 1);
            sites.add(new Site(host, host.parent(), before, next, false, height));
            if (next == null) {
                sites.add(new Site(host, host.parent(), before, null, true, height));
            }
            height++;
        }
        sites.add(0, sites.remove(own));
        return sites;
    }

    private record Attachment(Sample sample, Node phrase, List<Site> sites) implements Choice {

        @Override
        public int cueFeature(int option, int feature) {
            Site site = sites.get(option);
            int kind = sample.category(phrase);
            return feature == 0
                    ? Hashes.of(kind, sample.headWord(phrase), sample.headWord(site.host))
                    : Hashes.of(kind, sample.category(site.previous()));
        }

        @Override
        public int setting(int number) {
            return Hashes.of(
                    sample.category(phrase), sample.tag(phrase.start() - 1), number == 0 ? 0 : sample.headWord(phrase));
        }

        @Override
        public int taken() {
            return outcome(0) + sites.get(0).height;
        }

        @Override
        public Span span() {
            return phrase.span();
        }

        @Override
        public int options() {
            return sites.size();
        }

        @Override
        public int outcome(int option) {
            return Hashes.of(sample.category(sites.get(option).host), sites.get(option).adjoined ? 1 : 0);
        }

        @Override
        public String reading(int option) {
            return (sites.get(option).adjoined ? "adjoined to " : "inside ") + Sample.name(sites.get(option).host);
        }

        @Override
        public String subject() {
            return "Attachment of " + Sample.name(phrase);
        }

        @Override
        public long wording() {
            return LabelChoice.wording(
                    Hashes.of(4, sample.category(phrase)),
                    Hashes.of(
                            sample.headWord(phrase), sample.word(phrase.start() - 1), sample.tag(phrase.start() - 1)));
        }

        @Override
        public int[] features(int option) {
            Site site = sites.get(option);
            int kind = sample.category(phrase);
            int word = Hashes.of(kind, sample.headWord(phrase));
            int object = sample.headWord(phrase.children().get(phrase.children().size() - 1));
            int previous = sample.category(site.previous());
            int distance = Hashes.rough(phrase.start() - site.host.anchor().end());
            int nearer = 0;
            for (Site other : sites) {
                nearer += other.height < site.height
                                && !other.adjoined
                                && sample.category(other.host) == sample.category(site.host)
                        ? 1
                        : 0;
            }
            return new int[] {
                cueFeature(option, 0),
                cueFeature(option, 1),
                sample.label(phrase),
                word,
                Hashes.of(word, object),
                Hashes.of(word, previous, Math.min(2, nearer)),
                Hashes.of(word, sample.headTag(site.host)),
                Hashes.of(word, sample.headEnding(site.host)),
                Hashes.of(word, sample.headWord(site.previous())),
                Hashes.of(word, sample.word(phrase.start() - 1), Math.min(2, nearer)),
                Hashes.of(word, distance),
                Hashes.of(kind, sample.headLemma(site.host)),
                Hashes.of(kind, sample.headTag(phrase), sample.headTag(site.host)),
                Hashes.of(kind, sample.headWord(phrase) == sample.headWord(site.previous()) ? 1 : 0, previous),
                Hashes.of(sample.label(phrase), sample.sequence(site.host.children(), 0, site.before)),
                Hashes.of(kind, previous, sample.category(site.next)),
                Hashes.of(kind, previous, sample.category(site.above)),
                Hashes.of(kind, Hashes.rough(site.height), sample.tag(phrase.start() - 1))
            };
        }

        @Override
        public String cue(int option, int feature) {
            Site site = sites.get(option);
            return feature == 0
                    ? Sample.name(phrase) + " with " + Sample.quoted(phrase) + " " + reading(option) + " with "
                            + Sample.quoted(site.host)
                    : Sample.name(phrase) + " " + reading(option) + " after its " + Sample.name(site.previous());
        }

        @Override
        public Phrase tree(int option) {
            Site site = sites.get(option);
            Surgery surgery = new Surgery().replace(phrase, unused -> List.of());
            if (isAdjoined(phrase)) {
                surgery.replace(
                        phrase.parent(),
                        level -> List.of(
                                ((Phrase) level).over(level.children().get(0).children())));
            }
            if (site.adjoined) {
                // Function tags and indices stay on the outer level.
                surgery.replace(
                        site.host,
                        host -> List.of(((Phrase) host)
                                .over(List.of(new Phrase(host.label().bare(), host.children()), phrase.tree()))));
            } else {
                surgery.replace(site.previous(), previous -> List.of(previous, phrase.tree()));
            }
            return surgery.on(sample);
        }
    }
}
