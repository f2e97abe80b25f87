package org.treeaudit.cli;

import org.treeaudit.significance.Sampling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of the intervals and tests. */
final class SamplingOptions {
    private static final int MOST = 100_000_000;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Shuffles for each significance test (default: 10000). 0 turns tests and intervals off.")
    private int samples = Sampling.DEFAULT.shuffles();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the tests and intervals (default: 1).")
    private long seed = Sampling.DEFAULT.seed();

    Sampling sampling() {
        if (samples != 0 && (samples < 100 || samples > MOST)) {
            throw new ParameterException(command.commandLine(), "--samples takes 0, or a number from 100 to " + MOST);
        }
        return new Sampling(samples, seed);
    }
}
