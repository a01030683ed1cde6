package org.mcpp.solver.exact.lp;

/** The terms of one row of a linear program. No column occurs twice. */
public interface SparseRow {
    int size();

    int column(int term);

    double value(int term);
}
