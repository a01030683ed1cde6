package org.mcpp.fleet.search;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.construction.GiantTour;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Delegation;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.moves.VisitChoice;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.Solution;

/**
 * Plans one route with priorities class by class. Each class is a rural problem for the single-route solvers, which
 * begins where the class before it ended, and ends where it suits.
 *
 * <p><b>Complexity.</b> One first route of those solvers for each class, which is a fixed amount of work.
 */
public final class ClassSequence {
    private ClassSequence() {}

    /** Tells whether a problem is one large route with priorities, whose order matters for nothing else. */
    public static boolean suits(FleetModel model) {
        return model.goal == Goal.LEAST_COST && model.hasPriorities && model.isLarge() && !model.hasSchedule;
    }

    /** Returns a route with the links of one class in another order, and any junctions of that class after them. */
    static Optional<Candidate> with(int[] tour, Candidate given, SearchContext context) {
        FleetModel model = context.model;
        BitSet moved = model.tasksOf(List.of(tour));
        IntStream others = Arrays.stream(given.routes().get(0)).filter(visit -> !moved.get(model.taskOf(visit)));
        int[] route = sorted(IntStream.concat(Arrays.stream(tour), others), visit -> model.visits[visit].priority());
        return context.evaluate(List.of(route));
    }

    /** Returns the route, or nothing if the budget ends first or one-way links lead it into a trap. */
    static Optional<Candidate> plan(RouteRequest request, SearchContext context) {
        FleetModel model = context.model;
        int[] classes = model.classes();
        Budget atOnce = Budgets.forDelegate(request.budget(), 0);
        int[] route = {};
        for (int i = 0; i < classes.length; i++) {
            int priority = classes[i];
            boolean last = i == classes.length - 1;
            IntPredicate wanted = task -> model.tasks.isLink(task) ? model.priority(task) == priority : last;
            int start = i == 0
                    ? model.vehicle.startJunction
                    : model.graph.junction(model.visits[route[route.length - 1]].exit());
            int end = last && model.cyclic
                    ? model.graph.junction(model.visits[route[0]].entry())
                    : model.vehicle.endJunction;
            Problem stretch = model.requiringOnly(wanted)
                    .between(start, last ? end : Problem.ANYWHERE)
                    .build();
            Optional<Solution> solution = request.budget().isSpent()
                    ? Optional.empty()
                    : Delegation.solve(request, stretch, atOnce).best();
            if (solution.isEmpty()) {
                return Optional.empty();
            }
            int[] visits = GiantTour.along(model, solution.get().routes().get(0), wanted);
            route = IntStream.concat(Arrays.stream(route), Arrays.stream(visits))
                    .toArray();
        }
        return context.evaluate(List.of(new VisitChoice(context).choose(route)));
    }
}
