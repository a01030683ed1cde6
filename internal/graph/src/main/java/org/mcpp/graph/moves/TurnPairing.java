package org.mcpp.graph.moves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.DisjointSets;
import org.mcpp.model.Arcs;

/**
 * Pairs a walk's arrivals with its departures at each junction at least effort, as if there were no other junction. The
 * walk then falls into loops, which the cheapest exchanges join again.
 *
 * <p><b>Contract.</b> The result has the same passes, and the same first and last unless it is cyclic. It is usually
 * close to the sum of the junctions' own minima, but may be worse than the given walk, and even illegal.
 *
 * <p><b>Complexity.</b> O(p log p) for p passes.
 *
 * <p><b>Source.</b> Karp, "A patching algorithm for the nonsymmetric traveling-salesman problem", SIAM Journal on
 * Computing 8 (1979).
 */
final class TurnPairing {
    /** At a hub, each turn trades only with a few others. */
    private static final int PARTNERS = 8;

    private static final int MOST_SWEEPS = 6;

    private final TurnEffort effort;
    private final int[] walk;
    private final boolean undirected;
    private final Adjacency turnsAt;

    // A pass has two ends: twice its step for the head, and one more for the tail. Each turn pairs two ends.
    private final int[] arrivals;
    private final int[] departures;

    private record Exchange(int first, int second, long rise) {}

    /**
     * @param junctionOf numbers the junction after each step, from 0 up to {@code junctionCount}
     * @param undirected whether every pass may be turned round
     */
    TurnPairing(
            TurnEffort effort,
            int[] walk,
            boolean cyclic,
            boolean undirected,
            int junctionCount,
            IntUnaryOperator junctionOf) {
        this.effort = effort;
        this.walk = walk;
        this.undirected = undirected;
        arrivals = new int[walk.length];
        departures = new int[walk.length];
        Arrays.setAll(arrivals, turn -> 2 * turn);
        Arrays.setAll(departures, turn -> 2 * ((turn + 1) % walk.length) + 1);
        // The last turn closes an open walk, and must stay.
        turnsAt = new Adjacency(junctionCount, cyclic ? walk.length : walk.length - 1, junctionOf);
    }

    /** Returns the arcs of the new walk. */
    int[] walk() {
        for (int junction = 0; junction < turnsAt.nodeCount(); junction++) {
            boolean improved = true;
            for (int sweep = 0; improved && sweep < MOST_SWEEPS; sweep++) {
                improved = improveAt(junction);
            }
        }
        joinLoops();
        int[] mates = new int[2 * walk.length];
        for (int turn = 0; turn < walk.length; turn++) {
            mates[arrivals[turn]] = departures[turn];
            mates[departures[turn]] = arrivals[turn];
        }
        int[] arcs = new int[walk.length];
        for (int step = 0, end = 0; step < arcs.length; step++, end = mates[end] ^ 1) {
            arcs[step] = arcTowards(end);
        }
        return arcs;
    }

    /** Makes the exchanges among two or three turns that gain, and tells whether there were any. */
    private boolean improveAt(int junction) {
        boolean improved = false;
        for (int i = turnsAt.start(junction); i < turnsAt.end(junction); i++) {
            int end = Math.min(turnsAt.end(junction), i + PARTNERS);
            for (int j = i + 1; j < end; j++) {
                if (cheapestRise(turnsAt.item(i), turnsAt.item(j)) < 0) {
                    exchange(turnsAt.item(i), turnsAt.item(j));
                    improved = true;
                }
                for (int k = i + 1; k < end; k++) {
                    improved |= k != j && rotateIfEasier(turnsAt.item(i), turnsAt.item(j), turnsAt.item(k));
                }
            }
        }
        return improved;
    }

    private boolean rotateIfEasier(int a, int b, int c) {
        boolean easier = score(a, b) + score(b, c) + score(c, a) < score(a, a) + score(b, b) + score(c, c);
        if (easier) {
            exchange(a, b);
            exchange(b, c);
        }
        return easier;
    }

    private void joinLoops() {
        DisjointSets loops = new DisjointSets(walk.length);
        for (int turn = 0; turn < walk.length; turn++) {
            loops.union(arrivals[turn] >> 1, departures[turn] >> 1);
        }
        PriorityQueue<Exchange> open = new PriorityQueue<>(Comparator.comparingLong(Exchange::rise));
        for (int junction = 0; junction < turnsAt.nodeCount(); junction++) {
            for (int i = turnsAt.start(junction); i < turnsAt.end(junction); i++) {
                for (int j = i + 1; j < Math.min(turnsAt.end(junction), i + PARTNERS); j++) {
                    int a = turnsAt.item(i);
                    int b = turnsAt.item(j);
                    if (areApart(loops, a, b)) {
                        open.add(new Exchange(a, b, cheapestRise(a, b)));
                    }
                }
            }
        }
        while (!open.isEmpty()) {
            Exchange next = open.remove();
            if (areApart(loops, next.first(), next.second())) {
                long rise = cheapestRise(next.first(), next.second());
                if (rise > next.rise()) {
                    open.add(new Exchange(next.first(), next.second(), rise));
                } else {
                    loops.union(arrivals[next.first()] >> 1, arrivals[next.second()] >> 1);
                    exchange(next.first(), next.second());
                }
            }
        }
    }

    private boolean areApart(DisjointSets loops, int a, int b) {
        return loops.find(arrivals[a] >> 1) != loops.find(arrivals[b] >> 1);
    }

    /** Returns what trading departures adds. Where directions are free, it first turns b round if that adds less. */
    private long cheapestRise(int a, int b) {
        long rise = score(a, b) + score(b, a);
        if (undirected) {
            long turned = scoreOfEnds(arrivals[a], arrivals[b]) + scoreOfEnds(departures[b], departures[a]);
            if (turned < rise) {
                int arrival = arrivals[b];
                arrivals[b] = departures[b];
                departures[b] = arrival;
                rise = turned;
            }
        }
        return rise - score(a, a) - score(b, b);
    }

    private void exchange(int a, int b) {
        int departure = departures[a];
        departures[a] = departures[b];
        departures[b] = departure;
    }

    /** Scores the arrival of one turn with the departure of another. */
    private long score(int a, int b) {
        return scoreOfEnds(arrivals[a], departures[b]);
    }

    private long scoreOfEnds(int arrival, int departure) {
        int from = arcTowards(arrival);
        int to = Arcs.reverse(arcTowards(departure));
        if (undirected) {
            return effort.ofNew(from, to) + Math.max(0, effort.ofReversing(from, to));
        }
        boolean asGiven = departure >> 1 == ((arrival >> 1) + 1) % walk.length;
        return asGiven ? effort.ofPresent(from, to) : effort.ofNew(from, to);
    }

    private int arcTowards(int end) {
        return walk[end >> 1] ^ (end & 1);
    }
}
