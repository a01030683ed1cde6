package org.mcpp.fleet.bounds;

import static org.mcpp.fleet.model.FleetModel.INFINITE;
import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Delegation;
import org.mcpp.fleet.model.DerivedProblem;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.IslandCover;
import org.mcpp.fleet.model.PathTree;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.DisjointSets;
import org.mcpp.model.Arcs;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/**
 * Proves lower bounds and gives them to the request. Most have one form: each
 * route that does any of some tasks pays a fixed <em>radial cost</em> to get there and back, and apart from that the
 * routes together pay at least some <em>amount</em>. Then one of k routes costs at least radial + amount / k, and
 * routes no longer than L number at least amount / (L - radial).
 *
 * <p><b>Complexity.</b> O(n log n) for n tasks, and what the single-route solvers are given.
 */
public final class FleetBounds {
    private static final double SHARE_FOR_PRIORITIES = 0.55;
    /** The runs for the bound then give the route as well. */
    private static final double SHARE_FOR_PLAIN_CLASSES = 0.8;

    private static final double SHARE_FOR_DEPOT = 0.15;
    private static final double SHARE_FOR_OTHERS = 0.04;
    private static final double SHARE_FOR_TRIPS = 0.01;
    private static final double LOOSE = 1.02;

    private final RouteRequest request;
    private final FleetModel model;
    private final Problem problem;
    private final Network network;
    private final long maxLength;
    private final long[] leastCosts;
    private long highest;

    public FleetBounds(RouteRequest request, FleetModel model) {
        this.request = request;
        this.model = model;
        problem = model.problem;
        network = problem.network();
        maxLength = model.vehicle.maxLength;
        leastCosts = model.allTasks().mapToLong(this::leastCost).toArray();
    }

    private long leastCost(int task) {
        if (!model.tasks.isLink(task)) {
            return 0;
        }
        return model.tasks.isDirected(task) ? network.cost(model.tasks.arc(task)) : network.leastCost(model.link(task));
    }

    /** Proves what follows from the tasks' own costs and their distances from the start and the end. */
    public void fromTasks() {
        raise(Arrays.stream(model.costAlone).max().orElse(0));
        PathTree fromStart = model.vehicle.fromStart(false);
        long[] in = new long[model.taskCount];
        long[] out = new long[model.taskCount];
        Arrays.setAll(in, task -> model.cyclic ? 0 : model.least(task, visit -> fromStart.cost(visit.entry())));
        Arrays.setAll(out, task -> model.least(task, model.vehicle::leastCostToEnd));
        long leastIn = INFINITE;
        long leastOut = INFINITE;
        long amount = 0;
        for (int task : sorted(model.allTasks(), each -> -in[each] - out[each])) {
            leastIn = Math.min(leastIn, in[task]);
            leastOut = Math.min(leastOut, out[task]);
            amount += leastCosts[task];
            prove(leastIn + leastOut, amount);
        }
        countVehicles(amount);
        publish();
    }

    /**
     * Proves what the classes of one route with priorities cost, and returns the visits of each in a good order.
     *
     * @param meanwhile what the calling thread does while the others begin
     */
    public List<int[]> fromClasses(Runnable meanwhile) {
        PriorityBound classes = new PriorityBound(request, model);
        double share = model.isLarge() && !model.hasSchedule ? SHARE_FOR_PLAIN_CLASSES : SHARE_FOR_PRIORITIES;
        prove(0, classes.find(Budgets.forDelegate(request.budget(), share), meanwhile));
        publish();
        return classes.tours();
    }

    /** Proves what follows from a finished run for one plain route that does all the tasks. */
    public void fromSingleRoute(RouteRequest single) {
        if (TripBound.appliesTo(problem)) {
            fromTrips();
        }
        if (model.goal != Goal.LEAST_COST && model.cyclic && (single.best().isEmpty() || !areTasksConnected())) {
            fromIslands();
            return;
        }
        if (model.goal != Goal.LEAST_COST && !canJoinRoutes()) {
            return;
        }
        OptionalLong bound = single.lowerBound();
        if (model.goal != Goal.LEAST_COST && !single.problem().turns().isEmpty()) {
            // Where two routes are joined they make a turn that neither made alone.
            bound = request.budget().isSpent() || single.best().isEmpty()
                    ? OptionalLong.empty()
                    : boundOf(single.problem().toBuilder().withoutTurns().build());
        }
        if (bound.isPresent()) {
            prove(0, bound.getAsLong());
            if (model.goal != Goal.LEAST_COST || problem.turns().isEmpty()) {
                countVehicles(bound.getAsLong());
            }
            publish();
            fromFarTasks(bound.getAsLong());
        }
    }

    /** Does the same after a run that had no time for its bound, which is then weak if the work lies in pieces. */
    public void fromFirstRoute(RouteRequest first) {
        boolean loose = first.best().isPresent()
                && first.best().get().cost() > LOOSE * first.lowerBound().orElse(0);
        Budget budget = Budgets.forDelegate(request.budget(), SHARE_FOR_OTHERS);
        fromSingleRoute(
                loose && !model.isHuge() && !budget.isSpent()
                        ? Delegation.solve(request, first.problem(), budget)
                        : first);
    }

    /** Proves what the trips cost that a capacity forces. */
    private void fromTrips() {
        TripBound trips = new TripBound(problem);
        long rest = trips.restOfServing();
        if (!request.budget().isSpent() && (trips.inRings() > 0 || !canJoinRoutes())) {
            Budget budget = Budgets.forDelegate(request.budget(), SHARE_FOR_TRIPS);
            rest = Math.max(
                    rest,
                    Delegation.solve(request, trips.rest(), budget).lowerBound().orElse(0));
        }
        prove(0, trips.inRings() + rest);
        countVehicles(trips.inRings() + rest);
        publish();
    }

    /** Proves how many routes the loads and shifts need, given a bound on the total without turn costs. */
    private void countVehicles(long length) {
        if (!model.hasPlainVehicles()) {
            request.offerRouteCountBound(new VehicleNeeds(model).fewestRoutes(length));
        }
    }

    private boolean canJoinRoutes() {
        return model.vehicle.isClosed && (model.vehicle.startJunction != Problem.ANYWHERE || areTasksConnected());
    }

    private OptionalLong boundOf(Problem other) {
        return Delegation.solve(request, other, Budgets.forDelegate(request.budget(), SHARE_FOR_OTHERS))
                .lowerBound();
    }

    /** Closed routes that do connected tasks can be joined into one at no cost, as can those that share a start. */
    private boolean areTasksConnected() {
        DisjointSets pieces = model.piecesOfWork();
        return model.allTasks().allMatch(task -> pieces.find(model.oneEnd(task)) == pieces.find(model.oneEnd(0)));
    }

    /** Proves what closed routes cost wherever they start. Each island needs outings of its own. */
    private void fromIslands() {
        if (request.budget().isSpent()) {
            return;
        }
        IslandCover.leastCosts(request, model, Budgets.forDelegate(request.budget(), SHARE_FOR_OTHERS))
                .ifPresent(least -> {
                    prove(0, least.total());
                    if (model.goal == Goal.FEWEST_ROUTES) {
                        request.offerRouteCountBound(least.islands().stream()
                                .mapToInt(cost -> (int) routesFor(cost, maxLength))
                                .sum());
                    }
                    publish();
                });
    }

    /** Proves how many outings must leave a depot for its far tasks, and what they cost. */
    public void fromDepot() {
        if (!model.isForOutings() || model.cyclic || maxLength == INFINITE) {
            return;
        }
        BitSet apart = ApartTasks.of(model, Budgets.share(request.budget(), SHARE_FOR_DEPOT));
        request.offerRouteCountBound(apart.cardinality());
        raise(apart.stream().mapToLong(task -> model.costAlone[task]).sum());
        if (problem.isClosed()) {
            RadialBound radial = new RadialBound(model, apart);
            request.offerRouteCountBound(radial.routeCount());
            raise(radial.total());
        }
        publish();
    }

    /**
     * Proves a bound that counts the way out to the far tasks. All within some radius of the depot shrinks to one
     * junction. A route that leaves this circle pays twice the radius inside it, and the parts outside join up into one
     * route on the smaller network, for which another solver gives a bound.
     */
    private void fromFarTasks(long singleRoute) {
        if (model.goal == Goal.LEAST_COST
                || model.vehicle.startJunction == Problem.ANYWHERE
                || (model.hasLoads && model.fleet.isCountFree && maxLength == INFINITE)
                || request.budget().isSpent()) {
            return;
        }
        long[] distances = new Dijkstra(model.streets)
                .from(model.vehicle.startJunction)
                .settleAll()
                .distances();
        long radius = bestRadius(
                task -> Math.min(distances[model.oneEnd(task)], distances[model.otherEnd(task)]), singleRoute);
        if (radius > 0) {
            boundOf(outside(distances, radius)).ifPresent(bound -> prove(2 * radius, bound));
            publish();
        }
    }

    /** Guesses the radius that proves most, taking the deadheading to be spread evenly over the tasks. */
    private long bestRadius(IntToLongFunction distance, long singleRoute) {
        double markUp =
                (double) singleRoute / Math.max(1, Arrays.stream(leastCosts).sum());
        double count = request.routeCountBound();
        double bestGain = singleRoute * 1.002;
        long bestRadius = 0;
        long amount = 0;
        for (int task : sorted(model.allTasks(), each -> -distance.applyAsLong(each))) {
            amount += leastCosts[task];
            double gain = 2 * count * distance.applyAsLong(task) + markUp * amount;
            if (gain > bestGain) {
                bestGain = gain;
                bestRadius = distance.applyAsLong(task);
            }
        }
        return bestRadius;
    }

    /** Returns the problem outside a circle, in whole units. A link that crosses the circle keeps its outer part. */
    private Problem outside(long[] distances, long radius) {
        DerivedProblem smaller = new DerivedProblem(problem);
        for (int link = 0; link < network.linkCount(); link++) {
            int from = network.tail(Arcs.forward(link));
            int to = network.head(Arcs.forward(link));
            long fromDepth = Math.max(0, radius - distances[from]);
            long toDepth = Math.max(0, radius - distances[to]);
            if (fromDepth == 0 || toDepth == 0) {
                smaller.copy(
                        link, fromDepth > 0 ? smaller.hub : from, toDepth > 0 ? smaller.hub : to, fromDepth + toDepth);
            }
        }
        IntStream.range(0, network.junctionCount())
                .filter(junction -> distances[junction] >= radius && problem.isJunctionRequired(junction))
                .forEach(smaller::requireJunction);
        return smaller.build();
    }

    private void prove(long radial, long amount) {
        if (!model.fleet.isCountFree) {
            raise(radial + dividedUp(amount, problem.routeCount().orElseThrow()));
            return;
        }
        long needed = routesFor(amount, maxLength - radial);
        request.offerRouteCountBound((int) Math.min(model.taskCount, needed));
        raise(needed * radial + amount);
    }

    private static long routesFor(long amount, long room) {
        return Math.max(1, dividedUp(amount, Math.max(1, room)));
    }

    private static long dividedUp(long amount, long parts) {
        return (amount + parts - 1) / parts;
    }

    private void raise(long bound) {
        highest = Math.max(highest, bound);
    }

    private void publish() {
        if (!model.fleet.isCountFree && highest > maxLength) {
            throw new Infeasibility(model).tooFewRoutes(highest);
        }
        request.offerBound(highest);
    }
}
