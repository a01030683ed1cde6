package org.mcpp.solver.exact.lp;

/**
 * The statuses of a program's columns and rows, in its engine's own codes. It also fits another program of that engine
 * with the same columns. Immutable.
 */
public final class Basis {
    /** Stands for a row that this basis does not have. */
    public static final int NEW_ROW = -1;

    /** Both engines have this code for a basic column or a slack row. */
    static final byte BASIC = 1;

    final byte[] columns;
    final byte[] rows;

    Basis(byte[] columns, byte[] rows) {
        this.columns = columns;
        this.rows = rows;
    }

    public boolean isSlack(int row) {
        return rows[row] == BASIC;
    }

    /** Returns the basis for other rows, each of which is one of this basis's or a {@link #NEW_ROW}, which is slack. */
    public Basis withRows(int[] sources) {
        byte[] statuses = new byte[sources.length];
        for (int row = 0; row < statuses.length; row++) {
            statuses[row] = sources[row] == NEW_ROW ? BASIC : rows[sources[row]];
        }
        return new Basis(columns, statuses);
    }
}
