package org.mcpp.oracle;

import java.util.Comparator;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import org.mcpp.model.Problem;
import org.mcpp.oracle.Walks.Position;

/**
 * The optimum of a tiny single-route problem, by Dijkstra's algorithm over all (place, work done) pairs. It takes time
 * exponential in the required links and junctions; a dozen is comfortable.
 */
public final class Exhaustive {
    private record State(Position position, long done) {}

    private record Reached(State state, long cost) {}

    private Exhaustive() {}

    /** Returns the least cost of a route in units, or nothing if there is no route. */
    public static OptionalLong optimum(Problem problem) {
        Walks walks = new Walks(problem);
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::cost));
        for (Position start : walks.starts(problem.vehicles().get(0))) {
            queue.add(new Reached(new State(start, walks.workOfJunction[start.at()]), 0));
        }
        Set<State> settled = new HashSet<>();
        long best = Long.MAX_VALUE;
        while (!queue.isEmpty() && queue.element().cost() < best) {
            Reached reached = queue.remove();
            State state = reached.state();
            if (!settled.add(state)) {
                continue;
            }
            long closing = state.done() == walks.allWork ? walks.closingCost(state.position()) : Walks.ILLEGAL;
            if (closing >= 0) {
                best = Math.min(best, reached.cost() + closing);
            }
            for (int arc = 0; arc < problem.network().arcCount(); arc++) {
                long step = walks.stepCost(state.position(), arc);
                if (step >= 0) {
                    Position next = walks.after(state.position(), arc);
                    long pass = Long.lowestOneBit(walks.workOfArc[arc] & ~state.done());
                    long done = state.done() | pass | walks.workOfJunction[next.at()];
                    queue.add(new Reached(new State(next, done), reached.cost() + step));
                }
            }
        }
        return best == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(best);
    }
}
