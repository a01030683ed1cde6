package org.mcpp.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcpp.model.vehicles.Loads;
import org.mcpp.model.vehicles.VehicleLimits;

/**
 * Says what is wrong with routes. It reads only the problem and shares no logic with any solver.
 *
 * <p><b>Complexity.</b> Linear in the steps, links and junctions, plus the banned sequences that start on each step.
 */
public final class PlanChecker {
    private final Problem problem;
    private final Network network;
    private final int[] timesServed;
    private final int[] timesJunctionServed;
    private final boolean[] visited;
    private final Map<Integer, List<List<Integer>>> bansByFirstArc;
    private final List<String> faults = new ArrayList<>();

    private PlanChecker(Problem problem) {
        this.problem = problem;
        network = problem.network();
        timesServed = new int[network.arcCount()];
        timesJunctionServed = new int[network.junctionCount()];
        visited = new boolean[network.junctionCount()];
        bansByFirstArc =
                problem.turns().forbiddenSequences().stream().collect(Collectors.groupingBy(arcs -> arcs.get(0)));
    }

    /** Returns one sentence for each fault, and none if the routes solve the problem. */
    public static List<String> check(Problem problem, List<Route> routes) {
        return new PlanChecker(problem).checkAll(routes);
    }

    private List<String> checkAll(List<Route> routes) {
        checkCounts(routes);
        for (int i = 0; i < routes.size(); i++) {
            String name = "Route " + (i + 1);
            if (namesOnlyKnownThings(name, routes.get(i))) {
                checkWalk(name, routes.get(i));
                checkTurns(name, routes.get(i));
                checkLength(name, routes.get(i));
                checkPriorities(name, routes.get(i));
                checkWindows(name, routes.get(i));
                checkShift(name, routes.get(i));
                checkStops(name, routes.get(i));
                checkLoad(name, routes.get(i));
            }
        }
        checkCover();
        return List.copyOf(faults);
    }

    private void checkCounts(List<Route> routes) {
        int most = problem.mostRoutes().orElse(Integer.MAX_VALUE);
        int wanted = problem.routeCount().orElse(Math.max(1, Math.min(most, routes.size())));
        if (routes.size() != wanted) {
            faults.add("The plan has %s %s, but the problem asks for %s%s"
                    .formatted(
                            routes.size(),
                            routes.size() == 1 ? "route" : "routes",
                            problem.routeCount().isEmpty() && routes.size() > most ? "at most " : "",
                            wanted == 1 ? "one" : wanted));
        }
        Map<Integer, Long> used = routes.stream().collect(Collectors.groupingBy(Route::vehicle, Collectors.counting()));
        for (int kind = 0;
                problem.vehicles().size() > 1 && kind < problem.vehicles().size();
                kind++) {
            VehicleLimits vehicle = problem.vehicles().get(kind);
            if (used.getOrDefault(kind, 0L) > vehicle.count().orElse(Integer.MAX_VALUE)) {
                faults.add("Vehicle %s drives %s routes, but its count is %s"
                        .formatted(vehicle.id(), used.get(kind), vehicle.count().orElseThrow()));
            }
        }
    }

    private VehicleLimits vehicleOf(Route route) {
        return problem.vehicles().get(route.vehicle());
    }

    private boolean namesOnlyKnownThings(String name, Route route) {
        if (route.vehicle() < 0 || route.vehicle() >= problem.vehicles().size()) {
            faults.add(name + " has a vehicle that does not exist");
            return false;
        }
        if (route.start() < 0 || route.start() >= network.junctionCount()) {
            faults.add(name + " starts at a junction that does not exist");
            return false;
        }
        for (int step = 0; step < route.size(); step++) {
            if (route.arc(step) < 0 || route.arc(step) >= network.arcCount()) {
                faultAt(name, step, "the link does not exist");
                return false;
            }
        }
        return true;
    }

    private void checkWalk(String name, Route route) {
        int at = route.start();
        visited[at] = true;
        int start = vehicleOf(route).start();
        if (start != Problem.ANYWHERE && at != start) {
            faults.add("%s starts at %s, not at %s".formatted(name, junction(at), junction(start)));
        }
        for (int step = 0; step < route.size(); step++) {
            int arc = route.arc(step);
            if (network.tail(arc) != at) {
                faultAt(name, step, "it jumps from %s to %s".formatted(junction(at), junction(network.tail(arc))));
            }
            if (!network.isOpen(arc)) {
                faultAt(name, step, "link %s is closed %s".formatted(link(arc), direction(arc)));
            }
            if (route.serves(step)) {
                timesServed[arc]++;
            }
            at = network.head(arc);
            visited[at] = true;
        }
        int end = problem.isClosed() && vehicleOf(route).end() == start
                ? route.start()
                : vehicleOf(route).end();
        if (end != Problem.ANYWHERE && at != end) {
            faults.add("%s ends at %s, not at %s".formatted(name, junction(at), junction(end)));
        }
    }

    private void checkTurns(String name, Route route) {
        if (problem.turns().isEmpty()) {
            return;
        }
        for (int step = 0; step < route.size(); step++) {
            int arc = route.arc(step);
            int next = arcAt(route, step + 1);
            if (next >= 0 && problem.turns().cost(arc, next) == Turns.FORBIDDEN) {
                faultAt(
                        name,
                        step,
                        "the turn from link %s to link %s at %s is forbidden"
                                .formatted(link(arc), link(next), junction(network.head(arc))));
            }
            for (List<Integer> banned : bansByFirstArc.getOrDefault(arc, List.of())) {
                if (follows(route, step, banned)) {
                    List<String> links = banned.stream().map(this::link).toList();
                    faultAt(name, step, "the sequence of links %s is forbidden".formatted(String.join(", ", links)));
                }
            }
        }
    }

    private boolean follows(Route route, int step, List<Integer> arcs) {
        return IntStream.range(0, arcs.size()).allMatch(i -> arcAt(route, step + i) == arcs.get(i));
    }

    private int arcAt(Route route, int step) {
        return step < route.size() || problem.isCyclic() ? route.arc(step % route.size()) : -1;
    }

    private void checkLength(String name, Route route) {
        long limit = vehicleOf(route).maxLength().orElse(Long.MAX_VALUE);
        if (limit < Long.MAX_VALUE && route.cost(problem) > limit) {
            faults.add("%s costs %s, more than the %s allowed"
                    .formatted(
                            name,
                            network.scale().toDecimal(route.cost(problem)).toPlainString(),
                            network.scale().toDecimal(limit).toPlainString()));
        }
    }

    private void checkPriorities(String name, Route route) {
        if (!problem.features().contains(Feature.PRIORITIES)) {
            return;
        }
        int previous = -1;
        for (int step = 0; step < route.size(); step++) {
            if (route.serves(step)) {
                int arc = route.arc(step);
                if (previous >= 0 && problem.priority(Arcs.link(arc)) < problem.priority(Arcs.link(previous))) {
                    faultAt(name, step, "link %s is served after link %s".formatted(ranked(arc), ranked(previous)));
                }
                previous = arc;
            }
        }
    }

    private String ranked(int arc) {
        int priority = problem.priority(Arcs.link(arc));
        return link(arc) + (priority == Problem.NO_PRIORITY ? " (no priority)" : " (priority " + priority + ")");
    }

    private void checkWindows(String name, Route route) {
        if (!problem.features().contains(Feature.TIME_WINDOWS)) {
            return;
        }
        Timing timing = problem.timing();
        Schedule schedule = Schedule.of(problem, route);
        for (int step = 0; step < route.size(); step++) {
            long latest = timing.latest(Arcs.link(route.arc(step)));
            if (route.serves(step) && schedule.begin(step) > latest) {
                faultAt(
                        name,
                        step,
                        "link %s is served at %s, after its latest time %s"
                                .formatted(
                                        link(route.arc(step)),
                                        timing.format(schedule.begin(step)),
                                        timing.format(latest)));
            }
        }
    }

    private void checkShift(String name, Route route) {
        long limit = vehicleOf(route).maxTime().orElse(Long.MAX_VALUE);
        long time = limit == Long.MAX_VALUE ? 0 : Schedule.of(problem, route).finish();
        if (time > limit) {
            Timing timing = problem.timing();
            faults.add("%s ends at %s, after the end of its shift at %s"
                    .formatted(name, timing.format(time), timing.format(limit)));
        }
    }

    private void checkStops(String name, Route route) {
        timesJunctionServed[route.start()] += route.servesStart() ? 1 : 0;
        for (int step = 0; step < route.size(); step++) {
            int at = network.head(route.arc(step));
            timesJunctionServed[at] += route.servesJunction(step) ? 1 : 0;
            if (route.refills(step) && !problem.loads().isRefill(at)) {
                faultAt(name, step, "junction %s is no place to refill".formatted(junction(at)));
            }
        }
    }

    private void checkLoad(String name, Route route) {
        if (vehicleOf(route).capacity().isEmpty()) {
            return;
        }
        long capacity = vehicleOf(route).capacity().orElseThrow();
        Schedule schedule = Schedule.of(problem, route);
        if (route.size() == 0 && schedule.totalLoad() > capacity) {
            faults.add("%s: %s".formatted(name, overload(schedule.totalLoad(), capacity)));
        }
        for (int step = 0; step < route.size(); step++) {
            boolean endsTrip = route.refills(step) || step == route.size() - 1;
            if (endsTrip && schedule.load(step) > capacity) {
                faultAt(name, step, overload(schedule.load(step), capacity));
            }
        }
    }

    private static String overload(long load, long capacity) {
        return "the load has reached %s, more than the capacity of %s"
                .formatted(
                        Loads.toDecimal(load).toPlainString(),
                        Loads.toDecimal(capacity).toPlainString());
    }

    private void checkCover() {
        for (int link = 0; link < network.linkCount(); link++) {
            int forward = Arcs.forward(link);
            int backward = Arcs.backward(link);
            int times = timesServed[forward] + timesServed[backward];
            if (problem.needsBothDirections(link)) {
                checkPasses(forward, timesServed[forward], true);
                checkPasses(backward, timesServed[backward], true);
            } else if (network.isTwoWay(link) && problem.canServe(forward) != problem.canServe(backward)) {
                checkServedOneWay(problem.canServe(forward) ? forward : backward);
            } else if (problem.isRequired(link)) {
                checkPasses(forward, times, false);
            } else if (times > 0) {
                faults.add("Link %s is marked as served, but is not required".formatted(link(forward)));
            }
        }
        IntStream.range(0, visited.length).forEach(this::checkJunction);
    }

    private void checkJunction(int at) {
        int times = timesJunctionServed[at];
        if (!problem.isJunctionRequired(at)) {
            if (times > 0) {
                faults.add("Junction %s is marked as served, but is not required".formatted(junction(at)));
            }
        } else if (!visited[at]) {
            faults.add("Junction %s is required, but never visited".formatted(junction(at)));
        } else if (times > 1) {
            faults.add("Junction %s is served %s times".formatted(junction(at), times));
        } else if (times == 0
                && problem.loads().junctionDemand(at) > 0
                && problem.features().contains(Feature.CAPACITY)) {
            faults.add("Junction %s has a demand, but is never served".formatted(junction(at)));
        }
    }

    private void checkServedOneWay(int arc) {
        checkPasses(arc, timesServed[arc], true);
        if (timesServed[Arcs.reverse(arc)] > 0) {
            faults.add("Link %s is marked as served %s, but is required only the other way"
                    .formatted(link(arc), direction(Arcs.reverse(arc))));
        }
    }

    private void checkPasses(int arc, int times, boolean directed) {
        int passes = problem.passes(Arcs.link(arc));
        if (times != passes) {
            String how = times == 0 ? "never served" : "served " + (times == 1 ? "once" : times + " times");
            String wanted = passes > 1 ? ", but needs %s passes".formatted(passes) : "";
            faults.add("Link %s is %s%s%s".formatted(link(arc), how, directed ? " " + direction(arc) : "", wanted));
        }
    }

    private void faultAt(String name, int step, String fault) {
        faults.add("%s, step %s: %s".formatted(name, step + 1, fault));
    }

    private String direction(int arc) {
        return "from %s to %s".formatted(junction(network.tail(arc)), junction(network.head(arc)));
    }

    private String link(int arc) {
        return network.linkId(Arcs.link(arc));
    }

    private String junction(int junction) {
        return network.junctionId(junction);
    }
}
