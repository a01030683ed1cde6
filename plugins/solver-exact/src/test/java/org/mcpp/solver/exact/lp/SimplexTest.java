package org.mcpp.solver.exact.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.solver.exact.lp.Simplex.Outcome;

/** Judges the engine by its certificates. The build runs this once for each engine. */
class SimplexTest {
    private static final double TOLERANCE = 1e-5;
    private static final int ALL = Integer.MAX_VALUE;

    /** A random covering program, in the engine and in plain arrays. Setting each column to 1 is feasible. */
    private static final class Program implements AutoCloseable {
        final Random random;
        final double[] costs;
        final double[] upper;
        final List<double[]> rows = new ArrayList<>();
        final List<Double> needs = new ArrayList<>();
        final Simplex simplex;

        Program(int seed, int columns) {
            random = new Random(seed);
            costs = random.ints(columns, 1, 99).asDoubleStream().toArray();
            upper = random.ints(columns, 1, 3).asDoubleStream().toArray();
            simplex = LpEngine.newSimplex(costs, new double[columns], upper);
            addRows(columns);
        }

        void addRows(int count) {
            for (int i = 0; i < count; i++) {
                double[] row = random.ints(costs.length, 1, 9).asDoubleStream().toArray();
                double need = Arrays.stream(row).sum() / 2;
                rows.add(row);
                needs.add(need);
                Row dense = new Row(IntStream.range(0, row.length).toArray(), row, 0);
                simplex.addRows(List.of(dense), new double[] {need}, new double[] {Simplex.INFINITY});
            }
        }

        void need(int row, double need) {
            needs.set(row, need);
            simplex.setRowRange(row, need, Simplex.INFINITY);
        }

        /** Returns the Lagrangian bound of some multipliers. */
        double bound(double[] objective, double[] multipliers, int sign) {
            assertEquals(rows.size(), multipliers.length);
            double[] reduced = objective.clone();
            double bound = 0;
            for (int row = 0; row < rows.size(); row++) {
                double price = Math.max(0, sign * multipliers[row]);
                bound += price * needs.get(row);
                for (int column = 0; column < reduced.length; column++) {
                    reduced[column] -= price * rows.get(row)[column];
                }
            }
            return bound
                    + IntStream.range(0, reduced.length)
                            .mapToDouble(column -> Math.min(0, reduced[column]) * upper[column])
                            .sum();
        }

        double provenOptimum() {
            assertEquals(Outcome.OPTIMAL, simplex.solve(ALL, Simplex.INFINITY));
            double[] point = simplex.values();
            for (int row = 0; row < rows.size(); row++) {
                assertTrue(dot(rows.get(row), point) > needs.get(row) - TOLERANCE);
            }
            IntStream.range(0, point.length)
                    .forEach(i -> assertTrue(point[i] > -TOLERANCE && point[i] < upper[i] + TOLERANCE));
            assertEquals(dot(costs, point), simplex.objective(), TOLERANCE);
            assertEquals(simplex.objective(), bound(costs, simplex.duals(), 1), TOLERANCE);
            return simplex.objective();
        }

        @Override
        public void close() {
            simplex.close();
        }
    }

    private static double dot(double[] left, double[] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(i -> left[i] * right[i])
                .sum();
    }

    @Test
    void staysOptimalWhileRowsComeAndGoAndColumnsNarrow() {
        for (int seed = 0; seed < 40; seed++) {
            try (Program program = new Program(seed, 4 + seed % 20)) {
                for (int round = 0; round < 4; round++) {
                    double optimum = program.provenOptimum();
                    Basis basis = program.simplex.basis();
                    int[] slack = IntStream.range(0, program.rows.size())
                            .filter(basis::isSlack)
                            .toArray();
                    program.simplex.deleteRows(slack);
                    for (int i = slack.length - 1; i >= 0; i--) {
                        program.rows.remove(slack[i]);
                        program.needs.remove(slack[i]);
                    }
                    assertEquals(optimum, program.bound(program.costs, program.simplex.duals(), 1), TOLERANCE);
                    program.upper[round] = 1;
                    program.simplex.narrowColumns(new double[program.upper.length], program.upper);
                    program.addRows(5);
                }
            }
        }
    }

    @Test
    void aRestoredBasisNeedsNoPivot() {
        try (Program program = new Program(1, 40)) {
            double optimum = program.provenOptimum();
            Basis basis = program.simplex.basis();
            double need = program.needs.get(0);
            program.need(0, 1.9 * need);
            assertTrue(program.provenOptimum() > optimum);
            program.need(0, need);
            program.simplex.setBasis(basis);
            assertEquals(Outcome.OPTIMAL, program.simplex.solve(1, Simplex.INFINITY));
            assertEquals(optimum, program.simplex.objective(), TOLERANCE);
        }
    }

    @Test
    void aBasisServesAnotherProgramWithMoreRowsOrFewerColumns() {
        for (int seed = 0; seed < 20; seed++) {
            try (Program first = new Program(seed, 30);
                    Program second = new Program(seed, 30)) {
                double optimum = first.provenOptimum();
                Basis basis = first.simplex.basis();
                second.addRows(1);
                second.need(30, 0);
                int[] sources = IntStream.rangeClosed(0, 30)
                        .map(row -> row < 30 ? row : Basis.NEW_ROW)
                        .toArray();
                second.simplex.setBasis(basis.withRows(sources));
                assertEquals(Outcome.OPTIMAL, second.simplex.solve(1, Simplex.INFINITY));
                assertEquals(optimum, second.simplex.objective(), TOLERANCE);

                int basic = IntStream.range(1, 30)
                        .filter(column -> basis.columns[column] == Basis.BASIC)
                        .findFirst()
                        .orElseThrow();
                second.upper[basic] = 0;
                for (int pass = 0; pass < 2; pass++) {
                    second.simplex.narrowColumns(new double[30], second.upper);
                    second.provenOptimum();
                }
                second.simplex.setBasis(basis.withRows(sources));
                assertTrue(second.provenOptimum() >= optimum - TOLERANCE);
            }
        }
    }

    @Test
    void aRayShowsInfeasibility() {
        try (Program program = new Program(2, 12)) {
            program.provenOptimum();
            program.need(3, 5 * program.needs.get(3));
            assertEquals(Outcome.CUT_OFF, program.simplex.solve(ALL, Simplex.INFINITY));
            double[] ray = program.simplex.ray().orElseThrow();
            assertTrue(program.bound(new double[12], ray, 1) > 0 || program.bound(new double[12], ray, -1) > 0);
        }
    }

    @Test
    void theDualsProveACutoff() {
        try (Program solved = new Program(3, 40);
                Program program = new Program(3, 40)) {
            double cutoff = 0.9 * solved.provenOptimum();
            assertEquals(Outcome.CUT_OFF, program.simplex.solve(ALL, cutoff));
            assertTrue(program.bound(program.costs, program.simplex.duals(), 1) > cutoff - TOLERANCE);
        }
    }

    @Test
    void stopsAtThePivotLimitAndAfterAnInterrupt() {
        try (Program program = new Program(4, 60)) {
            assertEquals(Outcome.UNFINISHED, program.simplex.solve(1, Simplex.INFINITY));
            program.simplex.interrupt();
            assertEquals(Outcome.UNFINISHED, program.simplex.solve(ALL, Simplex.INFINITY));
            assertFalse(Double.isNaN(program.bound(program.costs, program.simplex.duals(), 1)));
        }
    }
}
