package org.mcpp.fleet.model;

import java.util.ArrayList;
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

    List<Visit> of(int task) {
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
