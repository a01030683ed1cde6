package org.mcpp.heuristics.search;

/** The ways to choose and solve a subproblem. Each suits other problems, and each finds what the others cannot. */
enum Operator {
    SMALL(Method.ANNEAL, 40, 1, 100, 1),
    NEAR(Method.ANNEAL, 90, 0, 100, 1),
    WIDE(Method.ANNEAL, 100, 3, 100, 1),
    WIDER(Method.ANNEAL, 200, 5, 60, 0.7),
    WIDEST(Method.ANNEAL, 400, 10, 20, 0.5),
    TURN_NEAR(Method.REORIENT, 250, 0, 30, 0.7),
    TURN_ALL(Method.REORIENT, 3000, 0, 20, 0.3),
    AFRESH(Method.REBUILD, 250, 1, 200, 5);

    /** What is done to a subproblem. */
    enum Method {
        /** Anneal its tour. */
        ANNEAL,
        /** Anneal the directions of its segments. */
        REORIENT,
        /** Forget its tour, and improve a new one for a while before judging it. */
        REBUILD
    }

    final Method method;
    /** The most segments. */
    final int cuts;
    /** How strongly wasteful moves are preferred to near ones. */
    final double reach;
    /** How often each segment is tried, at first. */
    final int sweeps;
    /** Its share of the effort while no operator gains. */
    final double share;

    Operator(Method method, int cuts, double reach, int sweeps, double share) {
        this.method = method;
        this.cuts = cuts;
        this.reach = reach;
        this.sweeps = sweeps;
        this.share = share;
    }
}
