package org.mcpp.fleet.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.graph.StrongComponents;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

/**
 * Covers all the tasks by closed walks that need not meet, turn rules aside. A hub is joined to each piece of the work
 * by two required spokes, so that one run of the single-route solvers does all pieces. An <em>island</em> is a strong
 * component of the network, which no closed walk leaves.
 */
public final class IslandCover {
    /** A spoke costs this many typical tasks, so that it seldom pays to go from piece to piece through the hub. */
    private static final int TASKS_PER_SPOKE = 20;

    private final FleetModel model;
    private final Network network;
    private final StrongComponents islands;
    private final DerivedProblem joined;
    private final Map<Integer, Long> spokeCosts = new TreeMap<>();
    private final RouteRequest run;

    private IslandCover(RouteRequest request, FleetModel model, boolean joinPieces, Budget budget) {
        this.model = model;
        network = model.problem.network();
        islands = new StrongComponents(Adjacency.leaving(network), network::head);
        joined = new DerivedProblem(model.problem);
        addSpokes(joinPieces ? islands::of : model.piecesOfWork()::find);
        for (int link = 0; link < network.linkCount(); link++) {
            int arc = Arcs.forward(link);
            int island = islands.of(network.tail(arc));
            if (spokeCosts.containsKey(island)
                    && island == islands.of(network.head(arc))
                    && (network.isOpen(arc) || network.isOpen(Arcs.reverse(arc)))) {
                joined.copy(link, network.tail(arc), network.head(arc), 0);
            }
        }
        run = Delegation.solve(request, joined.build(), budget);
    }

    private void addSpokes(IntUnaryOperator pieceOf) {
        long cost = (long) (TASKS_PER_SPOKE * model.typicalCost);
        BitSet done = new BitSet();
        for (int task = 0; task < model.taskCount; task++) {
            int junction = model.oneEnd(task);
            if (!model.tasks.isLink(task)) {
                joined.requireJunction(junction);
            }
            if (!done.get(pieceOf.applyAsInt(junction))) {
                done.set(pieceOf.applyAsInt(junction));
                joined.addSpoke(junction, cost);
                spokeCosts.merge(islands.of(junction), 2 * cost, Long::sum);
            }
        }
    }

    /** Returns the arcs of closed walks that join the work of each island, or nothing if no solver applies. */
    public static Optional<List<int[]>> walks(RouteRequest request, FleetModel model, Budget budget) {
        IslandCover cover = new IslandCover(request, model, true, budget);
        return cover.run.best().map(solution -> cover.cutAtHub(solution.routes().get(0)));
    }

    private List<int[]> cutAtHub(Route route) {
        List<int[]> walks = new ArrayList<>();
        IntList walk = new IntList();
        for (int arc : route.arcs()) {
            if (joined.origin(arc) != DerivedProblem.ADDED) {
                walk.add(joined.origin(arc));
            } else if (!walk.isEmpty()) {
                walks.add(walk.toArray());
                walk.clear();
            }
        }
        return walks;
    }

    /**
     * What any closed routes that do all the tasks must cost.
     *
     * @param total in all
     * @param islands on each island that has a task
     */
    public record LeastCosts(long total, List<Long> islands) {}

    /**
     * Returns such bounds, or nothing if no solver gives any. Any closed routes, with each spoke added once, make one
     * route from the hub. Each island's part of it can be replaced alone, so none is further from its own optimum than
     * the whole route is from its bound.
     */
    public static Optional<LeastCosts> leastCosts(RouteRequest request, FleetModel model, Budget budget) {
        IslandCover cover = new IslandCover(request, model, false, budget);
        return cover.run
                .best()
                .filter(best -> cover.run.lowerBound().isPresent())
                .map(cover::leastCosts);
    }

    private LeastCosts leastCosts(Solution best) {
        long gap = best.cost() - run.lowerBound().orElseThrow();
        Network withHub = best.problem().network();
        Map<Integer, Long> costs = new TreeMap<>();
        spokeCosts.forEach((island, cost) -> costs.put(island, -cost));
        for (int arc : best.routes().get(0).arcs()) {
            int junction = Math.min(withHub.tail(arc), withHub.head(arc));
            costs.merge(islands.of(junction), withHub.cost(arc), Long::sum);
        }
        return new LeastCosts(
                costs.values().stream().mapToLong(cost -> cost).sum() - gap,
                costs.values().stream().map(cost -> Math.max(0, cost - gap)).toList());
    }
}
