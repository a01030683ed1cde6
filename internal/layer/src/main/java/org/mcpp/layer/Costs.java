package org.mcpp.layer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Ground;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.layer.geometry.Space;

/**
 * Settles the cost field and its unit by comparing it with the lines. A cost stays in its own unit. It gives way to
 * the lines' lengths only where it is plainly wrong: degrees, Web Mercator's stretched metres, a pen width, or a
 * length that is far shorter than its line.
 */
final class Costs {
    private static final double FOOT = 0.3048;
    private static final double MILE = 1609.344;
    private static final List<Double> UNITS = List.of(1.0, FOOT, 1000.0, MILE);
    private static final Pattern UNIT_WORD = Pattern.compile("(?i)(?:^|[\\s_(\\[])([a-z]+)\\s*[)\\]]?$");

    /** How far a sum may lie from that of the lines, and still be in a unit. */
    private static final double UNIT_TOLERANCE = 0.1;

    /** How far one row may lie from its line, beside a few metres, and agree. */
    private static final double ROW_TOLERANCE = 0.2;

    private static final double LONGEST_STREET_METRES = 50_000;
    private static final double ROW_SLACK_METRES = 3;
    private static final double MOST_DISAGREEING = 0.1;
    private static final double LEAST_MATCHING = 0.15;
    private static final double MOST_IMPOSSIBLE = 0.02;

    private final Roles roles;
    private final Space space;
    private final ReadRequest request;
    private double[] values = new double[0];
    private double[] metres = new double[0];
    private double unit;
    private boolean signsOnly;
    private @Nullable FieldValues metresField;

    /**
     * Checks the role {@link Column#COST}, and may take it from its field.
     *
     * @param drawnMetres a street's length on the ground by its own lines, or NaN
     */
    Costs(Roles roles, Space space, List<Street> streets, ToDoubleFunction<Street> drawnMetres) {
        this.roles = roles;
        this.space = space;
        request = roles.layer.request;
        if (roles.isGuessed(Column.COST)) {
            checkGuess(streets.size());
        }
        if (roles.has(Column.COST)) {
            unit = roles.dialect.isFromOpenStreetMap() && isLength() ? 1 : unitIn(roles.nameOf(Column.COST));
            roles.layer
                    .find("length_m")
                    .filter(field -> !roles.plays(field) && !roles.isGiven(Column.COST))
                    .ifPresent(field -> metresField = field);
            if (metresField != null || (space.isOnEarth() && !roles.layer.lines.isEmpty())) {
                collect(streets, drawnMetres);
                compare(streets.size());
            }
        }
        if (!roles.has(Column.COST) || signsOnly) {
            unit = signsOnly && metresField != null ? 1 : space.metresPerUnit();
        }
    }

    private void checkGuess(int streetCount) {
        FieldValues field = roles.field(Column.COST);
        if (roles.layer.lines.isEmpty()) {
            return;
        }
        if (field.count() == 0 || (!Column.COST.isOwnName(field.name()) && roles.dialect == Dialect.PLAIN)) {
            roles.drop(Column.COST);
        } else if (isLength()
                && (field.share(Numbers::isNumber) < 0.5
                        || (roles.has(Column.HIGHWAY) && field.count() < streetCount / 2.0))) {
            roles.giveUp(Column.COST, "is no number on most lines");
        } else if (field.key().equals("weight")
                && Stream.of("color", "opacity", "stroke", "fillColor").anyMatch(roles.layer::has)) {
            distrust("stands beside a line's colour, and so is a pen width");
        }
    }

    private boolean isLength() {
        String key = roles.field(Column.COST).key();
        return Column.COST.rankOfKey(key) >= 0 && !key.equals("cost") && !key.equals("weight");
    }

    /** Returns the metres in the unit that a header names, as {@code length_m} and {@code Length (km)} do, or 0. */
    private static double unitIn(String header) {
        Matcher word = UNIT_WORD.matcher(header);
        return switch (word.find() ? word.group(1).toLowerCase(Locale.ROOT) : "") {
            case "m", "metres", "meters" -> 1;
            case "km", "kilometres", "kilometers" -> 1000;
            case "ft", "feet" -> FOOT;
            case "mi", "miles" -> MILE;
            default -> 0;
        };
    }

    private void collect(List<Street> streets, ToDoubleFunction<Street> drawnMetres) {
        DoubleStream.Builder given = DoubleStream.builder();
        DoubleStream.Builder measured = DoubleStream.builder();
        for (Street street : streets) {
            BigDecimal cost = roles.cells(street.row).number(Column.COST);
            double length = drawnMetres.applyAsDouble(street);
            length = Double.isNaN(length) && metresField != null
                    ? Numbers.coordinate(metresField.get(street.row))
                    : length;
            if (cost != null && cost.signum() >= 0 && length > 0) {
                given.add(cost.doubleValue());
                measured.add(length);
            }
        }
        values = given.build().toArray();
        metres = measured.build().toArray();
    }

    private void compare(int streetCount) {
        // Lines that are longer than any street belong to a sketch whose coordinates merely fit degrees.
        if (values.length == 0 || shareOfRows(i -> metres[i] > LONGEST_STREET_METRES) > 0.5) {
            return;
        }
        double[] ratios = IntStream.range(0, values.length)
                .mapToDouble(i -> metres[i] / values[i])
                .sorted()
                .toArray();
        double typical = ratios[ratios.length / 2];
        boolean guessed = roles.isGuessed(Column.COST);
        if (guessed && typical > Ground.METRES_PER_DEGREE / 4 && typical < Ground.METRES_PER_DEGREE * 1.02) {
            replace("degrees");
        } else if (roles.layer.lines.isEmpty() || !space.isOnEarth()) {
            metresField = null;
        } else if (guessed && isStretched(typical)) {
            metresField = null;
            replace("Web Mercator's stretched units");
        } else {
            metresField = null;
            findUnit(typical, values.length >= Math.max(3, streetCount / 2));
            if (guessed) {
                checkAgreement();
            }
        }
    }

    private boolean isStretched(double typical) {
        double stretch = space.mercatorStretch();
        return stretch > 1.02 && Math.abs(typical * stretch - 1) < 0.008 && disagreeing(typical) <= MOST_DISAGREEING;
    }

    private void replace(String wrongUnit) {
        request.note("The field %s is in %s, so the cost is %s."
                .formatted(
                        TextInput.quote(roles.nameOf(Column.COST)),
                        wrongUnit,
                        metresField == null ? "the lines' length" : metresField.name()));
        signsOnly = true;
    }

    private void findUnit(double typical, boolean manyRows) {
        double overall = DoubleStream.of(metres).sum() / DoubleStream.of(values).sum();
        for (double known : UNITS) {
            boolean fits = Math.abs(known / overall - 1) <= UNIT_TOLERANCE || Math.abs(known / typical - 1) <= 0.02;
            unit = unit == 0 && fits ? known : unit;
        }
        // Where lines were merged, a length is right on those that stayed as they were.
        for (double known : isLength() ? UNITS : List.<Double>of()) {
            boolean fits = shareOfRows(i -> Math.abs(values[i] * known / metres[i] - 1) <= 0.01) >= LEAST_MATCHING;
            unit = unit == 0 && fits ? known : unit;
        }
        if (unit == 0 && manyRows && Double.isFinite(typical) && disagreeing(typical) == 0) {
            unit = new BigDecimal(typical, new MathContext(6)).doubleValue();
        }
    }

    private double disagreeing(double metresPerUnit) {
        return shareOfRows(
                i -> Math.abs(values[i] * metresPerUnit - metres[i]) > ROW_TOLERANCE * metres[i] + ROW_SLACK_METRES);
    }

    private double shareOfRows(IntPredicate test) {
        return (double) IntStream.range(0, values.length).filter(test).count() / values.length;
    }

    private void checkAgreement() {
        double impossible = shareOfRows(i -> unit > 0 && values[i] * unit < metres[i] / 2 - ROW_SLACK_METRES);
        double disagreeing = unit == 0 ? 1 : disagreeing(unit);
        if (isLength() && impossible > MOST_IMPOSSIBLE) {
            distrust("is less than half of the line's length on %s %% of the lines, so it is out of date"
                    .formatted(Math.round(100 * impossible)));
        } else if (disagreeing > MOST_DISAGREEING) {
            request.warn(("the field %s is the cost, but disagrees with the lines' lengths. To use those, give --field "
                            + "cost=none; to keep it without this warning, --field cost=%s")
                    .formatted(roles.field(Column.COST).describe(), roles.nameOf(Column.COST)));
        }
    }

    private void distrust(String reason) {
        request.warn(("the field %s %s. The lines' lengths are the cost instead; --field cost=none confirms that, and "
                        + "--field cost=%s takes the field")
                .formatted(TextInput.quote(roles.nameOf(Column.COST)), reason, roles.nameOf(Column.COST)));
        roles.drop(Column.COST);
    }

    /** Returns the metres in a unit of cost, or 0 if that is not known. */
    double metresPerUnit() {
        return unit;
    }

    /** Gives a street its costs. With a column of reverse costs, a negative cost closes its direction. */
    void read(Street street, Cells cells) {
        BigDecimal cost = cells.number(Column.COST);
        BigDecimal reverse = cells.number(Column.REVERSE_COST);
        if (cost != null && cost.signum() < 0 && !cells.has(Column.REVERSE_COST)) {
            throw cells.error(cells.describe(Column.COST) + " is negative; to close a direction, use a oneway column");
        }
        boolean forward = cost == null || cost.signum() >= 0;
        boolean backward = reverse == null ? forward : reverse.signum() >= 0;
        street.restrict(forward, backward);
        if (signsOnly) {
            double length = metresField == null ? Double.NaN : Numbers.coordinate(metresField.get(street.row));
            street.cost = length >= 0 ? tidy(BigDecimal.valueOf(length)) : null;
        } else {
            street.cost = tidy(forward ? cost : backward ? reverse : BigDecimal.ZERO);
            street.reverseCost = backward ? tidy(reverse) : null;
        }
    }

    /** Programs write lengths with the noise of floating point, as in 4.7490000000000006. */
    private @Nullable BigDecimal tidy(@Nullable BigDecimal cost) {
        boolean noisy = roles.dialect.isFromOpenStreetMap() ? unit == 1 : roles.dialect == Dialect.GMNS;
        return cost == null || !noisy ? cost : cost.setScale(unit == 1 ? 3 : 6, RoundingMode.HALF_UP);
    }

    /** Returns the cost of a line whose row gives none, or null if it has no length. */
    @Nullable
    BigDecimal measure(double[] line) {
        double length = space.length(line);
        if (Double.isNaN(length)) {
            return null;
        }
        return unit == 0 || !space.isOnEarth() || unit == space.metresPerUnit()
                ? space.cost(length)
                : BigDecimal.valueOf(length * space.metresPerUnit() / unit).round(new MathContext(6));
    }
}
