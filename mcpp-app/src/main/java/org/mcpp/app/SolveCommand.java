package org.mcpp.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpp.bench.Design;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.Result;
import org.mcpp.engine.SolveSettings;
import org.mcpp.engine.shared.StagedFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Plans the route, and prints its cost and how far from the best it can be.",
            "Ctrl-C or the time limit writes the best route so far."
        },
        footer = {
            "  mcpp solve streets.csv -o plan.json -o directions.txt",
            "  mcpp solve streets.csv --start A --end any --time-limit 2s",
            "  mcpp solve town.osm.pbf --profile bike --start 50.41,8.92 -o ride.gpx -o ride.html",
            "  mcpp solve town.osm.pbf --routes 10 --time-limit 1m -o ploughs.html"
        })
final class SolveCommand extends InputCommand {
    @Option(
            names = {"-o", "--output"},
            order = 1,
            paramLabel = "FILE",
            description = "The extension picks the format: json, csv, txt (directions), gpx, tcx, geojson, gpkg,"
                    + " html or sheets.html (to print). Repeatable.")
    List<Path> outputs = new ArrayList<>();

    @Option(names = "--solver", order = 2, paramLabel = "ID", description = "Default: auto. See mcpp plugins.")
    String solver = "auto";

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Option(
            names = "--tour",
            order = 7,
            paramLabel = "FILE",
            description = "Do not solve: take the tour that LKH, GLKH or GLNS found for a file from convert.")
    @Nullable
    Path tour;

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void addFlags(CommandSpec spec) {
        super.addFlags(spec);
        flags.addOutputFlags(spec);
    }

    @Override
    int run() {
        Design.Limits given = limits.checked();
        SolveSettings settings = given.settings(solver, given.seed());
        Path[] files = outputs.stream().distinct().toArray(Path[]::new);
        Mcpp mcpp = load();
        Input input = read(mcpp);
        mcpp.checkOutputs(input, files);
        if (tour != null) {
            Path tourFile = tour;
            outputs.forEach(output -> StagedFiles.checkWritable(output, List.of(tourFile)));
        }
        Result result = tour == null ? solve(mcpp, input, settings) : mcpp.readTour(input, tour);
        new Summary(terminal).print(result);
        mcpp.write(result, files).forEach(written -> terminal.row("Wrote", written.toString()));
        return ExitCode.DONE;
    }

    private Result solve(Mcpp mcpp, Input input, SolveSettings settings) {
        Interrupts interrupts = terminal.interrupts();
        interrupts.listen(terminal);
        try (ProgressLine progress = new ProgressLine(terminal)) {
            Result result = mcpp.solve(input, settings.withListener(progress).stoppingWhen(interrupts::isRequested));
            interrupts.routeFound();
            return result;
        }
    }
}
