package org.mcpp.app;

import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.bench.Design;
import org.mcpp.engine.shared.Amounts;
import picocli.CommandLine.Option;

/** The options that say how hard to try, which {@code solve} and {@code bench} share. */
final class LimitOptions {
    private static final int MOST_THREADS = 1024;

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
            description = "Stop once proven this close to the best. Default: 0.")
    double gap;

    @Option(names = "--seed", order = 5, paramLabel = "N", description = "For all random choices. Default: 1.")
    long seed = 1;

    @Option(names = "--threads", order = 6, paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    Design.Limits checked() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads %s: give a number from 1 to %s".formatted(threads, MOST_THREADS));
        }
        if (!Double.isFinite(gap) || gap < 0) {
            throw new InputException("--gap %s: give a percentage of zero or more".formatted(gap));
        }
        return new Design.Limits(
                timeLimit == null ? null : Amounts.parseTime("time-limit", timeLimit), gap, threads, seed);
    }
}
