package org.mcpp.fleet;

import java.util.BitSet;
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

    /** The tasks around which changes are tried. */
    final BitSet zone = new BitSet();

    private final Neighbours neighbours;

    Workbench(Shared shared, SplittableRandom random) {
        this.random = random;
        work = shared.work();
        spread = shared.spread();
        legs = new Legs(work, shared.table());
        neighbours = shared.neighbours();
        nearness = new PathSearch(neighbours.streets, false);
        zone.set(0, work.taskCount);
    }

    private Workbench(Workbench whole, Neighbours neighbours) {
        this.neighbours = neighbours;
        random = whole.random;
        work = whole.work;
        spread = whole.spread;
        legs = whole.legs;
        nearness = whole.nearness;
    }

    /** Returns a view for the same thread, for routes that leave some tasks out. */
    Workbench without(List<Integer> tasks) {
        BitSet absent = new BitSet();
        tasks.forEach(absent::set);
        Workbench view = new Workbench(this, tasks.isEmpty() ? neighbours : neighbours.without(absent));
        view.zone.or(zone);
        view.zone.andNot(absent);
        return view;
    }

    /** Returns a view for the same thread that tries changes only around some tasks. */
    Workbench within(BitSet tasks) {
        Workbench view = new Workbench(this, neighbours);
        view.zone.or(tasks);
        return view;
    }

    int[] neighbours(int task) {
        return neighbours.of(task, nearness);
    }

    /** Shows a visitor the tasks around one, nearest first, until it has seen enough. */
    void visitOutward(int task, Neighbours.Visitor visitor) {
        neighbours.visitOutward(task, nearness, visitor);
    }

    Fleet layOut(List<int[]> routes) {
        return new Fleet(work, legs, spread, routes);
    }
}
