package org.mcpp.model;

import java.math.BigDecimal;
import java.util.BitSet;

/**
 * A small network, and routes on it written as text.
 *
 * <pre>
 *   A --1-- B --4-- D        Link n costs n. Link 3 is one-way, from C to A.
 *    \      |
 *     3     2
 *      `--- C
 * </pre>
 */
final class Samples {
    static final int A = 0;
    static final int B = 1;
    static final int C = 2;
    static final int D = 3;

    /** Serves everything from A at a cost of 14; the steps begin at 0, 1, 5, 9 and 11. */
    static final String ROUND = "1! 4! -4 2! 3!";

    private Samples() {}

    static BigDecimal number(String text) {
        return new BigDecimal(text);
    }

    static ProblemBuilder town() {
        NetworkBuilder builder = Network.builder();
        builder.addTwoWay("A", "B", number("1"));
        builder.addTwoWay("B", "C", number("2"));
        builder.addOneWay("C", "A", number("3"));
        builder.addTwoWay("B", "D", number("4"));
        return Problem.builder(builder.build());
    }

    /** Returns the arc along the link with an id, or against it if the id is negative. */
    static int arc(int id) {
        return id > 0 ? Arcs.forward(id - 1) : Arcs.backward(-id - 1);
    }

    /** Reads steps such as {@code "1! -1"}, where the mark means serving. */
    static Route route(int start, String text) {
        String[] steps = text.isEmpty() ? new String[0] : text.split(" ");
        int[] arcs = new int[steps.length];
        BitSet serving = new BitSet();
        for (int step = 0; step < steps.length; step++) {
            serving.set(step, steps[step].endsWith("!"));
            arcs[step] = arc(Integer.parseInt(steps[step].replace("!", "")));
        }
        return Route.of(start, arcs, serving);
    }
}
