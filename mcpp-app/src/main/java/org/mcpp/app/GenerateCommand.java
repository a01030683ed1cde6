package org.mcpp.app;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.bench.Generator;
import org.mcpp.bench.Recipe;
import org.mcpp.engine.Input;
import org.mcpp.engine.shared.StagedFiles;
import org.mcpp.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Writes a random mixed multigraph that has a route. The same options give the same file.",
        footer = {
            "  mcpp generate --vertices 50 --seed 7 -o small.csv",
            "  mcpp generate --kind streets --vertices 66000 --links 100000 -o city.csv"
        })
final class GenerateCommand extends BaseCommand {
    private static final int MOST = 50_000_000;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "An edge list, .csv.")
    Path output = Path.of("");

    @Option(names = "--vertices", required = true, paramLabel = "N", description = "The number of junctions.")
    int vertices;

    @Option(names = "--links", paramLabel = "M", description = "The number of links. Default: 2N, or 1.5N for streets.")
    @Nullable
    Integer links;

    @Option(
            names = "--kind",
            paramLabel = "random|streets",
            description = "A random graph (default), or a city with coordinates.")
    String kind = "random";

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    long seed = 1;

    @Option(
            names = "--one-way",
            paramLabel = "SHARE",
            description = "The share of one-way links, from 0 to 1. Default: 0.3.")
    double oneWay = 0.3;

    @Option(
            names = "--parallel",
            paramLabel = "SHARE",
            description = "The share of links that run beside another. Default: 0.03.")
    double parallel = 0.03;

    @Option(names = "--loops", paramLabel = "SHARE", description = "The share of loops. Default: 0.01.")
    double loops = 0.01;

    @Option(
            names = "--windy",
            paramLabel = "SHARE",
            description = "The share of two-way links whose cost differs by direction. Default: 0.")
    double windy;

    @Option(
            names = "--required",
            paramLabel = "SHARE",
            description = "The share of links that must be covered. Default: 1.")
    double required = 1;

    GenerateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        if (!kind.equals("random") && !kind.equals("streets")) {
            throw new InputException("--kind %s: give random or streets".formatted(kind));
        }
        boolean streets = kind.equals("streets");
        int junctions = count("vertices", vertices, 2);
        // The rim of a small city leaves no room for half as many links again.
        int usual = streets
                ? Math.min(junctions * 3 / 2, 2 * junctions - (int) Math.ceil(2 * Math.sqrt(junctions)))
                : 2 * junctions;
        Recipe recipe = new Recipe(
                streets,
                junctions,
                links == null ? usual : count("links", links, 1),
                share("one-way", oneWay),
                share("parallel", parallel),
                share("loops", loops),
                share("windy", windy),
                share("required", required),
                seed);
        StagedFiles.checkWritable(output, List.of());
        Problem problem = Generator.generate(recipe);
        load().convert(Input.of(problem), output).forEach(written -> terminal.row("Wrote", written.toString()));
        return ExitCode.DONE;
    }

    private static int count(String option, int value, int least) {
        if (value < least || value > MOST) {
            throw new InputException("--%s %s: give a number from %s to %s".formatted(option, value, least, MOST));
        }
        return value;
    }

    private static double share(String option, double value) {
        if (Double.isNaN(value) || value < 0 || value > 1) {
            throw new InputException("--%s %s: give a share from 0 to 1".formatted(option, value));
        }
        return value;
    }
}
