package org.mcpp.fleet.districts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;

/**
 * Shares a giant tour out among districts. The borders cut it into stretches. Within a district, each stretch is
 * followed by the nearest one that is left, so that the new deadheads are short and run along the border.
 *
 * <p><b>Complexity.</b> One short search for each stretch.
 */
final class DistrictTours {
    private final FleetModel model;
    private final int[] tour;
    private final int[] districts;
    /** The steps at which stretches begin, by their junctions. */
    private final Adjacency beginnings;

    private final Dijkstra search;
    private final BitSet taken = new BitSet();

    private DistrictTours(FleetModel model, int[] tour, IntUnaryOperator districtOfTask) {
        this.model = model;
        this.tour = tour;
        districts = new int[tour.length];
        Arrays.setAll(districts, step -> districtOfTask.applyAsInt(model.taskOf(tour[step])));
        beginnings = new Adjacency(
                model.streets.nodeCount(),
                tour.length,
                step -> step == 0 || districts[step - 1] != districts[step] ? entry(step) : -1);
        search = new Dijkstra(model.streets);
    }

    /** Returns the visits of each district, whose tasks must all lie on one island. */
    static List<int[]> of(FleetModel model, int[] tour, int count, IntUnaryOperator districtOfTask) {
        DistrictTours tours = new DistrictTours(model, tour, districtOfTask);
        Adjacency steps = new Adjacency(count, tour.length, step -> tours.districts[step]);
        List<int[]> routes = new ArrayList<>();
        for (int district = 0; district < count; district++) {
            routes.add(tours.chain(steps.items(district)));
        }
        return routes;
    }

    private int[] chain(int[] steps) {
        int[] route = new int[steps.length];
        for (int size = 0, last = -1; size < route.length; ) {
            int district = districts[steps[0]];
            int step = size == 0 ? steps[0] : nearestBeginning(exit(last), district);
            for (taken.set(step); step < tour.length && districts[step] == district; step++) {
                route[size++] = tour[step];
                last = step;
            }
        }
        return route;
    }

    private int nearestBeginning(int junction, int district) {
        search.from(junction);
        while (true) {
            int at = search.settleNext();
            for (int i = beginnings.start(at); i < beginnings.end(at); i++) {
                int step = beginnings.item(i);
                if (districts[step] == district && !taken.get(step)) {
                    return step;
                }
            }
        }
    }

    private int entry(int step) {
        return model.graph.junction(model.visits[tour[step]].entry());
    }

    private int exit(int step) {
        return model.graph.junction(model.visits[tour[step]].exit());
    }
}
