package org.mcpp.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Turns;

/**
 * A problem's turn rules as a plain directed graph. A <em>state</em> is an arc just travelled, together with as much
 * of the past as banned sequences need. A <em>move</em> is an allowed turn on to a next arc. Walks in this graph are
 * exactly the legal routes.
 *
 * <p>The states below {@link Network#arcCount()} are the arcs themselves with no relevant past, which is how a route
 * begins. Closed arcs have no moves.
 *
 * <p><b>Complexity.</b> One move for each pair of arcs that meet, so quadratic in a junction's links.
 *
 * <p><b>Source.</b> The further states are the automaton of Aho and Corasick, "Efficient string matching",
 * Communications of the ACM 18 (1975).
 */
public final class TurnGraph {
    private final Network network;
    private final List<List<Integer>> pasts = new ArrayList<>();
    private final Map<List<Integer>, Integer> statesByPast = new HashMap<>();
    private final Set<List<Integer>> banned;
    private final BitSet arcsThatBeginBans = new BitSet();
    private final int[] arcs;
    private final int[] sources;
    private final int[] targets;
    private final long[] turnCosts;
    private final Adjacency leaving;

    public TurnGraph(Problem problem) {
        network = problem.network();
        banned = new HashSet<>(problem.turns().forbiddenSequences());
        problem.turns().forbiddenSequences().forEach(this::addPrefixes);
        arcs = new int[network.arcCount() + pasts.size()];
        Arrays.setAll(arcs, state -> state < network.arcCount() ? state : lastOf(pastOf(state)));
        Adjacency exits = Adjacency.leaving(network);
        IntList from = new IntList();
        IntList to = new IntList();
        for (int state = 0; state < arcs.length; state++) {
            int junction = network.head(arcs[state]);
            for (int i = exits.start(junction); network.isOpen(arcs[state]) && i < exits.end(junction); i++) {
                int arc = exits.item(i);
                int target = problem.turns().cost(arcs[state], arc) == Turns.FORBIDDEN ? -1 : stateAfter(state, arc);
                if (target >= 0) {
                    from.add(state);
                    to.add(target);
                }
            }
        }
        sources = from.toArray();
        targets = to.toArray();
        turnCosts = new long[sources.length];
        Arrays.setAll(turnCosts, move -> problem.turns().cost(arcs[sources[move]], arcs[targets[move]]));
        leaving = new Adjacency(arcs.length, sources.length, move -> sources[move]);
    }

    private void addPrefixes(List<Integer> sequence) {
        arcsThatBeginBans.set(sequence.get(0));
        for (int length = 2; length < sequence.size(); length++) {
            List<Integer> prefix = sequence.subList(0, length);
            if (statesByPast.putIfAbsent(prefix, network.arcCount() + pasts.size()) == null) {
                pasts.add(prefix);
            }
        }
    }

    private List<Integer> pastOf(int state) {
        return state < network.arcCount() ? List.of(state) : pasts.get(state - network.arcCount());
    }

    private static int lastOf(List<Integer> past) {
        return past.get(past.size() - 1);
    }

    /** Returns the state after one more arc, or -1 if that completes a banned sequence. */
    private int stateAfter(int state, int arc) {
        if (state < network.arcCount() && !arcsThatBeginBans.get(state)) {
            return arc;
        }
        List<Integer> past = new ArrayList<>(pastOf(state));
        past.add(arc);
        int longest = arc;
        for (int first = past.size() - 2; first >= 0; first--) {
            List<Integer> suffix = past.subList(first, past.size());
            if (banned.contains(suffix)) {
                return -1;
            }
            longest = statesByPast.getOrDefault(suffix, longest);
        }
        return longest;
    }

    public int stateCount() {
        return arcs.length;
    }

    public int moveCount() {
        return sources.length;
    }

    /** Returns the arc that was travelled last in a state. */
    public int arc(int state) {
        return arcs[state];
    }

    /** Returns the moves that leave each state. */
    public Adjacency leaving() {
        return leaving;
    }

    public int source(int move) {
        return sources[move];
    }

    public int target(int move) {
        return targets[move];
    }

    /** Returns the cost of a move's turn alone, without the arc that follows it. */
    public long turnCost(int move) {
        return turnCosts[move];
    }
}
