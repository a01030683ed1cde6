package org.mcpp.solver.exact.lp;

import java.util.ArrayList;
import java.util.List;

/** One side of a branch: a row lies between two numbers, either of which may be {@link Simplex#INFINITY}. */
public record BranchLimit(Row row, double lower, double upper) {
    /** Returns a new list with one more limit. */
    public static List<BranchLimit> adding(List<BranchLimit> limits, BranchLimit more) {
        List<BranchLimit> all = new ArrayList<>(limits);
        all.add(more);
        return all;
    }
}
