package org.mcpp.graph.moves;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcpp.model.Turns;

/**
 * The states that turn rules tell apart. A state is an arc just travelled, with as much of the past as banned
 * sequences need. The first states are the arcs themselves, with no past that matters.
 *
 * <p><b>Source.</b> The further states are the automaton of Aho and Corasick, "Efficient string matching",
 * Communications of the ACM 18 (1975).
 */
final class TurnStates {
    private final int arcCount;
    private final List<List<Integer>> pasts = new ArrayList<>();
    private final Map<List<Integer>, Integer> statesByPast = new HashMap<>();
    private final Set<List<Integer>> banned;
    private final BitSet arcsThatBeginBans = new BitSet();

    TurnStates(int arcCount, Turns turns) {
        this.arcCount = arcCount;
        banned = new HashSet<>(turns.forbiddenSequences());
        turns.forbiddenSequences().forEach(this::addPrefixes);
    }

    private void addPrefixes(List<Integer> sequence) {
        arcsThatBeginBans.set(sequence.get(0));
        for (int length = 2; length < sequence.size(); length++) {
            List<Integer> prefix = sequence.subList(0, length);
            if (statesByPast.putIfAbsent(prefix, count()) == null) {
                pasts.add(prefix);
            }
        }
    }

    int count() {
        return arcCount + pasts.size();
    }

    /** Returns a number of last arcs that is enough to tell a route's state. */
    int memory() {
        return banned.stream().mapToInt(List::size).max().orElse(1);
    }

    /** Returns the arc that was travelled last in a state. */
    int arc(int state) {
        return state < arcCount ? state : pastOf(state).get(pastOf(state).size() - 1);
    }

    private List<Integer> pastOf(int state) {
        return state < arcCount ? List.of(state) : pasts.get(state - arcCount);
    }

    /** Returns the state after one more arc, or {@link MoveGraph#NONE} if that completes a banned sequence. */
    int after(int state, int arc) {
        if (state < arcCount && !arcsThatBeginBans.get(state)) {
            return arc;
        }
        List<Integer> past = new ArrayList<>(pastOf(state));
        past.add(arc);
        int longest = arc;
        for (int first = past.size() - 2; first >= 0; first--) {
            List<Integer> suffix = past.subList(first, past.size());
            if (banned.contains(suffix)) {
                return MoveGraph.NONE;
            }
            longest = statesByPast.getOrDefault(suffix, longest);
        }
        return longest;
    }
}
