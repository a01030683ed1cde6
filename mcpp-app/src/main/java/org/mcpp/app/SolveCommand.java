package org.mcpp.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.Result;
import org.mcpp.engine.SolveSettings;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.engine.shared.StagedFiles;
import picocli.CommandLine.Command;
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
    private static final int MOST_THREADS = 1024;

    @Option(
            names = {"-o", "--output"},
            order = 1,
            paramLabel = "FILE",
            description = "By extension: .json, .csv, .txt (directions), .gpx, .geojson, .html. Repeatable.")
    List<Path> outputs = new ArrayList<>();

    @Option(names = "--solver", order = 2, paramLabel = "ID", description = "Default: auto. See mcpp plugins.")
    String solver = "auto";

    @Option(
            names = "--time-limit",
            order = 3,
            paramLabel = "TIME",
            description = "Such as 500ms, 30s or 5m. Default: 10s for solvers that go on improving, else none.")
    @Nullable
    String timeLimit;

    @Option(
            names = "--gap",
            order = 4,
            paramLabel = "PERCENT",
            description = "Stop once the route is proven this close to the best. Default: 0.")
    double gap;

    @Option(names = "--seed", order = 5, paramLabel = "N", description = "For all random choices. Default: 1.")
    long seed = 1;

    @Option(names = "--threads", order = 6, paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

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
        SolveSettings settings =
                settings(timeLimit, threads, gap).withSolver(solver).withSeed(seed);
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

    /** Checks and combines the options that {@code bench} shares. */
    static SolveSettings settings(@Nullable String timeLimit, int threads, double gap) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads %s: give a number from 1 to %s".formatted(threads, MOST_THREADS));
        }
        if (!Double.isFinite(gap) || gap < 0) {
            throw new InputException("--gap %s: give a percentage of zero or more".formatted(gap));
        }
        SolveSettings settings = SolveSettings.defaults().withThreads(threads).withGap(gap);
        return timeLimit == null ? settings : settings.withTimeLimit(Amounts.parseTime("time-limit", timeLimit));
    }
}
