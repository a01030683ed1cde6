package org.mcpp.fleet.outings;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.PathTree;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.model.Visit;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.graph.Dijkstra;

/**
 * Does with fewer outings from a depot, by treating them as a {@link Cover}. It drops one outing. Then, again and
 * again, a walk is bent to a task that is uncovered, and gives up the tasks of least weight to make room. A task gains
 * weight each time that it is uncovered, so the easy ones end up moving to where there is room. For one thread.
 *
 * <p><b>Complexity.</b> A step is two short searches for each visit to one task, and a scan of a dozen walks.
 *
 * <p><b>Source.</b> The weights are those of the guided ejection search of Nagata and Bräysy, "A powerful route
 * minimization heuristic for the vehicle routing problem with time windows", Operations Research Letters 37 (2009).
 */
public final class CoverSearch {
    private static final int NODES_SEARCHED = 60;
    private static final int WALKS_PER_SEARCH = 6;
    private static final int STEPS_PER_LOOK_AT_THE_CLOCK = 16;
    /** What a task gains when it is uncovered, as a share of its first weight. */
    private static final double RAISE = 0.5;
    /** The share of such gains that outlasts the removal of an outing. */
    private static final double MEMORY = 0.5;
    /** What spare length is worth, as a share of the weight that a walk carries for each unit of length. */
    private static final double WORTH_OF_ROOM = 0.1;

    private final SearchContext context;
    private final FleetModel model;
    private final Vehicle vehicle;
    private final SplittableRandom random;
    private final Dijkstra ahead;
    private final Dijkstra behind;
    private final double[] firstWeights;
    private final double[] weights;
    private @Nullable Bend best;

    /** A visit in the place of two gaps of a walk and all between them. */
    private record Bend(Walk walk, int from, int to, int visit, double price) {}

    public CoverSearch(SearchContext context) {
        this.context = context;
        model = context.model;
        vehicle = model.vehicle;
        random = context.random;
        ahead = model.paths(false).search;
        behind = model.pathsBackward(false).search;
        // A task weighs the share that it takes of what an outing can spend so far out.
        firstWeights = new double[model.taskCount];
        Arrays.setAll(firstWeights, task -> {
            double own = model.visits[model.firstVisit[task]].cost() + model.typicalCost / 2;
            return own / (vehicle.maxLength - model.costAlone[task] + own);
        });
        weights = firstWeights.clone();
    }

    /** Tells whether a problem of outings has a depot, and counts every pass over a task as doing it. */
    public static boolean suits(FleetModel model) {
        return !model.cyclic
                && !model.hasPriorities
                && !model.hasWindows
                && !model.hubs.exist()
                && model.allTasks().allMatch(model.tasks::isLink);
    }

    /**
     * Returns feasible outings that do the same tasks as some feasible ones, and are fewer if it can find such.
     *
     * @param fewest the number at which to stop, at least 1
     * @param patience the most steps to spend on doing without one outing
     */
    public List<int[]> reduce(List<int[]> outings, int fewest, long patience, Budget budget) {
        Cover cover = new Cover(context.deadheads, outings);
        List<int[]> found = outings;
        while (found.size() > fewest && !budget.isSpent()) {
            Arrays.setAll(weights, task -> firstWeights[task] + MEMORY * (weights[task] - firstWeights[task]));
            for (Walk walk : cover.walks) {
                walk.stale = walk.edges.length > 0;
                walk.refresh(weights, random.nextBoolean());
            }
            cover.change(cover.lightest(), new int[0]);
            for (long step = 1; !cover.isComplete(); step++) {
                if (step > patience || (step % STEPS_PER_LOOK_AT_THE_CLOCK == 0 && budget.isSpent())) {
                    return found;
                }
                place(cover, cover.anyUncovered(random));
            }
            found = cover.visits();
        }
        return found;
    }

    private void place(Cover cover, int task) {
        weights[task] += RAISE * firstWeights[task];
        best = null;
        BitSet refreshed = new BitSet();
        for (int index = model.firstVisit[task]; index < model.firstVisit[task + 1]; index++) {
            Visit visit = model.visits[index];
            long room = vehicle.maxLength - visit.cost();
            BitSet near = new BitSet();
            explore(ahead, visit.exit(), vehicle.toEnd, room - vehicle.costFromStart(visit), cover, near);
            explore(behind, visit.entry(), vehicle.fromStart(false), room - vehicle.costToEnd(visit), cover, near);
            // If the wrong outing was dropped, another one can be given over to its tasks.
            near.set(cover.lightest().number);
            for (int number = near.nextSetBit(0); number >= 0; number = near.nextSetBit(number + 1)) {
                Walk walk = cover.walks.get(number);
                if (!refreshed.get(number)) {
                    refreshed.set(number);
                    walk.refresh(weights, random.nextBoolean());
                }
                if (cover.covers(task)) {
                    return;
                }
                price(walk, index);
            }
        }
        Bend bend = Objects.requireNonNull(best);
        bend.walk.rejoin(bend.from, bend.to, bend.visit);
        while (bend.walk.cost() > vehicle.maxLength) {
            shorten(bend.walk, bend.visit);
        }
    }

    /** Searches the nodes that an outing through a node can pass, and notes the first walks that it meets. */
    private void explore(Dijkstra search, int origin, PathTree depot, long room, Cover cover, BitSet near) {
        search.from()
                .guidedBy(node -> search.distance(node) + depot.cost(node) > room ? INFINITE : 0)
                .addSource(origin, 0);
        int wanted = WALKS_PER_SEARCH;
        for (int i = 0; i < NODES_SEARCHED && search.radius() < INFINITE; i++) {
            BitSet there = cover.walksAt(search.settleNext());
            int number = wanted > 0 ? random.nextInt(cover.walks.size()) : 0;
            for (int left = wanted > 0 ? there.cardinality() : 0; left > 0 && wanted > 0; left--) {
                number = there.nextSetBit(number + 1);
                number = number < 0 ? there.nextSetBit(0) : number;
                wanted -= near.get(number) ? 0 : 1;
                near.set(number);
            }
        }
    }

    /** Prices each pair of gaps between which a walk could turn off to a visit, and keeps the best of all so far. */
    private void price(Walk walk, int index) {
        Visit visit = model.visits[index];
        long[] upTo = new long[walk.lastGap() + 1];
        long[] onward = new long[upTo.length];
        for (int gap = 0; gap < upTo.length; gap++) {
            upTo[gap] = gap == 0 ? vehicle.costFromStart(visit) : INFINITE;
            onward[gap] = gap == walk.lastGap() ? vehicle.costToEnd(visit) : INFINITE;
            for (int place = walk.firstPlace(gap), last = walk.lastPlace(gap); place <= last; place++) {
                long before = walk.costs[place];
                upTo[gap] = Math.min(upTo[gap], before + Math.min(INFINITE, behind.distance(walk.nodes[place])));
                long rest = walk.cost() - before;
                onward[gap] = Math.min(onward[gap], Math.min(INFINITE, ahead.distance(walk.nodes[place])) + rest);
            }
        }
        double rate = WORTH_OF_ROOM * walk.weight() / (vehicle.maxLength + 1);
        for (int from = 0; from < upTo.length; from++) {
            for (int to = from; to < upTo.length && upTo[from] < INFINITE; to++) {
                long cost = upTo[from] + visit.cost() + onward[to];
                double price = walk.weight(from, to) + rate * (Math.min(cost, vehicle.maxLength) - walk.cost());
                double least = best == null ? Double.POSITIVE_INFINITY : best.price;
                if (cost < INFINITE && price < least) {
                    price += cost > vehicle.maxLength ? walk.leastLoss(cost - vehicle.maxLength, from, to) : 0;
                    best = price < least ? new Bend(walk, from, to, index, price) : best;
                }
            }
        }
    }

    /** Has a walk that is too long give up the string that weighs least for what it saves, or else all but a visit. */
    private void shorten(Walk walk, int kept) {
        walk.refresh(weights, random.nextBoolean());
        long excess = walk.cost() - vehicle.maxLength;
        if (excess > 0) {
            int anchor = walk.anchorOf(model.taskOf(kept));
            walk.strings().stream()
                    .filter(string -> string.end() <= anchor || string.first() > anchor)
                    .min(Comparator.comparingDouble(
                            string -> string.weight() / (string.saving() < excess ? string.saving() / 2.0 : excess)))
                    .ifPresentOrElse(
                            string -> walk.rejoin(string.first(), string.end()),
                            () -> walk.rejoin(0, walk.lastGap(), kept));
        }
    }
}
