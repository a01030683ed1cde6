package org.mcpp.model.rules;

import java.util.OptionalInt;
import java.util.OptionalLong;
import org.mcpp.model.vehicles.VehicleLimits;

/** The limits of one kind of vehicle. */
public record SettledLimits(
        String id,
        OptionalInt count,
        int start,
        int end,
        OptionalLong capacity,
        OptionalLong maxLength,
        OptionalLong maxTime)
        implements VehicleLimits {}
