package org.mcpp.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/**
 * The optimum of a tiny single-route problem, by Dijkstra's algorithm over all (place, work done) pairs. It takes time
 * exponential in the required links and junctions; a dozen is comfortable.
 */
public final class Exhaustive {
    private final Problem problem;
    private final Network network;
    private final long[] workOfArc;
    private final long[] workOfJunction;
    private final int arcsRemembered;
    private long allWork;

    /** A partial route. Under turn rules it remembers its last arcs, and on a cycle its first ones too. */
    private record State(int goal, int at, long done, List<Integer> first, List<Integer> last) {}

    private record Reached(State state, long cost) {}

    private Exhaustive(Problem problem) {
        this.problem = problem;
        network = problem.network();
        workOfArc = new long[network.arcCount()];
        workOfJunction = new long[network.junctionCount()];
        for (int link = 0; link < network.linkCount(); link++) {
            long work = problem.isRequired(link) ? newWork() : 0;
            workOfArc[Arcs.forward(link)] = work;
            workOfArc[Arcs.backward(link)] = problem.needsBothDirections(link) ? newWork() : work;
        }
        Arrays.setAll(workOfJunction, junction -> problem.isJunctionRequired(junction) ? newWork() : 0);
        int longestRule = problem.turns().bannedSequences().stream()
                .mapToInt(List::size)
                .max()
                .orElse(2);
        arcsRemembered = problem.turns().isEmpty() ? 0 : longestRule - 1;
    }

    /** Returns the least cost of a route in units, or nothing if there is no route. */
    public static OptionalLong optimum(Problem problem) {
        return new Exhaustive(problem).search();
    }

    private long newWork() {
        long work = allWork + 1;
        allWork |= work;
        return work;
    }

    private OptionalLong search() {
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::cost));
        for (int at = 0; at < network.junctionCount(); at++) {
            if (problem.start() == Problem.ANYWHERE || problem.start() == at) {
                int goal = problem.isClosed() ? at : problem.end();
                queue.add(new Reached(new State(goal, at, workOfJunction[at], List.of(), List.of()), 0));
            }
        }
        Set<State> settled = new HashSet<>();
        long best = Long.MAX_VALUE;
        while (!queue.isEmpty() && queue.element().cost() < best) {
            Reached reached = queue.remove();
            State state = reached.state();
            if (!settled.add(state)) {
                continue;
            }
            long closing = closingCost(state);
            if (closing >= 0) {
                best = Math.min(best, reached.cost() + closing);
            }
            for (int arc = 0; arc < network.arcCount(); arc++) {
                long turn = network.tail(arc) == state.at() && network.isOpen(arc) ? turnCost(state.last(), arc) : -1;
                if (turn >= 0) {
                    queue.add(new Reached(after(state, arc), reached.cost() + turn + network.cost(arc)));
                }
            }
        }
        return best == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(best);
    }

    private State after(State state, int arc) {
        int at = network.head(arc);
        boolean early = problem.isCyclic() && state.first().size() < arcsRemembered;
        return new State(
                state.goal(),
                at,
                state.done() | workOfArc[arc] | workOfJunction[at],
                early ? appended(state.first(), arc, arcsRemembered) : state.first(),
                appended(state.last(), arc, arcsRemembered));
    }

    private static List<Integer> appended(List<Integer> arcs, int arc, int keep) {
        List<Integer> longer = new ArrayList<>(arcs);
        longer.add(arc);
        return List.copyOf(longer.subList(Math.max(0, longer.size() - keep), longer.size()));
    }

    /** Returns what it costs to end the route here, or -1 if it cannot end here. */
    private long closingCost(State state) {
        if (state.done() != allWork || (state.goal() != Problem.ANYWHERE && state.goal() != state.at())) {
            return -1;
        }
        if (state.first().isEmpty()) {
            return 0;
        }
        List<Integer> last = state.last();
        for (int i = 0; i < arcsRemembered; i++) {
            int arc = state.first().get(i % state.first().size());
            if (turnCost(last, arc) < 0) {
                return -1;
            }
            last = appended(last, arc, arcsRemembered);
        }
        return turnCost(state.last(), state.first().get(0));
    }

    private long turnCost(List<Integer> last, int arc) {
        if (last.isEmpty()) {
            return 0;
        }
        for (List<Integer> banned : problem.turns().bannedSequences()) {
            if (appended(last, arc, banned.size()).equals(banned)) {
                return -1;
            }
        }
        return problem.turns().cost(last.get(last.size() - 1), arc);
    }
}
