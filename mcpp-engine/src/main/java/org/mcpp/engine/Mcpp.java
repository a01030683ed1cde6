package org.mcpp.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.mcpp.api.InputException;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.Options;
import org.mcpp.engine.reach.Reachability;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;
import org.mcpp.model.Uncovered;
import org.mcpp.reduction.tsplib.TourFile;
import org.slf4j.LoggerFactory;

/**
 * The installed readers, solvers and writers, and the path through them.
 *
 * <pre>{@code
 * Mcpp mcpp = Mcpp.load();
 * Result result = mcpp.solve(mcpp.read(Path.of("town.csv")));
 * mcpp.write(result, Path.of("plan.json"));
 * }</pre>
 *
 * <p>Immutable, and safe to share between threads. Any method throws {@link InputException} for a fault in a file or
 * a setting, and {@link PluginException} for one in a plugin. Their messages are meant for users.
 */
public final class Mcpp {
    private final Registry registry;
    private final Consumer<String> warnings;

    Mcpp(Registry registry, Consumer<String> warnings) {
        this.registry = registry;
        this.warnings = warnings;
    }

    /** Finds the providers on the module path or the class path. Warnings are logged through SLF4J. */
    public static Mcpp load() {
        return load(List.of(), LoggerFactory.getLogger(Mcpp.class)::warn);
    }

    /**
     * Finds the providers on the module path or the class path, and those in plugin folders. Each jar and each
     * sub-folder of jars there is loaded apart. One that is faulty costs a warning, and the others still work.
     *
     * @param warnings hears of whatever looks wrong but stops nothing, now and in later calls, from any thread
     */
    public static Mcpp load(List<Path> pluginFolders, Consumer<String> warnings) {
        return new Mcpp(Registry.discover(pluginFolders, warnings), warnings);
    }

    /** Returns all that is installed, by kind and id. */
    public List<PluginInfo> plugins() {
        return registry.describeAll();
    }

    /** Reads a file with the reader that recognises it best. */
    public Input read(Path file) {
        return read(file, Options.none());
    }

    /**
     * Reads a file. The options are those of the command line that describe the problem and its outputs, such as
     * {@code start}, {@code profile} and {@code unreachable}. One that nothing heeds costs a warning.
     */
    public Input read(Path file, Options options) {
        return new Reading(registry, options, warnings).read(file);
    }

    /**
     * Returns the required links and junctions that a route cannot reach, or cannot take along with the rest.
     *
     * @throws NoRouteException if nothing leads from the start to the end
     */
    public List<Uncovered> unreachable(Input input) {
        return input.instance() instanceof Problem problem ? Reachability.unreachable(problem) : List.of();
    }

    /**
     * Solves with the default settings.
     *
     * @throws NoRouteException if no route does all that is asked
     */
    public Result solve(Input input) {
        return solve(input, SolveSettings.defaults());
    }

    /**
     * Solves, and checks the answer. Once a route exists, this returns within a second of the time limit even if a
     * solver does not. Interrupting the calling thread acts as the limit would.
     *
     * @throws NoRouteException if no route does all that is asked
     */
    public Result solve(Input input, SolveSettings settings) {
        if (input.instance() instanceof Problem problem) {
            return new StreetRun(registry, input, settings, warnings).solve(problem);
        }
        return new TourRun(registry, input, (Gtsp) input.instance(), settings, warnings).solve();
    }

    /**
     * Reads the tour that another program found for an input's {@code .gtsp} or {@code .atsp} file, as a checked plan.
     * The input must have the options that it had for {@link #convert}.
     */
    public Result readTour(Input input, Path file) {
        if (!(input.instance() instanceof Problem whole)) {
            throw new InputException(input.about("a tour file can be read only for a street problem"));
        }
        List<Uncovered> leftOut = StreetRun.skipped(input, whole);
        Problem problem = Reachability.without(whole, leftOut);
        try {
            Route route = TourFile.read(problem, new Reading(registry, Options.none(), warnings).request(file));
            Plan plan = Plan.of(Solution.of(problem, List.of(route)), "tour-file", Duration.ZERO);
            return new Result(input, plan.withUncovered(leftOut), null, Duration.ZERO);
        } catch (IOException e) {
            throw Reading.cannotRead(file, e);
        } catch (IllegalArgumentException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    /** Makes sure that {@link #write} could write these files, so that no time is spent solving in vain. */
    public void checkOutputs(Input input, Path... files) {
        new Writing(registry, input, warnings).check(List.of(files));
    }

    /**
     * Writes a result in the format of each file's extension. A file is written whole or not at all, and never over
     * an input. If one fails, the others are still written.
     *
     * @return the files that were written; a writer may split its output into several
     */
    public List<Path> write(Result result, Path... files) {
        return new Writing(registry, result.input(), warnings).write(result, List.of(files));
    }

    /** Writes a result as {@link #write(Result, Path...)} does, with further options for the writers. */
    public List<Path> write(Result result, Options more, Path... files) {
        return new Writing(registry, result.input().with(more), warnings).write(result, List.of(files));
    }

    /** Writes the input itself in the format of a file's extension, and returns the files that were written. */
    public List<Path> convert(Input input, Path file) {
        return new Writing(registry, input, warnings).convert(file);
    }

    /** Checks a stored plan against its input, and returns one sentence for each fault. */
    public List<String> check(Input input, Path plan) {
        return new Checking(registry, input, warnings).check(plan);
    }
}
