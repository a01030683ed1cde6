package org.mcpp.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.engine.Result;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Schedule;
import org.mcpp.model.Solution;
import org.mcpp.model.Timing;
import org.mcpp.model.vehicles.Loads;

/** Prints the few lines that say how good a result is. */
final class Summary {
    private static final double WIDE_GAP = 1.1;
    private static final int ROUTES_LISTED = 20;

    private final Terminal terminal;

    Summary(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Writes units exactly, and on a map also as kilometres. */
    static String amount(Network network, long units) {
        String exact = Amounts.exact(network, units);
        return network.metresPerCostUnit().isPresent() ? exact + " (" + Amounts.brief(network, units) + ")" : exact;
    }

    void print(Result result) {
        result.plan().ifPresent(this::printPlan);
        result.tourPlan().ifPresent(tour -> {
            terminal.row("Cost", Long.toString(tour.tour().cost()));
            terminal.row("Lower bound", "none");
            terminal.row("Solver", tour.solver());
        });
        terminal.row("Time", Amounts.fixed(result.time().toNanos() / 1e9, 2) + " s");
        result.plan()
                .ifPresent(plan -> Amounts.byReason(plan.solution().problem().network(), plan.uncovered())
                        .forEach(line -> terminal.row("Uncovered", line)));
        result.input().notes().forEach(note -> terminal.row("Note", note));
    }

    private void printPlan(Plan plan) {
        Solution solution = plan.solution();
        Problem problem = solution.problem();
        Network network = problem.network();
        long length = solution.routes().stream()
                .mapToLong(route -> route.length(network))
                .sum();
        long repeated = solution.routes().stream()
                .mapToLong(route -> repeated(route, network))
                .sum();
        terminal.row("Cost", amount(network, solution.cost()));
        if (length != solution.cost()) {
            terminal.row("Length", Amounts.brief(network, length) + " without turn costs");
        }
        String share = length == 0 ? "" : " (" + Amounts.fixed(100.0 * repeated / length, 1) + " % of the way)";
        terminal.row("Repeated", Amounts.brief(network, repeated) + share);
        if (problem.features().contains(Feature.TURNS)
                || network.metresPerCostUnit().isPresent()) {
            terminal.row("U-turns", uTurns(solution));
        }
        printRoutes(plan);
        printTimes(solution);
        if (plan.lowerBound().isPresent()) {
            long bound = plan.lowerBound().getAsLong();
            boolean onLongest = problem.goal() == Goal.SHORTEST_LONGEST_ROUTE;
            terminal.row("Lower bound", amount(network, bound) + (onLongest ? " on the longest route" : ""));
            terminal.row(
                    "Gap",
                    Amounts.gap(solution.objective(), bound)
                            + plan.boundAuthor()
                                    .map(id -> " (on the word of the plugin '" + id + "')")
                                    .orElse(plan.isOptimal() ? " (proven optimal)" : ""));
            if (solution.objective() > WIDE_GAP * bound) {
                weaknessOfBound(problem)
                        .ifPresent(weakness -> terminal.row(
                                "Note", "The bound " + weakness + ", so the plan may be much better than its gap."));
            }
        } else {
            terminal.row("Lower bound", "none");
            terminal.row("Gap", "unknown");
        }
        terminal.row("Solver", plan.solver());
    }

    private static Optional<String> weaknessOfBound(Problem problem) {
        if (problem.features().contains(Feature.TIME_WINDOWS)) {
            return Optional.of("leaves out the time windows");
        }
        if (problem.goal() != Goal.LEAST_COST && problem.features().contains(Feature.PRIORITIES)) {
            return Optional.of("leaves out the priorities");
        }
        if (problem.features().contains(Feature.MAX_TIME)) {
            return Optional.of("leaves out the trips that short shifts force");
        }
        return problem.goal() == Goal.FEWEST_ROUTES && !problem.isCyclic()
                ? Optional.of("counts only part of the way between far streets")
                : Optional.empty();
    }

    /** Returns the length of the steps that serve nothing. */
    private static long repeated(Route route, Network network) {
        return IntStream.range(0, route.size())
                .filter(step -> !route.serves(step))
                .mapToLong(step -> network.cost(route.arc(step)))
                .sum();
    }

    private static String uTurns(Solution solution) {
        Network network = solution.problem().network();
        int[] exits = new int[network.junctionCount()];
        IntStream.range(0, network.arcCount()).filter(network::isOpen).forEach(arc -> exits[network.tail(arc)]++);
        int all = 0;
        int atDeadEnds = 0;
        for (Route route : solution.routes()) {
            for (int step = solution.problem().isCyclic() ? 0 : 1; step < route.size(); step++) {
                int before = route.arc((step + route.size() - 1) % route.size());
                if (route.arc(step) == Arcs.reverse(before)) {
                    all++;
                    atDeadEnds += exits[network.head(before)] == 1 ? 1 : 0;
                }
            }
        }
        return (all - atDeadEnds) + ", and " + atDeadEnds + " at dead ends";
    }

    private void printRoutes(Plan plan) {
        Problem problem = plan.solution().problem();
        List<Route> routes = plan.solution().routes();
        if (problem.goal() == Goal.FEWEST_ROUTES) {
            terminal.row("Routes", routes.size() + " (proven to need at least " + plan.routeCountBound() + ")");
        } else if (routes.size() > 1 || problem.goal() == Goal.LEAST_TOTAL) {
            terminal.row("Routes", Integer.toString(routes.size()));
        }
        if (routes.size() > 1) {
            terminal.row("Longest", amount(problem.network(), plan.solution().longest()));
            if (problem.goal() == Goal.SHORTEST_LONGEST_ROUTE) {
                terminal.row("Balance", Sharing.balance(plan.solution()));
                terminal.row("Overlap", Sharing.overlap(plan.solution()));
            }
            for (int i = 0; i < routes.size() && routes.size() <= ROUTES_LISTED; i++) {
                terminal.row("Route " + (i + 1), describe(problem, routes.get(i)));
            }
        }
        if (problem.features().contains(Feature.CAPACITY)) {
            terminal.row("Load", load(problem, routes));
        }
    }

    private static String describe(Problem problem, Route route) {
        List<String> facts = new ArrayList<>(List.of(Amounts.brief(problem.network(), route.cost(problem))));
        if (problem.features().contains(Feature.VEHICLES)) {
            facts.add("vehicle " + problem.vehicles().get(route.vehicle()).id());
        }
        if (problem.features().contains(Feature.CAPACITY)) {
            facts.add("load " + load(problem, List.of(route)));
        }
        if (problem.features().contains(Feature.MAX_TIME)) {
            facts.add("ends at "
                    + problem.timing().format(Schedule.of(problem, route).finish()));
        }
        return String.join(", ", facts);
    }

    private static String load(Problem problem, List<Route> routes) {
        long load = routes.stream()
                .mapToLong(route -> Schedule.of(problem, route).totalLoad())
                .sum();
        long refills = routes.stream()
                .mapToLong(route ->
                        IntStream.range(0, route.size()).filter(route::refills).count())
                .sum();
        return Loads.toDecimal(load).toPlainString()
                + (problem.features().contains(Feature.REFILLS) ? " with " + Amounts.count(refills, "refill") : "");
    }

    private void printTimes(Solution solution) {
        Problem problem = solution.problem();
        Timing timing = problem.timing();
        if (problem.features().contains(Feature.PRIORITIES)) {
            solution.classFinishes()
                    .forEach((priority, moment) -> terminal.row(
                            priority == Problem.NO_PRIORITY ? "The rest" : "Class " + priority,
                            timing.isGiven()
                                    ? "finished at " + timing.format(moment)
                                    : "finished after " + Amounts.brief(problem.network(), moment)));
        }
        if (timing.isGiven()) {
            List<Schedule> schedules = solution.routes().stream()
                    .map(route -> Schedule.of(problem, route))
                    .toList();
            long finish = schedules.stream().mapToLong(Schedule::finish).max().orElse(0);
            long waiting = schedules.stream().mapToLong(Schedule::totalWaiting).sum();
            String unit = timing.departure().isPresent() ? " s" : "";
            terminal.row("Finish", timing.format(finish));
            terminal.row("Waiting", timing.scale().toDecimal(waiting).toPlainString() + unit);
        }
    }
}
