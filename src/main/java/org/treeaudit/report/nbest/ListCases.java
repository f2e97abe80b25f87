package org.treeaudit.report.nbest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Node;
import org.treeaudit.nbest.ScoredList;
import org.treeaudit.report.Prose;
import org.treeaudit.report.cases.Case;
import org.treeaudit.report.cases.CasePool;
import org.treeaudit.report.page.Key;
import org.treeaudit.scoring.SentenceScore;
import org.treeaudit.scoring.SentenceScorer;
import org.treeaudit.tree.Leaf;

/** Gathers the sentences that the report of {@code nbest} can show: the gold beside the first parse and the best. */
final class ListCases {
    static final String MENDABLE = "mendable";
    static final String IN_NONE = "in-none";
    /** More words than a quotation shows. */
    private static final int QUOTED = 40;

    final CasePool pool = new CasePool();
    private final SentenceScorer scorer;

    ListCases(SentenceScorer scorer) {
        this.scorer = scorer;
    }

    /** With the empty string for a construction, the key of all of them. */
    static Key key(String system, String fate, String construction) {
        return new Key(
                system + "/" + fate + "/" + construction,
                (construction.isEmpty() ? "Gold" : construction) + " brackets that "
                        + (fate.equals(MENDABLE)
                                ? "reranking " + system + " could mend"
                                : "no parse of " + system + " has"));
    }

    private static List<String> keys(String system, ScoredList.GoldBracket bracket) {
        String fate = bracket.inAny() ? MENDABLE : IN_NONE;
        return List.of(
                key(system, fate, bracket.construction()).id(),
                key(system, fate, "").id());
    }

    /** The review is the address of the sentence's whole list. */
    void add(String system, ScoredList list, String review) {
        List<ScoredList.GoldBracket> shown = list.brackets().stream()
                .filter(bracket -> !bracket.inAny() || (bracket.inBest() && !bracket.inFirst()))
                .toList();
        if (!shown.isEmpty()) {
            List<ScoredList.Scored> parses =
                    list.best().rank() == 1 ? List.of(list.first()) : List.of(list.first(), list.best());
            // A case has three trees where the pool reckons with two.
            pool.offer(
                    list.length() * 3 / 2,
                    shown.size(),
                    shown.stream()
                            .flatMap(bracket -> keys(system, bracket).stream())
                            .collect(Collectors.toSet()),
                    () -> caseOf(system, parses, shown, review));
        }
    }

    private Case caseOf(
            String system, List<ScoredList.Scored> parses, List<ScoredList.GoldBracket> brackets, String review) {
        List<SentenceScore> scores =
                parses.stream().map(parse -> scorer.score(parse.pairing())).toList();
        Derivation gold = scores.get(0).pair().a().derivation();
        List<Case.View> views = new ArrayList<>(
                List.of(new Case.View("gold", scores.get(0).gold().place(), gold)));
        List<Case.Finding> findings = new ArrayList<>();
        for (ScoredList.GoldBracket bracket : brackets) {
            Node node = gold.nodes().get(bracket.serial());
            findings.add(new Case.Finding(
                    keys(system, bracket),
                    bracket.construction() + " over "
                            + Prose.quoted(gold.leaves().subList(node.start(), node.end()).stream()
                                    .limit(QUOTED)
                                    .map(leaf -> ((Leaf) leaf.tree()).word())
                                    .collect(Collectors.joining(" ")))
                            + (bracket.inAny() ? " is in the best parse, not in the first" : " is in no parse"),
                    false,
                    List.of(new Case.Focus(0, bracket.construction(), node.span(), List.of(), List.of(node)))));
        }
        for (int i = 0; i < parses.size(); i++) {
            views.add(new Case.View(
                    system + ", rank " + parses.get(i).rank(),
                    parses.get(i).pairing().b().stream()
                            .findFirst()
                            .orElse(scores.get(i).gold())
                            .place(),
                    scores.get(i).pair().b().derivation()));
        }
        String note = parses.stream()
                .map(parse -> parse.failed()
                        ? "There is no parse at rank " + parse.rank() + "."
                        : "Rank " + parse.rank() + " has F1 "
                                + Prose.percent(parse.counts().f1()) + ".")
                .collect(Collectors.joining(" "));
        return new Case(scores.get(0).gold().id(), note, review, views, findings);
    }
}
