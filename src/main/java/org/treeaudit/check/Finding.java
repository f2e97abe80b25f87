package org.treeaudit.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.treeaudit.check.guideline.Breach;
import org.treeaudit.check.guideline.Breaches;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.diff.Category;
import org.treeaudit.query.NumberedTree;
import org.treeaudit.tree.Digest;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;
import org.treeaudit.treebank.Sentence;

/** What a reviewer needs of a finding, whatever its source. */
public sealed interface Finding {
    /** A guideline is seldom wrong, so its breaches rank with the best suspects. */
    double BREACH = Ranking.WORTH_READING + 5;

    /** The ways in which findings are alike. */
    enum Group {
        TYPE,
        PATTERN,
        GUIDELINE,
        STRUCTURE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Those of every source, the likeliest errors first. Oddities are seldom errors, and come last. */
    static List<Finding> all(Findings findings) {
        List<Finding> all = new ArrayList<>();
        Breaches breaches = findings.guidelines();
        breaches.all().forEach(breach -> all.add(new Breached(breach, breaches.grammar())));
        findings.suspects().forEach(suspect -> all.add(new Suspected(suspect)));
        findings.splits().forEach(split -> all.add(new Divided(split)));
        all.sort(Comparator.comparingDouble(finding -> -finding.likelihood()));
        double least = all.isEmpty() ? 0 : all.get(all.size() - 1).likelihood();
        for (Oddity oddity : findings.oddities()) {
            oddity.occurrences().forEach(occurrence -> all.add(new Odd(oddity, occurrence, least)));
        }
        return all;
    }

    String id();

    List<EvidenceSource> sources();

    /** On the scale of {@link Suspect#likelihood()}. */
    double likelihood();

    /** The sentences that have it. */
    List<Sentence> copies();

    /** Its words, counted without empty elements. */
    Span words();

    default Optional<Category> category() {
        return Optional.empty();
    }

    /** The ids of the groups that it belongs to. */
    default Map<Group, String> groups() {
        return Map.of();
    }

    /** One copy's whole tree with the mend made, if there is one. */
    default Optional<Phrase> mended(Sentence copy) {
        return Optional.empty();
    }

    /** Of variation or the model. */
    record Suspected(Suspect suspect) implements Finding {
        @Override
        public String id() {
            return suspect.id();
        }

        @Override
        public List<EvidenceSource> sources() {
            return suspect.sources();
        }

        @Override
        public double likelihood() {
            return suspect.likelihood();
        }

        @Override
        public List<Sentence> copies() {
            return suspect.occurrence().tree().copies();
        }

        @Override
        public Span words() {
            return suspect.difference().span();
        }

        @Override
        public Optional<Category> category() {
            return Optional.of(suspect.variation().category());
        }

        @Override
        public Map<Group, String> groups() {
            Variation variation = suspect.variation();
            return Map.of(
                    Group.TYPE,
                    variation.type().id(),
                    Group.PATTERN,
                    variation.pattern().id());
        }

        @Override
        public Optional<Phrase> mended(Sentence copy) {
            return suspect.mended(copy);
        }

        /** The occurrences of the majority, each with the suspect's reading as its mend. */
        public List<Suspected> others() {
            Variation own = suspect.variation();
            Variation turned = new Variation(
                    own.majority(),
                    own.minority(),
                    own.comparison(),
                    own.difference(),
                    own.category(),
                    own.kind(),
                    own.shown(),
                    own.typeIds(),
                    own.pattern(),
                    own.inWords(),
                    own.shift());
            return own.majority().occurrences().stream()
                    .map(other -> new Suspected(new Suspect(other, turned, suspect.occurrence(), suspect.likelihood())))
                    .toList();
        }
    }

    /** Of a guideline. */
    record Breached(Breach breach, Grammar grammar) implements Finding {
        @Override
        public String id() {
            return breach.id();
        }

        @Override
        public List<EvidenceSource> sources() {
            return List.of(EvidenceSource.GUIDELINE);
        }

        @Override
        public double likelihood() {
            return breach.count() == 1 ? BREACH : Ranking.WORTH_READING;
        }

        @Override
        public List<Sentence> copies() {
            return List.of(breach.sentence());
        }

        @Override
        public Span words() {
            NumberedTree tree = new NumberedTree(breach.sentence(), grammar);
            return tree.derivation().spoken(tree.derived(breach.node()).span());
        }

        @Override
        public Map<Group, String> groups() {
            return Map.of(Group.GUIDELINE, breach.guideline().id());
        }

        @Override
        public Optional<Phrase> mended(Sentence copy) {
            return breach.mended(grammar);
        }
    }

    /** One occurrence of an odd structure. */
    record Odd(Oddity oddity, Occurrence occurrence, double likelihood) implements Finding {
        @Override
        public String id() {
            return oddity.id(occurrence);
        }

        @Override
        public List<EvidenceSource> sources() {
            return List.of(EvidenceSource.ODDITY);
        }

        @Override
        public List<Sentence> copies() {
            return occurrence.tree().copies();
        }

        @Override
        public Span words() {
            return occurrence.span();
        }

        @Override
        public Optional<Category> category() {
            return Optional.of(Category.STRUCTURE);
        }

        @Override
        public Map<Group, String> groups() {
            return Map.of(Group.STRUCTURE, "o" + Digest.of(oddity.structure(), 10));
        }
    }

    /** A decision that divides the files, at its example. */
    record Divided(Split split) implements Finding {
        @Override
        public String id() {
            return split.id();
        }

        @Override
        public List<EvidenceSource> sources() {
            return List.of(EvidenceSource.SYSTEMATIC);
        }

        @Override
        public double likelihood() {
            return Ranking.WORTH_READING;
        }

        @Override
        public List<Sentence> copies() {
            return List.of(split.sentence());
        }

        @Override
        public Span words() {
            return split.example().span();
        }
    }
}
