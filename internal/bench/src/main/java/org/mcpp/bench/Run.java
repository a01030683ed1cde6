package org.mcpp.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.mcpp.input.table.Field;

/** One row of {@code runs.csv}. A cell that does not apply is empty. Immutable. */
final class Run {
    static final String OK = "ok";

    /** The columns, in order. Their names are promised; later versions may add more. */
    enum Column implements Field {
        INSTANCE,
        ROUTES,
        JUNCTIONS,
        LINKS,
        SOLVER,
        RUN,
        SEED,
        STATUS,
        COST,
        LOWER_BOUND,
        GAP_PERCENT,
        PROVEN,
        REFERENCE,
        REFERENCE_SOURCE,
        ERROR_PERCENT,
        SECONDS,
        REDUCTION_SECONDS,
        PROCESS_SECONDS,
        PEAK_MIB,
        SETTINGS,
        VERSION,
        MESSAGE,
        BOUND_AUTHOR;

        @Override
        public String header() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isNumeric() {
            return switch (this) {
                case INSTANCE, SOLVER, STATUS, PROVEN, REFERENCE_SOURCE, SETTINGS, VERSION, MESSAGE, BOUND_AUTHOR ->
                    false;
                default -> true;
            };
        }
    }

    private final Map<Column, String> cells = new EnumMap<>(Column.class);
    private final Map<String, String> others;

    Run() {
        this(Map.of());
    }

    /** Starts with the cells of columns that a user or a later version has added. */
    Run(Map<String, String> others) {
        this.others = others;
    }

    Map<String, String> others() {
        return others;
    }

    Run with(Column column, Object value) {
        Run more = new Run(others);
        more.cells.putAll(cells);
        more.cells.put(column, value instanceof BigDecimal number ? number.toPlainString() : value.toString());
        return more;
    }

    /** Returns this row as that of a checked result: the cost that is minimised, and the time of solving. */
    Run solved(BigDecimal cost, double seconds, boolean proven) {
        Run run = with(Column.STATUS, OK)
                .with(Column.COST, cost)
                .with(Column.SECONDS, rounded(seconds))
                .with(Column.PROVEN, proven);
        return run.withPercentAbove(Column.REFERENCE, Column.ERROR_PERCENT);
    }

    Run bounded(BigDecimal bound) {
        return with(Column.LOWER_BOUND, bound).withPercentAbove(Column.LOWER_BOUND, Column.GAP_PERCENT);
    }

    Run failed(String status, String message) {
        return with(Column.STATUS, status).with(Column.MESSAGE, message);
    }

    private Run withPercentAbove(Column base, Column result) {
        double cost = number(Column.COST).orElseThrow();
        double value = number(base).orElse(Double.NaN);
        double percent = cost == value ? 0 : 100 * (cost - value) / value;
        return Double.isFinite(percent) ? with(result, rounded(percent)) : this;
    }

    /** Returns a measurement with six significant digits. */
    static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
    }

    String get(Column column) {
        return cells.getOrDefault(column, "");
    }

    OptionalDouble number(Column column) {
        return get(column).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(get(column)));
    }

    boolean isOk() {
        return get(Column.STATUS).equals(OK);
    }

    /** Returns the time that counts: that of the whole process if it was measured, else that of solving. */
    OptionalDouble time() {
        return get(Column.PROCESS_SECONDS).isEmpty() ? number(Column.SECONDS) : number(Column.PROCESS_SECONDS);
    }

    List<String> instance() {
        return List.of(get(Column.INSTANCE), get(Column.ROUTES));
    }

    /** Returns what tells this run from all others of a campaign. */
    List<String> key() {
        return List.of(get(Column.INSTANCE), get(Column.ROUTES), get(Column.SOLVER), get(Column.RUN));
    }
}
