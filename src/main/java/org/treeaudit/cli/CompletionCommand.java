package org.treeaudit.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code treeaudit completion}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = {
            "%nExamples:",
            "  source <(treeaudit completion)",
            "  treeaudit completion > ~/.local/share/bash-completion/completions/treeaudit"
        })
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        command.commandLine().getOut().print(AutoComplete.bash("treeaudit", Commands.commandLine()));
    }
}
