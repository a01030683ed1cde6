package org.mcpp.fleet.model;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/** Lists the ways of doing each task: one for each direction, turn state and kind of approach. */
final class VisitFinder {
    private final FleetModel model;
    private final MoveGraph graph;
    private final Adjacency edgesOfArc;
    private final Adjacency nodesAt;
    private final int[] classes;
    private final boolean[] approaches;

    VisitFinder(FleetModel model) {
        this.model = model;
        graph = model.graph;
        Network network = model.problem.network();
        edgesOfArc = new Adjacency(network.arcCount(), graph.edgeCount(), graph::arc);
        nodesAt = new Adjacency(
                network.junctionCount(), graph.nodeCount(), node -> graph.mayStopAt(node) ? graph.junction(node) : -1);
        classes = model.hasPriorities ? model.classes() : new int[] {0};
        // A visit may be worth a dearer but faster approach, unless time is just cost in another unit. In a large
        // problem a shift alone is not worth twice the visits.
        boolean both = !model.timeIsCost && !(model.isLarge() && (!model.hasWindows || isTimeProportionalToCost()));
        approaches = both
                ? new boolean[] {false, true}
                : new boolean[] {model.hasWindows || (model.hasShifts && !model.isLarge())};
    }

    private boolean isTimeProportionalToCost() {
        return IntStream.range(0, graph.edgeCount())
                .allMatch(edge -> Math.abs(graph.time(edge) * model.costPerTime - graph.cost(edge))
                        <= 1e-3 * graph.cost(edge) + model.costPerTime);
    }

    /**
     * Adds the visits that some vehicle could make with nothing else to do. It fills in the model's figures for each
     * task alone, and where each task's visits begin.
     */
    void addFeasible(List<Visit> found) {
        Arrays.fill(model.costAlone, INFINITE);
        Arrays.fill(model.timeAlone, INFINITE);
        Arrays.fill(model.soonest, INFINITE);
        PathTree around = model.hubs.pathsAround();
        model.firstVisit[0] = found.size();
        for (int task = 0; task < model.taskCount; task++) {
            for (Visit visit : of(task)) {
                long wayBack = model.cyclic
                        ? model.hubs
                                .between(around, visit.exit(), visit.entry())
                                .cost()
                        : 0;
                boolean feasible = false;
                for (Vehicle kind : model.fleet.kinds) {
                    feasible |= tryAlone(kind, visit, wayBack);
                }
                if (feasible) {
                    found.add(visit);
                }
            }
            for (int plain = model.firstVisit[task], end = found.size(); plain < end; plain++) {
                model.refills.addAfter(found.get(plain), found);
            }
            model.firstVisit[task + 1] = found.size();
        }
    }

    /** Notes what a route with just one visit takes, and tells whether it keeps to its limits. */
    private boolean tryAlone(Vehicle kind, Visit visit, long wayBack) {
        long deadheads =
                model.cyclic ? wayBack : kind.fromStart(false).cost(visit.entry()) + kind.leastCostToEnd(visit);
        if (deadheads >= INFINITE) {
            return false;
        }
        int task = visit.task();
        long end = kind.soonestEnd(visit, model.earliest[task]);
        model.costAlone[task] = Math.min(model.costAlone[task], deadheads + visit.cost());
        model.timeAlone[task] = Math.min(model.timeAlone[task], end);
        model.soonest[task] = Math.min(model.soonest[task], kind.timeFromStart(visit));
        return deadheads + visit.cost() <= kind.maxLength
                && model.demands[task] <= kind.capacity
                && Math.max(kind.timeFromStart(visit), model.earliest[task]) <= model.latest[task]
                && (kind.maxTime == INFINITE || end <= kind.maxTime);
    }

    private List<Visit> of(int task) {
        List<Visit> found = new ArrayList<>();
        for (boolean fastest : approaches) {
            if (model.tasks.isLink(task)) {
                addAlong(model.tasks.arc(task), task, fastest, found);
                if (!model.tasks.isDirected(task)) {
                    addAlong(Arcs.reverse(model.tasks.arc(task)), task, fastest, found);
                }
                continue;
            }
            for (int node : nodesAt.items(model.tasks.junction(task))) {
                for (int priority : classes) {
                    found.add(new Visit(task, node, node, MoveGraph.NONE, 0, 0, priority, fastest));
                }
            }
        }
        return found;
    }

    private void addAlong(int arc, int task, boolean fastest, List<Visit> found) {
        int priority = model.priority(task);
        for (int edge : edgesOfArc.items(arc)) {
            found.add(new Visit(
                    task,
                    graph.tail(edge),
                    graph.head(edge),
                    arc,
                    graph.cost(edge),
                    model.problem.timing().serviceTime(arc),
                    priority,
                    fastest));
        }
    }
}
