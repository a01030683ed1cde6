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
    REQUIRED_DIRECTIONS("two-way links that are required in one direction"),
    /** Links and junctions have demands, and a vehicle serves only so much. See {@link Problem#loads}. */
    CAPACITY("a capacity"),
    /** Vehicles can refill on their way. */
    REFILLS("refills"),
    /** No route may take longer than a given time. */
    MAX_TIME("a longest shift"),
    /** Serving a link takes longer than passing along it, and time is limited. See {@link Timing#serviceTime}. */
    SERVICE_TIMES("a speed of its own while serving"),
    /** There are kinds of vehicle, whose depots and limits go before the problem's. See {@link Problem#vehicles}. */
    VEHICLES("kinds of vehicle"),
    /** The goal is not the one that the number of routes and the length limit imply. See {@link Problem#mostRoutes}. */
    CHOSEN_GOAL("a chosen objective"),
    /** Some links must be served several times. See {@link Problem#passes}. */
    PASSES("links that are served several times"),
    /** Some required two-way links must be covered in each direction, and others not. */
    SIDES("links that are served in each direction");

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
