package org.mcpp.fleet.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mcpp.graph.moves.MoveGraph;

/** Finds the paths from and to depots, once for all the kinds of vehicle that share one. */
final class DepotPaths {
    private final FleetModel model;
    private final MoveGraph graph;
    private final Map<Key, PathTree> found = new HashMap<>();

    private record Key(List<Integer> roots, boolean forward, boolean fastest) {}

    DepotPaths(FleetModel model) {
        this.model = model;
        graph = model.graph;
    }

    /** The graph's own source serves the problem's start. A kind that may start anywhere has no other. */
    int startNode(int junction) {
        return junction == model.problem.start() ? graph.source() : graph.nodeOf(junction);
    }

    IntStream endNodes(int junction) {
        return junction == model.problem.end()
                ? IntStream.of(graph.sink())
                : IntStream.range(0, graph.source())
                        .filter(node -> graph.mayStopAt(node) && graph.junction(node) == junction);
    }

    PathTree from(int[] nodes, boolean fastest) {
        return found.computeIfAbsent(
                new Key(IntStream.of(nodes).boxed().toList(), true, fastest),
                key -> model.paths(fastest).growFrom(nodes));
    }

    PathTree to(int[] nodes, boolean fastest) {
        return found.computeIfAbsent(
                new Key(IntStream.of(nodes).boxed().toList(), false, fastest),
                key -> model.pathsBackward(fastest).growFrom(nodes));
    }
}
