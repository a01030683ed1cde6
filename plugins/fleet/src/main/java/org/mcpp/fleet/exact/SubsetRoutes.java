package org.mcpp.fleet.exact;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.deadhead.RouteBuilder;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Visit;
import org.mcpp.model.Route;
import org.mcpp.search.HeldKarp;

/**
 * The cheapest feasible route for every subset of a few tasks, by {@link HeldKarp}. Under windows it keeps every trade
 * of cost against time, in the deadheads too.
 *
 * <p><b>Complexity.</b> One such search, or for cycles one for each visit. It gives up after a fixed amount of work.
 */
final class SubsetRoutes implements HeldKarp.Visits {
    private static final int MOST_TASKS = 14;
    private static final long MOST_EXPECTED_EFFORT = 40_000_000;
    private static final long MOST_EFFORT = 60_000_000;

    /** A step of a search through the streets takes about as long as this many steps over subsets. */
    private static final int EFFORT_OF_PATH = 40;

    /** The cost of the cheapest route that does just the tasks whose bits are set, which may be infinite. */
    final long[] costs;

    private final FleetModel model;
    private final Visit[] visits;

    /** The efficient paths from the start, and then from each visit, to each visit. */
    private final ParetoPath[][][] deadheads;

    private final HeldKarp.@Nullable Sequence[] best;
    private long pathEffort;

    /** The visit with which the cycles now being tried begin. */
    private int first;

    private SubsetRoutes(FleetModel model, Visit[] visits) {
        this.model = model;
        this.visits = visits;
        deadheads = new ParetoPath[visits.length + 1][][];
        costs = new long[1 << model.taskCount];
        best = new HeldKarp.Sequence[costs.length];
        Arrays.fill(costs, INFINITE);
        costs[0] = model.vehicle.emptyCost;
    }

    /** Returns the routes, or nothing if that would take more than a moment. */
    static Optional<SubsetRoutes> of(FleetModel model) {
        // Under windows each possible visit has a fastest form. Here the paths choose the approach, so that one will
        // do.
        Visit[] visits = Arrays.stream(model.visits, model.firstVisit[0], model.visits.length)
                .filter(visit -> visit.fastest() == model.hasWindows)
                .toArray(Visit[]::new);
        double steps = Math.pow(2, model.taskCount - 2) * Math.pow(visits.length, model.cyclic ? 3 : 2);
        double paths = (double) EFFORT_OF_PATH * visits.length * model.graph.edgeCount();
        double expected = paths + steps / (model.hasWindows || model.hasPriorities ? 8 : 1);
        if (model.taskCount > MOST_TASKS || expected > MOST_EXPECTED_EFFORT) {
            return Optional.empty();
        }
        return Optional.of(new SubsetRoutes(model, visits)).filter(routes -> visits.length == 0 || routes.search());
    }

    private boolean search() {
        Map<Integer, ParetoPath[][]> byExit = new HashMap<>();
        Arrays.setAll(
                deadheads,
                from -> byExit.computeIfAbsent(
                        from == 0 ? model.graph.source() : visits[from - 1].exit(), this::pathsFrom));
        int[] tasks = Arrays.stream(visits).mapToInt(Visit::task).toArray();
        HeldKarp search = new HeldKarp(model.taskCount, tasks, this, model.hasWindows);
        for (first = 0; first < (model.cyclic ? visits.length : 1); first++) {
            if (!search.search(
                    visit -> !model.cyclic || visit == first, effort -> pathEffort + effort <= MOST_EFFORT)) {
                return false;
            }
            for (int subset = 1; subset < costs.length; subset++) {
                Optional<HeldKarp.Sequence> better = search.cheapest(subset, this::closingCost, costs[subset]);
                if (better.isPresent()) {
                    best[subset] = better.get();
                    costs[subset] = better.get().cost();
                }
            }
        }
        return true;
    }

    private ParetoPath[][] pathsFrom(int node) {
        List<List<ParetoPath>> paths = ParetoPath.allEfficient(model, node, () -> {
            pathEffort += EFFORT_OF_PATH;
            return pathEffort <= MOST_EFFORT;
        });
        return Arrays.stream(visits)
                .map(visit -> paths.get(visit.entry()).toArray(ParetoPath[]::new))
                .toArray(ParetoPath[][]::new);
    }

    /** A cycle begins where its first visit does, with no deadhead. */
    private ParetoPath deadhead(int from, int to, int leg) {
        return model.cyclic && from == HeldKarp.START
                ? ParetoPath.at(visits[to].entry())
                : deadheads[from + 1][to][leg];
    }

    private long closingCost(int last) {
        ParetoPath[] closing = deadheads[last + 1][first];
        return !model.cyclic
                ? model.vehicle.costToEnd(visits[last])
                : closing.length == 0 ? INFINITE : closing[0].cost();
    }

    @Override
    public int legCount(int from, int to) {
        if (from == HeldKarp.START) {
            return model.cyclic ? 1 : deadheads[0][to].length;
        }
        return visits[from].priority() <= visits[to].priority() ? deadheads[from + 1][to].length : 0;
    }

    @Override
    public long cost(int from, int to, int leg) {
        return deadhead(from, to, leg).cost() + visits[to].cost();
    }

    @Override
    public long endTime(int from, int to, int leg, long time) {
        long begin = Math.max(time + deadhead(from, to, leg).time(), model.earliest[visits[to].task()]);
        return begin > model.latest[visits[to].task()] ? HeldKarp.INFEASIBLE : begin + visits[to].time();
    }

    @Override
    public long costLimit(int visit) {
        return Math.min(INFINITE - 1, model.vehicle.maxLength) - closingCost(visit);
    }

    /** Returns the cheapest route for a subset that has one. */
    Route route(int subset) {
        RouteBuilder route = new RouteBuilder(model);
        HeldKarp.Sequence sequence = best[subset];
        int last = HeldKarp.START;
        for (int i = 0; sequence != null && i < sequence.visits().size(); i++) {
            int visit = sequence.visits().get(i);
            route.deadhead(deadhead(last, visit, sequence.legs().get(i)).arcsBackward());
            route.serve(visits[visit]);
            last = visit;
        }
        if (model.cyclic && sequence != null) {
            route.deadhead(deadhead(last, sequence.visits().get(0), 0).arcsBackward());
        }
        return route.finish();
    }
}
