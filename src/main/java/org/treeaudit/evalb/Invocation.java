package org.treeaudit.evalb;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed command line. Flags and parameter files apply from left to right, so the later one wins. */
record Invocation(
        EvalbParameters parameters,
        @Nullable String gold,
        @Nullable String test,
        boolean settingsLost) {
    /** evalb's help, with its spacing and its spelling. */
    private static final String USAGE = """
             evalb [-dDh][-c n][-e n][-p param_file] gold-file test-file \s
                                                                    \s
                Evaluate bracketing in test-file against gold-file. \s
                Return recall, precision, F-Measure, tag accuracy.             \s
                                                                    \s
              <option>                                              \s
                -d             debug mode                           \s
                -D             debug mode plus bracketing info      \s
                -c n           cut-off length forstatistics (def.=40)
                -e n           number of error to kill (default=10) \s
                -p param_file  parameter file                       \s
                -h    help                                          \s
            """;

    static Invocation parse(List<String> arguments, PrintStream messages) throws EarlyExit, IOException {
        ParameterReader settings = new ParameterReader();
        List<String> files = new ArrayList<>();
        Iterator<String> rest = arguments.iterator();
        while (rest.hasNext()) {
            String argument = rest.next();
            if (!argument.startsWith("-")) {
                files.add(argument);
            } else if (argument.length() > 1) {
                // Only the first letter is a flag: -dh is -d.
                switch (argument.charAt(1)) {
                    case 'd' -> settings.set("DEBUG", "1");
                    case 'D' -> settings.set("DEBUG", "2");
                    case 'c' ->
                        settings.set("CUTOFF_LEN", value(argument, rest, "cut-off length for statistices", messages));
                    case 'e' -> settings.set("MAX_ERROR", value(argument, rest, "number of error to kill", messages));
                    case 'p' -> {
                        try (LineSource file =
                                LineSource.open("parameter", value(argument, rest, "parameter file", messages))) {
                            settings.read(file.next(Integer.MAX_VALUE));
                        }
                    }
                    case 'h' -> throw new EarlyExit(USAGE, 1);
                    default -> throw new EarlyExit(USAGE, 0);
                }
                for (String complaint : settings.takeComplaints()) {
                    messages.print(complaint + "\n");
                }
            }
        }
        return new Invocation(
                settings.parameters(),
                files.isEmpty() ? null : files.get(0),
                files.size() < 2 ? null : files.get(1),
                settings.sawLoneCarriageReturns());
    }

    private static String value(String flag, Iterator<String> rest, String meaning, PrintStream messages) {
        if (flag.length() > 2) {
            return flag.substring(2);
        }
        if (rest.hasNext()) {
            return rest.next();
        }
        messages.print("Missing argument: " + meaning + "\n");
        return "";
    }
}
