package org.mcpp.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.ProblemBuilder;

/**
 * The options that give times and demands to the streets that state none: the departure, the speeds, and the demand of
 * a kilometre. With a departure or a speed, times are seconds.
 */
public final class Rates {
    private static final String DEPARTURE = "departure";
    private static final String SPEED = "speed";
    private static final String SERVICE_SPEED = "service-speed";
    private static final String DEMAND_PER_KM = "demand-per-km";

    /** The options that a reader heeds by using this class. */
    public static final Set<String> OPTIONS = Set.of(DEPARTURE, SPEED, SERVICE_SPEED, DEMAND_PER_KM);

    private static final int FASTEST_KMH = 300;

    private final ReadRequest request;
    private final int departure;
    private final BitSet timed = new BitSet();
    private final BitSet loaded = new BitSet();

    /** Reads the options of a request. */
    public Rates(ReadRequest request) {
        this.request = request;
        String text = request.options().get(DEPARTURE).orElse("");
        departure = text.isEmpty() ? -1 : ClockText.secondsOf(ClockText.withColon(text));
        if (!text.isEmpty() && (departure < 0 || departure >= ClockText.DAY)) {
            throw new InputException("--departure must be a time of day such as 07:30, not " + TextInput.quote(text));
        }
    }

    /** Tells whether vehicles may have a capacity, without which a column of demands means nothing. */
    public static boolean wantsDemands(Options options) {
        return options.names().contains("capacity") || options.names().contains("vehicles");
    }

    /** Returns the second of the day at which routes leave, or -1. */
    public int departure() {
        return departure;
    }

    /** Tells whether the options take plain times for seconds. */
    public boolean areTimesSeconds() {
        return departure >= 0 || has(SPEED) || has(SERVICE_SPEED) || hasUnit("max-time") || hasUnit("refill-time");
    }

    private boolean has(String option) {
        return !request.options().get(option).orElse("").isEmpty();
    }

    private boolean hasUnit(String option) {
        return request.options().get(option).orElse("").matches(".*[\\p{L}:].*");
    }

    /** Hears that a link states its own travel time. */
    public void keepTime(int link) {
        timed.set(link);
    }

    /** Hears that a link states its own demand. */
    public void keepDemand(int link) {
        loaded.set(link);
    }

    /** Sets the times and demands of a problem on a network that has its coordinates. */
    public void applyTo(ProblemBuilder problem, Network network) {
        for (String option : new String[] {DEPARTURE, SERVICE_SPEED}) {
            if (has(option) && !has(SPEED) && timed.cardinality() < network.linkCount()) {
                throw request.error("with --%s each link needs a time in seconds; set --speed, or fill in 'time'"
                        .formatted(option));
            }
        }
        if (departure >= 0) {
            problem.departure(LocalTime.ofSecondOfDay(departure));
        }
        if (has(SPEED)) {
            setTimes(network, costPerHour(SPEED, network), timed, problem::arcTime);
        }
        if (has(SERVICE_SPEED)) {
            BigDecimal perHour = costPerHour(SERVICE_SPEED, network);
            if (has(SPEED) && perHour.compareTo(costPerHour(SPEED, network)) > 0) {
                throw new InputException("--service-speed must not be above --speed, the speed of all other travel");
            }
            setTimes(network, perHour, new BitSet(), problem::serviceTime);
        }
        if (has(DEMAND_PER_KM)) {
            setDemands(problem, network);
        }
    }

    private static void setTimes(
            Network network, BigDecimal perHour, BitSet kept, BiConsumer<Integer, BigDecimal> setter) {
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.isOpen(arc) && !kept.get(Arcs.link(arc))) {
                BigDecimal cost = network.scale().toDecimal(network.cost(arc));
                setter.accept(
                        arc,
                        cost.multiply(BigDecimal.valueOf(ClockText.HOUR)).divide(perHour, 2, RoundingMode.HALF_EVEN));
            }
        }
    }

    /** Where the unit of the costs is not known, a unit of speed says that they are metres. */
    private BigDecimal costPerHour(String option, Network network) {
        String speed = request.options().get(option).orElseThrow();
        boolean converted = network.geometry()
                .filter(places -> !places.sourceSystem().isEmpty())
                .isPresent();
        int end = 0;
        while (end < speed.length() && !Character.isLetter(speed.charAt(end))) {
            end++;
        }
        String number = speed.substring(0, end).strip();
        BigDecimal amount = Numbers.isNumber(number) ? Numbers.parse(number, Numbers.markOf(number)) : BigDecimal.ZERO;
        BigDecimal unit = BigDecimal.valueOf(network.metresPerCostUnit().orElse(1));
        // A bare number is km/h where costs are metres or feet. One that no vehicle reaches is cost units an hour.
        boolean kilometres = (network.isInMetres() && !converted)
                || (network.metresPerCostUnit().orElse(2) <= 1 && amount.doubleValue() <= FASTEST_KMH);
        String factor = switch (speed.substring(end).toLowerCase(Locale.ROOT)) {
            case "" -> kilometres ? "1000" : unit.toPlainString();
            case "km/h", "kmh", "kph" -> "1000";
            case "mph" -> "1609.344";
            case "m/s" -> "3600";
            default -> "0";
        };
        BigDecimal perHour = amount.multiply(new BigDecimal(factor)).divide(unit, MathContext.DECIMAL128);
        if (perHour.signum() <= 0) {
            throw new InputException("--%s must be above zero, such as 15, 15km/h or 9mph, not %s"
                    .formatted(option, TextInput.quote(speed)));
        }
        return perHour;
    }

    private void setDemands(ProblemBuilder problem, Network network) {
        String text = request.options().get(DEMAND_PER_KM).orElseThrow();
        if (!text.matches("\\d{1,12}(\\.\\d{1,9})?|\\.\\d{1,9}")) {
            throw new InputException("--demand-per-km %s: give a plain number such as 0.25".formatted(text));
        }
        BigDecimal perMetre = new BigDecimal(text).movePointLeft(3);
        boolean guessed = false;
        for (int link = loaded.nextClearBit(0); link < network.linkCount(); link = loaded.nextClearBit(link + 1)) {
            BigDecimal metres;
            if (network.metresPerCostUnit().isPresent()) {
                metres = network.toMetres(network.leastCost(link));
            } else {
                double drawn = drawnMetres(network, link);
                guessed |= Double.isNaN(drawn);
                metres = Double.isNaN(drawn)
                        ? network.scale().toDecimal(network.leastCost(link))
                        : BigDecimal.valueOf(Math.round(drawn * 10), 1);
            }
            problem.linkDemand(link, metres.multiply(perMetre));
        }
        if (guessed) {
            request.warn("--demand-per-km takes the costs for metres; to say their unit, name their column length_m,"
                    + " length_km or the like");
        }
    }

    private static double drawnMetres(Network network, int link) {
        return network.geometry()
                        .filter(places -> places.kind() == Geometry.Kind.GEOGRAPHIC)
                        .isPresent()
                ? Ground.length(network.shape(Arcs.forward(link)))
                : Double.NaN;
    }
}
