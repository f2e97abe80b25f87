package org.treeaudit.cli;

import picocli.CommandLine.Command;

/** Lists {@code evalb} in the help. {@link Main} runs it, since its arguments are evalb's own. */
@Command(
        name = "evalb",
        description = "Stand in for evalb: its flags, parameter files and output, byte for byte.",
        customSynopsis = "treeaudit evalb [-dDh] [-c LENGTH] [-e ERRORS] [-p FILE.prm] GOLD TEST",
        footer = {
            "%nExamples:",
            "  treeaudit evalb -p COLLINS.prm gold.mrg parsed.mrg",
            "  treeaudit evalb -h    (evalb's own list of its flags)"
        })
final class EvalbEntry {}
