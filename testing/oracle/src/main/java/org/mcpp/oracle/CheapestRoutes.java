package org.mcpp.oracle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mcpp.model.Arcs;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Timing;
import org.mcpp.model.vehicles.VehicleLimits;
import org.mcpp.oracle.Walks.Position;

/**
 * The cheapest route of one kind of vehicle for every part of the work. It walks the network link by link, cheapest
 * walk first. Each step may serve its link, then the junction at its end, and then refill. A walk is dropped only if it
 * breaks a limit, or if another reached the same state with no more cost, time and load.
 */
final class CheapestRoutes {
    private static final long NO_LIMIT = Long.MAX_VALUE;

    private final Problem problem;
    private final int kind;
    private final VehicleLimits vehicle;
    private final Walks walks;
    private final List<Walk> settled = new ArrayList<>();
    private final Map<State, List<Walk>> settledByState = new HashMap<>();
    private final Map<Long, Priced> cheapest = new HashMap<>();
    private final PriorityQueue<Walk> queue = new PriorityQueue<>(
            Comparator.comparingLong(Walk::cost).thenComparingLong(Walk::time).thenComparingLong(Walk::load));

    /** A route and what the search found it to cost. */
    record Priced(Route route, long cost) {}

    private record State(Position position, long done, int priority) {}

    /** The last step of a walk, after the settled walk with some index. At the start both numbers are -1. */
    private record Step(int after, int arc, boolean servesLink, boolean servesJunction, boolean refills) {}

    private record Walk(State state, long cost, long time, long load, Step step) {}

    CheapestRoutes(Problem problem, int kind) {
        this.problem = problem;
        this.kind = kind;
        vehicle = problem.vehicles().get(kind);
        walks = new Walks(problem);
        for (Position start : walks.starts(vehicle)) {
            arrive(new Walk(new State(start, 0, 0), 0, 0, 0, new Step(-1, -1, false, false, false)));
        }
        while (!queue.isEmpty()) {
            Walk walk = queue.remove();
            if (!isDominated(walk)) {
                settle(walk);
            }
        }
    }

    /** Returns the cheapest route that does just the work whose bits are set, if there is one. */
    Optional<Priced> of(long work) {
        return Optional.ofNullable(cheapest.get(work));
    }

    private boolean isDominated(Walk walk) {
        return settledByState.getOrDefault(walk.state(), List.of()).stream()
                .anyMatch(other -> other.time() <= walk.time() && other.load() <= walk.load());
    }

    private void settle(Walk walk) {
        settledByState.computeIfAbsent(walk.state(), key -> new ArrayList<>()).add(walk);
        settled.add(walk);
        long closing = walks.closingCost(walk.state().position());
        long cost = walk.cost() + closing;
        if (closing >= 0
                && cost <= vehicle.maxLength().orElse(NO_LIMIT)
                && of(walk.state().done()).map(known -> cost < known.cost()).orElse(true)) {
            cheapest.put(walk.state().done(), new Priced(routeOf(walk), cost));
        }
        for (int arc = 0; arc < problem.network().arcCount(); arc++) {
            travel(settled.size() - 1, arc);
        }
    }

    private void travel(int index, int arc) {
        Walk walk = settled.get(index);
        State state = walk.state();
        long step = walks.stepCost(state.position(), arc);
        if (step < 0) {
            return;
        }
        Timing timing = problem.timing();
        Position next = walks.after(state.position(), arc);
        long cost = walk.cost() + step;
        arrive(new Walk(
                new State(next, state.done(), state.priority()),
                cost,
                timing.isGiven() ? walk.time() + timing.time(arc) : 0,
                walk.load(),
                new Step(index, arc, false, false, false)));
        int link = Arcs.link(arc);
        long begin = Math.max(walk.time(), timing.earliest(link));
        if (problem.priority(link) < state.priority() || begin > timing.latest(link)) {
            return;
        }
        for (long left = walks.workOfArc[arc] & ~state.done(); left != 0; left &= left - 1) {
            arrive(new Walk(
                    new State(next, state.done() | Long.lowestOneBit(left), problem.priority(link)),
                    cost,
                    timing.isGiven() ? begin + timing.serviceTime(arc) : 0,
                    plus(walk.load(), problem.loads().linkDemand(link)),
                    new Step(index, arc, true, false, false)));
        }
    }

    /** Goes on from the junction that a walk has reached, both with and without serving it. */
    private void arrive(Walk walk) {
        leave(walk);
        State state = walk.state();
        int at = state.position().at();
        if ((walks.workOfJunction[at] & ~state.done()) != 0) {
            Step step = walk.step();
            leave(new Walk(
                    new State(state.position(), state.done() | walks.workOfJunction[at], state.priority()),
                    walk.cost(),
                    walk.time(),
                    plus(walk.load(), problem.loads().junctionDemand(at)),
                    new Step(step.after(), step.arc(), step.servesLink(), true, false)));
        }
    }

    /** Queues a walk both with and without a refill. */
    private void leave(Walk walk) {
        if (walk.load() > vehicle.capacity().orElse(NO_LIMIT)) {
            return;
        }
        enqueue(walk);
        Step step = walk.step();
        if (step.arc() >= 0 && problem.loads().isRefill(walk.state().position().at())) {
            enqueue(new Walk(
                    walk.state(),
                    walk.cost(),
                    walk.time() + problem.timing().refillTime(),
                    0,
                    new Step(step.after(), step.arc(), step.servesLink(), step.servesJunction(), true)));
        }
    }

    private void enqueue(Walk walk) {
        if (walk.time() <= vehicle.maxTime().orElse(NO_LIMIT) && !isDominated(walk)) {
            queue.add(walk);
        }
    }

    private long plus(long load, long demand) {
        return vehicle.capacity().isPresent() ? load + demand : 0;
    }

    private Route routeOf(Walk last) {
        List<Step> steps = new ArrayList<>();
        Walk walk = last;
        for (; walk.step().arc() >= 0; walk = settled.get(walk.step().after())) {
            steps.add(walk.step());
        }
        Collections.reverse(steps);
        int[] arcs = steps.stream().mapToInt(Step::arc).toArray();
        return Route.of(walk.state().position().at(), arcs, where(steps, Step::servesLink))
                .withJunctionsServed(
                        where(steps, Step::servesJunction), walk.step().servesJunction())
                .withRefills(where(steps, Step::refills))
                .withVehicle(kind);
    }

    private static BitSet where(List<Step> steps, Predicate<Step> test) {
        BitSet positions = new BitSet();
        IntStream.range(0, steps.size()).filter(i -> test.test(steps.get(i))).forEach(positions::set);
        return positions;
    }
}
