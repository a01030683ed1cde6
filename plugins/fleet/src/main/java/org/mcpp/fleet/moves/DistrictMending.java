package org.mcpp.fleet.moves;

import java.util.ArrayList;
import java.util.List;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Borders;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.LinkedRoute;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;
import org.mcpp.graph.IntList;
import org.mcpp.graph.moves.Tasks;

/**
 * Keeps districts connected. A move that saves much, as when it frees a van of a motorway, often cuts a scrap off some
 * district. That move is then carried on: the scrap goes to its neighbours, or its route also serves the streets by
 * which it gets there.
 *
 * <p><b>Complexity.</b> A bounded number of insertions, and the test of {@link LinkedPlan#keepsDistricts()}.
 */
public final class DistrictMending {
    /** The typical tasks that a move must save to be worth mending. */
    private static final double LEAST_SAVING = 1;

    private static final int MOST_SCRAPS = 6;
    private static final int LONGEST_BRIDGE = 24;
    private static final int NEIGHBOURS = 12;

    private final SearchContext context;
    private final FleetModel model;
    private final LinkedPlan plan;
    private final RouteEvaluator evaluator;
    private final BestInsertion insertion;

    public DistrictMending(SearchContext context, LinkedPlan plan, RouteEvaluator evaluator) {
        this.context = context;
        this.plan = plan;
        this.evaluator = evaluator;
        model = context.model;
        insertion = new BestInsertion(context, plan, evaluator, true);
    }

    /** Tells whether the present move keeps all districts whole, or could be carried on until it does and pays. */
    public boolean keepsDistricts() {
        List<Stop> scrap = plan.scrap();
        if (scrap.isEmpty()) {
            return plan.keepsDistricts();
        }
        if (evaluator.pending(plan) > -LEAST_SAVING * model.typicalCost) {
            return false;
        }
        for (int i = 0; i < MOST_SCRAPS && !scrap.isEmpty(); i++) {
            boolean mended = context.random.nextBoolean() ? handOver(scrap) : bridge(scrap);
            if (!mended || !plan.isConnected()) {
                return false;
            }
            scrap = plan.scrap();
        }
        return scrap.isEmpty() && evaluator.pending(plan) < 0 && plan.keepsDistricts();
    }

    /** Gives each task of a scrap to a route whose district it touches by then. */
    private boolean handOver(List<Stop> scrap) {
        Borders borders = plan.borders();
        scrap.forEach(stop -> plan.cut(stop, stop));
        plan.connect();
        List<Stop> left = new ArrayList<>(scrap);
        for (int count = 0; count != left.size() && plan.isConnected(); ) {
            count = left.size();
            left.removeIf(stop -> insertion.insertAfterOneOf(placesFor(stop.task, borders), stop.task));
        }
        return left.isEmpty();
    }

    private List<Stop> placesFor(int task, Borders borders) {
        List<Stop> places = new ArrayList<>();
        int[] neighbours = context.nearTasks.of(task);
        for (int i = 0; i < neighbours.length && places.size() < 2 * NEIGHBOURS; i++) {
            Stop near = plan.stops[neighbours[i]];
            if (near.isRouted() && borders.touches(task, near.route())) {
                places.add(near);
                places.add(near.previous());
            }
        }
        return places;
    }

    /** Has a scrap's route serve the tasks of a deadhead that joins it to the rest. */
    private boolean bridge(List<Stop> scrap) {
        boolean onward = context.random.nextBoolean();
        Stop end = scrap.get(context.random.nextInt(scrap.size()));
        while (scrap.contains(onward ? end.next() : end.previous())) {
            end = onward ? end.next() : end.previous();
        }
        Stop before = onward ? end : end.previous();
        if (!before.isTask() || !before.next().isTask()) {
            return false;
        }
        LinkedRoute route = end.route();
        IntList backward = context.deadheads.arcsBackward(
                model.visits[before.visit()], model.visits[before.next().visit()], false);
        for (int i = 0; i < Math.min(LONGEST_BRIDGE, backward.size()); i++) {
            int task = model.tasks.ofArc(backward.get(onward ? backward.size() - 1 - i : i));
            if (task != Tasks.NONE && plan.stops[task].route() != route) {
                Stop stop = plan.stops[task];
                plan.cut(stop, stop);
                plan.connect();
                if (!plan.isConnected() || !insertion.insertAfterOneOf(List.of(onward ? end : end.previous()), task)) {
                    return false;
                }
                end = stop;
                if (!plan.borders().liesOnScrap(task)) {
                    return true;
                }
            }
        }
        return false;
    }
}
