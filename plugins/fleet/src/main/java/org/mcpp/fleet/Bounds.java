package org.mcpp.fleet;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.graph.DisjointSets;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/**
 * Proves bounds and gives them to the request. All but the bound from the dearest single task have one form: each route
 * that does any of some work pays a fixed <em>toll</em> to get there and back, and apart from tolls the routes together
 * pay at least some <em>amount</em>. Then one of k routes costs at least toll + amount / k, and routes no longer than L
 * number at least amount / (L - toll).
 */
final class Bounds {
    private final RouteRequest request;
    private final Work work;
    private final Problem problem;
    private final Network network;
    private final long[] leastCosts;
    private long highest;

    Bounds(RouteRequest request, Work work) {
        this.request = request;
        this.work = work;
        problem = work.problem;
        network = problem.network();
        leastCosts = work.tasks.stream().mapToLong(this::leastCost).toArray();
    }

    private long leastCost(Task task) {
        if (!task.isLink()) {
            return 0;
        }
        return task.directed() ? network.cost(task.arc()) : network.leastCost(task.link());
    }

    /** Proves what follows from the tasks' own costs and their distances from the start and the end. */
    void fromTasks() {
        raise(Arrays.stream(work.costAlone).max().orElse(0));
        long[] in = new long[work.taskCount];
        long[] out = new long[work.taskCount];
        Arrays.setAll(
                in,
                task -> work.cyclic
                        ? 0
                        : visitsOf(task)
                                .mapToLong(visit -> work.cheapestFromStart.cost(work.visits[visit].entry()))
                                .min()
                                .orElseThrow());
        Arrays.setAll(
                out,
                task -> visitsOf(task)
                        .mapToLong(visit -> work.costToEnd(work.visits[visit]))
                        .min()
                        .orElseThrow());
        long leastIn = Ways.NONE;
        long leastOut = Ways.NONE;
        long amount = 0;
        for (int task : farthestFirst(IntStream.range(0, work.taskCount)
                .mapToLong(task -> in[task] + out[task])
                .toArray())) {
            leastIn = Math.min(leastIn, in[task]);
            leastOut = Math.min(leastOut, out[task]);
            amount += leastCosts[task];
            prove(leastIn + leastOut, amount);
        }
        publish();
    }

    private IntStream visitsOf(int task) {
        return IntStream.range(work.firstVisit[task], work.firstVisit[task + 1]);
    }

    private static int[] farthestFirst(long[] distances) {
        return IntStream.range(0, distances.length)
                .boxed()
                .sorted(Comparator.comparingLong(task -> -distances[task]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Tells whether the routes of any plan can be joined into one at no cost, turn rules aside. */
    boolean routesJoinUp() {
        return work.goal == Goal.LEAST_COST || (problem.isClosed() && (!work.cyclic || isWorkConnected()));
    }

    private boolean isWorkConnected() {
        DisjointSets pieces = new DisjointSets(network.junctionCount());
        work.tasks.forEach(task -> pieces.union(task.junction(), task.otherEnd(network)));
        return work.tasks.stream()
                        .mapToInt(task -> pieces.find(task.junction()))
                        .distinct()
                        .count()
                == 1;
    }

    /** Takes a bound on one route that does all the work, for routes that {@link #routesJoinUp()}. */
    void fromSingleRoute(long bound) {
        prove(0, bound);
        publish();
    }

    /**
     * Proves a bound that counts the way out to the far work. All within some radius of the start shrinks to one
     * junction. A route that leaves this circle pays twice the radius inside it, and the parts outside join up into one
     * route on the smaller network, for which another solver gives a bound.
     */
    void fromFarWork(PathSearch nearness, long singleRoute, Budget budget) {
        if (work.goal == Goal.LEAST_COST || work.cyclic || !problem.isClosed()) {
            return;
        }
        nearness.from(problem.start()).finish();
        long radius = bestRadius(nearness, singleRoute);
        if (radius > 0) {
            Delegation.solve(request, outside(nearness, radius), budget)
                    .lowerBound()
                    .ifPresent(bound -> prove(2 * radius, bound));
            publish();
        }
    }

    /** Guesses the radius that proves most, taking the repeated distance to be spread evenly over the work. */
    private long bestRadius(PathSearch nearness, long singleRoute) {
        long[] distances = work.tasks.stream()
                .mapToLong(task -> Math.min(nearness.cost(task.junction()), nearness.cost(task.otherEnd(network))))
                .toArray();
        double markUp =
                (double) singleRoute / Math.max(1, Arrays.stream(leastCosts).sum());
        double count = request.routeCountBound();
        double bestGain = singleRoute * 1.002;
        long bestRadius = 0;
        long amount = 0;
        for (int task : farthestFirst(distances)) {
            amount += leastCosts[task];
            double gain = 2 * count * distances[task] + markUp * amount;
            if (gain > bestGain) {
                bestGain = gain;
                bestRadius = distances[task];
            }
        }
        return bestRadius;
    }

    /** Returns the problem outside a circle, in whole units. A link that crosses the rim keeps its outer part. */
    private Problem outside(PathSearch nearness, long radius) {
        NetworkBuilder smaller = Network.builder();
        int centre = smaller.junction("centre");
        int[] places = new int[network.junctionCount()];
        long[] depths = new long[network.junctionCount()];
        Arrays.setAll(depths, junction -> Math.max(0, radius - nearness.cost(junction)));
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
        }
        for (int junction = 0; junction < places.length; junction++) {
            builder.junctionRequired(places[junction], depths[junction] == 0 && problem.isJunctionRequired(junction));
        }
        return builder.build();
    }

    private @Nullable BigDecimal costLess(int arc, long inside) {
        return network.isOpen(arc) ? BigDecimal.valueOf(network.cost(arc) - inside) : null;
    }

    private void prove(long toll, long amount) {
        if (work.goal != Goal.FEWEST_ROUTES) {
            raise(toll + dividedUp(amount, problem.routeCount().orElseThrow()));
            return;
        }
        long needed = Math.max(1, dividedUp(amount, Math.max(1, work.maxLength - toll)));
        request.offerRouteCountBound((int) Math.min(work.taskCount, needed));
        raise(needed * toll + amount);
    }

    private static long dividedUp(long amount, long parts) {
        return (amount + parts - 1) / parts;
    }

    private void raise(long bound) {
        highest = Math.max(highest, bound);
    }

    private void publish() {
        if (work.goal != Goal.FEWEST_ROUTES && highest > work.maxLength) {
            throw new NoRouteException(("It is proven impossible to keep every route within %s: one must cost at least"
                            + " %s. Allow more routes or longer ones.")
                    .formatted(work.amount(work.maxLength), work.amount(highest)));
        }
        request.offerBound(highest);
    }
}
