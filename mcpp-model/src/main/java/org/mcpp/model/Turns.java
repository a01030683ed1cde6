package org.mcpp.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * What it costs to go from one arc on to the next, and which sequences of arcs are forbidden. Immutable.
 *
 * <p>A U-turn is an arc followed by its own reverse. At a dead end, where no other arc leaves the junction, it is
 * always allowed and free. Elsewhere a cost given for that very turn goes before the general U-turn cost.
 */
public final class Turns {
    /** The cost of a turn that may not be made. */
    public static final long FORBIDDEN = -1;

    private final Map<Long, Long> costs;
    private final BitSet arcsWithRules = new BitSet();
    private final BitSet arcsIntoDeadEnds = new BitSet();
    private final long uTurnCost;
    private final List<List<Integer>> forbiddenSequences;

    Turns(Network network, Map<Long, Long> costs, long uTurnCost, List<List<Integer>> forbiddenSequences) {
        this.costs = costs;
        this.uTurnCost = uTurnCost;
        this.forbiddenSequences = List.copyOf(forbiddenSequences);
        for (long turn : costs.keySet()) {
            arcsWithRules.set((int) (turn >> Integer.SIZE));
        }
        if (!isEmpty()) {
            findDeadEnds(network);
        }
    }

    private void findDeadEnds(Network network) {
        int[] exits = new int[network.junctionCount()];
        for (int arc = 0; arc < network.arcCount(); arc++) {
            exits[network.tail(arc)] += network.isOpen(arc) ? 1 : 0;
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            arcsIntoDeadEnds.set(arc, exits[network.head(arc)] == 1);
        }
    }

    /** Arcs that meet have like numbers, so the lower half is scrambled, or most keys would share a few hashes. */
    static long key(int fromArc, int toArc) {
        return ((long) fromArc << Integer.SIZE) | Integer.toUnsignedLong(toArc + fromArc * 0x9E3779B9);
    }

    /** Tells whether there are no rules, so that every turn is allowed and free. */
    public boolean isEmpty() {
        return uTurnCost == 0 && costs.isEmpty() && forbiddenSequences.isEmpty();
    }

    /** Returns the cost in units of the turn between two open arcs that meet, or {@link #FORBIDDEN}. */
    public long cost(int fromArc, int toArc) {
        boolean uTurn = toArc == Arcs.reverse(fromArc);
        if (uTurn && arcsIntoDeadEnds.get(fromArc)) {
            return 0;
        }
        Long given = arcsWithRules.get(fromArc) ? costs.get(key(fromArc, toArc)) : null;
        if (given != null) {
            return given;
        }
        return uTurn ? uTurnCost : 0;
    }

    /** Returns the sequences of three or more arcs that no route may travel one straight after another. */
    public List<List<Integer>> forbiddenSequences() {
        return forbiddenSequences;
    }
}
