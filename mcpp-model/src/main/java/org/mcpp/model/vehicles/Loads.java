package org.mcpp.model.vehicles;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * What serving takes from a vehicle or adds to it, and where it can refill or tip. A vehicle starts with nothing used
 * up. Amounts are in <em>units</em>, which are millionths of the input's numbers. Immutable.
 */
public interface Loads {
    /** Returns what one serving pass along a link uses up. */
    long linkDemand(int link);

    /** Returns what serving a junction uses up. */
    long junctionDemand(int junction);

    /** Tells whether a vehicle can refill at a junction. */
    boolean isRefill(int junction);

    /** Returns the junctions at which a vehicle can refill, in order. */
    List<Integer> refills();

    /** Returns units as the number that a user would write. */
    static BigDecimal toDecimal(long units) {
        BigDecimal value = BigDecimal.valueOf(units, 6).stripTrailingZeros();
        return value.scale() < 0 ? value.setScale(0, RoundingMode.UNNECESSARY) : value;
    }
}
