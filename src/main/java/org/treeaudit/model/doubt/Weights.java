package org.treeaudit.model.doubt;

import java.util.Arrays;

/**
 * The log-linear models of one layer, one for each fold of the corpus, learnt by AdaGrad from all the other folds.
 * A feature's weights in all folds lie side by side, so learning them together costs little more than learning one.
 */
final class Weights {
    private static final int FOLDS = 4;
    private static final float RATE = 0.2f;
    private static final float DAMPING = 0.3f;
    private static final int MOST_SLOTS = 1 << 19;

    /** An option that is this far behind the right one, in log odds, teaches nothing. */
    private static final float SETTLED = 5;

    private final float[] weights;
    private final int mask;

    Weights(int trees) {
        int slots = (int) Math.min(MOST_SLOTS, Long.highestOneBit(512L * trees + 1));
        mask = slots - 1;
        weights = new float[slots * FOLDS];
    }

    private static int fold(Sample sample) {
        return Math.floorMod(sample.text(), FOLDS);
    }

    /** Those of all options are found before any weight is read, so that the reads overlap. A lone option needs none. */
    private int[][] slots(Choice choice) {
        int[][] slots = new int[choice.options()][];
        for (int option = 0; option < slots.length && slots.length > 1; option++) {
            slots[option] = slots(choice, option);
        }
        return slots;
    }

    private int[] slots(Choice choice, int option) {
        int[] features = choice.features(option);
        int[] parts = choice.partFeatures(option);
        int outcome = choice.outcome(option);
        int[] slots = new int[features.length + parts.length];
        for (int i = 0; i < features.length; i++) {
            slots[i] = ((features[i] + i * 0x632be5ab ^ outcome) * 0x9e3779b1 >>> 12 & mask) * FOLDS;
        }
        for (int i = 0; i < parts.length; i++) {
            slots[features.length + i] = (Hashes.of(parts[i], i) & mask) * FOLDS;
        }
        return slots;
    }

    private float score(int[] slots, int fold) {
        float[] all = weights;
        float sum = 0;
        for (int slot : slots) {
            sum += all[slot + fold];
        }
        return sum;
    }

    /** In each fold. The four sums wait for memory together. */
    private float[] scores(int[] slots) {
        float[] all = weights;
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        for (int slot : slots) {
            first += all[slot];
            second += all[slot + 1];
            third += all[slot + 2];
            fourth += all[slot + 3];
        }
        return new float[] {first, second, third, fourth};
    }

    /** The log odds of each option against the one that was taken, by the model that has not seen this sentence. */
    double[] leads(Choice choice, Sample sample) {
        int fold = fold(sample);
        int[][] slots = slots(choice);
        double[] leads = new double[slots.length];
        float own = leads.length == 1 ? 0 : score(slots[0], fold);
        for (int option = 1; option < leads.length; option++) {
            leads[option] = score(slots[option], fold) - own;
        }
        return leads;
    }

    /** Holds what only learning needs. It is for one thread. */
    final class Learner {
        private final float[] squares = new float[weights.length];

        Learner() {
            Arrays.fill(squares, DAMPING);
        }

        /** Whether the choice had anything to teach. */
        boolean learn(Choice choice, Sample sample) {
            int[][] slots = slots(choice);
            if (slots.length == 1) {
                return false;
            }
            int heldOut = fold(sample);
            float[][] scores = new float[slots.length][];
            for (int option = 0; option < slots.length; option++) {
                scores[option] = scores(slots[option]);
            }
            int options = 1;
            for (int option = 1; option < slots.length; option++) {
                if (scores[option][heldOut] > scores[0][heldOut] - SETTLED) {
                    slots[options] = slots[option];
                    scores[options++] = scores[option];
                }
            }
            for (int fold = 0; fold < FOLDS && options > 1; fold++) {
                if (fold != heldOut) {
                    learn(slots, scores, options, fold);
                }
            }
            return options > 1;
        }

        /** The first option is the right one, and the others up to the count are its rivals. */
        private void learn(int[][] slots, float[][] scores, int options, int fold) {
            float[] odds = new float[options];
            float others = 0;
            for (int i = 1; i < options; i++) {
                odds[i] = (float) StrictMath.exp(Math.min(scores[i][fold] - scores[0][fold], 30));
                others += odds[i];
            }
            step(slots[0], fold, others / (1 + others));
            for (int i = 1; i < options; i++) {
                step(slots[i], fold, -odds[i] / (1 + others));
            }
        }

        private void step(int[] slots, int fold, float gradient) {
            float[] all = weights;
            float[] sums = squares;
            float square = gradient * gradient;
            float step = RATE * gradient;
            for (int slot : slots) {
                float sum = sums[slot + fold] + square;
                sums[slot + fold] = sum;
                all[slot + fold] += step / (float) Math.sqrt(sum);
            }
        }
    }
}
