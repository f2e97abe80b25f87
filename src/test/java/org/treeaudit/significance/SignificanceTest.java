package org.treeaudit.significance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignificanceTest {
    private static Column column(int[][] rows) {
        Column column = new Column();
        for (int i = 0; i < rows.length; i++) {
            column.add(i, rows[i][0], rows[i][1]);
        }
        return column;
    }
    /** Sentences of a system that finds each gold bracket with this chance. Some have no bracket at all. */
    private static int[][] system(int sentences, double skill, Random random) {
        int[][] rows = new int[sentences][];
        for (int i = 0; i < sentences; i++) {
            int gold = i % 9;
            int matched = (int) IntStream.range(0, gold)
                    .filter(unused -> random.nextDouble() < skill)
                    .count();
            rows[i] = new int[] {matched, gold + matched + random.nextInt(3)};
        }
        return rows;
    }

    private static double gap(int[][] a, int[][] b, IntPredicate swapped) {
        double[] sums = new double[4];
        for (int i = 0; i < a.length; i++) {
            int first = swapped.test(i) ? 2 : 0;
            sums[first] += a[i][0];
            sums[first + 1] += a[i][1];
            sums[2 - first] += b[i][0];
            sums[3 - first] += b[i][1];
        }
        return Math.abs(2 * sums[0] / sums[1] - 2 * sums[2] / sums[3]);
    }

    @Test
    void bothMethodsAgreeWithTryingEverySwap() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            int[][] a = system(11, 0.85, random);
            int[][] b = system(11, 0.7, random);
            double observed = gap(a, b, i -> false);
            double wanted = IntStream.range(0, 1 << 11)
                            .filter(mask -> gap(a, b, i -> (mask >> i & 1) == 1) >= observed - 1e-12)
                            .count()
                    / 2048.0;
            Randomization test = new Randomization(column(a), column(b));
            Randomization.Result result = test.test(10_000, new SplittableRandom(trial));
            assertThat(result.exact()).isTrue();
            assertThat(result.p()).isBetween(wanted - 1e-9, wanted + 1e-9);
            assertThat(test.sample(20_000, new SplittableRandom(trial))).isBetween(wanted - 0.015, wanted + 0.015);
        }
    }

    @Test
    void systemsMadeByShufflingOnePairAreToldApartAtTheNominalRate() {
        Random random = new Random(2);
        int[][] good = system(400, 0.9, random);
        int[][] poor = system(400, 0.7, random);
        assertThat(new Randomization(column(good), column(poor))
                        .test(999, new SplittableRandom(0))
                        .p())
                .isEqualTo(0.001);
        int rejected = 0;
        for (int trial = 0; trial < 1000; trial++) {
            int[][] a = good.clone();
            int[][] b = poor.clone();
            for (int i = 0; i < a.length; i++) {
                if (random.nextBoolean()) {
                    a[i] = poor[i];
                    b[i] = good[i];
                }
            }
            rejected += new Randomization(column(a), column(b))
                                    .test(399, new SplittableRandom(trial))
                                    .p()
                            <= Significance.LEVEL
                    ? 1
                    : 0;
        }
        assertThat(rejected).isBetween(32, 68);
    }

    @Test
    void theOrderOfTheSystemsDoesNotMatter() {
        Column a = column(system(200, 0.8, new Random(3)));
        Column b = column(system(200, 0.8, new Random(4)));
        assertThat(new Randomization(a, b).test(1000, new SplittableRandom(1)))
                .isEqualTo(new Randomization(b, a).test(1000, new SplittableRandom(1)));
        assertThat(new Randomization(a, a).test(1000, new SplittableRandom(1)))
                .isEqualTo(new Randomization.Result(1, true, 0));
    }

    @Test
    void intervalsHaveTheWidthThatTheDeltaMethodGivesOnBothSidesOfTheSwitch() {
        for (int sentences : new int[] {Bootstrap.MOST_DRAWN_SINGLY / 2, 20 * Bootstrap.MOST_DRAWN_SINGLY}) {
            int[][] rows = system(sentences, 0.8, new Random(5));
            Column column = column(rows);
            double score = column.score().orElseThrow();
            double margin = 1.96
                    * Math.sqrt(Arrays.stream(rows)
                            .mapToDouble(row -> Math.pow(2 * row[0] - score * row[1], 2))
                            .sum())
                    / column.total();
            Interval interval =
                    Bootstrap.interval(column, 4000, new SplittableRandom(1)).orElseThrow();
            assertThat((score - interval.low()) / margin).isBetween(0.92, 1.08);
            assertThat((interval.high() - score) / margin).isBetween(0.92, 1.08);
        }
    }

    @Test
    void aFewSentencesGiveNoInterval() {
        assertThat(Bootstrap.interval(column(new int[][] {{1, 2}, {1, 3}}), 1000, new SplittableRandom(1)))
                .isEmpty();
    }

    @Test
    void holmStepsDownAndNeverFalls() {
        assertThat(Holm.adjust(0.25, 0.015625, 0.75, 0.1875)).containsExactly(0.5625, 0.0625, 0.75, 0.5625);
    }

    @Test
    void mergedSentencesAreOneUnit() {
        Column merged = column(new int[][] {{1, 2}, {2, 5}, {3, 7}}).by(sentence -> sentence == 2 ? 0 : sentence);
        assertThat(List.of(merged.size(), merged.matched(0), merged.total(0), merged.total(1)))
                .containsExactly(2, 4, 9, 5);
    }
}
