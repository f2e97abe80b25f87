package org.treeaudit.cli;

import picocli.CommandLine.Command;

/** Lists {@code evalb} in the help. {@link Main} runs it, since its arguments are evalb's own. */
@Command(name = "evalb", description = "Stand in for evalb: its flags, parameter files and output, byte for byte.")
final class EvalbEntry {}
