package org.mcpp.postman.turns;

import static org.mcpp.graph.moves.MoveGraph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.IntList;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.graph.moves.Straightener;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.search.HeldKarp;

/** The best route of a problem with few tasks, by {@link HeldKarp} on the shortest paths between their visits. */
public final class FewTasks {
    private static final int MOST_TASKS = 20;
    private static final long MOST_STATES = 4_000_000;
    private static final double MOST_STEPS = 2e8;

    private final MoveGraph graph;
    private final Tasks tasks;
    private final Dijkstra search;
    private final List<Visit> visits = new ArrayList<>();

    /** One way to do a task: along an edge, or with no arc at a node. */
    private record Visit(int task, int entry, int exit, int arc, long cost) {}

    private FewTasks(Problem problem, Tasks tasks) {
        this.tasks = tasks;
        graph = MoveGraph.withArcsAsEdges(problem);
        search = new Dijkstra(WeightedGraph.forward(graph, graph::cost));
        if (!problem.isCyclic()) {
            visits.add(new Visit(NONE, graph.sink(), graph.source(), NONE, 0));
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int arc = graph.arc(edge);
            if (tasks.ofArc(arc) != NONE) {
                visits.add(new Visit(tasks.ofArc(arc), graph.tail(edge), graph.head(edge), arc, graph.cost(edge)));
            }
        }
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (graph.mayStopAt(node) && tasks.ofJunction(graph.junction(node)) != NONE) {
                visits.add(new Visit(tasks.ofJunction(graph.junction(node)), node, node, NONE, 0));
            }
        }
    }

    /**
     * Offers a best route with its proof and returns true, unless there are too many tasks or the time runs out.
     *
     * @throws NoRouteException if there is no route
     */
    public static boolean solve(RouteRequest request, Tasks tasks) {
        Problem problem = request.problem();
        Optional<Route> best = solve(problem, tasks, request.budget()).map(arcs -> Straightener.toRoute(problem, arcs));
        best.ifPresent(route -> {
            request.offer(List.of(route));
            request.offerBound(route.cost(problem));
        });
        return best.isPresent();
    }

    private static Optional<int[]> solve(Problem problem, Tasks tasks, Budget budget) {
        if (problem.isCyclic() && tasks.linkTaskCount() == 0 && tasks.count() <= 1) {
            return Optional.of(new int[0]);
        }
        BooleanSupplier stop = () -> tasks.count() > 0 && budget.isSpent();
        return tasks.count() > MOST_TASKS ? Optional.empty() : new FewTasks(problem, tasks).solve(stop);
    }

    private Optional<int[]> solve(BooleanSupplier stop) {
        int count = visits.size();
        int[] taskOfVisit = visits.stream().mapToInt(Visit::task).toArray();
        int[] firsts = IntStream.range(0, count)
                .filter(visit -> taskOfVisit[visit] == taskOfVisit[0])
                .toArray();
        long states = (long) count << tasks.count();
        if (states > MOST_STATES || count * (firsts.length * states / 4.0 + 4.0 * graph.edgeCount()) > MOST_STEPS) {
            return Optional.empty();
        }
        long[][] legs = new long[count][];
        for (int from = 0; from < count; from++) {
            if (stop.getAsBoolean()) {
                return Optional.empty();
            }
            search.from(visits.get(from).exit());
            legs[from] = visits.stream().mapToLong(this::costOfGoingTo).toArray();
        }
        HeldKarp subsets = new HeldKarp(
                tasks.count(), taskOfVisit, (from, to, leg) -> from == HeldKarp.START ? 0 : legs[from][to], false);
        Optional<HeldKarp.Sequence> best = subsets.cheapestCycle(firsts, stop);
        if (best.isEmpty() && !stop.getAsBoolean()) {
            throw new NoRouteException("no single route covers everything and obeys the turn rules");
        }
        return best.map(cycle -> arcsOf(cycle.visits()));
    }

    private long costOfGoingTo(Visit visit) {
        return search.settle(visit.entry()) ? search.distance(visit.entry()) + visit.cost() : HeldKarp.INFEASIBLE;
    }

    private int[] arcsOf(IntList cycle) {
        IntList backwards = new IntList();
        for (int i = cycle.size(); i > 0; i--) {
            Visit visit = visits.get(cycle.get(i % cycle.size()));
            backwards.add(visit.arc());
            search.from(visits.get(cycle.get(i - 1)).exit()).settle(visit.entry());
            search.traceBack(visit.entry(), edge -> backwards.add(graph.arc(edge)));
        }
        backwards.reverse();
        return Arrays.stream(backwards.toArray()).filter(arc -> arc != NONE).toArray();
    }
}
