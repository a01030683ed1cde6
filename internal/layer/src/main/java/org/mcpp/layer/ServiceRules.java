package org.mcpp.layer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.ClockText;
import org.mcpp.input.Rates;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.ProblemBuilder;

/** Collects how the links are to be served: their priorities, windows, travel times, demands, passes and sides. */
final class ServiceRules {
    private static final Pattern LONGER_UNIT =
            Pattern.compile("(?i)[(\\[]\\s*(min|mins|minutes|h|hr|hrs|hours)\\s*[)\\]]");
    private static final BigDecimal MOST_PASSES = BigDecimal.valueOf(100);

    private final ReadRequest request;
    private final Rates rates;
    private final int departure;
    private final List<Consumer<ProblemBuilder>> rules = new ArrayList<>();
    private boolean warnedOfDots;
    private boolean notedNextDay;
    private int withoutPasses;

    ServiceRules(Roles roles) {
        request = roles.layer.request;
        rates = new Rates(request);
        departure = rates.departure();
        checkUnits(roles::nameOf);
    }

    private void checkUnits(Function<Column, String> headers) {
        for (Column column : List.of(Column.EARLIEST, Column.LATEST, Column.TIME)) {
            if (rates.areTimesSeconds()
                    && LONGER_UNIT.matcher(headers.apply(column)).find()) {
                throw request.error("with --departure or --speed, plain times are seconds, but there is a column "
                        + TextInput.quote(headers.apply(column)) + "; convert it, and rename it");
            }
        }
    }

    /**
     * Reads the rules of a link.
     *
     * @param roadRank its class if the cells give none, or 0
     * @param share gives its part of the time that its whole street takes, and of its demand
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
            rates.keepTime(link);
            rules.add(problem -> problem.arcTime(Arcs.forward(link), time).arcTime(Arcs.backward(link), time));
        }
        readWork(link, cells, share);
    }

    private void readWork(int link, Cells cells, UnaryOperator<BigDecimal> share) {
        BigDecimal demand = cells.amount(Column.DEMAND);
        if (demand != null) {
            BigDecimal part = share.apply(demand);
            rates.keepDemand(link);
            rules.add(problem -> problem.linkDemand(link, part));
        }
        BigDecimal passes = cells.amount(Column.PASSES);
        if (passes != null) {
            if (passes.compareTo(MOST_PASSES) > 0 || passes.stripTrailingZeros().scale() > 0) {
                throw cells.error(cells.describe(Column.PASSES) + " must be a whole number of passes, at most 100");
            }
            int count = passes.intValue();
            withoutPasses += count == 0 ? 1 : 0;
            rules.add(count == 0 ? problem -> problem.required(link, false) : problem -> problem.passes(link, count));
        }
        if (cells.flag(Column.BOTH_DIRECTIONS, false)) {
            rules.add(problem -> problem.bothDirections(link, true));
        }
    }

    private @Nullable BigDecimal moment(Column column, Cells cells) {
        String text = departure < 0 ? cells.get(column) : ClockText.withColon(cells.get(column));
        if (text.indexOf(':') < 0) {
            return cells.amount(column);
        }
        if (!warnedOfDots && cells.get(column).matches("[1-9]\\d?[.,]\\d\\d")) {
            warnedOfDots = true;
            request.warn(cells.describe(column) + " is read as the time of day " + text + ", and so are its like;"
                    + " write them with a colon, or write seconds after the departure as whole numbers");
        }
        int seconds = ClockText.secondsOf(text);
        if (seconds < 0) {
            throw cells.error(cells.describe(column) + " is no time of day; write it as 08:30 or 08:30:15");
        }
        if (departure < 0) {
            throw cells.error(
                    cells.describe(column) + " is a time of day; say when routes leave, as in --departure 07:00");
        }
        if (departure - seconds > ClockText.DAY / 2) {
            seconds += ClockText.DAY;
            if (!notedNextDay) {
                request.note("Times over 12 hours before the departure, such as " + text + ", are on the next day.");
            }
            notedNextDay = true;
        }
        return BigDecimal.valueOf((long) seconds - departure);
    }

    private static @Nullable BigDecimal duration(Cells cells) {
        String text = cells.get(Column.TIME);
        if (text.indexOf(':') < 0) {
            return cells.amount(Column.TIME);
        }
        if (text.indexOf(':') == text.lastIndexOf(':') || ClockText.secondsOf(text) < 0) {
            throw cells.error(
                    cells.describe(Column.TIME) + " must be a number, or hours, minutes and seconds as in 0:02:30");
        }
        return BigDecimal.valueOf(ClockText.secondsOf(text));
    }

    /** Takes the network with its coordinates. */
    void applyTo(ProblemBuilder problem, Network network) {
        rules.forEach(rule -> rule.accept(problem));
        rates.applyTo(problem, network);
        if (withoutPasses > 0) {
            request.warn("links with 0 passes may be used, but are not required: " + withoutPasses);
        }
    }
}
