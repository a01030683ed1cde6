package org.mcpp.fleet;

import java.util.List;
import java.util.SplittableRandom;

/** One thread's view of the problem: the shared tables, with its own searches and random numbers. */
final class Workbench {
    final Work work;
    final Spread spread;
    final Legs legs;
    final SplittableRandom random;

    /** Searches the streets with no regard for direction. */
    final PathSearch nearness;

    private final Neighbours neighbours;

    Workbench(Shared shared, SplittableRandom random) {
        this.random = random;
        work = shared.work();
        spread = shared.spread();
        legs = new Legs(work, shared.table());
        neighbours = shared.neighbours();
        nearness = new PathSearch(neighbours.streets, false);
    }

    int[] neighbours(int task) {
        return neighbours.of(task, nearness);
    }

    Fleet layOut(List<int[]> routes) {
        return new Fleet(work, legs, spread, routes);
    }
}
