package org.mcpp.postman;

/** What a closed walk owes to a link. */
public enum Duty {
    /** Nothing. */
    OPTIONAL,
    /** At least one pass, in an open direction. */
    REQUIRED,
    /** Exactly one pass, forward. It stands for travel outside the graph, as from the end of a route to its start. */
    ONCE
}
