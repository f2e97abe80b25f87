package org.treeaudit.model.doubt;

import java.util.ArrayList;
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

    /** One way in which choices go in one setting. */
    private record Habit(int setting, int key) {}

    private final Counts outcomes = new Counts();

    /** By the keys of the habits that are routines. */
    private final Counts thinnings = new Counts();

    Routines(Layer layer, List<Sample> samples) {
        Counts counts = new Counts();
        List<Habit> habits = new ArrayList<>();
        samples.forEach(sample -> layer.each(sample, choice -> {
            int taken = choice.taken();
            outcomes.add(choice.outcome(0));
            for (int number = 0; number < Choice.SETTINGS; number++) {
                int setting = choice.setting(number) + number;
                int key = Hashes.of(setting, taken);
                counts.add(setting);
                if (counts.add(key) == FEWEST) {
                    habits.add(new Habit(setting, key));
                }
            }
        }));
        for (Habit habit : habits) {
            int alike = counts.get(habit.key);
            int exceptions = Math.max(0, counts.get(habit.setting) - alike);
            if (alike >= FEWEST + (long) FOR_EACH_EXCEPTION * exceptions) {
                thinnings.add(habit.key, 1 + alike / (LESSONS + LESSONS_FOR_EACH_EXCEPTION * exceptions));
            }
        }
    }

    /** How many choices have the same outcome. */
    int peers(Choice choice) {
        return outcomes.get(choice.outcome(0));
    }

    /** One in how many of such choices is worth learning from; 0 if it is no routine. */
    int thinning(Choice choice) {
        int taken = choice.taken();
        int thinning = 0;
        for (int number = 0; number < Choice.SETTINGS && thinning == 0; number++) {
            thinning = thinnings.get(Hashes.of(choice.setting(number) + number, taken));
        }
        return thinning;
    }
}
