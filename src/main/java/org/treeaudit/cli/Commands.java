package org.treeaudit.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Parses the command line and runs the command that it names. */
@Command(name = "treeaudit", mixinStandardHelpOptions = true)
final class Commands {
    private Commands() {}

    static int run(String[] args) {
        return new CommandLine(new Commands()).execute(args);
    }
}
