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

    /** The log odds of each option against the one that was taken, by the model that has not seen this sentence. */
    double[] leads(Choice choice, Sample sample) {
        int fold = fold(sample);
        double[] leads = new double[choice.options()];
        float own = leads.length == 1 ? 0 : score(slots(choice, 0), fold);
        for (int option = 1; option < leads.length; option++) {
            leads[option] = score(slots(choice, option), fold) - own;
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
            if (choice.options() == 1) {
                return false;
            }
            int heldOut = fold(sample);
            int[] own = slots(choice, 0);
            float settled = score(own, heldOut) - SETTLED;
            int[][] rivals = new int[choice.options() - 1][];
            int count = 0;
            for (int option = 1; option <= rivals.length; option++) {
                rivals[count] = slots(choice, option);
                count += score(rivals[count], heldOut) > settled ? 1 : 0;
            }
            float[] odds = new float[count];
            for (int fold = 0; fold < FOLDS && count > 0; fold++) {
                if (fold != heldOut) {
                    learn(own, rivals, odds, fold);
                }
            }
            return count > 0;
        }

        private void learn(int[] own, int[][] rivals, float[] odds, int fold) {
            float score = score(own, fold);
            float others = 0;
            for (int i = 0; i < odds.length; i++) {
                odds[i] = (float) StrictMath.exp(Math.min(score(rivals[i], fold) - score, 30));
                others += odds[i];
            }
            step(own, fold, others / (1 + others));
            for (int i = 0; i < odds.length; i++) {
                step(rivals[i], fold, -odds[i] / (1 + others));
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
