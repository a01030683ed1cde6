package org.mcpp.fleet.bounds;

import static org.mcpp.fleet.model.FleetModel.INFINITE;
import static org.mcpp.fleet.model.Sorting.sorted;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Delegation;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.PathTree;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.DisjointSets;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/**
 * Proves lower bounds and gives them to the request. All but the bound from the dearest single task have one form: each
 * route that does any of some tasks pays a fixed <em>radial cost</em> to get there and back, and apart from that the
 * routes together pay at least some <em>amount</em>. Then one of k routes costs at least radial + amount / k, and
 * routes no longer than L number at least amount / (L - radial).
 *
 * <p><b>Complexity.</b> O(n log n) for n tasks, and what the single-route solvers are given.
 */
public final class FleetBounds {
    private static final double SHARE_FOR_PRIORITIES = 0.4;
    private static final double SHARE_FOR_OTHERS = 0.04;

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
        Arrays.setAll(out, task -> model.least(task, model.vehicle::costToEnd));
        long leastIn = INFINITE;
        long leastOut = INFINITE;
        long amount = 0;
        for (int task : sorted(model.allTasks(), each -> -in[each] - out[each])) {
            leastIn = Math.min(leastIn, in[task]);
            leastOut = Math.min(leastOut, out[task]);
            amount += leastCosts[task];
            prove(leastIn + leastOut, amount);
        }
        publish();
    }

    /** Proves what follows from a finished run for one plain route that does all the tasks. */
    public void fromSingleRoute(RouteRequest single) {
        if (!routesJoinUp()) {
            return;
        }
        if (model.hasPriorities && model.goal == Goal.LEAST_COST) {
            prove(0, PriorityBound.of(request, model, Budgets.forDelegate(request.budget(), SHARE_FOR_PRIORITIES)));
            publish();
        }
        OptionalLong bound = single.lowerBound();
        if (model.goal != Goal.LEAST_COST && !problem.turns().isEmpty()) {
            // Where two routes are joined they make a turn that neither made alone.
            bound = request.budget().isSpent() || single.best().isEmpty()
                    ? OptionalLong.empty()
                    : boundOf(single.problem().toBuilder().withoutTurns().build());
        }
        if (bound.isPresent()) {
            prove(0, bound.getAsLong());
            publish();
            fromFarTasks(bound.getAsLong());
        }
    }

    private OptionalLong boundOf(Problem other) {
        return Delegation.solve(request, other, Budgets.forDelegate(request.budget(), SHARE_FOR_OTHERS))
                .lowerBound();
    }

    /** Tells whether the routes of any plan can be joined into one at no cost, turn rules aside. */
    private boolean routesJoinUp() {
        return model.goal == Goal.LEAST_COST || (problem.isClosed() && (!model.cyclic || areTasksConnected()));
    }

    private boolean areTasksConnected() {
        DisjointSets pieces = new DisjointSets(network.junctionCount());
        model.allTasks().forEach(task -> pieces.union(model.oneEnd(task), model.otherEnd(task)));
        return model.allTasks().allMatch(task -> pieces.find(model.oneEnd(task)) == pieces.find(model.oneEnd(0)));
    }

    /**
     * Proves a bound that counts the way out to the far tasks. All within some radius of the depot shrinks to one
     * junction. A route that leaves this circle pays twice the radius inside it, and the parts outside join up into one
     * route on the smaller network, for which another solver gives a bound.
     */
    private void fromFarTasks(long singleRoute) {
        if (model.goal == Goal.LEAST_COST || model.cyclic || request.budget().isSpent()) {
            return;
        }
        long[] distances =
                new Dijkstra(model.streets).from(problem.start()).settleAll().distances();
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
        NetworkBuilder smaller = Network.builder();
        int centre = smaller.junction("centre");
        int[] places = new int[network.junctionCount()];
        long[] depths = new long[network.junctionCount()];
        Arrays.setAll(depths, junction -> Math.max(0, radius - distances[junction]));
        Arrays.setAll(places, junction -> depths[junction] > 0 ? centre : smaller.junction("j" + junction));
        int[] links = IntStream.range(0, network.linkCount())
                .filter(link ->
                        depths[network.tail(Arcs.forward(link))] == 0 || depths[network.head(Arcs.forward(link))] == 0)
                .toArray();
        for (int link : links) {
            int from = network.tail(Arcs.forward(link));
            int to = network.head(Arcs.forward(link));
            long inside = depths[from] + depths[to];
            smaller.addLink(
                    places[from],
                    places[to],
                    costLess(Arcs.forward(link), inside),
                    costLess(Arcs.backward(link), inside));
        }
        ProblemBuilder builder = Problem.builder(smaller.build())
                .closedAt(centre)
                .bothDirections(problem.features().contains(Feature.BOTH_DIRECTIONS));
        for (int i = 0; i < links.length; i++) {
            builder.required(i, problem.isRequired(links[i]));
            int arc = Arcs.forward(links[i]);
            if (problem.canServe(arc) != problem.canServe(Arcs.reverse(arc))) {
                builder.requiredDirection(problem.canServe(arc) ? Arcs.forward(i) : Arcs.backward(i));
            }
        }
        for (int junction = 0; junction < places.length; junction++) {
            builder.junctionRequired(places[junction], depths[junction] == 0 && problem.isJunctionRequired(junction));
        }
        return builder.build();
    }

    private @Nullable BigDecimal costLess(int arc, long inside) {
        return network.isOpen(arc) ? BigDecimal.valueOf(network.cost(arc) - inside) : null;
    }

    private void prove(long radial, long amount) {
        if (model.goal != Goal.FEWEST_ROUTES) {
            raise(radial + dividedUp(amount, problem.routeCount().orElseThrow()));
            return;
        }
        long needed = Math.max(1, dividedUp(amount, Math.max(1, maxLength - radial)));
        request.offerRouteCountBound((int) Math.min(model.taskCount, needed));
        raise(needed * radial + amount);
    }

    private static long dividedUp(long amount, long parts) {
        return (amount + parts - 1) / parts;
    }

    private void raise(long bound) {
        highest = Math.max(highest, bound);
    }

    private void publish() {
        if (model.goal != Goal.FEWEST_ROUTES && highest > maxLength) {
            throw new Infeasibility(model).tooFewRoutes(highest);
        }
        request.offerBound(highest);
    }
}
