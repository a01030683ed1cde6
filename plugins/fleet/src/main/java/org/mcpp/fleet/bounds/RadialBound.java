package org.mcpp.fleet.bounds;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.DisjointSets;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/**
 * Bounds closed routes of limited length from one depot, by counting how many must cross each distance from it.
 *
 * <p><b>Contract.</b> What lies beyond a radius r falls into <em>regions</em> that no path joins out there. A route can
 * spend at most L - 2r in one. So a region that is known to cost W is entered by at least W / (L - 2r) routes, and by
 * one for each of its {@link ApartTasks}. Its edge is crossed twice by each of these, once for each required link on
 * it, and an even number of times. As r shrinks to 0, these crossings add to W, and the regions merge.
 *
 * <p><b>Complexity.</b> O(m log m) for m links.
 */
final class RadialBound {
    private final FleetModel model;
    private final Network network;

    // Distances and costs are doubled here, so that the farthest point of each link is a whole number.
    private final long limit;

    // A place is a junction, or after those a link's farthest point. A region is known by one of its places.
    private final long[] levels;
    private final DisjointSets regions;
    private final long[] costs;
    private final long[] routes;
    private final int[] apart;
    private final int[] requiredCrossings;

    /** The radius down to which each region's cost is counted. */
    private final long[] radii;

    RadialBound(FleetModel model, BitSet apartTasks) {
        this.model = model;
        network = model.problem.network();
        limit = 2 * model.vehicle.maxLength;
        levels = levels();
        radii = levels.clone();
        regions = new DisjointSets(levels.length);
        costs = new long[levels.length];
        routes = new long[levels.length];
        apart = new int[levels.length];
        requiredCrossings = new int[levels.length];
        model.allTasks().forEach(task -> {
            boolean isLink = model.tasks.isLink(task);
            int place = isLink ? placeOf(model.link(task)) : model.tasks.junction(task);
            apart[place] += apartTasks.get(task) ? 1 : 0;
            routes[place] = Math.max(1, apart[place]);
            requiredCrossings[place] += isLink ? 2 : 0;
        });
        sweep();
    }

    private int placeOf(int link) {
        return network.junctionCount() + link;
    }

    /** Returns each place's distance from the depot, or -1 if no route can get there and back. */
    private long[] levels() {
        Dijkstra search =
                new Dijkstra(model.streets).from(model.problem.start()).settleAll();
        long[] found = new long[placeOf(network.linkCount())];
        Arrays.fill(found, -1);
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.isOpen(arc) && search.isSettled(network.tail(arc))) {
                long ends = search.distance(network.tail(arc)) + search.distance(network.head(arc));
                found[placeOf(Arcs.link(arc))] = ends + network.leastCost(Arcs.link(arc));
            }
        }
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            found[junction] = search.isSettled(junction) ? 2 * search.distance(junction) : -1;
        }
        Arrays.setAll(found, place -> found[place] > limit / 2 ? -1 : found[place]);
        return found;
    }

    private void sweep() {
        int[] crossingsOfLink = requiredCrossings.clone();
        Adjacency arcs = new Adjacency(
                network.junctionCount(),
                network.arcCount(),
                arc -> levels[placeOf(Arcs.link(arc))] < 0 ? -1 : network.tail(arc));
        IntStream junctions = IntStream.range(0, network.junctionCount()).filter(junction -> levels[junction] >= 0);
        for (int junction : sorted(junctions, each -> -levels[each])) {
            for (int arc : arcs.items(junction)) {
                int place = placeOf(Arcs.link(arc));
                int region = merge(regions.find(junction), regions.find(place), levels[junction]);
                requiredCrossings[region] -= crossingsOfLink[place] / 2;
            }
        }
    }

    private int merge(int first, int second, long radius) {
        extend(first, radius);
        extend(second, radius);
        if (!regions.union(first, second)) {
            return first;
        }
        int region = regions.find(first);
        costs[region] = costs[first] + costs[second];
        apart[region] = apart[first] + apart[second];
        requiredCrossings[region] = requiredCrossings[first] + requiredCrossings[second];
        routes[region] = Math.max(apart[region], Math.max(routes[first], routes[second]));
        extend(region, radius);
        return region;
    }

    private void extend(int region, long radius) {
        long crossings = Math.max(2 * routes[region], requiredCrossings[region] + requiredCrossings[region] % 2);
        costs[region] += crossings * (radii[region] - radius);
        radii[region] = radius;
        long room = limit - 2 * radius;
        if (room > 0) {
            routes[region] = Math.max(routes[region], Math.min(model.taskCount, (costs[region] + room - 1) / room));
        }
    }

    int routeCount() {
        return (int) routes[regions.find(model.problem.start())];
    }

    long total() {
        return (costs[regions.find(model.problem.start())] + 1) / 2;
    }
}
