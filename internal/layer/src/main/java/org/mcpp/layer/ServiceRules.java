package org.mcpp.layer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.ProblemBuilder;

/** Collects the links' priorities, time windows and travel times. With a departure or a speed, times are seconds. */
final class ServiceRules {
    static final String DEPARTURE = "departure";
    static final String SPEED = "speed";

    private static final int FASTEST_KMH = 300;
    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;
    private static final Pattern LONGER_UNIT =
            Pattern.compile("(?i)[(\\[]\\s*(min|mins|minutes|h|hr|hrs|hours)\\s*[)\\]]");

    private final ReadRequest request;
    private final int departure;
    private final List<Consumer<ProblemBuilder>> rules = new ArrayList<>();
    private final BitSet timed = new BitSet();
    private boolean warnedOfDots;
    private boolean notedNextDay;

    ServiceRules(Roles roles) {
        request = roles.layer.request;
        String text = request.options().get(DEPARTURE).orElse("");
        departure = text.isEmpty() ? -1 : secondsOf(withColon(text));
        if (!text.isEmpty() && (departure < 0 || departure >= DAY)) {
            throw new InputException("--departure must be a time of day such as 07:30, not " + TextInput.quote(text));
        }
        checkUnits(roles::nameOf);
    }

    private void checkUnits(Function<Column, String> headers) {
        boolean inSeconds = departure >= 0 || request.options().get(SPEED).isPresent();
        for (Column column : List.of(Column.EARLIEST, Column.LATEST, Column.TIME)) {
            if (inSeconds && LONGER_UNIT.matcher(headers.apply(column)).find()) {
                throw request.error("with --departure or --speed, plain times are seconds, but there is a column "
                        + TextInput.quote(headers.apply(column)) + "; convert it, and rename it");
            }
        }
    }

    /**
     * Reads the rules of a link.
     *
     * @param roadRank its class if the cells give none, or 0
     * @param share gives its part of the time that its whole street takes
     */
    void read(int link, Cells cells, int roadRank, UnaryOperator<BigDecimal> share) {
        BigDecimal priority = cells.amount(Column.PRIORITY);
        if (priority == null && roadRank > 0) {
            rules.add(problem -> problem.priority(link, roadRank));
        }
        if (priority != null) {
            int rank = priority.intValue();
            if (rank == Integer.MAX_VALUE || priority.compareTo(BigDecimal.valueOf(rank)) != 0) {
                throw cells.error(cells.describe(Column.PRIORITY) + " must be a whole number such as 1 or 2");
            }
            rules.add(problem -> problem.priority(link, rank));
        }
        BigDecimal earliest = moment(Column.EARLIEST, cells);
        BigDecimal latest = moment(Column.LATEST, cells);
        if (latest != null && (latest.signum() < 0 || (earliest != null && earliest.compareTo(latest) > 0))) {
            throw cells.error(cells.describe(Column.LATEST) + " lies before "
                    + (latest.signum() < 0 ? "the departure" : cells.describe(Column.EARLIEST))
                    + (departure < 0 ? "; swap them" : "; for the next day add 24 hours, as in 26:30"));
        }
        if (earliest != null || latest != null) {
            BigDecimal opens = earliest == null ? null : earliest.max(BigDecimal.ZERO);
            rules.add(problem -> problem.window(link, opens, latest));
        }
        BigDecimal whole = duration(cells);
        if (whole != null) {
            BigDecimal time = share.apply(whole);
            timed.set(link);
            rules.add(problem -> problem.arcTime(Arcs.forward(link), time).arcTime(Arcs.backward(link), time));
        }
    }

    private @Nullable BigDecimal moment(Column column, Cells cells) {
        String text = departure < 0 ? cells.get(column) : withColon(cells.get(column));
        if (text.indexOf(':') < 0) {
            return cells.amount(column);
        }
        if (!warnedOfDots && cells.get(column).matches("[1-9]\\d?[.,]\\d\\d")) {
            warnedOfDots = true;
            request.warn(cells.describe(column) + " is read as the time of day " + text + ", and so are its like;"
                    + " write them with a colon, or write seconds after the departure as whole numbers");
        }
        int seconds = secondsOf(text);
        if (seconds < 0) {
            throw cells.error(cells.describe(column) + " is no time of day; write it as 08:30 or 08:30:15");
        }
        if (departure < 0) {
            throw cells.error(
                    cells.describe(column) + " is a time of day; say when routes leave, as in --departure 07:00");
        }
        if (departure - seconds > DAY / 2) {
            seconds += DAY;
            if (!notedNextDay) {
                request.note("Times over 12 hours before the departure, such as " + text + ", are on the next day.");
            }
            notedNextDay = true;
        }
        return BigDecimal.valueOf((long) seconds - departure);
    }

    /** Rewrites the other ways of writing a time of day, such as 07.00, 7h30, 0700 and 7 pm. */
    private static String withColon(String text) {
        if (text.isEmpty() || text.indexOf(':') >= 0) {
            return text;
        }
        return text.replaceFirst("(?i)^([0-3]?\\d)[.,h]([0-5]\\d)( ?[ap]m)?$", "$1:$2$3")
                .replaceFirst("^([0-3]?\\d)\\.([0-5]\\d)\\.([0-5]\\d)$", "$1:$2:$3")
                .replaceFirst("^(0\\d)([0-5]\\d)$", "$1:$2")
                .replaceFirst("(?i)^(\\d\\d?)(?:h|( ?[ap]m))$", "$1:00$2");
    }

    private static @Nullable BigDecimal duration(Cells cells) {
        String text = cells.get(Column.TIME);
        if (text.indexOf(':') < 0) {
            return cells.amount(Column.TIME);
        }
        if (text.indexOf(':') == text.lastIndexOf(':') || secondsOf(text) < 0) {
            throw cells.error(
                    cells.describe(Column.TIME) + " must be a number, or hours, minutes and seconds as in 0:02:30");
        }
        return BigDecimal.valueOf(secondsOf(text));
    }

    /** Reads h:mm or h:mm:ss, perhaps with am or pm. Returns -1 for anything else. */
    private static int secondsOf(String text) {
        String clock = text.toLowerCase(Locale.ROOT).replace('\u202F', ' ');
        boolean afternoon = clock.endsWith("pm");
        boolean twelveHours = afternoon || clock.endsWith("am");
        String[] parts = clock.substring(0, clock.length() - (twelveHours ? 2 : 0))
                .strip()
                .split(":", -1);
        if (parts.length < 2 || parts.length > 3) {
            return -1;
        }
        int[] values = new int[3];
        for (int i = 0; i < parts.length; i++) {
            int digits = parts[i].length();
            if (!Numbers.isDigits(parts[i], 0, digits) || (i == 0 ? digits < 1 || digits > 3 : digits != 2)) {
                return -1;
            }
            values[i] = Integer.parseInt(parts[i]);
        }
        if (values[1] > 59 || values[2] > 59 || (twelveHours && values[0] > 12)) {
            return -1;
        }
        int hours = twelveHours ? values[0] % 12 + (afternoon ? 12 : 0) : values[0];
        return hours * HOUR + values[1] * 60 + values[2];
    }

    /** Takes whether the coordinates were converted from another system than plain degrees. */
    void applyTo(ProblemBuilder problem, Network network, boolean converted) {
        rules.forEach(rule -> rule.accept(problem));
        String speed = request.options().get(SPEED).orElse("");
        if (departure >= 0) {
            problem.departure(LocalTime.ofSecondOfDay(departure));
            if (speed.isEmpty() && timed.cardinality() < network.linkCount()) {
                throw request.error(
                        "with --departure each link needs a time in seconds; set --speed, or fill in 'time'");
            }
        }
        if (speed.isEmpty()) {
            return;
        }
        BigDecimal perHour = costPerHour(speed, network, converted);
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.isOpen(arc) && !timed.get(Arcs.link(arc))) {
                BigDecimal cost = network.scale().toDecimal(network.cost(arc));
                problem.arcTime(
                        arc, cost.multiply(BigDecimal.valueOf(HOUR)).divide(perHour, 2, RoundingMode.HALF_EVEN));
            }
        }
    }

    /** Where the unit of the costs is not known, a unit of speed says that they are metres. */
    private static BigDecimal costPerHour(String speed, Network network, boolean converted) {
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
            throw new InputException(
                    "--speed must be above zero, such as 15, 15km/h or 9mph, not " + TextInput.quote(speed));
        }
        return perHour;
    }
}
