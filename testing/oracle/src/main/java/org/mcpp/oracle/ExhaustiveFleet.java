package org.mcpp.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.mcpp.model.Arcs;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.Timing;
import org.mcpp.oracle.Walks.Position;

/**
 * The optimum of a tiny problem with any features. It walks the network link by link, serving or passing each, to find
 * the cheapest route for every part of the work, and then lists all ways to share the work out. Eight required links
 * and junctions are comfortable.
 */
public final class ExhaustiveFleet {
    private static final long NO_ROUTE = Long.MAX_VALUE;

    private final Problem problem;
    private final Walks walks;
    private final long[] costOfPart;

    /** The figures of a plan. The longest route is the best possible only where the goal asks for that. */
    public record Optimum(int routes, long longest, long total) {}

    private record State(Position position, long done, int priority) {}

    private record Reached(State state, long cost, long time) {}

    private ExhaustiveFleet(Problem problem) {
        this.problem = problem;
        walks = new Walks(problem);
        costOfPart = new long[Math.toIntExact(walks.allWork + 1)];
        Arrays.fill(costOfPart, NO_ROUTE);
    }

    /** Returns the figures of a best plan, or nothing if there is no plan. */
    public static Optional<Optimum> optimum(Problem problem) {
        ExhaustiveFleet search = new ExhaustiveFleet(problem);
        search.walkEverywhere();
        boolean balanced = problem.goal() == Goal.SHORTEST_LONGEST_ROUTE;
        return search.plans((int) search.walks.allWork)
                .flatMap(parts -> search.figuresOf(parts).stream())
                .min(Comparator.comparingInt(Optimum::routes)
                        .thenComparingLong(plan -> balanced ? plan.longest() : 0)
                        .thenComparingLong(Optimum::total));
    }

    private void walkEverywhere() {
        PriorityQueue<Reached> queue =
                new PriorityQueue<>(Comparator.comparingLong(Reached::cost).thenComparingLong(Reached::time));
        walks.starts().forEach(start -> queue.add(new Reached(new State(start, 0, 0), 0, 0)));
        Map<State, Long> soonest = new HashMap<>();
        long limit = problem.maxLength().orElse(NO_ROUTE);
        while (!queue.isEmpty()) {
            Reached reached = queue.remove();
            State state = reached.state();
            if (reached.time() >= soonest.getOrDefault(state, Long.MAX_VALUE)) {
                continue;
            }
            soonest.put(state, reached.time());
            long closing = walks.closingCost(state.position());
            if (closing >= 0 && reached.cost() + closing <= limit) {
                costOfPart[(int) state.done()] = Math.min(costOfPart[(int) state.done()], reached.cost() + closing);
            }
            long withJunction =
                    state.done() | walks.workOfJunction[state.position().at()];
            queue.add(new Reached(
                    new State(state.position(), withJunction, state.priority()), reached.cost(), reached.time()));
            for (int arc = 0; arc < problem.network().arcCount(); arc++) {
                step(reached, arc, queue);
            }
        }
    }

    private void step(Reached reached, int arc, PriorityQueue<Reached> queue) {
        State state = reached.state();
        long step = walks.stepCost(state.position(), arc);
        if (step < 0) {
            return;
        }
        Timing timing = problem.timing();
        Position next = walks.after(state.position(), arc);
        long cost = reached.cost() + step;
        long duration = timing.isGiven() ? timing.time(arc) : 0;
        queue.add(new Reached(new State(next, state.done(), state.priority()), cost, reached.time() + duration));
        int link = Arcs.link(arc);
        long begin = Math.max(reached.time(), timing.earliest(link));
        long done = state.done() | walks.workOfArc[arc];
        if (done != state.done() && problem.priority(link) >= state.priority() && begin <= timing.latest(link)) {
            queue.add(new Reached(new State(next, done, problem.priority(link)), cost, begin + duration));
        }
    }

    /** Lists all ways to cut some work into parts. */
    private Stream<List<Integer>> plans(int work) {
        if (work == 0) {
            return Stream.of(List.of());
        }
        return Stream.iterate(work, part -> part > 0, part -> (part - 1) & work)
                .filter(part -> (part & Integer.lowestOneBit(work)) != 0 && costOfPart[part] != NO_ROUTE)
                .flatMap(part -> plans(work ^ part)
                        .map(rest ->
                                Stream.concat(Stream.of(part), rest.stream()).toList()));
    }

    private Optional<Optimum> figuresOf(List<Integer> parts) {
        int count = problem.routeCount().orElse(Math.max(1, parts.size()));
        List<Long> costs =
                new ArrayList<>(parts.stream().map(part -> costOfPart[part]).toList());
        while (costs.size() < count) {
            costs.add(costOfPart[0]);
        }
        if (costs.size() > count || costs.contains(NO_ROUTE)) {
            return Optional.empty();
        }
        return Optional.of(new Optimum(
                count, costs.stream().reduce(0L, Math::max), costs.stream().reduce(0L, Long::sum)));
    }
}
