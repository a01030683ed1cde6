package org.mcpp.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Travel times and windows as they were given, before the unit of time is settled. */
final class TimeRules {
    final Map<Integer, BigDecimal> arcTimes = new HashMap<>();
    final Map<Integer, BigDecimal> earliest = new HashMap<>();
    final Map<Integer, BigDecimal> latest = new HashMap<>();

    final Map<Integer, BigDecimal> serviceTimes = new HashMap<>();
    BigDecimal refillTime = BigDecimal.ZERO;

    @Nullable
    LocalTime departure;

    TimeRules copy() {
        TimeRules copy = new TimeRules();
        copy.arcTimes.putAll(arcTimes);
        copy.earliest.putAll(earliest);
        copy.latest.putAll(latest);
        copy.serviceTimes.putAll(serviceTimes);
        copy.refillTime = refillTime;
        copy.departure = departure;
        return copy;
    }

    Timing freeze(Network network, List<BigDecimal> shifts, IntUnaryOperator passes) {
        boolean hasTimes = !arcTimes.isEmpty() || !serviceTimes.isEmpty() || refillTime.signum() > 0;
        if (!hasTimes && earliest.isEmpty() && latest.isEmpty() && shifts.isEmpty() && departure == null) {
            return new Timing(network);
        }
        BigDecimal[] given = new BigDecimal[network.arcCount()];
        Arrays.setAll(given, arc -> timeOf(arc, network));
        Scale scale = scaleFor(
                given, IntStream.range(0, network.linkCount()).map(passes).summaryStatistics());
        // Digits that do not fit are rounded against the route, so that a window that seems met is met.
        long[] times = Arrays.stream(given)
                .mapToLong(time -> scale.toUnits(time, RoundingMode.CEILING))
                .toArray();
        long[] opens = new long[network.linkCount()];
        long[] closes = new long[network.linkCount()];
        Arrays.fill(closes, Timing.NO_LIMIT);
        earliest.forEach((link, time) -> opens[link] = Math.max(0, scale.toUnits(time, RoundingMode.CEILING)));
        latest.forEach((link, time) -> closes[link] = scale.toUnits(time, RoundingMode.FLOOR));
        long[] serving = serviceTimes.isEmpty() ? times : times.clone();
        serviceTimes.forEach(
                (arc, time) -> serving[arc] = Math.max(times[arc], scale.toUnits(time, RoundingMode.CEILING)));
        Timing.Durations durations =
                new Timing.Durations(times, serving, scale.toUnits(refillTime, RoundingMode.CEILING));
        return new Timing(network, scale, durations, opens, closes, departure);
    }

    private BigDecimal timeOf(int arc, Network network) {
        if (!network.isOpen(arc)) {
            return BigDecimal.ZERO;
        }
        BigDecimal time = arcTimes.get(arc);
        return time == null ? network.scale().toDecimal(network.cost(arc)) : time;
    }

    private Scale scaleFor(BigDecimal[] times, IntSummaryStatistics passes) {
        int linkCount = (int) passes.getSum();
        int decimals = 0;
        double sum = 0;
        for (BigDecimal time : times) {
            decimals = Math.max(decimals, Scale.decimalsOf(time));
            sum += time.doubleValue();
        }
        for (BigDecimal time : serviceTimes.values()) {
            decimals = Math.max(decimals, Scale.decimalsOf(time));
            sum += time.doubleValue();
        }
        decimals = Math.max(decimals, Scale.decimalsOf(refillTime));
        sum += refillTime.doubleValue();
        // With each pass as a link, every one of them has a time to serve as well.
        sum *= passes.getMax() > 1 ? 4.0 * passes.getMax() : 1;
        double horizon = 0;
        for (Map<Integer, BigDecimal> limits : List.of(earliest, latest)) {
            for (BigDecimal limit : limits.values()) {
                decimals = Math.max(decimals, Scale.decimalsOf(limit));
                horizon = Math.max(horizon, Math.abs(limit.doubleValue()));
            }
        }
        // Halving leaves room for windows on a network whose costs, its default times, were rounded to the limit.
        int kept = Network.decimalsThatFit(decimals, sum / 2 + horizon / Math.max(1, linkCount), linkCount);
        if (kept < 0) {
            throw new IllegalArgumentException("The times are too large to add up safely; use a larger unit");
        }
        return new Scale(kept);
    }
}
