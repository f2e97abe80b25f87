package org.treeaudit.model.doubt;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.treeaudit.tree.Span;

/** What a treebank teaches about one layer. Threads may share one. */
record LayerModel(Layer layer, Routines routines, Weights weights) {
    /** No tree is read a second time after this many readings: a large treebank repeats its lessons itself. */
    private static final int ENOUGH_TREES = 24_000;

    /** The samples are learnt in the order given, and the choices that taught something once more. */
    static LayerModel learnt(Layer layer, List<Sample> samples) {
        LayerModel model = new LayerModel(layer, new Routines(layer, samples), new Weights(samples.size()));
        Weights.Learner learner = model.weights.new Learner();
        BitSet instructive = new BitSet();
        int[] seen = {0};
        samples.forEach(sample -> layer.each(sample, choice -> {
            int number = seen[0]++;
            int thinning = model.routines.thinning(choice);
            if ((thinning <= 1 || Hashes.of(number, 0) % thinning == 0) && learner.learn(choice, sample)) {
                instructive.set(number);
            }
        }));
        seen[0] = 0;
        samples.stream()
                .limit(Math.max(0, ENOUGH_TREES - samples.size()))
                .forEachOrdered(sample -> layer.each(sample, choice -> {
                    if (instructive.get(seen[0]++)) {
                        learner.learn(choice, sample);
                    }
                }));
        return model;
    }

    /** Visits the choices that overlap some leaves and are no routine. */
    void eachOpen(Sample sample, Span leaves, Consumer<Choice> visit) {
        layer.each(sample, leaves, choice -> {
            if (routines.thinning(choice) == 0 && Window.overlap(choice.span(), leaves)) {
                visit.accept(choice);
            }
        });
    }
}
