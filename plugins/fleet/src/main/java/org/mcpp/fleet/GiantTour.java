package org.mcpp.fleet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.graph.StrongComponents;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Route;

/** Puts tasks in one long order of visits, with no regard for classes, windows or length. */
final class GiantTour {
    private GiantTour() {}

    /** Returns visits to the given tasks in the order in which a route does them, if it does. */
    static int[] along(Work work, Route route, BitSet wanted) {
        Network network = work.problem.network();
        int[] taskOfArc = new int[network.arcCount()];
        int[] taskOfJunction = new int[network.junctionCount()];
        Arrays.fill(taskOfArc, -1);
        Arrays.fill(taskOfJunction, -1);
        wanted.stream().forEach(index -> {
            Task task = work.tasks.get(index);
            if (task.isLink()) {
                taskOfArc[task.arc()] = index;
                taskOfArc[task.directed() ? task.arc() : Arcs.reverse(task.arc())] = index;
            } else {
                taskOfJunction[task.junction()] = index;
            }
        });
        IntList tour = new IntList();
        int at = route.start();
        for (int step = 0; step <= route.size(); step++) {
            if (taskOfJunction[at] >= 0) {
                tour.add(work.firstVisit[taskOfJunction[at]]);
                taskOfJunction[at] = -1;
            }
            if (step < route.size()) {
                int arc = route.arc(step);
                if (route.serves(step) && taskOfArc[arc] >= 0) {
                    tour.add(visitAlong(work, taskOfArc[arc], arc));
                }
                at = network.head(arc);
            }
        }
        return tour.toArray();
    }

    private static int visitAlong(Work work, int task, int arc) {
        for (int visit = work.firstVisit[task]; visit < work.firstVisit[task + 1]; visit++) {
            if (work.visits[visit].arc() == arc) {
                return visit;
            }
        }
        return work.firstVisit[task];
    }

    /** Returns the order of going on always to the nearest task that is left, and starting afresh when stuck. */
    static int[] nearestFirst(Work work) {
        Adjacency entering = new Adjacency(work.ways.nodeCount(), work.start, visit -> work.visits[visit].entry());
        int[] seen = new int[work.ways.nodeCount()];
        BitSet done = new BitSet();
        PathSearch search = new PathSearch(work.ways, false).from(work.ways.source());
        IntList tour = new IntList();
        while (tour.size() < work.taskCount) {
            int node = search.next();
            if (node == PathSearch.EXHAUSTED) {
                search.from(work.ways.source());
                continue;
            }
            while (seen[node] < entering.size(node)) {
                int visit = entering.item(entering.start(node) + seen[node]++);
                if (!done.get(work.taskOf(visit))) {
                    done.set(work.taskOf(visit));
                    tour.add(visit);
                    search.from(work.visits[visit].exit());
                    break;
                }
            }
        }
        return byPiece(work, tour.toArray());
    }

    /**
     * Gathers the visits of each strongly connected piece. Pieces follow the one-way links between them or, for cycles,
     * run against them, so that the tour must be cut there.
     */
    private static int[] byPiece(Work work, int[] tour) {
        StrongComponents pieces = new StrongComponents(work.ways.leaving, edge -> work.ways.heads[edge]);
        Comparator<Integer> downstream = Comparator.<Integer>comparingInt(visit -> pieces.of(work.visits[visit].exit()))
                .thenComparingInt(visit -> pieces.of(work.visits[visit].entry()));
        return Arrays.stream(tour)
                .boxed()
                .sorted(work.cyclic ? downstream.reversed() : downstream)
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
