package org.mcpp.postman.turns;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.IntList;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
import org.mcpp.model.Arcs;
import org.mcpp.postman.Duty;
import org.mcpp.postman.PostmanGraph;

/**
 * Finds the states of a {@link TurnGraph} that cannot pay. Such a <em>detour</em> does no work, and from each state
 * before it to each state after it there is a strictly cheaper way. So no optimal walk has one, and all can go
 * together.
 *
 * <p><b>Complexity.</b> Linear, since each search is cut short. So a long way round may be missed.
 */
final class TurnDetours {
    private static final int MOST_STATES_SETTLED = 60;
    private static final int MOST_TURNS = 12;

    private final TurnGraph graph;
    private final PostmanGraph streets;
    private final Dijkstra search;
    private final BitSet detours = new BitSet();
    /** By the turns into and out of a detour: the states of a cheaper way, last first and without its ends. */
    private final Map<List<Integer>, int[]> shortcuts = new HashMap<>();

    TurnDetours(TurnGraph graph) {
        this.graph = graph;
        streets = graph.streets();
        search = new Dijkstra(WeightedGraph.forward(graph, turn -> isOpen(turn) ? weight(turn) : Weighting.EXCLUDED));
        for (int state = 0; state < streets.arcCount(); state++) {
            Map<List<Integer>, int[]> found = new HashMap<>();
            if (isCandidate(state) && isAlwaysBeaten(state, found)) {
                detours.set(state);
                shortcuts.putAll(found);
            }
        }
    }

    /** No way leads on from a hub, or onto a link that is travelled once. */
    private boolean isOpen(int turn) {
        return graph.leaving().size(graph.tail(turn)) <= MOST_TURNS
                && streets.duty(Arcs.link(graph.arc(graph.head(turn)))) != Duty.ONCE;
    }

    private long weight(int turn) {
        return graph.cost(turn) + streets.cost(graph.arc(graph.head(turn)));
    }

    private boolean isCandidate(int arc) {
        return graph.task(arc) == TurnGraph.NONE
                && graph.states().size(arc) == 1
                && graph.entering().size(arc) > 0
                && Math.max(graph.entering().size(arc), graph.leaving().size(arc)) <= MOST_TURNS;
    }

    private boolean isAlwaysBeaten(int state, Map<List<Integer>, int[]> found) {
        for (int in : graph.entering().items(state)) {
            int before = graph.tail(in);
            search.from(before);
            long effortLimit = search.effort() + MOST_STATES_SETTLED;
            for (int out : graph.leaving().items(state)) {
                int after = graph.head(out);
                if (before == after
                        || before == state
                        || after == state
                        || !search.findsPathBelow(after, weight(in) + weight(out), effortLimit)) {
                    return false;
                }
                IntList between = new IntList();
                search.traceBack(after, turn -> between.add(graph.tail(turn)));
                between.removeLast();
                found.put(List.of(in, out), between.toArray());
            }
        }
        return true;
    }

    boolean isEmpty() {
        return detours.isEmpty();
    }

    /** Returns the same states with no turn into or out of a detour. */
    TurnGraph remainder() {
        TurnGraph.Builder builder = new TurnGraph.Builder(streets);
        IntStream.range(streets.arcCount(), graph.nodeCount()).map(graph::arc).forEach(builder::addState);
        for (int turn = 0; turn < graph.edgeCount(); turn++) {
            if (!detours.get(graph.tail(turn)) && !detours.get(graph.head(turn))) {
                builder.addTurn(graph.tail(turn), graph.head(turn), graph.cost(turn));
            }
        }
        return builder.build();
    }

    /** Turns a closed walk through some work into one with no detour that costs no more. */
    int[] avoid(int[] walk) {
        int first = IntStream.range(0, walk.length)
                .filter(step -> !detours.get(walk[step]))
                .findFirst()
                .orElseThrow();
        IntList ahead = new IntList();
        for (int step = walk.length; step > 0; step--) {
            ahead.add(walk[(first + step) % walk.length]);
        }
        IntList kept = new IntList();
        kept.add(walk[first]);
        while (ahead.size() > 1) {
            int state = ahead.removeLast();
            if (detours.get(state)) {
                List<Integer> turns =
                        List.of(graph.turnBetween(kept.last(), state), graph.turnBetween(state, ahead.last()));
                IntStream.of(Objects.requireNonNull(shortcuts.get(turns))).forEach(ahead::add);
            } else {
                kept.add(state);
            }
        }
        return kept.toArray();
    }
}
