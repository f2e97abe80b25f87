package org.treeaudit.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.treeaudit.derivation.Derivation;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.Category;
import org.treeaudit.model.doubt.Traces;
import org.treeaudit.tree.Digest;
import org.treeaudit.tree.Leaf;
import org.treeaudit.tree.Phrase;
import org.treeaudit.treebank.Sentence;

/**
 * An occurrence that is annotated against the majority of its like, or against the model.
 *
 * @param model the occurrence of the majority that is most like it; itself, if there is no majority
 * @param likelihood a rank score: the higher, the likelier an error
 * @param varies whether the same words are annotated otherwise elsewhere
 */
public record Suspect(
        Occurrence occurrence,
        Variation variation,
        Occurrence model,
        double likelihood,
        boolean varies,
        Optional<Objection> objection) {
    Suspect(Occurrence occurrence, Variation variation, Occurrence model, double likelihood) {
        this(occurrence, variation, model, likelihood, true, Optional.empty());
    }

    public List<EvidenceSource> sources() {
        return objection.isEmpty()
                ? List.of(EvidenceSource.VARIATION)
                : varies ? List.of(EvidenceSource.VARIATION, EvidenceSource.MODEL) : List.of(EvidenceSource.MODEL);
    }

    public boolean isWorthReading() {
        return likelihood >= Ranking.WORTH_READING;
    }

    /** One copy's whole tree, mended. There is none if the mend does not fit it, or would part a trace from its antecedent. */
    public Optional<Phrase> mended(Sentence copy) {
        Predicate<Leaf> isEmpty = occurrence.tree().isEmpty();
        Optional<Phrase> tree = variation.isProposed()
                ? objection.filter(found -> !found.mend().isEmpty()).map(Objection::proposed)
                : Rebracketing.of(occurrence, variation)
                        .map(plain -> Restoration.of(copy.tree(), plain, occurrence.tree()));
        return tree.filter(mended -> !mended.equals(copy.tree()) && !Traces.breaksLink(copy.tree(), mended, isEmpty));
    }
    /** The words that differ. */
    public Occurrence difference() {
        return occurrence.part(variation.difference());
    }

    /** The mend of the first sentence that has this tree. */
    public String mend() {
        return mend(occurrence.tree().copies().get(0));
    }

    /** The better bracketing over one copy's own words, with that copy's empty elements and indices. */
    public String mend(Sentence copy) {
        return variation.isProposed() ? objection.orElseThrow().mend() : new Mend(occurrence, variation, copy).text();
    }

    Suspect with(double other) {
        return new Suspect(occurrence, variation, model, other, varies, objection);
    }

    /** Made from the sentence's words and the annotation of the difference alone, so that no edit elsewhere changes it. */
    public String id() {
        return id(difference(), variation.category());
    }

    /** The id that it has once other things in its tree are mended, if the words stay. */
    public Optional<String> idIn(Phrase mended, Grammar grammar) {
        IndexedTree own = occurrence.tree();
        Derivation plain = grammar.decompose(CorpusIndex.plain(mended, own.isEmpty()));
        IndexedTree tree =
                new IndexedTree(own.number(), plain, own.words(), own.copies(), own.isEmpty(), own.usualOrder());
        return plain.leaves().size() == own.words().count()
                ? Optional.of(id(
                        new Occurrence(tree, difference().start(), difference().end()), variation.category()))
                : Optional.empty();
    }

    static String id(Occurrence difference, Category category) {
        String annotation = difference.nodes().stream()
                .filter(node -> difference.span().contains(node.span()))
                .map(node -> node.label() + "/" + node.tree().width())
                .collect(Collectors.joining(" "));
        return "f"
                + Digest.of(
                        String.join(
                                "\n",
                                difference
                                        .tree()
                                        .text(difference
                                                .tree()
                                                .derivation()
                                                .root()
                                                .span()),
                                difference.start() + " " + difference.end(),
                                category.toString(),
                                annotation),
                        12);
    }
}
