package org.mcpp.io.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.mcpp.io.output.Steps;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Schedule;
import org.mcpp.model.Solution;
import org.mcpp.model.Uncovered;

/** The totals of a plan or of a route, as labels and values in the order to show them. */
public final class Totals {
    private Totals() {}

    /** Returns the totals of a plan. */
    public static Map<String, String> of(Plan plan) {
        Solution solution = plan.solution();
        Problem problem = solution.problem();
        Network network = problem.network();
        Map<String, String> facts = travel(problem, solution.routes());
        if (problem.goal() != Goal.LEAST_COST) {
            String fewest =
                    problem.goal() == Goal.FEWEST_ROUTES ? " (at least " + plan.routeCountBound() + " needed)" : "";
            facts.put("Routes", solution.routes().size() + fewest);
            facts.put("Longest route", Wording.amount(network, solution.longest()));
        }
        if (plan.lowerBound().isPresent()) {
            String subject = problem.goal() == Goal.SHORTEST_LONGEST_ROUTE ? " for the longest" : "";
            facts.put("Lower bound", Wording.amount(network, plan.lowerBound().getAsLong()) + subject);
        }
        facts.put("Gap", gap(plan));
        addLoads(problem, solution.routes(), facts);
        if (solution.routes().size() == 1) {
            addTimes(problem, solution.routes().get(0), facts);
        } else if (problem.features().contains(Feature.PRIORITIES)) {
            addClasses(problem, solution.classFinishes(), facts);
        }
        if (!plan.uncovered().isEmpty()) {
            facts.put("Not covered", uncovered(plan.uncovered(), network));
        }
        facts.put(
                "Solver",
                String.format(
                        Locale.ROOT, "%s, %.2f s", plan.solver(), plan.time().toNanos() / 1e9));
        return facts;
    }

    /** Returns the totals of one route. */
    public static Map<String, String> of(Problem problem, Route route) {
        Map<String, String> facts = travel(problem, List.of(route));
        addLoads(problem, List.of(route), facts);
        addTimes(problem, route, facts);
        return facts;
    }

    private static Map<String, String> travel(Problem problem, List<Route> routes) {
        Network network = problem.network();
        long cost = 0;
        long length = 0;
        long extra = 0;
        for (Route route : routes) {
            cost += route.cost(problem);
            length += route.length(network);
            for (int step = 0; step < route.size(); step++) {
                extra += route.serves(step) ? 0 : network.cost(route.arc(step));
            }
        }
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(network.metresPerCostUnit().isPresent() ? "Length" : "Cost", Wording.amount(network, length));
        if (cost != length) {
            facts.put("With turn costs", Wording.amount(network, cost));
        }
        String share = length == 0 ? "" : " (" + Wording.percent((double) extra, (double) length, 0) + ")";
        facts.put("Repeated", Wording.amount(network, extra) + share);
        return facts;
    }

    private static String gap(Plan plan) {
        return gapByBound(plan)
                + plan.boundAuthor()
                        .map(id -> ", on the word of the plugin '" + id + "'")
                        .orElse("");
    }

    private static String gapByBound(Plan plan) {
        if (plan.isOptimal()) {
            return "none: proven optimal";
        }
        long bound = plan.lowerBound().orElse(0);
        if (bound <= 0) {
            return "unknown";
        }
        // Rounded up, so that the claim stays true.
        double share = Math.ceil((plan.solution().objective() - bound) * 1e4 / (double) bound);
        return "at most " + Wording.percent(share, 1e4, 2);
    }

    private static String uncovered(List<Uncovered> entries, Network network) {
        long links = entries.stream().filter(Uncovered::isLink).count();
        long junctions = entries.size() - links;
        long cost = entries.stream()
                .filter(Uncovered::isLink)
                .mapToLong(entry -> network.leastCost(entry.index()))
                .sum();
        String linkPart = links + (links == 1 ? " link (" : " links (") + Wording.amount(network, cost) + ")";
        String junctionPart = junctions + (junctions == 1 ? " junction" : " junctions");
        if (links == 0) {
            return junctionPart;
        }
        return junctions == 0 ? linkPart : linkPart + ", " + junctionPart;
    }

    private static void addLoads(Problem problem, List<Route> routes, Map<String, String> facts) {
        if (routes.size() == 1) {
            Steps.vehicle(problem, routes.get(0)).ifPresent(id -> facts.put("Vehicle", TextOutput.printable(id)));
        }
        if (Steps.areLoaded(problem)) {
            facts.put(
                    "Load",
                    Wording.load(routes.stream()
                            .mapToLong(route -> Schedule.of(problem, route).totalLoad())
                            .sum()));
        }
        if (problem.features().contains(Feature.REFILLS)) {
            long refills = routes.stream()
                    .mapToLong(route -> IntStream.range(0, route.size())
                            .filter(route::refills)
                            .count())
                    .sum();
            facts.put("Refills", Long.toString(refills));
        }
    }

    private static void addTimes(Problem problem, Route route, Map<String, String> facts) {
        if (!Steps.areTimed(problem)) {
            return;
        }
        Schedule schedule = Schedule.of(problem, route);
        if (problem.features().contains(Feature.PRIORITIES)) {
            addClasses(problem, schedule.classFinishes(), facts);
        }
        facts.put("Finished at", problem.timing().format(schedule.finish()));
        if (schedule.totalWaiting() > 0) {
            facts.put("Waiting", Wording.duration(problem.timing(), schedule.totalWaiting()));
        }
    }

    private static void addClasses(Problem problem, Map<Integer, Long> finishes, Map<String, String> facts) {
        finishes.forEach((rank, time) -> facts.put(
                rank == Problem.NO_PRIORITY ? "The rest done at" : "Class " + rank + " done at",
                problem.timing().format(time)));
    }
}
