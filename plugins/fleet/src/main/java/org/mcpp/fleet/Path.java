package org.mcpp.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcpp.graph.IntList;

/** A path through the {@link Ways}, as its last edge and the path before that. */
record Path(
        int node, long cost, long time, int arc, @Nullable Path before) {
    /**
     * Returns for each node the paths to it that no other beats in both cost and time, cheapest first. Without windows
     * that is one path. The lists are incomplete once {@code mayGoOn} has said no.
     *
     * <p><b>Source.</b> Martins, "On a multicriteria shortest path problem", EJOR 16 (1984).
     */
    static List<List<Path>> allEfficient(Work work, int from, BooleanSupplier mayGoOn) {
        Ways ways = work.ways;
        List<List<Path>> found = new ArrayList<>();
        for (int node = 0; node < ways.nodeCount(); node++) {
            found.add(new ArrayList<>(1));
        }
        PriorityQueue<Path> queue =
                new PriorityQueue<>(Comparator.comparingLong(Path::cost).thenComparingLong(Path::time));
        queue.add(new Path(from, 0, 0, Ways.NO_ARC, null));
        while (!queue.isEmpty() && mayGoOn.getAsBoolean()) {
            Path path = queue.remove();
            List<Path> known = found.get(path.node);
            if (known.isEmpty() || path.time < known.get(known.size() - 1).time) {
                known.add(path);
                for (int i = ways.leaving.start(path.node); i < ways.leaving.end(path.node); i++) {
                    int edge = ways.leaving.item(i);
                    long time = work.timed ? path.time + ways.times[edge] : 0;
                    queue.add(new Path(ways.heads[edge], path.cost + ways.costs[edge], time, ways.arcs[edge], path));
                }
            }
        }
        return found;
    }

    /** Returns the arcs, the last one first. */
    IntList arcsBackwards() {
        IntList arcs = new IntList();
        for (Path path = this; path != null; path = path.before) {
            if (path.arc != Ways.NO_ARC) {
                arcs.add(path.arc);
            }
        }
        return arcs;
    }
}
