package org.mcpp.model.vehicles;

import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * All that holds for the routes of one kind of vehicle, in units, with what the kind left unsaid taken from its
 * problem. Immutable.
 */
public interface VehicleLimits {
    /** Returns the kind's id, which is empty if the problem names no kinds. */
    String id();

    /** Returns the most routes of this kind, if there is a limit. */
    OptionalInt count();

    /** Returns the junction where a route starts, or {@code Problem.ANYWHERE}. */
    int start();

    /** Returns the junction where a route ends, or {@code Problem.ANYWHERE}. */
    int end();

    /** Returns the most demand that may be served between refills, in the units of {@link Loads}. */
    OptionalLong capacity();

    /** Returns the most that a route may cost, turns included. */
    OptionalLong maxLength();

    /** Returns the time by which a route must have ended. */
    OptionalLong maxTime();
}
