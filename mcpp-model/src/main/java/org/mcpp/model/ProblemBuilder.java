package org.mcpp.model;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Objects;

/** Describes a {@link Problem}. Amounts are in the input's own numbers. Not safe to share between threads. */
public final class ProblemBuilder {
    Network network;
    final BitSet requiredLinks = new BitSet();
    final BitSet requiredJunctions = new BitSet();
    boolean bothDirections;
    int start = Problem.ANYWHERE;
    int end = Problem.ANYWHERE;
    boolean closed = true;
    TurnRules turnRules = new TurnRules();

    ProblemBuilder(Network network) {
        this.network = network;
        requiredLinks.set(0, network.linkCount());
    }

    ProblemBuilder copy() {
        ProblemBuilder copy = new ProblemBuilder(network);
        copy.requiredLinks.and(requiredLinks);
        copy.requiredJunctions.or(requiredJunctions);
        copy.bothDirections = bothDirections;
        copy.start = start;
        copy.end = end;
        copy.closed = closed;
        copy.turnRules = turnRules.copy();
        return copy;
    }

    /** Gives the network other coordinates. */
    public ProblemBuilder geometry(Geometry geometry) {
        network = network.withGeometry(geometry);
        return this;
    }

    /** Says whether a link must be covered. */
    public ProblemBuilder required(int link, boolean required) {
        requiredLinks.set(Objects.checkIndex(link, network.linkCount()), required);
        return this;
    }

    /** Says whether a junction must be visited. */
    public ProblemBuilder junctionRequired(int junction, boolean required) {
        requiredJunctions.set(Objects.checkIndex(junction, network.junctionCount()), required);
        return this;
    }

    /** Says whether each required two-way link must be covered once in each direction. */
    public ProblemBuilder bothDirections(boolean both) {
        bothDirections = both;
        return this;
    }

    /** Asks for a closed route from a junction, or from {@link Problem#ANYWHERE}. */
    public ProblemBuilder closedAt(int junction) {
        between(junction, junction);
        closed = true;
        return this;
    }

    /** Asks for a route between two junctions, either of which may be {@link Problem#ANYWHERE}. */
    public ProblemBuilder between(int first, int last) {
        start = checkTerminal(first);
        end = checkTerminal(last);
        closed = first == last && first != Problem.ANYWHERE;
        return this;
    }

    /** Sets the cost of a U-turn anywhere but at a dead end. */
    public ProblemBuilder uTurnCost(BigDecimal cost) {
        turnRules.uTurnCost(checkTurnCost(cost));
        return this;
    }

    /** Forbids U-turns anywhere but at dead ends. */
    public ProblemBuilder forbidUTurns() {
        turnRules.forbidUTurns();
        return this;
    }

    /** Sets the cost of going from one arc on to another that leaves its head. */
    public ProblemBuilder turnCost(int fromArc, int toArc, BigDecimal cost) {
        checkSequence(fromArc, toArc);
        turnRules.cost(fromArc, toArc, checkTurnCost(cost));
        return this;
    }

    /** Forbids travelling two or more arcs one straight after another. */
    public ProblemBuilder forbid(int... arcs) {
        checkSequence(arcs);
        turnRules.forbid(arcs);
        return this;
    }

    /** Drops all turn rules. */
    public ProblemBuilder withoutTurns() {
        turnRules = new TurnRules();
        return this;
    }

    /**
     * Freezes the problem.
     *
     * @throws IllegalArgumentException if the turn costs cannot be added up exactly
     */
    public Problem build() {
        return new Problem(copy());
    }

    private int checkTerminal(int junction) {
        return junction == Problem.ANYWHERE ? junction : Objects.checkIndex(junction, network.junctionCount());
    }

    private static BigDecimal checkTurnCost(BigDecimal cost) {
        if (cost.signum() < 0) {
            throw new IllegalArgumentException("A turn's cost cannot be negative");
        }
        return cost;
    }

    private void checkSequence(int... arcs) {
        if (arcs.length < 2) {
            throw new IllegalArgumentException("A turn needs at least two arcs");
        }
        for (int i = 1; i < arcs.length; i++) {
            if (network.head(arcs[i - 1]) != network.tail(arcs[i])) {
                throw new IllegalArgumentException("Link %s does not lead on to link %s"
                        .formatted(network.linkId(Arcs.link(arcs[i - 1])), network.linkId(Arcs.link(arcs[i]))));
            }
        }
    }
}
