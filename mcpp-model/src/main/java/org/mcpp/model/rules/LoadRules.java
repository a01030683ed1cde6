package org.mcpp.model.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mcpp.model.vehicles.Loads;

/** Demands and refills. A problem keeps a copy of its own, which nothing changes. */
public final class LoadRules implements Loads {
    private static final int DECIMALS = 6;
    /** All demands together stay below this many units, so that no sum of them overflows. */
    public static final long MOST_UNITS = 1_000_000_000_000_000_000L;

    private long[] linkDemands = {};
    private long[] junctionDemands = {};
    private final BitSet refills = new BitSet();

    public LoadRules copy() {
        LoadRules copy = new LoadRules();
        copy.linkDemands = linkDemands.clone();
        copy.junctionDemands = junctionDemands.clone();
        copy.refills.or(refills);
        return copy;
    }

    public void setLinkDemand(int link, int linkCount, BigDecimal demand) {
        linkDemands = linkDemands.length < linkCount ? Arrays.copyOf(linkDemands, linkCount) : linkDemands;
        linkDemands[link] = toDemand(demand);
    }

    public void setJunctionDemand(int junction, int junctionCount, BigDecimal demand) {
        junctionDemands = junctionDemands.length == 0 ? new long[junctionCount] : junctionDemands;
        junctionDemands[junction] = toDemand(demand);
    }

    public void addRefill(int junction) {
        refills.set(junction);
    }

    // Digits that do not fit are rounded against the route, so that a load that seems to fit does.
    private static long toDemand(BigDecimal demand) {
        if (demand.signum() < 0) {
            throw new IllegalArgumentException("A demand cannot be negative");
        }
        return toUnits(demand, RoundingMode.CEILING);
    }

    public static long toCapacity(BigDecimal capacity) {
        return toUnits(capacity, RoundingMode.FLOOR);
    }

    private static long toUnits(BigDecimal amount, RoundingMode rounding) {
        return amount.min(BigDecimal.valueOf(MOST_UNITS, DECIMALS))
                .movePointRight(DECIMALS)
                .setScale(0, rounding)
                .longValueExact();
    }

    @Override
    public long linkDemand(int link) {
        return link < linkDemands.length ? linkDemands[link] : 0;
    }

    @Override
    public long junctionDemand(int junction) {
        return junctionDemands.length == 0 ? 0 : junctionDemands[junction];
    }

    @Override
    public boolean isRefill(int junction) {
        return refills.get(junction);
    }

    @Override
    public List<Integer> refills() {
        return refills.stream().boxed().toList();
    }
}
