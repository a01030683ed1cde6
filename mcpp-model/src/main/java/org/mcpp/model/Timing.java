package org.mcpp.model;

import java.math.RoundingMode;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How long each arc takes, and when serving each link may begin, in the units of {@link #scale()}. Every route's clock
 * starts at 0. Waiting is free, and turns take no time. Immutable.
 */
public final class Timing {
    /** The latest time of a link that has none. */
    public static final long NO_LIMIT = Long.MAX_VALUE;

    private static final long[] NONE = {};

    private final Network network;
    private final Scale scale;
    private final long[] times;
    private final long[] serviceTimes;
    private final long refillTime;
    private final long[] opens;
    private final long[] closes;
    private final @Nullable LocalTime departure;

    /** How long it takes to travel each arc, to serve it, and to refill. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries arguments, and is never compared.
    record Durations(long[] travel, long[] service, long refill) {}

    Timing(Network network) {
        this(network, network.scale(), new Durations(NONE, NONE, 0), NONE, NONE, null);
    }

    Timing(
            Network network,
            Scale scale,
            Durations durations,
            long[] opens,
            long[] closes,
            @Nullable LocalTime departure) {
        this.network = network;
        this.scale = scale;
        times = durations.travel();
        serviceTimes = durations.service();
        refillTime = durations.refill();
        this.opens = opens;
        this.closes = closes;
        this.departure = departure;
    }

    /** Tells whether the input says anything about time. If not, each arc takes as long as it costs. */
    public boolean isGiven() {
        return times.length > 0;
    }

    /** Returns the converter between units of time and the input's numbers. */
    public Scale scale() {
        return scale;
    }

    /** Returns the time to travel an open arc. */
    public long time(int arc) {
        return isGiven() ? times[arc] : network.cost(arc);
    }

    /** Returns the time to serve an open arc, which is never less than that to travel it. */
    public long serviceTime(int arc) {
        return isGiven() ? serviceTimes[arc] : network.cost(arc);
    }

    /** Returns the time that a refill takes. */
    public long refillTime() {
        return refillTime;
    }

    /** Returns the first time at which serving a link may begin; 0 if there is no limit. */
    public long earliest(int link) {
        return isGiven() ? opens[link] : 0;
    }

    /** Returns the last time at which serving a link may begin, or {@link #NO_LIMIT}. */
    public long latest(int link) {
        return isGiven() ? closes[link] : NO_LIMIT;
    }

    /** Tells whether a link has a limit at either end. */
    boolean hasWindow(int link) {
        return earliest(link) > 0 || latest(link) != NO_LIMIT;
    }

    /** Returns the time of day at which the clock reads 0. If there is one, the input's numbers are seconds. */
    public Optional<LocalTime> departure() {
        return Optional.ofNullable(departure);
    }

    /** Returns a moment as a user reads it: a number, or with a departure {@code 07:45:10}, and 25:00:00 next day. */
    public String format(long moment) {
        if (departure == null) {
            return scale.toDecimal(moment).toPlainString();
        }
        long seconds = departure.toSecondOfDay()
                + scale.toDecimal(moment).setScale(0, RoundingMode.FLOOR).longValueExact();
        long size = Math.abs(seconds);
        return String.format(
                Locale.ROOT, "%s%02d:%02d:%02d", seconds < 0 ? "-" : "", size / 3600, size / 60 % 60, size % 60);
    }
}
