package org.mcpp.io.plan;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.StoredPlan;
import org.mcpp.input.TextInput;
import org.mcpp.io.output.Steps;
import org.mcpp.io.plan.PlanFile.Fields;
import org.mcpp.model.Arcs;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Turns;
import org.mcpp.model.Uncovered;
import org.mcpp.model.vehicles.VehicleLimits;

/** Rebuilds the routes of a stored plan, and notes where the file disagrees with the problem. */
final class RouteAudit implements PlanFile.Visitor {
    private static final long MAX_TRAVELLED = 1L << 62;

    /** The cost that a step states for its turn, which can be judged only once the route is whole. */
    private record StatedTurn(int step, BigDecimal cost) {}

    private final Problem problem;
    private final Network network;
    private final Claims claims = new Claims();
    private final List<Route> routes = new ArrayList<>();
    private final List<Uncovered> uncovered = new ArrayList<>();
    private final int[] timesServed;
    private final BitSet serving = new BitSet();
    private final BitSet servingUnstated = new BitSet();
    private final List<StatedTurn> turns = new ArrayList<>();
    private final TimeAudit times;
    private final LoadAudit loads;
    private IntStream.Builder arcs = IntStream.builder();
    private int stepsListed;
    private int stepsKept;
    private int lastHead = -1;
    private long travelled;
    private boolean priced = true;

    RouteAudit(Problem problem) {
        this.problem = problem;
        network = problem.network();
        timesServed = new int[network.arcCount()];
        times = new TimeAudit(problem, claims);
        loads = new LoadAudit(problem, claims);
    }

    @Override
    public void step(Fields step) {
        stepsListed++;
        String id = step.text("link");
        if (id == null) {
            throw step.error("each step needs a \"link\": the link's id, or else its position in the input from 1");
        }
        OptionalInt link = network.findLink(id);
        if (link.isEmpty()) {
            claims.fault(place(stepsListed) + ": the input has no link " + TextInput.quote(id));
            return;
        }
        int arc = runsForward(step, link.getAsInt()) ? Arcs.forward(link.getAsInt()) : Arcs.backward(link.getAsInt());
        if (!fits(step, arc)) {
            claims.fault("%s: link %s, taken %s, runs from %s to %s, and not from %s to %s"
                    .formatted(
                            place(stepsListed),
                            id,
                            Arcs.isForward(arc) ? "forward" : "backward",
                            network.junctionId(network.tail(arc)),
                            network.junctionId(network.head(arc)),
                            step.text("from"),
                            step.text("to")));
        }
        if (network.isOpen(arc)) {
            expectCost(() -> place(stepsListed) + ": the cost", step.number("cost"), network.cost(arc));
        }
        checkName(step.text("name"), link.getAsInt());
        BigDecimal turnCost = step.number("turnCost");
        if (turnCost != null) {
            turns.add(new StatedTurn(stepsKept, turnCost));
        }
        times.step(stepsKept, step);
        loads.step(stepsKept, step);
        Boolean serves = step.flag("serves");
        servingUnstated.set(stepsKept, serves == null);
        serving.set(stepsKept++, Boolean.TRUE.equals(serves));
        travelled += network.isOpen(arc) ? network.cost(arc) : 0;
        if (travelled > MAX_TRAVELLED) {
            throw step.error("the steps so far cost more than can be added up; no route for this input is so long");
        }
        arcs.add(arc);
        lastHead = network.head(arc);
    }

    /** A driver goes by the name, so it must be the link's. How it is spelt out, or that there is none, is no fault. */
    private void checkName(@Nullable String stated, int link) {
        String name = network.linkName(link);
        if (stated != null
                && !stated.isBlank()
                && !name.isEmpty()
                && !stated.equals(name)
                && !spellAlike(stated, name)) {
            claims.fault("%s: link %s is named %s, not %s"
                    .formatted(
                            place(stepsListed), network.linkId(link), TextInput.quote(name), TextInput.quote(stated)));
        }
    }

    private static boolean spellAlike(String one, String other) {
        return letters(one).equalsIgnoreCase(letters(other));
    }

    /** Stored plans may hold a workbook's escapes, such as {@code _x000D_}. */
    private static String letters(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("_x\\p{XDigit}{4}_|[^\\p{L}\\p{N}]", "");
    }

    /** A plan from elsewhere may leave the direction to its ends, or to the step before. */
    private boolean runsForward(Fields step, int link) {
        Boolean forward = step.flag("forward");
        if (forward != null) {
            return forward;
        }
        int arc = Arcs.forward(link);
        if (network.tail(arc) == network.head(arc)) {
            return network.isOpen(arc);
        }
        if (step.text("from") != null || step.text("to") != null) {
            return !fits(step, Arcs.reverse(arc));
        }
        return network.head(arc) != lastHead;
    }

    private boolean fits(Fields step, int arc) {
        String from = step.text("from");
        String to = step.text("to");
        return (from == null || network.findJunction(from).orElse(-1) == network.tail(arc))
                && (to == null || network.findJunction(to).orElse(-1) == network.head(arc));
    }

    private String routeName() {
        return "Route " + (routes.size() + 1);
    }

    private String place(int step) {
        return routeName() + ", step " + step;
    }

    private void expectLength(Supplier<String> what, @Nullable BigDecimal given, long units) {
        boolean known = network.metresPerCostUnit().isPresent();
        claims.expect(
                what, given, known ? network.toMetres(units) : network.scale().toDecimal(units));
    }

    private void expectCost(Supplier<String> what, @Nullable BigDecimal given, long units) {
        claims.expect(what, given, network.scale().toDecimal(units));
    }

    @Override
    public void node(BigDecimal node) {
        // Other tools list a route's junctions beside its steps, which say all that is needed.
    }

    @Override
    public void route(Fields fields) {
        int[] walk = arcs.build().toArray();
        serveFirstPassesWhereUnstated(walk);
        int kind = loads.vehicle(routeName(), fields);
        Route route = loads.withStops(
                Route.of(startOf(fields, walk, kind), walk, serving).withVehicle(kind), fields);
        if (stepsKept == stepsListed && hasPrice(walk)) {
            checkTotals(fields, route);
        } else {
            priced = false;
        }
        routes.add(route);
        arcs = IntStream.builder();
        serving.clear();
        servingUnstated.clear();
        turns.clear();
        times.endRoute();
        loads.endRoute();
        stepsListed = 0;
        stepsKept = 0;
        lastHead = -1;
    }

    private void serveFirstPassesWhereUnstated(int[] walk) {
        serving.stream().forEach(step -> timesServed[task(walk[step])]++);
        servingUnstated.stream().forEach(step -> {
            if (problem.canServe(walk[step]) && timesServed[task(walk[step])] < problem.passes(Arcs.link(walk[step]))) {
                timesServed[task(walk[step])]++;
                serving.set(step);
            }
        });
    }

    private int task(int arc) {
        return problem.needsBothDirections(Arcs.link(arc)) ? arc : Arcs.forward(Arcs.link(arc));
    }

    private int startOf(Fields route, int[] walk, int kind) {
        String id = route.text("start");
        if (id != null) {
            OptionalInt start = network.findJunction(id);
            if (start.isPresent()) {
                return start.getAsInt();
            }
            claims.fault(routeName() + " starts at " + TextInput.quote(id) + ", which the input does not have");
        }
        if (walk.length > 0) {
            return network.tail(walk[0]);
        }
        VehicleLimits vehicle = problem.vehicles().get(kind);
        int terminal = vehicle.start() == Problem.ANYWHERE ? vehicle.end() : vehicle.start();
        return terminal != Problem.ANYWHERE
                ? terminal
                : IntStream.range(0, network.junctionCount())
                        .filter(problem::isJunctionRequired)
                        .findFirst()
                        .orElse(0);
    }

    /** An illegal route has no cost to compare. The checker names its faults. */
    private boolean hasPrice(int[] walk) {
        for (int step = 0; step < walk.length; step++) {
            boolean turning = step + 1 < walk.length || problem.isCyclic();
            if (!network.isOpen(walk[step])
                    || (turning
                            && problem.turns().cost(walk[step], walk[(step + 1) % walk.length]) == Turns.FORBIDDEN)) {
                return false;
            }
        }
        return true;
    }

    private void checkTotals(Fields fields, Route route) {
        expectCost(() -> routeName() + ": the cost", fields.number("cost"), route.cost(problem));
        expectLength(() -> routeName() + ": the length", fields.number("length"), route.length(network));
        Steps steps = new Steps(problem, route);
        for (StatedTurn turn : turns) {
            expectCost(() -> place(turn.step() + 1) + ": the turn cost", turn.cost(), steps.turnCost(turn.step()));
        }
        times.checkRoute(routeName(), fields, steps.schedule());
        loads.checkRoute(routeName(), fields, steps.schedule());
    }

    @Override
    public void uncovered(Fields entry) {
        String link = entry.text("link");
        String id = link == null ? entry.text("junction") : link;
        if (id == null) {
            throw entry.error("each uncovered entry needs a \"link\" or a \"junction\"");
        }
        String given = entry.text("reason");
        String reason = given == null ? "" : given;
        OptionalInt index = link == null ? network.findJunction(id) : network.findLink(id);
        if (index.isEmpty()) {
            claims.fault("The plan lists " + TextInput.quote(id) + " as uncovered, which the input does not have");
        } else {
            uncovered.add(
                    link == null
                            ? Uncovered.junction(index.getAsInt(), reason)
                            : Uncovered.link(index.getAsInt(), reason));
        }
    }

    StoredPlan finish(Fields plan, Consumer<String> warnings) {
        if (priced) {
            long cost = routes.stream().mapToLong(route -> route.cost(problem)).sum();
            long length =
                    routes.stream().mapToLong(route -> route.length(network)).sum();
            long longest = routes.stream()
                    .mapToLong(route -> route.cost(problem))
                    .max()
                    .orElse(0);
            expectCost(() -> "The plan's cost", plan.number("cost"), cost);
            expectLength(() -> "The plan's length", plan.number("length"), length);
            expectCost(() -> "The longest route", plan.number("longest"), longest);
            times.checkPlan(plan);
            long objective = problem.goal() == Goal.SHORTEST_LONGEST_ROUTE ? longest : cost;
            claims.expectBound(plan, network.scale().toDecimal(objective));
        }
        BigDecimal fewest = plan.number("routeCountBound");
        int excess = fewest == null ? 0 : fewest.compareTo(BigDecimal.valueOf(routes.size()));
        if (excess > 0) {
            claims.fault(
                    "The bound of %s routes is impossible, since this plan has %s".formatted(fewest, routes.size()));
        } else if (excess < 0 && problem.goal() != Goal.LEAST_TOTAL && Boolean.TRUE.equals(plan.flag("optimal"))) {
            claims.fault("The plan says that it is optimal, but it has %s routes and its bound is %s"
                    .formatted(routes.size(), fewest));
        }
        if (times.passedOverAny()) {
            warnings.accept(
                    "some of its times were not compared; give the --departure and --speed that it was made with");
        }
        if (loads.passedOverAny()) {
            warnings.accept(
                    "its vehicles or loads were not checked; give the --vehicles or --capacity that it was made with");
        }
        return StoredPlan.of(routes, uncovered, claims.faults());
    }
}
