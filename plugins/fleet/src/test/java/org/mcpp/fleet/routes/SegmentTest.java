package org.mcpp.fleet.routes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.fleet.PlainRoutes;
import org.mcpp.fleet.Runs;

class SegmentTest {
    /** Merges the visits from one place up to another, cutting them in two at random again and again. */
    private static Segment mergeAtRandom(SearchContext context, int[] visits, int from, int to) {
        if (to - from == 1) {
            return context.segment(visits[from]);
        }
        int cut = context.random.nextInt(from + 1, to);
        return new Segment()
                .merge(
                        mergeAtRandom(context, visits, from, cut),
                        context.deadheads.cost(visits[cut - 1], visits[cut]),
                        context.deadheads.time(visits[cut - 1], visits[cut]),
                        mergeAtRandom(context, visits, cut, to));
    }

    private static List<Long> figures(Segment segment) {
        return List.of(
                segment.cost,
                (long) segment.size,
                segment.duration,
                segment.timeWarp,
                segment.earliest,
                Math.min(segment.latest, INFINITE / 2));
    }

    @Test
    void anyOrderOfMergingGivesWhatDrivingTheRouteDoes() {
        int late = 0;
        for (SearchContext context : PlainRoutes.problems().toList()) {
            int[] route = Runs.randomRoutes(context, 1).get(0);
            for (int length = 0; length <= Math.min(30, route.length); length++) {
                int[] visits = Arrays.copyOf(route, length);
                int[] fromDepot = IntStream.concat(IntStream.of(context.model.vehicle.start), Arrays.stream(visits))
                        .toArray();
                Segment merged = mergeAtRandom(context, fromDepot, 0, fromDepot.length);
                assertEquals(
                        PlainRoutes.drive(context, visits),
                        new PlainRoutes.Drive(merged.cost(), merged.timeWarp(), merged.departure()));
                assertEquals(
                        context.hasPositions ? PlainRoutes.dispersion(context, visits) : 0, merged.dispersion(), 1e-9);
                late += merged.timeWarp() > 0 ? 1 : 0;
            }
        }
        assertTrue(late > 100, late + " were late");
    }

    @Test
    void mergingIsAssociativeAndACopyIsEqual() {
        for (SearchContext context : PlainRoutes.problems().toList()) {
            int[] route = Runs.randomRoutes(context, 1).get(0);
            for (int from = 0; from < route.length; from++) {
                int to = context.random.nextInt(from, route.length) + 1;
                Segment one = mergeAtRandom(context, route, from, to);
                assertEquals(figures(one), figures(mergeAtRandom(context, route, from, to)));
                Segment copy = new Segment();
                copy.copy(one);
                assertEquals(figures(one), figures(copy));
            }
        }
    }
}
