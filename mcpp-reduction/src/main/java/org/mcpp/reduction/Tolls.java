package org.mcpp.reduction;

import java.util.List;

/**
 * What the GTSP charges on top of the streets' costs where some moves have no path.
 *
 * <p>An open route may run through a chain of strong components and cannot go back. Each component with work in it is
 * a level, and each level climbed costs a toll above any path's cost, so a greedy solver finishes one level before it
 * leaves for the next. Every legal tour pays the same tolls. With one level there are none.
 */
final class Tolls {
    private static final long SUM_LIMIT = 1L << 61;

    private final Components components;
    private final int[] levels;
    private final long toll;
    private final long noPath;
    private final long total;

    Tolls(Places places, Components components, List<Node> nodes) {
        this.components = components;
        boolean[] hasWork = new boolean[components.count()];
        for (Node node : nodes) {
            if (places.source() != Places.NONE && node.exit() != places.source()) {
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
        long dearestMove = 2 * places.longestPathBound() + 1;
        long affordable = SUM_LIMIT / nodes.size() / dearestMove;
        noPath = dearestMove * Math.max(1, Math.min(affordable, 2L * levelCount + nodes.size() + 3));
        toll = levelCount > 1 ? Math.min(2 * dearestMove, (noPath - dearestMove) / (levelCount + 1)) : 0;
        total = levelCount > 1 ? between(places.source(), places.sink()) + toll - discounts(nodes) : 0;
    }

    private long discounts(List<Node> nodes) {
        return nodes.stream()
                .filter(node -> node.step() != Places.NONE)
                .mapToLong(node -> between(node.entry(), node.exit()) - of(node))
                .sum();
    }

    /** Returns a node's own toll. A required link between levels pays half, so that it comes before the next level. */
    long of(Node node) {
        return between(node.entry(), node.exit()) / (node.step() == Places.NONE ? 1 : 2);
    }

    /** Returns the toll from one place to a later one, or from the sink back to the source. */
    long between(int from, int to) {
        int climb = levels[components.of(to)] - levels[components.of(from)];
        return climb < 0 ? toll : toll * climb;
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
