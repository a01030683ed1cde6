package org.mcpp.fleet.exact;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.deadhead.RouteBuilder;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Refills;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.model.Visit;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.search.HeldKarp;

/**
 * The cheapest feasible route of one kind of vehicle for every subset of a few tasks, by {@link HeldKarp}. It keeps
 * every trade of cost against time and load, in the deadheads too, which are where it refills.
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
    private final Vehicle vehicle;
    private final Visit[] visits;

    /** The efficient paths from the start, and then from each visit, to each visit and then the end. */
    private final ParetoPath[][][] deadheads;

    private final HeldKarp.@Nullable Sequence[] best;
    private long pathEffort;

    /** The visit with which the cycles now being tried begin. */
    private int first;

    private SubsetRoutes(FleetModel model, Vehicle vehicle, Visit[] visits) {
        this.model = model;
        this.vehicle = vehicle;
        this.visits = visits;
        deadheads = new ParetoPath[visits.length + 1][][];
        costs = new long[1 << model.taskCount];
        best = new HeldKarp.Sequence[costs.length];
        Arrays.fill(costs, INFINITE);
    }

    /** Returns the routes of each kind, or nothing if that would take more than a moment or might miss the best. */
    static Optional<List<SubsetRoutes>> of(FleetModel model) {
        // A cycle that must wait at first may end sooner if it begins part of the way back, which is not tried here.
        if (model.taskCount > MOST_TASKS || (model.cyclic && model.hasShifts && model.hasWindows)) {
            return Optional.empty();
        }
        // With a clock each possible visit has a fastest form. Here the paths choose the approach, so that one will do.
        Visit[] visits = Arrays.stream(model.visits, model.firstVisit[0], model.visits.length)
                .filter(visit -> visit.fastest() == model.hasClock && !visit.refills())
                .toArray(Visit[]::new);
        double steps = Math.pow(2, model.taskCount - 2) * Math.pow(visits.length, model.cyclic ? 3 : 2);
        double paths = (double) EFFORT_OF_PATH * visits.length * model.graph.edgeCount();
        double expected = paths + steps / (model.hasWindows || model.hasPriorities ? 8 : 1);
        if (expected * model.fleet.kinds.size() > MOST_EXPECTED_EFFORT) {
            return Optional.empty();
        }
        List<SubsetRoutes> kinds = model.fleet.kinds.stream()
                .map(kind -> new SubsetRoutes(model, kind, visits))
                .toList();
        return Optional.of(kinds).filter(all -> all.stream().allMatch(SubsetRoutes::search));
    }

    private boolean search() {
        Map<Integer, ParetoPath[][]> byExit = new HashMap<>();
        Arrays.setAll(
                deadheads,
                from -> byExit.computeIfAbsent(
                        from == 0 ? vehicle.startNodes[0] : visits[from - 1].exit(), this::pathsFrom));
        costs[0] = closing(HeldKarp.START, 0)
                .map(ParetoPath::cost)
                .filter(cost -> cost <= vehicle.maxLength)
                .orElse(INFINITE);
        if (visits.length == 0) {
            return pathEffort <= MOST_EFFORT;
        }
        int[] tasks = Arrays.stream(visits).mapToInt(Visit::task).toArray();
        HeldKarp search = new HeldKarp(model.taskCount, tasks, this, model.hasClock || model.hasLoads);
        for (first = 0; first < (model.cyclic ? visits.length : 1); first++) {
            if (!search.search(
                    visit -> !model.cyclic || visit == first, effort -> pathEffort + effort <= MOST_EFFORT)) {
                return false;
            }
            for (int subset = 1; subset < costs.length; subset++) {
                Optional<HeldKarp.Sequence> better =
                        search.cheapest(subset, this::closingCost, Math.min(costs[subset], vehicle.maxLength + 1));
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
        Stream<ParetoPath> home = Arrays.stream(vehicle.endNodes)
                .mapToObj(paths::get)
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(ParetoPath::cost));
        return Stream.concat(Arrays.stream(visits).map(visit -> paths.get(visit.entry()).stream()), Stream.of(home))
                .map(ways -> ways.toArray(ParetoPath[]::new))
                .toArray(ParetoPath[][]::new);
    }

    /** A cycle begins where its first visit does, with no deadhead. */
    private ParetoPath deadhead(int from, int to, int leg) {
        return model.cyclic && from == HeldKarp.START
                ? ParetoPath.at(visits[to].entry())
                : deadheads[from + 1][to][leg];
    }

    /** Returns the cheapest way to the end, or back to a cycle's first visit, that keeps to the shift. */
    private Optional<ParetoPath> closing(int last, long time) {
        for (ParetoPath path : deadheads[last + 1][model.cyclic && last != HeldKarp.START ? first : visits.length]) {
            if (!path.refills() && time + path.time() <= vehicle.maxTime) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }

    private long closingCost(int last, long time) {
        return closing(last, time).map(ParetoPath::cost).orElse(HeldKarp.INFEASIBLE);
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
        long end = begin + visits[to].time();
        return begin > model.latest[visits[to].task()] || end > vehicle.maxTime ? HeldKarp.INFEASIBLE : end;
    }

    /** Loads are doubled, and are odd while a route has taken no step. See {@link Refills#forbid} for why. */
    @Override
    public long endLoad(int from, int to, int leg, long load) {
        ParetoPath path = deadhead(from, to, leg);
        long demand = model.demands[visits[to].task()];
        boolean servesJunction = demand > 0 && !visits[to].isLink();
        if (path.refills()
                && (load == 0 || (load % 2 == 1 && !path.movedFirst()) || (servesJunction && !path.movedLast()))) {
            return HeldKarp.INFEASIBLE;
        }
        long after = (path.refills() ? 0 : load / 2) + demand;
        boolean unmoved = from == HeldKarp.START && servesJunction && !path.movedFirst();
        return after > vehicle.capacity ? HeldKarp.INFEASIBLE : 2 * after + (unmoved ? 1 : 0);
    }

    @Override
    public long costLimit(int visit) {
        ParetoPath[] closings = deadheads[visit + 1][model.cyclic ? first : visits.length];
        return closings.length == 0 ? -1 : Math.min(INFINITE - 1, vehicle.maxLength) - closings[0].cost();
    }

    /** Returns the cheapest route for a subset that has one. */
    Route route(int subset) {
        RouteBuilder route = new RouteBuilder(model, vehicle);
        HeldKarp.Sequence sequence = best[subset];
        int last = HeldKarp.START;
        long time = 0;
        for (int i = 0; sequence != null && i < sequence.visits().size(); i++) {
            int visit = sequence.visits().get(i);
            first = i == 0 ? visit : first;
            deadhead(last, visit, sequence.legs().get(i)).addTo(route);
            route.serve(visits[visit]);
            time = endTime(last, visit, sequence.legs().get(i), time);
            last = visit;
        }
        if (sequence != null
                || (vehicle.startJunction != Problem.ANYWHERE && vehicle.endJunction != Problem.ANYWHERE)) {
            closing(last, time).orElseThrow().addTo(route);
        }
        return route.build();
    }
}
