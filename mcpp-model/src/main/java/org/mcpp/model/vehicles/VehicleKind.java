package org.mcpp.model.vehicles;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Vehicles that are alike, each of which drives at most one route. What a kind leaves unsaid it takes from its problem.
 * Amounts are in the input's own numbers. Immutable.
 */
public final class VehicleKind {
    private static final int MOST_VEHICLES = 10_000;

    private final String id;
    private OptionalInt count = OptionalInt.of(1);
    private OptionalInt start = OptionalInt.empty();
    private OptionalInt end = OptionalInt.empty();
    private @Nullable BigDecimal capacity;
    private @Nullable BigDecimal maxLength;
    private @Nullable BigDecimal maxTime;

    private VehicleKind(String id) {
        this.id = id;
    }

    /**
     * Returns a kind of which there is one vehicle.
     *
     * @throws IllegalArgumentException if the id is blank
     */
    public static VehicleKind of(String id) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("A vehicle needs an id");
        }
        return new VehicleKind(id);
    }

    private VehicleKind copy() {
        VehicleKind copy = new VehicleKind(id);
        copy.count = count;
        copy.start = start;
        copy.end = end;
        copy.capacity = capacity;
        copy.maxLength = maxLength;
        copy.maxTime = maxTime;
        return copy;
    }

    /**
     * Returns this kind with so many vehicles.
     *
     * @throws IllegalArgumentException unless the count is from 1 to 10,000; later versions may allow more
     */
    public VehicleKind withCount(int vehicles) {
        if (vehicles < 1 || vehicles > MOST_VEHICLES) {
            throw new IllegalArgumentException(
                    "The count of vehicle %s must be from 1 to %s, not %s".formatted(id, MOST_VEHICLES, vehicles));
        }
        VehicleKind copy = copy();
        copy.count = OptionalInt.of(vehicles);
        return copy;
    }

    /** Returns this kind with as many vehicles as a plan needs. */
    public VehicleKind withAnyCount() {
        VehicleKind copy = copy();
        copy.count = OptionalInt.empty();
        return copy;
    }

    /** Returns this kind with a junction to start at. If the problem's routes are closed, they also end there. */
    public VehicleKind withStart(int junction) {
        VehicleKind copy = copy();
        copy.start = OptionalInt.of(junction);
        return copy;
    }

    /** Returns this kind with a junction to end at. */
    public VehicleKind withEnd(int junction) {
        VehicleKind copy = copy();
        copy.end = OptionalInt.of(junction);
        return copy;
    }

    /** Returns this kind with a limit, not below zero, on the demand that a vehicle serves between refills. */
    public VehicleKind withCapacity(BigDecimal limit) {
        VehicleKind copy = copy();
        copy.capacity = checked(limit, "capacity");
        return copy;
    }

    /** Returns this kind with a limit, not below zero, on the cost of a route. */
    public VehicleKind withMaxLength(BigDecimal limit) {
        VehicleKind copy = copy();
        copy.maxLength = checked(limit, "longest route");
        return copy;
    }

    /** Returns this kind with a limit, not below zero, on the time that a route takes. */
    public VehicleKind withMaxTime(BigDecimal limit) {
        VehicleKind copy = copy();
        copy.maxTime = checked(limit, "longest shift");
        return copy;
    }

    private BigDecimal checked(BigDecimal limit, String what) {
        if (limit.signum() < 0) {
            throw new IllegalArgumentException("The %s of vehicle %s cannot be negative".formatted(what, id));
        }
        return limit;
    }

    /** Returns the name by which plans refer to this kind. */
    public String id() {
        return id;
    }

    /** Returns the number of vehicles, or nothing if any number may be used. */
    public OptionalInt count() {
        return count;
    }

    /** Returns the kind's own start. */
    public OptionalInt start() {
        return start;
    }

    /** Returns the kind's own end. */
    public OptionalInt end() {
        return end;
    }

    /** Returns the kind's own capacity. */
    public Optional<BigDecimal> capacity() {
        return Optional.ofNullable(capacity);
    }

    /** Returns the kind's own limit on the cost of a route. */
    public Optional<BigDecimal> maxLength() {
        return Optional.ofNullable(maxLength);
    }

    /** Returns the kind's own limit on the time of a route. */
    public Optional<BigDecimal> maxTime() {
        return Optional.ofNullable(maxTime);
    }
}
