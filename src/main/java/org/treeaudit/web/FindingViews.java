package org.treeaudit.web;

import com.google.gson.Gson;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treeaudit.adjudication.AnnotatedSentence;
import org.treeaudit.adjudication.FindingQueue;
import org.treeaudit.adjudication.MendedCorpus;
import org.treeaudit.adjudication.Ruling;
import org.treeaudit.adjudication.Triage;
import org.treeaudit.adjudication.Verdict;
import org.treeaudit.check.Contrast;
import org.treeaudit.check.EvidenceSource;
import org.treeaudit.check.Finding;
import org.treeaudit.check.Occurrence;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Node;
import org.treeaudit.diff.KindRules;
import org.treeaudit.diff.Move;
import org.treeaudit.diff.Side;
import org.treeaudit.files.InputException;
import org.treeaudit.format.brackets.BracketWriter;
import org.treeaudit.format.texttree.Direction;
import org.treeaudit.report.Prose;
import org.treeaudit.report.page.FileNames;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Place;
import org.treeaudit.tree.Span;
import org.treeaudit.tree.WordOrder;
import org.treeaudit.treebank.Sentence;
import org.treeaudit.web.Drawings.Drawing;

/** The state of a triage, as the values that the page is sent. */
final class FindingViews {
    private static final int QUEUED = 30;
    private static final int REHEARSED = 60;
    private static final int OTHERS = 5;
    private static final int CONTEXT = 6;
    private static final int LONGEST = 160;

    record Choice(String value, String name) {}

    record Progress(
            int answered,
            long open,
            List<Boolean> recent,
            int mends,
            @Nullable Integer last,
            int misfits) {}

    /** Some words in their sentence. Its number is that of a finding, or its place among a finding's others. */
    record Row(
            int number,
            String place,
            String before,
            String words,
            String after,
            String direction,
            String note,
            boolean mendable) {}

    record Sides(List<Drawing> previews, List<String> descriptions, String trouble) {}

    record Asked(
            Row row,
            String id,
            String subject,
            String about,
            Sides sides,
            List<String> reasons,
            List<Row> others,
            int allOthers,
            List<Row> examples,
            Map<String, Views.Group> groups,
            String brackets) {}

    record Screen(
            Progress progress, List<Row> queue, @Nullable Asked question) {}

    private final Triage triage;
    private final Drawings drawings;
    private final KindRules kinds;
    private final SortedSet<String> files = new TreeSet<>();
    private final FileNames names;

    FindingViews(Triage triage, Drawings drawings, KindRules kinds) {
        this.triage = triage;
        this.drawings = drawings;
        this.kinds = kinds;
        triage.queue()
                .all()
                .forEach(finding ->
                        finding.copies().forEach(copy -> files.add(copy.source().name())));
        names = new FileNames(triage.corpus().files().stream());
    }

    /** Draws the first questions for no one, so that Java has compiled the work before the first answer waits for it. */
    void rehearse() {
        triage.queue()
                .first(REHEARSED, FindingQueue.Filter.NONE)
                .forEach(number ->
                        new Gson().toJson(screen(FindingQueue.Filter.NONE, Optional.of(number)), Writer.nullWriter()));
    }

    Map<String, List<Choice>> filters() {
        return Map.of(
                "source", choices(triage.queue().all().flatMap(finding -> finding.sources().stream())),
                "category", choices(triage.queue().all().flatMap(finding -> finding.category().stream())),
                "file",
                        files.stream()
                                .map(file -> new Choice(file, names.of(new Place(file, 0))))
                                .toList());
    }

    private static List<Choice> choices(Stream<? extends Enum<?>> values) {
        return values.distinct()
                .sorted()
                .map(value -> new Choice(value.toString(), value.toString()))
                .toList();
    }

    /** With the finding that was asked for, if it is open, or else the first of the queue. */
    Screen screen(FindingQueue.Filter filter, Optional<Integer> wanted) {
        List<Integer> queue = triage.queue().first(QUEUED, filter);
        MendedCorpus corpus = triage.corpus();
        List<List<Ruling>> made = corpus.decisions();
        return new Screen(
                new Progress(
                        triage.queue().steering().answered(),
                        triage.queue().count(filter),
                        triage.queue().steering().recent(),
                        corpus.made(),
                        made.isEmpty() ? null : made.get(made.size() - 1).get(0).decision(),
                        corpus.misfits().size()),
                queue.stream()
                        .map(number -> row(
                                number,
                                triage.finding(number),
                                Grounds.of(triage.finding(number)).subject(),
                                true))
                        .toList(),
                wanted.filter(triage.queue()::isOpen)
                        .or(() -> queue.stream().findFirst())
                        .map(number -> asked(number, filter))
                        .orElse(null));
    }

    private Asked asked(int number, FindingQueue.Filter filter) {
        Finding finding = triage.finding(number);
        Triage.Proposal proposal = triage.proposal(finding);
        Grounds grounds = Grounds.of(finding);
        List<Finding> others = triage.others(number);
        Map<String, Views.Group> groups = new TreeMap<>();
        finding.groups()
                .forEach((group, id) -> groups.put(
                        group.toString(),
                        new Views.Group(id, triage.queue().members(id, filter).size())));
        String about = Stream.of(
                        proposal.sentence().id(),
                        proposal.copies() > 1 ? "in " + proposal.copies() + " identical trees" : "",
                        finding.sources().stream().map(EvidenceSource::toString).collect(Collectors.joining(" and ")),
                        finding.id())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" \u00b7 "));
        return new Asked(
                row(
                        number,
                        proposal.sentence(),
                        finding.words(),
                        Integer.MAX_VALUE,
                        "",
                        proposal.mended().isPresent()),
                finding.id(),
                grounds.subject(),
                about,
                sides(finding, proposal, grounds.own(), grounds.proposed()),
                Stream.concat(grounds.reasons().stream(), since(finding, others.size()).stream())
                        .map(Direction::prose)
                        .toList(),
                others.stream()
                        .limit(OTHERS)
                        .map(other -> row(((Finding.Suspected) other).suspect().occurrence()))
                        .toList(),
                others.size(),
                grounds.examples().stream().map(this::row).toList(),
                groups,
                BracketWriter.indented(proposal.tree()));
    }

    /** The counts of a finding are those of the treebank as it was opened. */
    private static Optional<String> since(Finding finding, int left) {
        int gone = finding instanceof Finding.Suspected suspected
                ? suspected.suspect().variation().majority().occurrences().size() - left
                : 0;
        return Optional.of("You have since changed " + Prose.number(gone) + " of the other occurrences.")
                .filter(unused -> gone > 0);
    }

    /** The trees of a finding, or of one of its others. */
    Sides sides(int number, Optional<Integer> other) {
        Grounds grounds = Grounds.of(triage.finding(number));
        if (other.isEmpty()) {
            return sides(
                    triage.finding(number), triage.proposal(triage.finding(number)), grounds.own(), grounds.proposed());
        }
        Finding finding = triage.others(number).stream()
                .skip(Math.max(0, other.get()))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no such occurrence"));
        return sides(finding, triage.proposal(finding), grounds.proposed(), grounds.own());
    }

    private Sides sides(Finding finding, Triage.Proposal proposal, String from, String to) {
        Optional<Phrase> mended = proposal.mended();
        Optional<Contrast> contrast =
                mended.flatMap(tree -> Contrast.of(proposal.tree(), tree, drawings.grammar(), kinds));
        if (contrast.isPresent()) {
            return new Sides(
                    List.of(
                            side(proposal.tree(), contrast.get(), Side.A),
                            side(mended.orElseThrow(), contrast.get(), Side.B)),
                    List.of(from, to),
                    "");
        }
        return new Sides(
                Stream.concat(Stream.of(proposal.tree()), mended.stream())
                        .map(tree -> alone(finding, tree))
                        .toList(),
                List.of(from, to),
                mended.isPresent()
                        ? ""
                        : proposal.collides()
                                ? "Its mend collides with one that was made in this sentence."
                                : "It has no mend that is certain to fit.");
    }

    private Drawing side(Phrase tree, Contrast contrast, Side side) {
        Move move = contrast.main().mainMove();
        boolean moves = !move.moving(side).isEmpty();
        return drawings.of(new AnnotatedSentence.Preview(
                tree,
                contrast.leaves(side),
                contrast.nodes(side).stream()
                        .map(Node::serial)
                        .distinct()
                        .sorted()
                        .toList(),
                moves ? move.moved(side) : contrast.leaves(side),
                move
                        .host(side)
                        .filter(unused -> moves)
                        .map(host -> host.anchor().serial())
                        .stream()
                        .toList()));
    }

    /** With the node over the finding's words, and its children. */
    private Drawing alone(Finding finding, Phrase tree) {
        Derivation derivation = drawings.grammar().decompose(tree);
        Span leaves = Triage.leaves(finding, derivation);
        Node top = Drawings.top(derivation, leaves);
        List<Integer> nodes = Stream.concat(Stream.of(top), top.children().stream())
                .filter(node -> !node.isRoot() && leaves.contains(node.span()))
                .map(Node::serial)
                .toList();
        return drawings.of(new AnnotatedSentence.Preview(tree, leaves, nodes, leaves, List.of()));
    }

    /** The open findings of a type, pattern or guideline, each with what its mend does. */
    List<Row> group(String id, FindingQueue.Filter filter) {
        return triage.queue().members(id, filter).stream()
                .map(number -> {
                    Grounds grounds = Grounds.of(triage.finding(number));
                    return member(number, triage.finding(number), grounds.own(), grounds.proposed());
                })
                .toList();
    }

    List<Row> others(int number) {
        Grounds grounds = Grounds.of(triage.finding(number));
        List<Finding> others = triage.others(number);
        return IntStream.range(0, others.size())
                .mapToObj(place -> member(place, others.get(place), grounds.proposed(), grounds.own()))
                .toList();
    }

    private Row member(int number, Finding finding, String from, String to) {
        boolean mendable = triage.proposal(finding).mended().isPresent();
        return row(number, finding, mendable ? (from + " \u2192 " + to).strip() : "no mend", mendable);
    }

    private Row row(int number, Finding finding, String note, boolean mendable) {
        return row(number, finding.copies().get(0), finding.words(), CONTEXT, note, mendable);
    }

    private Row row(Occurrence occurrence) {
        return row(
                0,
                occurrence.tree().copies().get(0),
                occurrence.span(),
                CONTEXT,
                occurrence.cover().tree().toString(),
                false);
    }

    /** The span counts the words in the order of their brackets, which a tree with a gap does not speak them in. */
    private Row row(int number, Sentence sentence, Span span, int context, String note, boolean mendable) {
        Phrase spoken = sentence.tree().without(drawings.grammar().profile()::isEmpty);
        List<String> words = spoken.inSentenceOrder().stream().map(Leaf::word).toList();
        Span marked = !spoken.hasPositions()
                ? span
                : Arrays.stream(WordOrder.ranks(spoken), span.start(), span.end())
                        .mapToObj(rank -> new Span(rank, rank + 1))
                        .reduce(Span::cover)
                        .orElse(span);
        int reach = Math.min(context, words.size());
        return new Row(
                number,
                names.of(sentence.place()),
                String.join(" ", words.subList(Math.max(0, marked.start() - reach), marked.start())),
                String.join(" ", words.subList(marked.start(), marked.end())),
                String.join(" ", words.subList(marked.end(), Math.min(words.size(), marked.end() + reach))),
                Direction.of(String.join(" ", words)).attribute(),
                Prose.shortened(note, LONGEST),
                mendable);
    }

    /** Every decision, the latest first; before them, the mends that no longer fit. */
    List<Views.Decided> decisions() {
        List<Views.Decided> all = new ArrayList<>();
        List<List<Ruling>> made = triage.corpus().decisions();
        made.forEach(rulings -> all.add(decided(rulings.get(0), rulings, "")));
        Collections.reverse(all);
        all.addAll(
                0,
                triage.corpus().misfits().stream()
                        .map(misfit -> decided(misfit.ruling(), List.of(misfit.ruling()), misfit.reason()))
                        .toList());
        return all;
    }

    private static Views.Decided decided(Ruling first, List<Ruling> rulings, String misfit) {
        long mends = rulings.stream()
                .filter(ruling -> ruling.verdict() instanceof Verdict.Mend)
                .count();
        String what = mends == 0
                ? "Right as it is"
                : first.verdict() instanceof Verdict.Keep ? "Right, and mended elsewhere" : "Mended";
        String text = what + ": " + Prose.quoted(first.sentence())
                + (rulings.size() > 1 ? " and " + Prose.number(rulings.size() - 1L) + " more" : "");
        return new Views.Decided(first.decision(), first.part(), rulings.size(), Direction.prose(text), misfit);
    }
}
