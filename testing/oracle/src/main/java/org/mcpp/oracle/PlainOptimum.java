package org.mcpp.oracle;

import java.util.Arrays;
import org.mcpp.model.Gtsp;

/** The best tour of a tiny GTSP, by trying every order from the cheapest way to finish each partial one. */
public final class PlainOptimum {
    private final Gtsp gtsp;
    private final int first;
    private final long[][] rest;

    private PlainOptimum(Gtsp gtsp, int first) {
        this.gtsp = gtsp;
        this.first = first;
        rest = new long[1 << gtsp.clusterCount()][gtsp.nodeCount()];
        Arrays.stream(rest).forEach(row -> Arrays.fill(row, -1));
    }

    /** Returns a cheapest tour. */
    public static int[] tour(Gtsp gtsp) {
        PlainOptimum best = new PlainOptimum(gtsp, gtsp.nodesOf(0)[0]);
        for (int first : gtsp.nodesOf(0)) {
            PlainOptimum other = new PlainOptimum(gtsp, first);
            if (other.rest(1, first) < best.rest(1, best.first)) {
                best = other;
            }
        }
        int[] tour = new int[gtsp.clusterCount()];
        tour[0] = best.first;
        int done = 1;
        for (int i = 1; i < tour.length; i++) {
            while (best.via(done, tour[i - 1], tour[i]) != best.rest(done, tour[i - 1])) {
                tour[i]++;
            }
            done |= 1 << gtsp.clusterOf(tour[i]);
        }
        return tour;
    }

    private long via(int done, int at, int next) {
        int bit = 1 << gtsp.clusterOf(next);
        return (done & bit) != 0 ? Long.MAX_VALUE : gtsp.cost(at, next) + rest(done | bit, next);
    }

    private long rest(int done, int at) {
        if (done == rest.length - 1) {
            return gtsp.cost(at, first);
        }
        if (rest[done][at] < 0) {
            rest[done][at] = Long.MAX_VALUE;
            for (int next = 0; next < gtsp.nodeCount(); next++) {
                rest[done][at] = Math.min(rest[done][at], via(done, at, next));
            }
        }
        return rest[done][at];
    }
}
