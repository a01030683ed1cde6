package org.mcpp.layer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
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
    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;
    private static final Pattern LONGER_UNIT =
            Pattern.compile("(?i)[(\\[]\\s*(min|mins|minutes|h|hr|hrs|hours)\\s*[)\\]]");

    private final ReadRequest request;
    private final int departure;
    private final List<Consumer<ProblemBuilder>> rules = new ArrayList<>();
    private final BitSet timed = new BitSet();

    ServiceRules(ReadRequest request) {
        this.request = request;
        String text = request.options().get("departure").orElse("");
        departure = text.isEmpty() ? -1 : secondsOf(text);
        if (!text.isEmpty() && (departure < 0 || departure >= DAY)) {
            throw new InputException("--departure must be a time of day such as 07:30, not " + TextInput.quote(text));
        }
    }

    void checkUnits(Function<Column, String> headers) {
        boolean inSeconds = departure >= 0 || request.options().get("speed").isPresent();
        for (Column column : List.of(Column.EARLIEST, Column.LATEST, Column.TIME)) {
            if (inSeconds && LONGER_UNIT.matcher(headers.apply(column)).find()) {
                throw request.error("with --departure or --speed, plain times are seconds, but there is a column "
                        + TextInput.quote(headers.apply(column)) + "; convert it, and rename it");
            }
        }
    }

    void read(int link, Cells cells) {
        BigDecimal priority = cells.amount(Column.PRIORITY);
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
        BigDecimal time = duration(cells);
        if (time != null) {
            timed.set(link);
            rules.add(problem -> problem.arcTime(Arcs.forward(link), time).arcTime(Arcs.backward(link), time));
        }
    }

    private @Nullable BigDecimal moment(Column column, Cells cells) {
        if (cells.get(column).indexOf(':') < 0) {
            return cells.amount(column);
        }
        int seconds = secondsOf(cells.get(column));
        if (seconds < 0) {
            throw cells.error(cells.describe(column) + " is no time of day; write it as 08:30 or 08:30:15");
        }
        if (departure < 0) {
            throw cells.error(
                    cells.describe(column) + " is a time of day; say when routes leave, as in --departure 07:00");
        }
        return BigDecimal.valueOf((long) seconds - departure);
    }

    static @Nullable BigDecimal duration(Cells cells) {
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

    void applyTo(ProblemBuilder problem, Network network) {
        rules.forEach(rule -> rule.accept(problem));
        String speed = request.options().get("speed").orElse("");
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
        BigDecimal perHour = costPerHour(speed, network.isInMetres());
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.isOpen(arc) && !timed.get(Arcs.link(arc))) {
                BigDecimal cost = network.scale().toDecimal(network.cost(arc));
                problem.arcTime(
                        arc, cost.multiply(BigDecimal.valueOf(HOUR)).divide(perHour, 2, RoundingMode.HALF_EVEN));
            }
        }
    }

    /** A unit of speed says that the costs are metres. */
    private static BigDecimal costPerHour(String speed, boolean metres) {
        int end = 0;
        while (end < speed.length() && !Character.isLetter(speed.charAt(end))) {
            end++;
        }
        String number = speed.substring(0, end).strip();
        String factor = switch (speed.substring(end).toLowerCase(Locale.ROOT)) {
            case "" -> metres ? "1000" : "1";
            case "km/h", "kmh", "kph" -> "1000";
            case "mph" -> "1609.344";
            case "m/s" -> "3600";
            default -> "0";
        };
        BigDecimal perHour = Numbers.isNumber(number)
                ? Numbers.parse(number, Numbers.markOf(number)).multiply(new BigDecimal(factor))
                : BigDecimal.ZERO;
        if (perHour.signum() <= 0) {
            throw new InputException(
                    "--speed must be above zero, such as 15, 15km/h or 9mph, not " + TextInput.quote(speed));
        }
        return perHour;
    }
}
