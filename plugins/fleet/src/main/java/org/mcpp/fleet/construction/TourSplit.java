package org.mcpp.fleet.construction;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.model.Visit;
import org.mcpp.fleet.routes.SearchContext;

/**
 * Split: cuts a giant tour into routes in the best way that keeps its order and directions. It leaves classes, windows
 * and the closing of cycles to others.
 *
 * <p><b>Complexity.</b> O(n) for a given limit; the least limit for a number of routes is found by bisection.
 *
 * <p><b>Source.</b> Vidal, "Split algorithm in O(n) for the capacitated vehicle routing problem", Computers &amp;
 * Operations Research 69 (2016).
 */
final class TourSplit {
    private final int[] tour;

    /** The route that does the visits from i to j costs {@code opening[i] + closing[j]}. */
    private final long[] opening;

    private final long[] closing;

    /** The visits to which no path leads from the one before. A route must begin there. */
    private final BitSet unjoined = new BitSet();

    TourSplit(SearchContext context, int[] tour) {
        this(context.model, tour, step -> context.deadheads.closingCost(tour[step - 1], tour[step]));
    }

    /** Takes the cost of the deadhead before each step but the first. */
    TourSplit(FleetModel model, int[] tour, IntToLongFunction costBefore) {
        this.tour = tour;
        Vehicle vehicle = model.vehicle;
        opening = new long[tour.length];
        closing = new long[tour.length];
        long along = 0;
        for (int i = 0; i < tour.length; i++) {
            Visit visit = model.visits[tour[i]];
            long deadhead = i == 0 ? 0 : costBefore.applyAsLong(i);
            along += deadhead >= INFINITE ? 0 : deadhead;
            unjoined.set(i, deadhead >= INFINITE);
            opening[i] = vehicle.costFromStart(visit) - along;
            along += visit.cost();
            closing[i] = along + vehicle.costToEnd(visit);
        }
    }

    /** Returns just so many routes, the longest as short as possible. Some may be empty. */
    List<int[]> into(int count) {
        long tooShort = -1;
        long enough = count == 1 ? 0 : greatest(opening) + greatest(closing);
        while (enough - tooShort > 1) {
            long limit = (tooShort + enough) / 2;
            if (within(limit).size() <= count) {
                enough = limit;
            } else {
                tooShort = limit;
            }
        }
        List<int[]> routes = within(enough);
        if (routes.size() > count) {
            routes = new ArrayList<>(List.of(tour));
        }
        routes.addAll(Collections.nCopies(count - routes.size(), new int[0]));
        return routes;
    }

    private static long greatest(long[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** Returns the fewest routes within a limit, and of those the cheapest. A visit that exceeds it goes alone. */
    List<int[]> within(long limit) {
        int[] counts = new int[tour.length + 1];
        long[] totals = new long[tour.length + 1];
        int[] firsts = new int[tour.length];
        // Where the last route may begin, best first. A later place that is no worse makes an earlier one useless.
        int[] queue = new int[tour.length];
        int front = 0;
        int back = 0;
        for (int last = 0; last < tour.length; last++) {
            front = unjoined.get(last) ? back : front;
            while (back > front && isNoWorse(last, queue[back - 1], counts, totals)) {
                back--;
            }
            queue[back++] = last;
            while (queue[front] < last && opening[queue[front]] + closing[last] > limit) {
                front++;
            }
            int first = queue[front];
            firsts[last] = first;
            counts[last + 1] = counts[first] + 1;
            totals[last + 1] = totals[first] + opening[first] + closing[last];
        }
        List<int[]> routes = new ArrayList<>();
        for (int end = tour.length; end > 0; end = firsts[end - 1]) {
            routes.add(Arrays.copyOfRange(tour, firsts[end - 1], end));
        }
        Collections.reverse(routes);
        return routes;
    }

    private boolean isNoWorse(int later, int earlier, int[] counts, long[] totals) {
        return counts[later] == counts[earlier]
                ? totals[later] + opening[later] <= totals[earlier] + opening[earlier]
                : counts[later] < counts[earlier];
    }
}
