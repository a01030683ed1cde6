package org.mcpp.app;

import java.nio.file.Path;
import org.mcpp.engine.Mcpp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Writes the network in another format, or its reduction for a GTSP or TSP solver.",
        footer = {"  mcpp convert town.osm.pbf --profile foot -o town.csv", "  mcpp convert streets.csv -o streets.gtsp"
        })
final class ConvertCommand extends InputCommand {
    @Option(
            names = {"-o", "--output"},
            order = 1,
            required = true,
            paramLabel = "FILE",
            description = "The extension picks the format: csv, geojson or gpkg; gtsp or atsp for the reduction.")
    Path output = Path.of("");

    ConvertCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        Mcpp mcpp = load();
        mcpp.convert(read(mcpp), output).forEach(written -> terminal.row("Wrote", written.toString()));
        return ExitCode.DONE;
    }
}
