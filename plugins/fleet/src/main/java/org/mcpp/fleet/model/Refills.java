package org.mcpp.fleet.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.IntList;
import org.mcpp.graph.moves.MoveGraph;

/**
 * Makes refills part of {@link Visit}s, so that every move that chooses a task's direction also chooses whether and
 * where to refill after it. The places are dealt into a few groups, and a visit goes on to the nearest of one group.
 * Safe to share between threads.
 *
 * <p><b>Complexity.</b> One or two searches of the network for each group.
 */
public final class Refills {
    /** The group of a visit that does not refill. */
    public static final int NONE = -1;

    private static final int GROUPS = 3;

    /** A problem with few tasks can afford a group for each way of arriving at each place. */
    private static final int MOST_TASKS_IF_TINY = 30;

    private static final int GROUPS_IF_TINY = 12;

    /** The nodes at which a route can refill. */
    public final int[] nodes;

    private final FleetModel model;
    private final List<Ways> cheapest = new ArrayList<>();
    private final List<Ways> fastest = new ArrayList<>();

    Refills(FleetModel model) {
        this.model = model;
        MoveGraph graph = model.graph;
        nodes = IntStream.range(0, model.hasRefills ? graph.source() : 0)
                .filter(node -> graph.mayStopAt(node) && model.problem.loads().isRefill(graph.junction(node)))
                .toArray();
        List<Integer> places = model.problem.loads().refills();
        boolean byNode = model.taskCount <= MOST_TASKS_IF_TINY && nodes.length <= GROUPS_IF_TINY;
        int count =
                Math.min(nodes.length, byNode ? nodes.length : Math.min(places.size(), model.isHuge() ? 1 : GROUPS));
        for (int i = 0; i < count; i++) {
            int group = i;
            int[] roots = byNode
                    ? new int[] {nodes[group]}
                    : IntStream.of(nodes)
                            .filter(node -> Collections.binarySearch(places, graph.junction(node)) % count == group)
                            .toArray();
            cheapest.add(new Ways(model.pathsBackward(false), roots));
            fastest.add(model.timeIsCost ? cheapest.get(group) : new Ways(model.pathsBackward(true), roots));
        }
    }

    /** Adds the visits that do the same as a plain one and then refill. */
    void addAfter(Visit plain, List<Visit> visits) {
        for (int group = 0; group < cheapest.size(); group++) {
            Ways ways = ways(group, plain.fastest());
            if (ways.paths.search.isSettled(plain.exit())) {
                visits.add(new Visit(
                        plain.task(),
                        plain.entry(),
                        ways.places[plain.exit()],
                        plain.arc(),
                        plain.cost() + ways.paths.cost(plain.exit()),
                        plain.time()
                                + ways.paths.time(plain.exit())
                                + model.problem.timing().refillTime(),
                        plain.priority(),
                        plain.fastest(),
                        group,
                        plain.exit()));
            }
        }
    }

    /** Returns the arcs from a visit's task to its refill, in order. */
    public IntList arcsTo(Visit visit) {
        return ways(visit.refill(), visit.fastest()).paths.arcsFrom(visit.workExit());
    }

    /** Tells whether some place has a demand of its own. */
    public boolean haveDemand() {
        return model.hasRefills
                && model.problem.loads().refills().stream()
                        .map(model.tasks::ofJunction)
                        .anyMatch(task -> task >= 0 && model.demands[task] > 0);
    }

    /**
     * Tells whether one visit cannot follow another because of the rule that a step first serves the junction at its
     * end and then refills there, and that no refill comes before the first step.
     */
    public boolean forbid(Visit from, Visit to) {
        if (to.task() < 0 || to.isLink() || model.demands[to.task()] == 0) {
            return false;
        }
        int junction = model.graph.junction(to.entry());
        if (from.task() >= 0) {
            return from.refills() && model.graph.junction(from.exit()) == junction;
        }
        return to.refills() && model.graph.junction(to.exit()) == junction;
    }

    private Ways ways(int group, boolean fast) {
        return (fast ? fastest : cheapest).get(group);
    }

    /** The path from each node to its nearest place in a group, and the node where that ends. */
    private final class Ways {
        final PathTree paths;
        final int[] places = new int[model.graph.nodeCount()];

        Ways(PathTree paths, int[] roots) {
            this.paths = paths;
            Dijkstra search = paths.search.from(roots);
            for (int node = search.settleNext(); node != Dijkstra.NONE; node = search.settleNext()) {
                int edge = search.parentEdge(node);
                places[node] = edge == Dijkstra.NONE ? node : places[model.graph.head(edge)];
            }
        }
    }
}
