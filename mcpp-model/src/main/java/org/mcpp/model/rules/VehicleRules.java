package org.mcpp.model.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.vehicles.VehicleKind;
import org.mcpp.model.vehicles.VehicleLimits;

/** The kinds of vehicle and the limits that hold for all, as they were given, before the units are settled. */
public final class VehicleRules {
    public final List<VehicleKind> kinds = new ArrayList<>();
    public OptionalInt routeCount = OptionalInt.empty();
    public @Nullable BigDecimal capacity;
    public @Nullable BigDecimal maxLength;
    public @Nullable BigDecimal maxTime;

    /** Where the problem's routes start and end, each negative for anywhere. */
    public record Terminals(int start, int end, boolean closed) {}

    public VehicleRules copy() {
        VehicleRules copy = new VehicleRules();
        copy.kinds.addAll(kinds);
        copy.routeCount = routeCount;
        copy.capacity = capacity;
        copy.maxLength = maxLength;
        copy.maxTime = maxTime;
        return copy;
    }

    /** Returns every limit on the time of a route. */
    public List<BigDecimal> shifts() {
        return Stream.concat(Stream.ofNullable(maxTime), kinds.stream().flatMap(kind -> kind.maxTime().stream()))
                .toList();
    }

    /** Returns the limits of each kind, or of the one kind that a problem has if it names none. */
    public List<VehicleLimits> settle(
            Terminals terminals, ToLongFunction<BigDecimal> toCost, ToLongFunction<BigDecimal> toTime) {
        if (kinds.isEmpty()) {
            return List.of(new SettledLimits(
                    "",
                    routeCount,
                    terminals.start,
                    terminals.end,
                    inUnits(Optional.empty(), capacity, LoadRules::toCapacity),
                    inUnits(Optional.empty(), maxLength, toCost),
                    inUnits(Optional.empty(), maxTime, toTime)));
        }
        if (routeCount.isPresent()) {
            throw new IllegalArgumentException(
                    "A number of routes cannot be given beside kinds of vehicle, which each have a count");
        }
        boolean anyDepot = kinds.stream()
                .anyMatch(kind -> kind.start().isPresent() || kind.end().isPresent());
        List<VehicleLimits> settled = new ArrayList<>();
        for (VehicleKind kind : kinds) {
            int start = kind.start().orElse(terminals.start);
            if (start < 0 && terminals.closed && anyDepot) {
                throw new IllegalArgumentException(
                        "Vehicle %s has no start. Where any vehicle has a depot, each needs a start"
                                .formatted(kind.id()));
            }
            settled.add(new SettledLimits(
                    kind.id(),
                    kind.count(),
                    start,
                    kind.end().orElse(terminals.closed ? start : terminals.end),
                    inUnits(kind.capacity(), capacity, LoadRules::toCapacity),
                    inUnits(kind.maxLength(), maxLength, toCost),
                    inUnits(kind.maxTime(), maxTime, toTime)));
        }
        return List.copyOf(settled);
    }

    private static OptionalLong inUnits(
            Optional<BigDecimal> own, @Nullable BigDecimal common, ToLongFunction<BigDecimal> convert) {
        BigDecimal limit = own.orElse(common);
        return limit == null ? OptionalLong.empty() : OptionalLong.of(convert.applyAsLong(limit));
    }
}
