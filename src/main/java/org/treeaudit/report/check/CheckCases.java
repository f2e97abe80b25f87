package org.treeaudit.report.check;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.treeaudit.check.Contrast;
import org.treeaudit.check.Findings;
import org.treeaudit.check.Occurrence;
import org.treeaudit.check.Oddity;
import org.treeaudit.check.Split;
import org.treeaudit.check.Suspect;
import org.treeaudit.check.Variation;
import org.treeaudit.derivation.Fragment;
import org.treeaudit.derivation.Node;
import org.treeaudit.diff.Side;
import org.treeaudit.report.Prose;
import org.treeaudit.report.cases.Case;
import org.treeaudit.report.cases.CasePool;
import org.treeaudit.tree.Digest;
import org.treeaudit.treebank.Sentence;

/** Gathers the sentences that the report of {@code check} can show, under the keys by which its tables link to them. */
final class CheckCases {
    final CasePool pool = new CasePool();
    final Map<String, Long> files = new TreeMap<>();
    final Map<String, Long> kinds = new TreeMap<>();

    CheckCases(Findings findings) {
        int rank = 0;
        for (Suspect suspect : findings.suspects()) {
            Variation variation = suspect.variation();
            String file = CheckTables.first(suspect.occurrence()).source().name();
            long copies = suspect.occurrence().tree().copies().size();
            files.merge(file, copies, Long::sum);
            kinds.merge(variation.pattern().name(), copies, Long::sum);
            List<String> keys = List.of(
                    variation.type().id(),
                    key("file", file),
                    key("kind", variation.pattern().name()));
            pool.offerRanked(
                    2 * suspect.occurrence().tree().derivation().leaves().size(),
                    rank++,
                    Set.copyOf(keys),
                    () -> caseOf(suspect, keys));
        }
        for (Oddity oddity : findings.oddities()) {
            String key = key("structure", oddity.structure());
            for (Occurrence occurrence : oddity.occurrences()) {
                pool.offerRanked(
                        occurrence.tree().derivation().leaves().size(),
                        rank++,
                        Set.of(key),
                        () -> caseOf(oddity, occurrence, key));
            }
        }
        for (Split split : findings.splits()) {
            pool.offerRanked(
                    split.example().tree().derivation().leaves().size(), 0, Set.of(split.id()), () -> caseOf(split));
        }
    }

    /** A file goes by a hash, so that the address holds no path. */
    static String key(String what, String name) {
        return what + "/" + (what.equals("file") ? Digest.of(name, 10) : name);
    }

    private static Case.View view(String name, Occurrence occurrence) {
        return new Case.View(
                name, CheckTables.first(occurrence).place(), occurrence.tree().derivation());
    }

    private static String note(Suspect suspect) {
        return "Finding " + suspect.id() + "."
                + (suspect.objection().isEmpty()
                        ? ""
                        : " " + CheckTables.reason(suspect) + ". Examples: " + CheckTables.examples(suspect) + ".");
    }

    private static Case caseOf(Split split) {
        Occurrence example = split.example();
        List<Node> nodes = example.nodes().stream()
                .filter(node -> node.span().equals(example.span()))
                .toList();
        return new Case(
                split.sentence().id(),
                "Finding " + split.id() + ".",
                "",
                List.of(new Case.View(
                        "sentence", split.sentence().place(), example.tree().derivation())),
                List.of(new Case.Finding(
                        List.of(split.id()),
                        CheckTables.describe(split),
                        false,
                        List.of(new Case.Focus(0, split.pattern().a(), example.span(), List.of(), nodes)))));
    }

    private static Case proposal(Suspect suspect, List<String> keys) {
        Contrast contrast = suspect.objection().orElseThrow().contrast().get();
        Case.Finding move = Case.Finding.of(
                keys, CheckTables.describe(suspect.variation()), contrast.main().mainMove(), 0, 1);
        Sentence sentence = CheckTables.first(suspect.occurrence());
        return new Case(
                sentence.id(),
                note(suspect),
                "",
                List.of(
                        new Case.View(
                                "suspect", sentence.place(), contrast.spoken().apply(Side.A)),
                        new Case.View(
                                "mended", sentence.place(), contrast.spoken().apply(Side.B))),
                List.of(new Case.Finding(keys, move.title(), false, move.sides())));
    }

    private static Case caseOf(Suspect suspect, List<String> keys) {
        Variation variation = suspect.variation();
        if (variation.isProposed()) {
            return proposal(suspect, keys);
        }
        Occurrence own = suspect.difference();
        Occurrence model = suspect.model().part(variation.difference());
        Case.Finding finding = new Case.Finding(
                keys,
                CheckTables.describe(variation) + " \u2014 "
                        + Prose.quoted(suspect.occurrence().text()),
                false,
                List.of(focus(suspect, Side.A), focus(suspect, Side.B)));
        return new Case(
                CheckTables.first(own).id(),
                note(suspect),
                "",
                List.of(view("suspect", own), view("majority", model)),
                List.of(finding));
    }

    /** Side A is the suspect's. */
    private static Case.Focus focus(Suspect suspect, Side side) {
        Variation variation = suspect.variation();
        Occurrence nucleus = side == Side.A ? suspect.occurrence() : suspect.model();
        Occurrence own = nucleus.part(variation.difference());
        Occurrence other = (side == Side.A ? suspect.model() : suspect.occurrence()).part(variation.difference());
        Occurrence moved = nucleus.part(variation.moved());
        return new Case.Focus(
                side == Side.A ? 0 : 1,
                variation.description().of(side),
                moved.span(),
                variation.shift().isPresent() ? List.of(host(moved)) : List.of(),
                own.differingFrom(other),
                new Fragment(own.nodes().get(0), own.span()));
    }

    /** It is taken from the whole sentence, since it may lie outside the nucleus. */
    private static Node host(Occurrence moved) {
        Node top = moved.nodes().get(0);
        return (top.span().equals(moved.span()) ? top.parent() : top).anchor();
    }

    private static Case caseOf(Oddity oddity, Occurrence occurrence, String key) {
        List<Node> nodes = occurrence.nodes().stream()
                .filter(node -> !node.isLeaf() && node.span().equals(occurrence.span()))
                .toList();
        return new Case(
                CheckTables.first(occurrence).id(),
                "Finding " + oddity.id(occurrence) + ".",
                "",
                List.of(view("sentence", occurrence)),
                List.of(new Case.Finding(
                        List.of(key),
                        oddity.reason(),
                        false,
                        List.of(new Case.Focus(0, oddity.structure(), occurrence.span(), List.of(), nodes)))));
    }
}
