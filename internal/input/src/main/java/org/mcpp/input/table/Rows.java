package org.mcpp.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way of cutting a file into rows of cells: by one separator, or as one sheet of a workbook. */
interface Rows extends Closeable {
    /** Opens the rows anew. */
    @FunctionalInterface
    interface Source {
        Rows open() throws IOException;
    }

    /** Returns the next row as it was written, or null at the end. */
    @Nullable
    List<String> next() throws IOException;

    /** Returns the line on which the last row began, from 1. */
    long line();

    /** Tells whether the separator is one that spreadsheets use where a point groups thousands. */
    default boolean suggestsDecimalComma() {
        return false;
    }

    /** Returns the name of the sheet, or the empty string for a text file. */
    default String sheet() {
        return "";
    }

    /** Tells whether a cell of the last row is stored as a number, and so has a decimal point for certain. */
    default boolean isStoredNumber(int position) {
        return false;
    }
}
