package org.mcpp.solver.exact.lp;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.graph.IntList;

/** A linear program in CLP. */
final class ClpSimplex implements Simplex {
    private static final int PERTURB_ALWAYS = 50;
    private static final byte STATUS_BITS = 7;
    private static final byte AT_LOWER_LIMIT = 3;

    private final Pointer model;
    /** Where each column is in CLP, or -1 once it is fixed at zero and deleted. */
    private final int[] positions;

    private int[] liveColumns;
    private int rowCount;
    private boolean stopped;
    private boolean closed;

    /** Makes a program with no rows. */
    ClpSimplex(double[] costs, double[] lower, double[] upper) {
        int columnCount = costs.length;
        positions = IntStream.range(0, columnCount).toArray();
        liveColumns = positions.clone();
        model = ClpLibrary.Clp_newModel();
        ClpLibrary.Clp_setLogLevel(model, 0);
        // The coefficients are small whole numbers and halves, so scaling would only cost time.
        ClpLibrary.Clp_scaling(model, 0);
        ClpLibrary.Clp_setPerturbation(model, PERTURB_ALWAYS);
        double[] none = new double[1];
        ClpLibrary.Clp_loadProblem(
                model, columnCount, 0, new int[columnCount + 1], new int[1], none, lower, upper, costs, none, none);
    }

    @Override
    public void addRows(List<Row> rows, double[] lower, double[] upper) {
        PackedRows packed = new PackedRows(rows, column -> positions[column]);
        ClpLibrary.Clp_addRows(model, rows.size(), lower, upper, packed.starts, packed.columns, packed.values);
        rowCount += rows.size();
    }

    @Override
    public void deleteRows(int[] rows) {
        ClpLibrary.Clp_deleteRows(model, rows.length, rows);
        rowCount -= rows.length;
    }

    @Override
    public void setRowRange(int row, double lower, double upper) {
        long offset = (long) Double.BYTES * Objects.checkIndex(row, rowCount);
        ClpLibrary.Clp_rowLower(model).setDouble(offset, lower);
        ClpLibrary.Clp_rowUpper(model).setDouble(offset, upper);
    }

    /** Columns fixed at zero are deleted, which speeds up every later solve. */
    @Override
    public void narrowColumns(double[] lower, double[] upper) {
        byte[] basis = statuses();
        IntList deleted = new IntList();
        IntList kept = new IntList();
        for (int position = 0; position < liveColumns.length; position++) {
            int column = liveColumns[position];
            // CLP cannot solve a program with no columns.
            if (upper[column] == 0 && basis[position] != Basis.BASIC && position > 0) {
                deleted.add(position);
                positions[column] = -1;
            } else {
                positions[column] = kept.size();
                kept.add(column);
            }
        }
        liveColumns = kept.toArray();
        if (!deleted.isEmpty()) {
            ClpLibrary.Clp_deleteColumns(model, deleted.size(), deleted.toArray());
        }
        ClpLibrary.Clp_chgColumnLower(model, live(lower));
        ClpLibrary.Clp_chgColumnUpper(model, live(upper));
    }

    private double[] live(double[] byColumn) {
        double[] byPosition = new double[liveColumns.length];
        Arrays.setAll(byPosition, position -> byColumn[liveColumns[position]]);
        return byPosition;
    }

    @Override
    public Outcome solve(int iterationLimit, double cutoff) {
        synchronized (this) {
            ClpLibrary.Clp_setMaximumIterations(model, stopped ? 0 : iterationLimit);
        }
        ClpLibrary.Clp_setDualObjectiveLimit(model, cutoff);
        ClpLibrary.Clp_dual(model, 0);
        return switch (ClpLibrary.Clp_status(model)) {
            case 0 -> Outcome.OPTIMAL;
            case 1 -> Outcome.CUT_OFF;
            default -> Outcome.UNFINISHED;
        };
    }

    /** Does what CLP's own signal handler does. CLP may set its iteration limit anew. */
    @Override
    public synchronized void interrupt() {
        stopped = true;
        if (!closed) {
            ClpLibrary.Clp_setMaximumIterations(model, 0);
        }
    }

    @Override
    public double objective() {
        return ClpLibrary.Clp_objectiveValue(model);
    }

    @Override
    public double[] values() {
        double[] byPosition = ClpLibrary.Clp_getColSolution(model).getDoubleArray(0, liveColumns.length);
        double[] byColumn = new double[positions.length];
        for (int position = 0; position < byPosition.length; position++) {
            byColumn[liveColumns[position]] = byPosition[position];
        }
        return byColumn;
    }

    @Override
    public double[] duals() {
        return ClpLibrary.Clp_getRowPrice(model).getDoubleArray(0, rowCount);
    }

    @Override
    public Optional<double[]> ray() {
        Pointer ray = ClpLibrary.Clp_infeasibilityRay(model);
        if (ray == null) {
            return Optional.empty();
        }
        double[] multipliers = ray.getDoubleArray(0, rowCount);
        ClpLibrary.Clp_freeRay(model, ray);
        return Optional.of(multipliers);
    }

    @Override
    public Basis basis() {
        byte[] statuses = statuses();
        byte[] columns = new byte[positions.length];
        Arrays.fill(columns, AT_LOWER_LIMIT);
        for (int position = 0; position < liveColumns.length; position++) {
            columns[liveColumns[position]] = statuses[position];
        }
        return new Basis(columns, Arrays.copyOfRange(statuses, liveColumns.length, statuses.length));
    }

    @Override
    public void setBasis(Basis basis) {
        byte[] statuses = new byte[liveColumns.length + rowCount];
        for (int position = 0; position < liveColumns.length; position++) {
            statuses[position] = basis.columns[liveColumns[position]];
        }
        System.arraycopy(basis.rows, 0, statuses, liveColumns.length, rowCount);
        ClpLibrary.Clp_copyinStatus(model, statuses);
    }

    private byte[] statuses() {
        byte[] statuses = ClpLibrary.Clp_statusArray(model).getByteArray(0, liveColumns.length + rowCount);
        for (int i = 0; i < statuses.length; i++) {
            statuses[i] &= STATUS_BITS;
        }
        return statuses;
    }

    @Override
    public synchronized void close() {
        closed = true;
        ClpLibrary.Clp_deleteModel(model);
    }
}
