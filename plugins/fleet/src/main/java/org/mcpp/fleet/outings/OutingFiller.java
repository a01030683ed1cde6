package org.mcpp.fleet.outings;

import static org.mcpp.fleet.model.FleetModel.INFINITE;
import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.DetourSearch;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.LinkedRoute;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;

/**
 * Plans outings from a depot, one at a time. Each begins with the farthest task that is left, and takes in others until
 * none fits: far ones first, and then those on its way out and home.
 *
 * <p><b>Complexity.</b> For each task, an insertion is priced for each of its near neighbours.
 *
 * <p><b>Source.</b> The sequential insertion of Mole and Jameson, "A sequential route-building algorithm employing a
 * generalised savings criterion", Operational Research Quarterly 27 (1976).
 */
final class OutingFiller {
    private static final double NEVER_LATE = 1e30;
    private static final Comparator<Offer> BEST_FIRST = Comparator.comparingDouble(Offer::rank);
    private static final int FOUND_ON_THE_WAY = 8;

    /** The ways out and home are searched again whenever an outing has grown by this factor, or is stuck. */
    private static final int GROWTH = 2;

    private final SearchContext context;
    private final FleetModel model;
    private final RouteEvaluator evaluator;
    private final LinkedPlan plan;
    private final LinkedRoute route;
    private final DetourSearch homeward;
    private final DetourSearch outward;
    private final int[] farthestFirst;
    private final BitSet left = new BitSet();
    private final PriorityQueue<Offer> offers = new PriorityQueue<>(BEST_FIRST);
    private double farness;
    private double service;

    private record Offer(int task, Stop before, Stop after, double price, double rank) {}

    OutingFiller(SearchContext context) {
        this.context = context;
        model = context.model;
        evaluator = new RouteEvaluator(context, new Penalties(INFINITE, 1, NEVER_LATE, 0));
        plan = new LinkedPlan(context, List.of(new int[0]));
        route = plan.routes[0];
        homeward = DetourSearch.after(model);
        outward = DetourSearch.before(model);
        farthestFirst = sorted(model.allTasks(), task -> -model.costAlone[task]);
    }

    /**
     * Returns outings that do all the tasks, or nothing if time ran out.
     *
     * @param earlier feasible outings, perhaps none. Each is kept, less what farther ones have taken from it
     * @param farness how much deadheading is worth paying for a task that costs one unit more alone
     * @param service how much of a task's own cost counts in its favour
     */
    Optional<Candidate> fill(List<int[]> earlier, double farness, double service, Budget budget) {
        this.farness = farness;
        this.service = service;
        int[][] seeds = new int[model.taskCount][];
        Arrays.setAll(seeds, task -> new int[] {model.firstVisit[task]});
        earlier.forEach(visits -> Arrays.stream(visits).forEach(visit -> seeds[model.taskOf(visit)] = visits));
        left.set(0, model.taskCount);
        List<int[]> outings = new ArrayList<>();
        for (int task : farthestFirst) {
            if (left.get(task)) {
                if (budget.isSpent()) {
                    return Optional.empty();
                }
                outings.add(grow(seeds[task]));
            }
        }
        return context.evaluate(outings);
    }

    private int[] grow(int[] seed) {
        for (int visit : seed) {
            if (left.get(model.taskOf(visit))) {
                insert(visit, route.end.previous());
            }
        }
        for (Stop stop = route.start.next(); stop.isTask(); stop = stop.next()) {
            offerNeighbours(stop);
        }
        for (int size = 0; route.size() > size; ) {
            size = route.size();
            offerOnTheWay(homeward, route.end.previous(), route.end.previous(), route.end.deadheadCost());
            offerOnTheWay(
                    outward, route.start.next(), route.start, route.start.next().deadheadCost());
            takeOffers(GROWTH * size);
        }
        int[] visits = plan.snapshot().routes().get(0);
        plan.cut(route.start.next(), route.end.previous());
        plan.connect();
        plan.commit();
        return visits;
    }

    private void takeOffers(int mostStops) {
        while (!offers.isEmpty() && route.size() < mostStops) {
            Offer offer = offers.remove();
            int task = offer.task();
            if (left.get(task)
                    && offer.before().next() == offer.after()
                    && offer.price() <= room()
                    && fits(task, offer.before(), true) <= room()) {
                insert(evaluator.insertedVisit(), offer.before());
                offerNeighbours(plan.stops[task]);
            }
        }
    }

    private void insert(int visit, Stop before) {
        left.clear(model.taskOf(visit));
        plan.insert(visit, before);
        plan.connect();
        plan.commit();
    }

    private long room() {
        return model.vehicle.maxLength - route.committed().cost();
    }

    private void offerNeighbours(Stop stop) {
        for (int task : context.nearTasks.of(stop.task)) {
            if (left.get(task)) {
                offer(task, stop);
                offer(task, stop.previous());
            }
        }
    }

    private void offer(int task, Stop before) {
        double price = fits(task, before, false);
        if (price <= room()) {
            offers.add(offerOf(evaluator.insertedVisit(), before, price));
        }
    }

    /** The way out and the way home pass many tasks that are no neighbours of any stop. */
    private void offerOnTheWay(DetourSearch search, Stop stop, Stop before, long deadhead) {
        PriorityQueue<Offer> best = new PriorityQueue<>(BEST_FIRST.reversed());
        long now = route.committed().cost();
        search.from(stop.visit(), now - deadhead, (visit, cost) -> {
            if (left.get(model.taskOf(visit))) {
                best.add(offerOf(visit, before, (double) (cost - now)));
                if (best.size() > FOUND_ON_THE_WAY) {
                    best.remove();
                }
            }
        });
        offers.addAll(best);
    }

    private Offer offerOf(int visit, Stop before, double price) {
        double merit = service * model.visits[visit].cost() + farness * model.costAlone[model.taskOf(visit)];
        return new Offer(model.taskOf(visit), before, before.next(), price, price - merit);
    }

    private double fits(int task, Stop before, boolean insist) {
        return evaluator.insertion(task, before, room() + 1.0, insist);
    }
}
