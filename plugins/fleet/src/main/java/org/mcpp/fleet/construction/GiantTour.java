package org.mcpp.fleet.construction;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.graph.IntList;
import org.mcpp.graph.StrongComponents;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Route;

/** Puts tasks in one long order of visits, with no regard for classes, windows or length. */
public final class GiantTour {
    private GiantTour() {}

    /** Returns visits to some of the tasks, in the order in which a route does them, if it does. */
    public static int[] along(FleetModel model, Route route, IntPredicate wanted) {
        IntList tour = new IntList();
        BitSet visited = new BitSet();
        int at = route.start();
        for (int step = 0; step <= route.size(); step++) {
            int task = model.tasks.ofJunction(at);
            if (task != Tasks.NONE && wanted.test(task) && !visited.get(at)) {
                tour.add(model.firstVisit[task]);
                visited.set(at);
            }
            if (step < route.size()) {
                task = model.tasks.ofArc(route.arc(step));
                if (route.serves(step) && task != Tasks.NONE && wanted.test(task)) {
                    tour.add(visitAlong(model, route.arc(step)));
                }
                at = model.problem.network().head(route.arc(step));
            }
        }
        return tour.toArray();
    }

    /** Returns a visit to the task that an arc does, along that arc if a route can make it. */
    public static int visitAlong(FleetModel model, int arc) {
        int task = model.tasks.ofArc(arc);
        return IntStream.range(model.firstVisit[task], model.firstVisit[task + 1])
                .filter(visit -> model.visits[visit].arc() == arc)
                .findFirst()
                .orElse(model.firstVisit[task]);
    }

    /** Returns the nearest-neighbour order, which starts afresh when it is stuck. It takes one search for each task. */
    public static int[] nearestFirst(FleetModel model) {
        MoveGraph graph = model.graph;
        int[] plain = IntStream.range(model.firstVisit[0], model.visits.length)
                .filter(visit -> !model.visits[visit].refills())
                .toArray();
        int[] tour = new NearestWalk(model).through(List.of(plain));
        // Strong components follow the one-way links between them or, for cycles, run against them, to force a cut.
        StrongComponents components = new StrongComponents(graph.leaving(), graph::head);
        return sorted(Arrays.stream(tour), visit -> {
            long downstream = (long) components.of(model.visits[visit].exit()) * components.count()
                    + components.of(model.visits[visit].entry());
            return model.cyclic ? -downstream : downstream;
        });
    }
}
