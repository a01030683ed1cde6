package org.mcpp.reduction;

import static org.mcpp.graph.moves.MoveGraph.NONE;

import java.util.Arrays;
import java.util.List;
import org.mcpp.graph.moves.MoveGraph;

/**
 * The big-M penalties that the GTSP adds to the streets' costs where some moves have no path.
 *
 * <p>An open route may run through a chain of strong components and cannot go back. Each component with work in it is
 * a level, and each level climbed costs a penalty above any path's cost, so a greedy solver finishes one level before
 * it leaves for the next. Every legal tour pays the same penalties. With one level there are none.
 */
final class LevelPenalties {
    private static final long SUM_LIMIT = 1L << 61;

    private final Components components;
    private final int[] levels;
    private final long penalty;
    private final long noPath;
    private final long total;

    LevelPenalties(MoveGraph graph, Components components, List<GtspNode> nodes) {
        this.components = components;
        boolean[] hasWork = new boolean[components.count()];
        for (GtspNode node : nodes) {
            if (!graph.problem().isCyclic() && node.exit() != graph.source()) {
                hasWork[components.of(node.entry())] = true;
                hasWork[components.of(node.exit())] = true;
            }
        }
        levels = new int[hasWork.length];
        int count = 0;
        for (int component = 0; component < levels.length; component++) {
            count += hasWork[component] ? 1 : 0;
            levels[component] = Math.max(0, count - 1);
        }
        int levelCount = count;
        // A move is a path and then at most one more arc.
        long dearestMove = 2 * longestPathBound(graph) + 1;
        long affordable = SUM_LIMIT / nodes.size() / dearestMove;
        noPath = dearestMove * Math.max(1, Math.min(affordable, 2L * levelCount + nodes.size() + 3));
        penalty = levelCount > 1 ? Math.min(2 * dearestMove, (noPath - dearestMove) / (levelCount + 1)) : 0;
        total = levelCount > 1 ? between(graph.source(), graph.sink()) + penalty - discounts(nodes) : 0;
    }

    /** Returns a cost that no path without a repeated node exceeds. */
    private static long longestPathBound(MoveGraph graph) {
        long[] dearestEntry = new long[graph.nodeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int head = graph.head(edge);
            int tail = graph.tail(edge);
            boolean firstStep = graph.isState(head) && !graph.isState(tail) && graph.mayStopAt(tail);
            if (!firstStep || !graph.problem().isCyclic()) {
                dearestEntry[head] = Math.max(dearestEntry[head], graph.cost(edge));
            }
        }
        return Arrays.stream(dearestEntry).sum();
    }

    private long discounts(List<GtspNode> nodes) {
        return nodes.stream()
                .filter(node -> node.step() != NONE)
                .mapToLong(node -> between(node.entry(), node.exit()) - of(node))
                .sum();
    }

    /** Returns a node's own penalty. A required link between levels pays half, to come before the next level. */
    long of(GtspNode node) {
        return between(node.entry(), node.exit()) / (node.step() == NONE ? 1 : 2);
    }

    /** Returns the penalty from one node to a later one, or from the sink back to the source. */
    long between(int from, int to) {
        int climb = levels[components.of(to)] - levels[components.of(from)];
        return climb < 0 ? penalty : penalty * climb;
    }

    /** Returns what every legal tour pays. */
    long total() {
        return total;
    }

    /** Returns the cost of a move that has no path, which is above that of any other. */
    long noPath() {
        return noPath;
    }
}
