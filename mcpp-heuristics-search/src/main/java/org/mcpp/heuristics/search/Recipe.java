package org.mcpp.heuristics.search;

/** The ways to choose and solve a window. Each suits other problems, and each finds what the others cannot. */
enum Recipe {
    SMALL(40, 1, 100, false),
    NEAR(90, 0, 100, false),
    WIDE(100, 3, 100, false),
    WIDER(200, 5, 60, false),
    WIDEST(400, 10, 20, false),
    TURN_NEAR(250, 0, 30, true),
    TURN_ALL(3000, 0, 20, true);

    /** The number of pieces. */
    final int cuts;
    /** How strongly wasteful moves are preferred to near ones. */
    final double reach;
    /** How often each piece is tried, at first. */
    final int sweeps;
    /** Whether it anneals directions with the {@link Reorienter}, and not the tour itself. */
    final boolean reorients;

    Recipe(int cuts, double reach, int sweeps, boolean reorients) {
        this.cuts = cuts;
        this.reach = reach;
        this.sweeps = sweeps;
        this.reorients = reorients;
    }
}
