package org.mcpp.fleet;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.LegTable.Storage;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.oracle.RandomProblems;

/** Problems and runs for the tests. No run depends on the clock. */
final class Runs {
    private Runs() {}

    /** Returns the combination of the solver's four features that the low bits of a number name. */
    static Set<Feature> combination(int bits) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (Feature feature : EnumSet.range(Feature.SEVERAL_ROUTES, Feature.TIME_WINDOWS)) {
            if ((bits >> (feature.ordinal() - Feature.SEVERAL_ROUTES.ordinal()) & 1) == 1) {
                features.add(feature);
            }
        }
        return features;
    }

    /** Returns some features together with a random choice of those of a single route, turn rules included. */
    static Set<Feature> withOthers(long seed, Set<Feature> own) {
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        features.addAll(own);
        EnumSet.range(Feature.ONE_WAY_LINKS, Feature.TURNS).stream()
                .filter(feature -> random.nextInt(5) < 2)
                .forEach(features::add);
        return features;
    }

    /** Returns a problem that exhaustive search solves at once. One in five has islands or traps. */
    static Problem tiny(long seed, Set<Feature> own) {
        Set<Feature> features = withOthers(seed, own);
        int links = features.contains(Feature.BOTH_DIRECTIONS) ? 3 : 5;
        int junctions = features.contains(Feature.REQUIRED_JUNCTIONS) || links == 3 ? 3 : 4;
        return seed % 5 == 0
                ? RandomProblems.maybeUnsolvable(seed, junctions, links, features)
                : RandomProblems.of(seed, junctions, links, features);
    }

    /** Returns each way of keeping legs in turn. */
    static Storage storage(int turn) {
        return Storage.values()[turn % Storage.values().length];
    }

    static RouteRequest request(Problem problem) {
        return RouteRequest.of(problem, Budget.unlimited().withThreads(1));
    }

    static RouteRequest solve(Problem problem) {
        RouteRequest request = request(problem);
        new FleetSolver().solve(request);
        return request;
    }

    /** Returns a budget that is spent when it has been asked so often. The search asks once in some dozen steps. */
    static Budget asked(int times) {
        AtomicInteger left = new AtomicInteger(times);
        return Budget.unlimited().withThreads(1).stoppingWhen(() -> left.decrementAndGet() < 0);
    }

    /** Solves a problem as a large one would be solved. */
    static void search(RouteRequest request, Storage storage) {
        Work work = new Work(request.problem());
        new Obstacles(work).checkTasks();
        new Planner(request, Shared.of(work, storage)).solve();
    }
}
