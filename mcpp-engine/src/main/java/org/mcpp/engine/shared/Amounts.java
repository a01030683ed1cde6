package org.mcpp.engine.shared;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcpp.api.InputException;
import org.mcpp.model.Network;
import org.mcpp.model.Uncovered;

/** Reads and writes amounts as users see them, the same in every locale. */
public final class Amounts {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+(\\.[0-9]+)?");
    private static final int NAMED = 10;
    private static final int CONVERTED_DECIMALS = 4;
    private static final Pattern QUANTITY = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,9})?|\\.\\d{1,9}) *([a-z]*)");

    private Amounts() {}

    /** Reads a time such as {@code 500ms}, {@code 2.5s}, {@code 10m} or {@code 1h}. A bare number is seconds. */
    public static Duration parseTime(String option, String text) {
        Map<String, String> millis =
                Map.of("", "1000", "ms", "1", "s", "1000", "m", "60000", "min", "60000", "h", "3600000");
        BigDecimal value = parse(option, text, millis, "a time such as 500ms, 10s, 5m or 1h");
        return Duration.ofMillis(value.min(BigDecimal.valueOf(Long.MAX_VALUE))
                .setScale(0, RoundingMode.CEILING)
                .longValue());
    }

    /** Reads a cost: a number in the input's units, or on a map a length such as {@code 10km} or {@code 6mi}. */
    public static BigDecimal parseCost(String option, String text, Network network) {
        if (network.metresPerCostUnit().isEmpty()) {
            return parse(option, text, Map.of("", "1"), "a plain number, since the unit of this input is not known");
        }
        BigDecimal unit = BigDecimal.valueOf(network.metresPerCostUnit().getAsDouble());
        Map<String, String> metres =
                Map.of("", unit.toPlainString(), "m", "1", "km", "1000", "mi", "1609.344", "ft", "0.3048");
        BigDecimal length = parse(option, text, metres, "a length such as 500, 500m, 10km or 6mi");
        return network.isInMetres()
                ? length
                : length.divide(unit, Math.max(length.scale(), CONVERTED_DECIMALS), RoundingMode.FLOOR);
    }

    private static BigDecimal parse(String option, String text, Map<String, String> factors, String expected) {
        Matcher match = QUANTITY.matcher(text.strip().toLowerCase(Locale.ROOT));
        String factor = match.matches() ? factors.get(match.group(2)) : null;
        if (factor == null) {
            throw new InputException("--%s %s: give %s".formatted(option, text, expected));
        }
        return new BigDecimal(match.group(1)).multiply(new BigDecimal(factor));
    }

    /** Writes units exactly, in the input's numbers. */
    public static String exact(Network network, long units) {
        return network.scale().toDecimal(units).toPlainString();
    }

    /** Writes units for reading: as kilometres on a map, else exactly. */
    public static String brief(Network network, long units) {
        return network.metresPerCostUnit().isPresent()
                ? fixed(network.toMetres(units).doubleValue() / 1000, 2) + " km"
                : exact(network, units);
    }

    /** Writes a number with so many decimal places. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Writes how far a value lies above its bound, in percent. It is rounded up, as it is a promise. */
    public static String gap(long value, long bound) {
        if (bound <= 0) {
            return value == bound ? "0 %" : "unbounded";
        }
        BigDecimal percent = BigDecimal.valueOf(value - bound)
                .movePointRight(2)
                .divide(BigDecimal.valueOf(bound), 3, RoundingMode.CEILING);
        return percent.stripTrailingZeros().toPlainString() + " %";
    }

    /** Writes a count with its noun, such as "1 link" or "2 links". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns one line for each kind and reason of what is left out, naming the first few. */
    public static List<String> byReason(Network network, List<Uncovered> leftOut) {
        Map<List<Object>, List<Uncovered>> groups = new LinkedHashMap<>();
        for (Uncovered item : leftOut) {
            String kind = NUMBER.matcher(item.reason()).replaceFirst("0");
            groups.computeIfAbsent(List.of(item.isLink(), kind), key -> new ArrayList<>())
                    .add(item);
        }
        return groups.values().stream().map(group -> describe(network, group)).toList();
    }

    /** Reasons that differ only in an amount, such as the length of route that a link needs, give its range. */
    private static String reasonOf(List<Uncovered> group) {
        String first = group.get(0).reason();
        List<BigDecimal> amounts = group.stream()
                .flatMap(item -> NUMBER.matcher(item.reason()).results().limit(1))
                .map(number -> new BigDecimal(number.group()))
                .distinct()
                .sorted()
                .toList();
        return amounts.size() < 2
                ? first
                : NUMBER.matcher(first).replaceFirst(amounts.get(0) + " to " + amounts.get(amounts.size() - 1));
    }

    private static String describe(Network network, List<Uncovered> group) {
        boolean links = group.get(0).isLink();
        String ids = group.stream()
                .limit(NAMED)
                .map(item -> links ? network.linkId(item.index()) : network.junctionId(item.index()))
                .collect(Collectors.joining(", "));
        long length = group.stream()
                .mapToLong(item -> links ? network.leastCost(item.index()) : 0)
                .sum();
        return "%s%s, %s (%s%s)"
                .formatted(
                        count(group.size(), links ? "link" : "junction"),
                        links && network.metresPerCostUnit().isPresent() ? ", " + brief(network, length) : "",
                        reasonOf(group),
                        ids,
                        group.size() > NAMED ? " and " + (group.size() - NAMED) + " more" : "");
    }
}
