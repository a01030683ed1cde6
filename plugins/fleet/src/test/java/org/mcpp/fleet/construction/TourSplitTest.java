package org.mcpp.fleet.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.routes.Objective;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Feature;
import org.mcpp.oracle.RandomProblems;

class TourSplitTest {
    private static SearchContext context(int seed) {
        Set<Feature> features = Set.of(Feature.FIXED_START, Feature.WINDY_COSTS, Feature.ONE_WAY_LINKS);
        return Runs.context(RandomProblems.of(seed, 5, 9, features).toBuilder().routes(3), seed);
    }

    /** Returns the figures of every way to cut a tour. */
    private static List<Objective> allSplits(SearchContext context, int[] tour) {
        List<Objective> splits = new ArrayList<>();
        for (int cuts = 1 << (tour.length - 1); cuts < 1 << tour.length; cuts++) {
            List<int[]> routes = new ArrayList<>();
            for (int first = 0, last = 0; last < tour.length; last++) {
                if ((cuts >> last & 1) == 1) {
                    routes.add(Arrays.copyOfRange(tour, first, last + 1));
                    first = last + 1;
                }
            }
            splits.add(figures(context, routes));
        }
        return splits;
    }

    private static Objective figures(SearchContext context, List<int[]> routes) {
        return context.evaluate(routes).orElseThrow().objective();
    }

    @Test
    void splitsAsWellAsTryingEverySetOfCuts() {
        for (int seed = 0; seed < 50; seed++) {
            SearchContext context = context(seed);
            int[] tour = GiantTour.nearestFirst(context.model);
            List<Objective> all = allSplits(context, tour);
            TourSplit split = new TourSplit(context, tour);
            long leastLongest = all.stream()
                    .filter(plan -> plan.routeCount() <= 3)
                    .mapToLong(Objective::longest)
                    .min()
                    .orElseThrow();
            assertEquals(leastLongest, figures(context, split.into(3)).longest(), "seed " + seed);

            long limit = all.get(context.random.nextInt(all.size())).longest();
            Objective fewest = all.stream()
                    .filter(plan -> plan.longest() <= limit)
                    .min(Comparator.comparingInt(Objective::routeCount).thenComparingLong(Objective::total))
                    .orElseThrow();
            Objective found = figures(context, split.within(limit));
            assertTrue(found.longest() <= limit, "seed " + seed);
            assertEquals(fewest.routeCount(), found.routeCount(), "seed " + seed);
            assertEquals(fewest.total(), found.total(), "seed " + seed);
        }
    }
}
