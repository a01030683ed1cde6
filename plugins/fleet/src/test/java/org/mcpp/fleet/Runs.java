package org.mcpp.fleet;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.bounds.Infeasibility;
import org.mcpp.fleet.deadhead.DeadheadTable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Feature;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.oracle.RandomProblems;

/** Problems and runs for the tests. No run depends on the clock. */
public final class Runs {
    private Runs() {}

    /** Returns the combination of the solver's four features that the low bits of a number name. */
    public static Set<Feature> combination(int bits) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (Feature feature : EnumSet.range(Feature.SEVERAL_ROUTES, Feature.TIME_WINDOWS)) {
            if ((bits >> (feature.ordinal() - Feature.SEVERAL_ROUTES.ordinal()) & 1) == 1) {
                features.add(feature);
            }
        }
        return features;
    }

    /** Returns some features together with a random choice of those of a single route, turn rules included. */
    public static Set<Feature> withOthers(long seed, Set<Feature> own) {
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        features.addAll(own);
        EnumSet.range(Feature.ONE_WAY_LINKS, Feature.TURNS).stream()
                .filter(feature -> random.nextInt(5) < 2)
                .forEach(features::add);
        if (random.nextInt(4) == 0) {
            features.add(Feature.REQUIRED_DIRECTIONS);
        }
        return features;
    }

    /** Returns a problem that exhaustive search solves at once. One in five has islands or traps. */
    public static Problem tiny(long seed, Set<Feature> own) {
        Set<Feature> features = withOthers(seed, own);
        int links = features.contains(Feature.BOTH_DIRECTIONS) ? 3 : 5;
        int junctions = features.contains(Feature.REQUIRED_JUNCTIONS) || links == 3 ? 3 : 4;
        return seed % 5 == 0
                ? RandomProblems.maybeUnsolvable(seed, junctions, links, features)
                : RandomProblems.of(seed, junctions, links, features);
    }

    /** Returns a tiny problem whose length limit leaves little room beside its dearest task. */
    public static Problem tightOutings(int seed) {
        ProblemBuilder builder = tiny(seed, combination(seed % 7 == 0 ? seed & 12 : 0)).toBuilder();
        if (seed % 3 < 2) {
            builder.closedAt(seed % 3 == 0 ? Problem.ANYWHERE : 0);
        }
        FleetModel model = new FleetModel(builder.build());
        long dearest = Arrays.stream(model.costAlone)
                .filter(cost -> cost < FleetModel.INFINITE)
                .max()
                .orElse(0);
        return builder.maxLength(model.problem.network().scale().toDecimal(dearest + dearest * (seed % 4) / 8))
                .build();
    }

    /** Returns each way of keeping deadheads in turn. */
    public static DeadheadTable.Storage storage(int turn) {
        return DeadheadTable.Storage.values()[turn % DeadheadTable.Storage.values().length];
    }

    public static RouteRequest request(Problem problem) {
        return RouteRequest.of(problem, Budget.unlimited().withThreads(1));
    }

    public static RouteRequest solve(Problem problem) {
        RouteRequest request = request(problem);
        new FleetSolver().solve(request);
        return request;
    }

    /** Returns a budget that is spent when it has been asked so often. The search asks once in some dozen steps. */
    public static Budget asked(int times) {
        AtomicInteger left = new AtomicInteger(times);
        return Budget.unlimited().withThreads(1).stoppingWhen(() -> left.decrementAndGet() < 0);
    }

    /** Solves a problem as a large one would be solved. */
    public static void search(RouteRequest request, DeadheadTable.Storage storage) {
        FleetModel model = new FleetModel(request.problem());
        new Infeasibility(model).checkTasks();
        FleetSolver.search(request, model, storage);
    }

    /** Stands in for the single-route solvers: it solves a tiny problem exactly, and leaves any other alone. */
    public static void exactIfTiny(RouteRequest other) {
        if (Tasks.withEveryJunction(other.problem()).count() <= 10) {
            new FleetSolver().solve(other.delegatingTo(none -> {}));
        }
    }

    /** Stands in for the single-route solvers: it gives a first route and a bound at once. */
    public static void firstRoute(RouteRequest other) {
        new FleetSolver().solve(other.forSolver("stand-in", asked(0)).delegatingTo(none -> {}));
    }

    /** Returns a thread's view of a problem, without the links that no route could serve. */
    public static SearchContext context(ProblemBuilder builder, int seed) {
        FleetModel all = new FleetModel(builder.build());
        all.allTasks()
                .filter(task ->
                        all.tasks.isLink(task) && all.visitsOf(task).findAny().isEmpty())
                .forEach(task -> builder.required(all.link(task), false));
        return SearchContext.forThreads(new FleetModel(builder.build()), storage(seed), asked(0).withSeed(seed))
                .get(0);
    }

    /** Returns such a view of a random multigraph, with features that the seed chooses. No turn is banned. */
    public static SearchContext random(int seed, int junctions, int links) {
        Set<Feature> features = withOthers(seed, combination(seed));
        features.removeAll(Set.of(Feature.TURNS, Feature.OPTIONAL_LINKS));
        ProblemBuilder builder = RandomProblems.of(seed, junctions, links, features).toBuilder();
        return context(builder.uTurnCost(BigDecimal.valueOf(seed / 3 % 3)), seed);
    }

    /** Returns random visits to all tasks, dealt out to some routes in order of class. */
    public static List<int[]> randomRoutes(SearchContext context, int count) {
        FleetModel model = context.model;
        // Under turn rules, nothing can come before a visit to a junction by a route that has not yet moved.
        IntPredicate mayFollow =
                visit -> model.problem.turns().isEmpty() || model.graph.isState(model.visits[visit].exit());
        int[] visits = model.allTasks()
                .mapToObj(task -> IntStream.range(model.firstVisit[task], model.firstVisit[task + 1])
                        .filter(mayFollow)
                        .toArray())
                .filter(choices -> choices.length > 0)
                .mapToInt(choices -> choices[context.random.nextInt(choices.length)])
                .toArray();
        int[] keys = context.random.ints(model.visits.length, 0, 1000).toArray();
        return IntStream.range(0, count)
                .mapToObj(route -> sorted(
                        Arrays.stream(visits).filter(visit -> keys[visit] % count == route),
                        visit -> 1000L * model.visits[visit].priority() + keys[visit]))
                .toList();
    }

    /** Returns a square grid with coordinates, whose links cost 10. */
    public static Problem grid(int width) {
        NetworkBuilder builder = Network.builder();
        double[] points = new double[2 * width * width];
        for (int at = 0; at < width * width; at++) {
            points[2 * builder.junction("j" + at)] = at % width;
            points[2 * at + 1] = Math.floorDiv(at, width);
            if (at % width > 0) {
                builder.addLink(at - 1, at, BigDecimal.TEN, BigDecimal.TEN);
            }
            if (at >= width) {
                builder.addLink(at - width, at, BigDecimal.TEN, BigDecimal.TEN);
            }
        }
        return Problem.builder(builder.build())
                .geometry(Geometry.of(Geometry.Kind.PLANE, points))
                .build();
    }
}
