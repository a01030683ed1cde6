package org.mcpp.model;

import java.util.BitSet;

/** A walk through a network, and which of its steps do the work. Immutable. It may have no steps. */
public final class Route {
    private final int start;
    private final int[] arcs;
    private final BitSet serving;

    private Route(int start, int[] arcs, BitSet serving) {
        this.start = start;
        this.arcs = arcs.clone();
        this.serving = (BitSet) serving.clone();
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
        BitSet served = new BitSet();
        for (int step = 0; step < arcs.length; step++) {
            int link = Arcs.link(arcs[step]);
            int task = problem.needsBothDirections(link) ? arcs[step] : Arcs.forward(link);
            if (problem.canServe(arcs[step]) && !served.get(task)) {
                served.set(task);
                serving.set(step);
            }
        }
        return new Route(start, arcs, serving);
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
