package org.mcpp.fleet.outings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Turns;

/**
 * A closed walk, arc by arc, whatever it serves. A <em>stretch</em> runs from one step up to another, which it does not
 * include, and may go round the end. Any stretch is measured in constant time. Immutable.
 */
final class Loop {
    /** The figures that are summed along a loop. The three moments give its dispersion, with costs as weights. */
    static final int COST = 0;

    static final int MOMENT_X = 1;
    static final int MOMENT_Y = 2;
    static final int SECOND_MOMENT = 3;
    static final int IRREVERSIBLE = 4;
    static final int FIGURES = 5;

    final int[] arcs;

    private final Problem problem;
    private final Network network;
    private final JunctionPlane plane;
    private final double[] prefixes;

    Loop(Problem problem, JunctionPlane plane, int[] arcs) {
        this.problem = problem;
        this.plane = plane;
        this.arcs = arcs;
        network = problem.network();
        prefixes = new double[FIGURES * (arcs.length + 1)];
        for (int step = 0; step < arcs.length; step++) {
            int arc = arcs[step];
            double cost = network.cost(arc) + turn(before(step), arc);
            double x = (plane.x[network.tail(arc)] + plane.x[network.head(arc)]) / 2;
            double y = (plane.y[network.tail(arc)] + plane.y[network.head(arc)]) / 2;
            int at = FIGURES * (step + 1);
            System.arraycopy(prefixes, at - FIGURES, prefixes, at, FIGURES);
            prefixes[at + COST] += cost;
            prefixes[at + MOMENT_X] += cost * x;
            prefixes[at + MOMENT_Y] += cost * y;
            prefixes[at + SECOND_MOMENT] += cost * (x * x + y * y);
            prefixes[at + IRREVERSIBLE] += isReversible(arc) ? 0 : 1;
        }
    }

    private boolean isReversible(int arc) {
        int back = Arcs.reverse(arc);
        return problem.turns().isEmpty()
                && network.cost(back) == network.cost(arc)
                && problem.canServe(back) == problem.canServe(arc)
                && !problem.needsBothDirections(Arcs.link(arc));
    }

    /** A forbidden turn is priced as a whole outing, so that the loop that makes it is cut. */
    private double turn(int from, int to) {
        long cost = problem.turns().isEmpty() ? 0 : problem.turns().cost(from, to);
        return (double) (cost == Turns.FORBIDDEN ? problem.maxLength().orElseThrow() : cost);
    }

    private int before(int step) {
        return arcs[(step == 0 ? arcs.length : step) - 1];
    }

    int junction(int step) {
        return network.tail(arcs[step]);
    }

    double cost() {
        return total(COST);
    }

    double total(int figure) {
        return prefixes[FIGURES * arcs.length + figure];
    }

    /** Returns the sum of a figure over a stretch, which is empty if its ends are equal. */
    double sum(int figure, int from, int to) {
        return prefixes[FIGURES * to + figure] - prefixes[FIGURES * from + figure] + (to < from ? total(figure) : 0);
    }

    /** Returns what turns cost more if two loops that meet at a junction each go on by the other's step. */
    double crossingCost(int step, Loop other, int otherStep) {
        return turn(before(step), other.arcs[otherStep])
                + turn(other.before(otherStep), arcs[step])
                - turn(before(step), arcs[step])
                - turn(other.before(otherStep), other.arcs[otherStep]);
    }

    /** Returns this loop with other arcs in place of a stretch. */
    Loop replacing(int from, int to, int[] others) {
        int kept = arcs.length - Math.floorMod(to - from, arcs.length);
        int[] joined = new int[kept + others.length];
        for (int i = 0; i < kept; i++) {
            joined[i] = arcs[(to + i) % arcs.length];
        }
        System.arraycopy(others, 0, joined, kept, others.length);
        return new Loop(problem, plane, joined);
    }

    int[] stretch(int from, int to, boolean reversed) {
        int[] part = new int[Math.floorMod(to - from, arcs.length)];
        for (int i = 0; i < part.length; i++) {
            int arc = arcs[(from + i) % arcs.length];
            part[reversed ? part.length - 1 - i : i] = reversed ? Arcs.reverse(arc) : arc;
        }
        return part;
    }

    /** Returns all the arcs, beginning at some step. */
    int[] startingAt(int step) {
        int[] rotated = new int[arcs.length];
        System.arraycopy(arcs, step, rotated, 0, arcs.length - step);
        System.arraycopy(arcs, 0, rotated, arcs.length - step, step);
        return rotated;
    }

    /** Returns the same passes in another order: a stretch between two visits to one junction is run backwards. */
    Loop reordered(SplittableRandom random) {
        int from = random.nextInt(arcs.length);
        for (int i = 1; i < arcs.length; i++) {
            int to = (from + i) % arcs.length;
            if (junction(to) == junction(from) && sum(IRREVERSIBLE, from, to) == 0) {
                return replacing(from, to, stretch(from, to, true));
            }
        }
        return this;
    }

    /** Cuts this loop into cycles, at each junction that it comes back to where no turn gets dearer by that. */
    List<Loop> cycles() {
        List<Loop> cycles = new ArrayList<>();
        IntList path = new IntList();
        Map<Integer, Integer> placeOnPath = new HashMap<>();
        for (int arc : arcs) {
            Integer place = placeOnPath.get(network.tail(arc));
            if (place != null && place < path.size() && closesFreely(path, place, arc)) {
                int[] cycle = new int[path.size() - place];
                for (int i = cycle.length - 1; i >= 0; i--) {
                    cycle[i] = path.removeLast();
                }
                cycles.add(new Loop(problem, plane, cycle));
            }
            placeOnPath.put(network.tail(arc), path.size());
            path.add(arc);
        }
        cycles.add(new Loop(problem, plane, path.toArray()));
        return cycles;
    }

    private boolean closesFreely(IntList path, int place, int next) {
        int entering = place == 0 ? before(0) : path.get(place - 1);
        int first = path.get(place);
        return network.tail(first) == network.tail(next)
                && turn(path.last(), first) + turn(entering, next) <= turn(entering, first) + turn(path.last(), next);
    }
}
