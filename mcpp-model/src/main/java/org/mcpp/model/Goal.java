package org.mcpp.model;

/** What makes one solution better than another. Later versions may add constants. */
public enum Goal {
    /** One route, as cheap as possible. */
    LEAST_COST,
    /** A given number of routes: the longest as short as possible, then the least total. */
    SHORTEST_LONGEST_ROUTE,
    /** Routes of limited length: as few as possible, then the least total. */
    FEWEST_ROUTES,
    /** Any number of routes, up to the vehicles that there are: the least total, then as few as possible. */
    LEAST_TOTAL
}
