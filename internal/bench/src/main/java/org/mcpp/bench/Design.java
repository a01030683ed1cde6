package org.mcpp.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Options;
import org.mcpp.engine.SolveSettings;

/**
 * What an experiment runs, and how.
 *
 * @param reference the solver whose cost stands in where no published values are given, or null for none
 * @param timeout when a run is given up as overrun
 */
public record Design(
        List<Path> paths,
        @Nullable Path published,
        @Nullable String reference,
        List<String> solvers,
        int runs,
        Limits limits,
        Duration timeout,
        Options options,
        Shard shard) {

    /**
     * The settings of each solve. Run 1 has the seed, run 2 the next number, and so on.
     *
     * @param time the time limit, or null for each solver's default
     */
    public record Limits(@Nullable Duration time, double gap, int threads, long seed) {
        /** Returns the settings of one run. */
        public SolveSettings settings(String solver, long runSeed) {
            SolveSettings settings = SolveSettings.defaults()
                    .withSolver(solver)
                    .withSeed(runSeed)
                    .withGap(gap)
                    .withThreads(threads);
            return time == null ? settings : settings.withTimeLimit(time);
        }

        /** Returns the same as options of {@code solve}, without the seed. */
        List<String> arguments() {
            List<String> arguments = new ArrayList<>(List.of("--threads=" + threads, "--gap=" + gap));
            if (time != null) {
                arguments.add("--time-limit=" + time.toMillis() + "ms");
            }
            return arguments;
        }
    }

    /** One of {@code count} parts of the instances, numbered from 1. */
    public record Shard(int index, int count) {}
}
