package org.mcpp.fleet.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.deadhead.RouteBuilder;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.graph.moves.MoveGraph;

/**
 * A path through the {@link MoveGraph}, as its last edge and the path before that. It may refill once.
 *
 * @param refills whether it has refilled anywhere so far
 * @param movedFirst whether it travels an arc before any refill
 * @param movedLast whether it travels an arc after its refill
 */
record ParetoPath(
        int node,
        long cost,
        long time,
        int arc,
        boolean refills,
        boolean movedFirst,
        boolean movedLast,
        @Nullable ParetoPath before) {
    static ParetoPath at(int node) {
        return new ParetoPath(node, 0, 0, MoveGraph.NONE, false, false, false, null);
    }

    /**
     * Returns for each node the paths to it that no other beats in cost and time, with a refill and without, cheapest
     * first. Without a clock or refills that is one path. The lists are incomplete once {@code mayGoOn} has said no.
     * {@code Dijkstra} keeps one path to a node, so it cannot do this.
     *
     * <p><b>Source.</b> Martins, "On a multicriteria shortest path problem", EJOR 16 (1984).
     */
    static List<List<ParetoPath>> allEfficient(FleetModel model, int from, BooleanSupplier mayGoOn) {
        MoveGraph graph = model.graph;
        List<List<ParetoPath>> found = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            found.add(new ArrayList<>(1));
        }
        PriorityQueue<ParetoPath> queue =
                new PriorityQueue<>(Comparator.comparingLong(ParetoPath::cost).thenComparingLong(ParetoPath::time));
        boolean stepsMatter = model.refills.haveDemand();
        queue.add(at(from));
        while (!queue.isEmpty() && mayGoOn.getAsBoolean()) {
            ParetoPath path = queue.remove();
            List<ParetoPath> known = found.get(path.node);
            if (known.stream().noneMatch(other -> other.time <= path.time && other.isLike(path, stepsMatter))) {
                known.add(path);
                path.extendInto(queue, model);
            }
        }
        return found;
    }

    private boolean isLike(ParetoPath other, boolean stepsMatter) {
        return refills == other.refills
                && (!stepsMatter || (movedFirst == other.movedFirst && movedLast == other.movedLast));
    }

    private void extendInto(PriorityQueue<ParetoPath> queue, FleetModel model) {
        MoveGraph graph = model.graph;
        for (int edge : graph.leaving().items(node)) {
            long later = model.hasClock ? time + graph.time(edge) : 0;
            boolean moves = graph.arc(edge) != MoveGraph.NONE;
            queue.add(new ParetoPath(
                    graph.head(edge),
                    cost + graph.cost(edge),
                    later,
                    graph.arc(edge),
                    refills,
                    movedFirst || (moves && !refills),
                    movedLast || (moves && refills),
                    this));
        }
        if (!refills && Arrays.binarySearch(model.refills.nodes, node) >= 0) {
            long later = model.hasClock ? time + model.problem.timing().refillTime() : 0;
            queue.add(new ParetoPath(node, cost, later, MoveGraph.NONE, true, movedFirst, false, this));
        }
    }

    /** Adds its arcs and its refill to a route. */
    void addTo(RouteBuilder route) {
        Deque<ParetoPath> steps = new ArrayDeque<>();
        for (ParetoPath path = this; path != null; path = path.before) {
            steps.push(path);
        }
        for (ParetoPath step : steps) {
            if (step.arc != MoveGraph.NONE) {
                route.drive(step.arc);
            } else if (step.refills && step.before != null && !step.before.refills) {
                route.refill();
            }
        }
    }
}
