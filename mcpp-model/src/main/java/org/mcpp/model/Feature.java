package org.mcpp.model;

import java.util.EnumSet;
import java.util.Set;

/**
 * Something that a problem may ask of a solver beyond covering two-way links in one closed route. Later versions add
 * constants, so a solver lists those that it honours and is never given the rest.
 */
public enum Feature {
    /** Some links are open in one direction only. */
    ONE_WAY_LINKS("one-way links"),
    /** Some links cost more one way than the other. */
    WINDY_COSTS("costs that differ by direction"),
    /** Some links may be used but need not be covered. */
    OPTIONAL_LINKS("optional links"),
    /** Some junctions must be visited. */
    REQUIRED_JUNCTIONS("required junctions"),
    /** Each required two-way link must be covered once in each direction. */
    BOTH_DIRECTIONS("covering both directions"),
    /** The route starts at a given junction. */
    FIXED_START("a fixed start"),
    /** The route need not end where it starts. */
    OPEN_ROUTE("an open route"),
    /** Some turns cost extra or are forbidden. */
    TURNS("turn rules"),
    /** A given number of routes share the work. */
    SEVERAL_ROUTES("several routes"),
    /** No route may exceed a given length. */
    MAX_LENGTH("a longest allowed route"),
    /** Some links must be served before others. */
    PRIORITIES("priorities"),
    /** Some links must be served within given times. */
    TIME_WINDOWS("time windows"),
    /** Some two-way links are served only by travelling them in one given direction. See {@link Problem#canServe}. */
    REQUIRED_DIRECTIONS("two-way links that are required in one direction");

    private final String description;

    Feature(String description) {
        this.description = description;
    }

    /** Returns a phrase that completes "this solver cannot honour". */
    public String description() {
        return description;
    }

    /**
     * Returns a new set with the features of the classic single-route problems, from {@link #ONE_WAY_LINKS} to {@link
     * #OPEN_ROUTE}. Later versions add nothing to it.
     */
    public static Set<Feature> singleRoute() {
        return EnumSet.range(ONE_WAY_LINKS, OPEN_ROUTE);
    }
}
