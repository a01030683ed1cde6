package org.mcpp.solver.exact.lp;

import java.util.List;
import java.util.Optional;

/**
 * One linear program, minimised by the dual simplex from its last basis. It belongs to one thread, and only
 * {@link #interrupt} may be called from another. Its numbers are approximate, so a proof must check them.
 */
public interface Simplex extends AutoCloseable {
    /** Stands for a missing limit. */
    double INFINITY = Double.MAX_VALUE;

    /** How a solve ended. */
    enum Outcome {
        OPTIMAL,
        /** Infeasible, or dearer than the cutoff. */
        CUT_OFF,
        UNFINISHED
    }

    /** Appends rows, each with its range. */
    void addRows(List<Row> rows, double[] lower, double[] upper);

    /** Deletes slack rows, given in ascending order. The others move up. */
    void deleteRows(int[] rows);

    void setRowRange(int row, double lower, double upper);

    /** Narrows the columns' ranges for good. */
    void narrowColumns(double[] lower, double[] upper);

    /** Solves, but gives up after some pivots or once the objective has passed a cutoff. */
    Outcome solve(int iterationLimit, double cutoff);

    /** Ends the running solve and all later ones. One call may be missed, so repeat it until the solve has returned. */
    void interrupt();

    /** Returns the objective where the last solve ended. */
    double objective();

    /** Returns the value of each column where the last solve ended. */
    double[] values();

    /** Returns the multiplier of each row where the last solve ended. */
    double[] duals();

    /** Returns row multipliers, of either sign, that the engine holds to show infeasibility. */
    Optional<double[]> ray();

    Basis basis();

    /** Makes the next solve start from a basis with as many rows as there are now. The engine mends a singular one. */
    void setBasis(Basis basis);

    @Override
    void close();
}
