package org.treeaudit.model.doubt;

import java.util.List;

/**
 * Finds the choices of one layer that go the way that nearly all go in their setting. They are most of a treebank.
 * None is doubted, and a few teach as much as all.
 */
final class Routines {
    private static final int FEWEST = 8;
    private static final int FOR_EACH_EXCEPTION = 60;
    private static final int LESSONS = 24;
    private static final int LESSONS_FOR_EACH_EXCEPTION = 12;

    private final Counts counts = new Counts();

    Routines(Layer layer, List<Sample> samples) {
        samples.forEach(sample -> layer.each(sample, this::count));
    }

    private void count(Choice choice) {
        int taken = choice.taken();
        counts.add(choice.outcome(0));
        for (int number = 0; number < Choice.SETTINGS; number++) {
            int setting = choice.setting(number) + number;
            counts.add(setting);
            counts.add(Hashes.of(setting, taken));
        }
    }

    /** How many choices have the same outcome. */
    int peers(Choice choice) {
        return counts.get(choice.outcome(0));
    }

    /** One in how many of such choices is worth learning from; 0 if it is no routine. */
    int thinning(Choice choice) {
        int taken = choice.taken();
        for (int number = 0; number < Choice.SETTINGS; number++) {
            int setting = choice.setting(number) + number;
            int alike = counts.get(Hashes.of(setting, taken));
            int exceptions = alike < FEWEST ? alike : Math.max(0, counts.get(setting) - alike);
            if (alike >= FEWEST + (long) FOR_EACH_EXCEPTION * exceptions) {
                return 1 + alike / (LESSONS + LESSONS_FOR_EACH_EXCEPTION * exceptions);
            }
        }
        return 0;
    }
}
