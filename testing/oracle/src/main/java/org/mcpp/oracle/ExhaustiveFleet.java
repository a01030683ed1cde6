package org.mcpp.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.Solution;
import org.mcpp.oracle.CheapestRoutes.Priced;

/**
 * The optimum of a tiny problem with any features. It finds each kind of vehicle's cheapest route for every part of the
 * work, and then lists all ways to share the work out. Eight passes and required junctions are comfortable.
 */
public final class ExhaustiveFleet {
    private final Problem problem;
    private final List<CheapestRoutes> kinds;
    private final List<Priced> chosen = new ArrayList<>();
    private List<Priced> best = List.of();

    /** The figures of a plan. The longest route is the best possible only where the goal asks for that. */
    public record Optimum(int routes, long longest, long total) {}

    private ExhaustiveFleet(Problem problem) {
        this.problem = problem;
        kinds = IntStream.range(0, problem.vehicles().size())
                .mapToObj(kind -> new CheapestRoutes(problem, kind))
                .toList();
    }

    /** Returns the figures of a best plan, or nothing if there is no plan. */
    public static Optional<Optimum> optimum(Problem problem) {
        return solve(problem).map(plan -> new Optimum(plan.routes().size(), plan.longest(), plan.cost()));
    }

    /** Returns a best plan, which the checker has passed, or nothing if there is no plan. */
    public static Optional<Solution> solve(Problem problem) {
        ExhaustiveFleet search = new ExhaustiveFleet(problem);
        search.share(new Walks(problem).allWork);
        if (search.best.isEmpty()) {
            return Optional.empty();
        }
        Solution solution =
                Solution.of(problem, search.best.stream().map(Priced::route).toList());
        if (solution.cost() != figuresOf(search.best).total()) {
            throw new IllegalStateException("The oracle and the model disagree on the cost of a plan");
        }
        return Optional.of(solution);
    }

    /** Tries every part that holds the first task left. Then it adds idle routes, if the plan needs more. */
    private void share(long work) {
        if (work != 0) {
            for (long part = work; part > 0; part = (part - 1) & work) {
                if ((part & Long.lowestOneBit(work)) != 0) {
                    assign(part, work ^ part);
                }
            }
        } else if (chosen.size() < problem.routeCount().orElse(1)) {
            assign(0, 0);
        } else if (best.isEmpty() || order().compare(figuresOf(chosen), figuresOf(best)) < 0) {
            best = List.copyOf(chosen);
        }
    }

    private void assign(long part, long rest) {
        for (int kind = 0; kind < kinds.size(); kind++) {
            Optional<Priced> route = kinds.get(kind).of(part);
            if (route.isPresent() && isFree(kind)) {
                chosen.add(route.get());
                share(rest);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private boolean isFree(int kind) {
        long used = chosen.stream().filter(one -> one.route().vehicle() == kind).count();
        return chosen.size() < problem.mostRoutes().orElse(Integer.MAX_VALUE)
                && used < problem.vehicles().get(kind).count().orElse(Integer.MAX_VALUE);
    }

    private Comparator<Optimum> order() {
        if (problem.goal() == Goal.LEAST_TOTAL) {
            return Comparator.comparingLong(Optimum::total).thenComparingInt(Optimum::routes);
        }
        return Comparator.comparingInt(Optimum::routes)
                .thenComparingLong(plan -> problem.goal() == Goal.SHORTEST_LONGEST_ROUTE ? plan.longest() : 0)
                .thenComparingLong(Optimum::total);
    }

    private static Optimum figuresOf(List<Priced> routes) {
        return new Optimum(
                routes.size(),
                routes.stream().mapToLong(Priced::cost).max().orElse(0),
                routes.stream().mapToLong(Priced::cost).sum());
    }
}
