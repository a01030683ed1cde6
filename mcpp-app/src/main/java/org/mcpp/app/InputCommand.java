package org.mcpp.app;

import java.nio.file.Path;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** A command that reads one input. */
abstract class InputCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "INPUT", description = "A map, GIS layer, table or benchmark instance.")
    Path file = Path.of("");

    InputCommand(Terminal terminal) {
        super(terminal);
    }

    Input read(Mcpp mcpp) {
        terminal.status("Reading " + file);
        Input input = mcpp.read(file, flags.options(terminal::warn));
        terminal.status("");
        return input;
    }

    @Override
    void addFlags(CommandSpec spec) {
        flags.addProblemFlags(spec);
    }
}
