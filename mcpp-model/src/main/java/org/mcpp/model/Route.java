package org.mcpp.model;

import java.util.BitSet;

/** A walk through a network, and which of its steps do the work. Immutable. It may have no steps. */
public final class Route {
    private final int start;
    private final int[] arcs;
    private final BitSet serving;
    private final BitSet refills;
    /** The start is position 0, and the end of each step one more than the step. */
    private final BitSet junctionsServed;

    private final int vehicle;

    private Route(int start, int[] arcs, BitSet serving) {
        this.start = start;
        this.arcs = arcs.clone();
        this.serving = (BitSet) serving.clone();
        refills = new BitSet();
        junctionsServed = new BitSet();
        vehicle = 0;
    }

    private Route(Route walk, BitSet refills, BitSet junctionsServed, int vehicle) {
        start = walk.start;
        arcs = walk.arcs;
        serving = walk.serving;
        this.refills = refills;
        this.junctionsServed = junctionsServed;
        this.vehicle = vehicle;
    }

    /**
     * Returns a route.
     *
     * @param start the junction where it begins
     * @param arcs its steps in order
     * @param serving the positions of the steps that serve their link
     */
    public static Route of(int start, int[] arcs, BitSet serving) {
        return new Route(start, arcs, serving);
    }

    /** Returns a route that serves each required link at the first chance. */
    public static Route servingFirstPasses(Problem problem, int start, int[] arcs) {
        BitSet serving = new BitSet();
        byte[] served = new byte[problem.network().arcCount()];
        for (int step = 0; step < arcs.length; step++) {
            int link = Arcs.link(arcs[step]);
            int task = problem.needsBothDirections(link) ? arcs[step] : Arcs.forward(link);
            if (problem.canServe(arcs[step]) && served[task] < problem.passes(link)) {
                served[task]++;
                serving.set(step);
            }
        }
        return new Route(start, arcs, serving);
    }

    /** Returns this route, driven by the kind at some index of {@link Problem#vehicles()}. By default that is 0. */
    public Route withVehicle(int kind) {
        return new Route(this, refills, junctionsServed, kind);
    }

    /** Returns this route with a refill at the end of just these steps. */
    public Route withRefills(BitSet steps) {
        return new Route(this, steps.get(0, arcs.length), junctionsServed, vehicle);
    }

    /** Returns this route, serving the junction at the end of just these steps, and perhaps the one at its start. */
    public Route withJunctionsServed(BitSet steps, boolean atStart) {
        BitSet positions = new BitSet();
        positions.set(0, atStart);
        steps.get(0, arcs.length).stream().forEach(step -> positions.set(step + 1));
        return new Route(this, refills, positions, vehicle);
    }

    /** Returns the index of the route's kind in {@link Problem#vehicles()}. */
    public int vehicle() {
        return vehicle;
    }

    /** Tells whether the vehicle refills at the end of a step, after it has served the junction there if it does. */
    public boolean refills(int step) {
        return refills.get(step);
    }

    /** Tells whether the junction at the end of a step is served there. Only a junction with a demand needs that. */
    public boolean servesJunction(int step) {
        return junctionsServed.get(step + 1);
    }

    /** Tells whether the junction where the route begins is served before the first step. */
    public boolean servesStart() {
        return junctionsServed.get(0);
    }

    /** Returns the junction where the route begins. */
    public int start() {
        return start;
    }

    /** Returns the number of steps. */
    public int size() {
        return arcs.length;
    }

    /** Returns the arc of a step. */
    public int arc(int step) {
        return arcs[step];
    }

    /** Returns a new array with the arcs of all steps. */
    public int[] arcs() {
        return arcs.clone();
    }

    /** Tells whether a step is the pass that serves its link. */
    public boolean serves(int step) {
        return serving.get(step);
    }

    /** Returns the sum of the steps' costs in units, without turn costs. */
    public long length(Network network) {
        long length = 0;
        for (int arc : arcs) {
            length = Math.addExact(length, network.cost(arc));
        }
        return length;
    }

    /** Returns the cost in units of a legal route, turns included. */
    public long cost(Problem problem) {
        long cost = length(problem.network());
        if (!problem.turns().isEmpty()) {
            int turnCount = problem.isCyclic() ? arcs.length : arcs.length - 1;
            for (int step = 0; step < turnCount; step++) {
                cost = Math.addExact(cost, problem.turns().cost(arcs[step], arcs[(step + 1) % arcs.length]));
            }
        }
        return cost;
    }
}
