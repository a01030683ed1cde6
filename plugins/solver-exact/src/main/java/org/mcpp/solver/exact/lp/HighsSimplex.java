package org.mcpp.solver.exact.lp;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A linear program in HiGHS. That forgets its solution at any change, so the last one is kept here. */
final class HighsSimplex implements Simplex {
    private final Pointer model;
    /** Held in a field, because native code does not keep it alive. */
    private final HighsLibrary.Listener listener;

    private final double[] costs;
    private final double[] values;
    private double[] duals = new double[0];
    /** HiGHS copies out arrays whose length it does not tell, and which are never longer than this. */
    private int mostRows = 1;

    private int status;
    private volatile boolean stopped;

    /** Makes a program with no rows. */
    HighsSimplex(double[] costs, double[] lower, double[] upper) {
        this.costs = costs.clone();
        values = new double[costs.length];
        model = HighsLibrary.Highs_create();
        check(HighsLibrary.Highs_setBoolOptionValue(model, "output_flag", 0));
        check(HighsLibrary.Highs_setStringOptionValue(model, "solver", "simplex"));
        check(HighsLibrary.Highs_setStringOptionValue(model, "presolve", "off"));
        check(HighsLibrary.Highs_setIntOptionValue(model, "threads", 1));
        // The coefficients are small whole numbers and halves, so scaling would only cost time.
        check(HighsLibrary.Highs_setIntOptionValue(model, "simplex_scale_strategy", 0));
        listener = (event, message, progress, answer, userData) -> answer.setInt(0, stopped ? 1 : 0);
        check(HighsLibrary.Highs_setCallback(model, listener, null));
        check(HighsLibrary.Highs_startCallback(model, HighsLibrary.SIMPLEX_INTERRUPT));
        check(HighsLibrary.Highs_addCols(model, costs.length, costs, lower, upper, 0, null, null, null));
    }

    private static void check(int result) {
        if (result == HighsLibrary.ERROR) {
            throw new IllegalStateException("HiGHS refused a call");
        }
    }

    @Override
    public void addRows(List<Row> rows, double[] lower, double[] upper) {
        PackedRows packed = new PackedRows(rows, column -> column);
        int count = rows.size();
        check(HighsLibrary.Highs_addRows(
                model, count, lower, upper, packed.starts[count], packed.starts, packed.columns, packed.values));
        duals = Arrays.copyOf(duals, duals.length + count);
        mostRows = Math.max(mostRows, duals.length);
    }

    @Override
    public void deleteRows(int[] rows) {
        check(HighsLibrary.Highs_deleteRowsBySet(model, rows.length, rows));
        double[] before = duals;
        duals = IntStream.range(0, before.length)
                .filter(row -> Arrays.binarySearch(rows, row) < 0)
                .mapToDouble(row -> before[row])
                .toArray();
    }

    @Override
    public void setRowRange(int row, double lower, double upper) {
        check(HighsLibrary.Highs_changeRowBounds(model, Objects.checkIndex(row, duals.length), lower, upper));
    }

    @Override
    public void narrowColumns(double[] lower, double[] upper) {
        check(HighsLibrary.Highs_changeColsBoundsByRange(model, 0, values.length - 1, lower, upper));
    }

    @Override
    public Outcome solve(int iterationLimit, double cutoff) {
        if (stopped) {
            status = HighsLibrary.ERROR;
            return Outcome.UNFINISHED;
        }
        check(HighsLibrary.Highs_setIntOptionValue(model, "simplex_iteration_limit", iterationLimit));
        check(HighsLibrary.Highs_setDoubleOptionValue(model, "objective_bound", cutoff));
        boolean failed = HighsLibrary.Highs_run(model) == HighsLibrary.ERROR;
        status = failed ? HighsLibrary.ERROR : HighsLibrary.Highs_getModelStatus(model);
        double[] multipliers = new double[mostRows];
        HighsLibrary.Highs_getSolution(model, values, null, null, multipliers);
        duals = Arrays.copyOf(multipliers, duals.length);
        return switch (status) {
            case HighsLibrary.OPTIMAL -> objective() > cutoff ? Outcome.CUT_OFF : Outcome.OPTIMAL;
            case HighsLibrary.INFEASIBLE, HighsLibrary.OBJECTIVE_BOUND -> Outcome.CUT_OFF;
            default -> Outcome.UNFINISHED;
        };
    }

    @Override
    public void interrupt() {
        stopped = true;
    }

    @Override
    public double objective() {
        double sum = 0;
        for (int column = 0; column < values.length; column++) {
            sum += costs[column] * values[column];
        }
        return sum;
    }

    @Override
    public double[] values() {
        return values.clone();
    }

    @Override
    public double[] duals() {
        return duals.clone();
    }

    @Override
    public Optional<double[]> ray() {
        // In any other state HiGHS would solve again to look for one.
        if (status != HighsLibrary.INFEASIBLE) {
            return Optional.empty();
        }
        int[] found = new int[1];
        double[] ray = new double[mostRows];
        return HighsLibrary.Highs_getDualRay(model, found, ray) != HighsLibrary.ERROR && found[0] != 0
                ? Optional.of(Arrays.copyOf(ray, duals.length))
                : Optional.empty();
    }

    @Override
    public Basis basis() {
        int[] columns = new int[values.length];
        int[] rows = new int[mostRows];
        // Before the first solve HiGHS has no basis, and leaves these as the basis of all slacks.
        Arrays.fill(rows, Basis.BASIC);
        HighsLibrary.Highs_getBasis(model, columns, rows);
        return new Basis(narrowed(columns, columns.length), narrowed(rows, duals.length));
    }

    @Override
    public void setBasis(Basis basis) {
        check(HighsLibrary.Highs_setBasis(
                model, widened(basis.columns, values.length), widened(basis.rows, duals.length)));
    }

    private static byte[] narrowed(int[] statuses, int count) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) statuses[i];
        }
        return bytes;
    }

    private static int[] widened(byte[] statuses, int count) {
        return IntStream.range(0, count).map(i -> statuses[i]).toArray();
    }

    @Override
    public void close() {
        HighsLibrary.Highs_destroy(model);
    }
}
