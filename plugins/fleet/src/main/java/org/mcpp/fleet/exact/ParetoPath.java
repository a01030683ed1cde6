package org.mcpp.fleet.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.graph.IntList;
import org.mcpp.graph.moves.MoveGraph;

/** A path through the {@link MoveGraph}, as its last edge and the path before that. */
record ParetoPath(
        int node, long cost, long time, int arc, @Nullable ParetoPath before) {
    static ParetoPath at(int node) {
        return new ParetoPath(node, 0, 0, MoveGraph.NONE, null);
    }

    /**
     * Returns for each node the paths to it that no other beats in both cost and time, cheapest first. Without windows
     * that is one path. The lists are incomplete once {@code mayGoOn} has said no. {@code Dijkstra} keeps one path
     * to a node, so it cannot do this.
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
        queue.add(at(from));
        while (!queue.isEmpty() && mayGoOn.getAsBoolean()) {
            ParetoPath path = queue.remove();
            List<ParetoPath> known = found.get(path.node);
            if (known.isEmpty() || path.time < known.get(known.size() - 1).time) {
                known.add(path);
                for (int edge : graph.leaving().items(path.node)) {
                    long time = model.hasWindows ? path.time + graph.time(edge) : 0;
                    queue.add(new ParetoPath(
                            graph.head(edge), path.cost + graph.cost(edge), time, graph.arc(edge), path));
                }
            }
        }
        return found;
    }

    /** Returns the arcs, the last one first. */
    IntList arcsBackward() {
        IntList arcs = new IntList();
        for (ParetoPath path = this; path != null; path = path.before) {
            if (path.arc != MoveGraph.NONE) {
                arcs.add(path.arc);
            }
        }
        return arcs;
    }
}
