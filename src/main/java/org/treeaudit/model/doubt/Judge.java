package org.treeaudit.model.doubt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.treeaudit.derivation.Grammar;
import org.treeaudit.parallel.Workers;
import org.treeaudit.tree.Label;
import org.treeaudit.tree.Phrase;
import org.treeaudit.tree.Span;

/**
 * Judges each decision in a tree, given all the others, by models that have seen neither its sentence nor a copy of it.
 * Threads may share one.
 */
public final class Judge {
    private static final double CONFIDENT = 2;
    private static final double NEGLIGIBLE = -5;
    private static final double MOST_SURPRISE = 14;
    private static final int MOST_TRIED = 12;

    /**
     * A choice that has more than one likely option.
     *
     * @param lead of the best option against the annotator's
     * @param surprise the negative log probability of the annotator's
     */
    private record Verdict(LayerModel model, Choice choice, int best, double lead, double surprise) {
        boolean isSameAs(Verdict other) {
            return model.equals(other.model)
                    && choice.span().equals(other.choice.span())
                    && choice.outcome(0) == other.choice.outcome(0)
                    && choice.outcome(best) == other.choice.outcome(other.best);
        }
    }

    /** A doubt, with the leaves that its mend bears on, and the verdicts that it leaves there. */
    private record Tried(Verdict verdict, Doubt doubt, Span leaves, List<Verdict> left) {
        boolean leaves(Tried weaker) {
            Span one = verdict.choice.span();
            Span other = weaker.verdict.choice.span();
            // Where a mend adds or drops an empty element, later places are counted differently.
            if (doubt.proposed().width() != doubt.sample().tree().width() && other.end() > one.start()) {
                return other.start() > one.end();
            }
            return !Window.overlap(other, leaves)
                    || left.stream().anyMatch(each -> each.lead >= CONFIDENT && each.isSameAs(weaker.verdict));
        }
    }

    private final Choices choices;
    private final Grammar grammar;
    private final Map<Layer, LayerModel> models = new LinkedHashMap<>();

    public Judge(Choices choices, List<Sample> samples, Grammar grammar) {
        this.choices = choices;
        this.grammar = grammar;
        // A hash shuffles them, so that the last files do not have the last word.
        List<Sample> shuffled =
                samples.stream().sorted(Comparator.comparingInt(Sample::text)).toList();
        Workers.map(
                choices.layers.iterator(),
                1,
                layer -> LayerModel.learnt(layer, shuffled),
                model -> models.put(model.layer(), model));
    }

    public Opinion opinion(Sample sample) {
        return new Opinion(sample);
    }

    private List<Verdict> verdicts(Sample sample, Span leaves) {
        List<Verdict> verdicts = new ArrayList<>();
        for (LayerModel model : models.values()) {
            model.eachOpen(sample, leaves, choice -> {
                double[] leads = model.weights().leads(choice, sample);
                double odds = 0;
                for (int option = 1; option < leads.length; option++) {
                    odds += leads[option] < NEGLIGIBLE ? 0 : StrictMath.exp(leads[option]);
                }
                if (odds > 0) {
                    int best = best(leads);
                    verdicts.add(new Verdict(
                            model, choice, best, leads[best], Math.min(MOST_SURPRISE, StrictMath.log1p(odds))));
                }
            });
        }
        return verdicts;
    }

    private static int best(double[] leads) {
        int best = 0;
        for (int option = 1; option < leads.length; option++) {
            best = leads[option] > leads[best] ? option : best;
        }
        return best;
    }

    private static double surprise(List<Verdict> verdicts, Span leaves) {
        double sum = 0;
        for (Verdict verdict : verdicts) {
            sum += Window.overlap(verdict.choice.span(), leaves) ? verdict.surprise : 0;
        }
        return sum;
    }

    /** A new or relabelled bracket gets the function tags that suit it. */
    private Sample withFunctions(Sample sample, Span span, String category) {
        List<Phrase> better = new ArrayList<>();
        choices.functions.each(sample, span, choice -> {
            if (choice.span().equals(span)
                    && Label.of(choice.reading(0)).category().equals(category)) {
                double[] leads =
                        requireNonNull(models.get(choices.functions)).weights().leads(choice, sample);
                if (leads[best(leads)] > 1) {
                    better.add(choice.tree(best(leads)));
                }
            }
        });
        return better.isEmpty() ? sample : new Sample(grammar.decompose(better.get(0)));
    }

    /** What the models make of one tree. */
    public final class Opinion {
        private final Sample sample;
        private final List<Verdict> verdicts;

        private Opinion(Sample sample) {
            this.sample = sample;
            verdicts = verdicts(sample, sample.derivation().root().span());
        }

        /** How much less surprising another annotation of the sentence is, in nats. */
        public double gain(Phrase tree) {
            Sample other = new Sample(grammar.decompose(tree));
            Window window = Window.between(sample, other);
            return surprise(verdicts, window.in(sample))
                    - surprise(verdicts(other, window.in(other)), window.in(other));
        }

        /** The strongest first. One error makes the decisions around it look wrong too, so a doubt that a stronger one's mend removes is left out. */
        public List<Doubt> doubts() {
            List<Tried> kept = new ArrayList<>();
            verdicts.stream()
                    .filter(verdict -> verdict.lead >= CONFIDENT)
                    .sorted(Comparator.comparingDouble(verdict -> -verdict.lead))
                    .limit(MOST_TRIED)
                    .map(this::tried)
                    .filter(tried -> tried.doubt.gain() > 0)
                    .sorted(Comparator.comparingDouble(tried -> -tried.doubt.gain()))
                    .forEachOrdered(tried -> {
                        if (kept.stream().allMatch(stronger -> stronger.leaves(tried))) {
                            kept.add(tried);
                        }
                    });
            return kept.stream().map(Tried::doubt).toList();
        }

        private Tried tried(Verdict verdict) {
            Choice choice = verdict.choice;
            Sample mended = new Sample(grammar.decompose(choice.tree(verdict.best)));
            if (verdict.model.layer().equals(choices.brackets)) {
                mended = withFunctions(mended, choice.span(), choice.reading(verdict.best));
            }
            Window window = Window.between(sample, mended).with(sample, choice.span());
            List<Verdict> left = verdicts(mended, window.in(mended));
            double after = surprise(left, window.in(mended));
            Doubt doubt = new Doubt(
                    sample,
                    choice,
                    verdict.best,
                    Math.min(MOST_SURPRISE, verdict.lead),
                    surprise(verdicts, window.in(sample)) - after,
                    verdict.model.routines().peers(choice),
                    mended.tree());
            return new Tried(verdict, doubt, window.in(sample), left);
        }
    }
}
