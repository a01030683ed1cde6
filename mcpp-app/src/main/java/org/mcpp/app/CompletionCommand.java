package org.mcpp.app;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(description = "Prints a completion script for bash and zsh.", footer = "  source <(mcpp completion)")
final class CompletionCommand extends BaseCommand {
    @Spec
    CommandSpec spec = CommandSpec.create();

    CompletionCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void addFlags(CommandSpec command) {
        command.remove(command.findOption("--plugin-path"));
    }

    @Override
    int run() {
        terminal.out().print(AutoComplete.bash("mcpp", spec.root().commandLine()));
        terminal.out().flush();
        return ExitCode.DONE;
    }
}
