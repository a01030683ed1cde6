package org.mcpp.fleet.moves;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Segment;

/**
 * Chooses the visit, and so the direction and any refill, of each task in a route whose order is fixed, as a shortest
 * path through layers. That is optimal for a route with no clock and no refills that is no cycle. Otherwise each visit
 * keeps only its cheapest past, with broken limits at a strict price, and with refills a few dearer ones with less
 * load.
 *
 * <p><b>Complexity.</b> One deadhead for each pair of visits to consecutive tasks, and each past that is kept.
 *
 * <p><b>Source.</b> Vidal's choice of service modes; see {@link RouteEvaluator}.
 */
public final class VisitChoice {
    private static final int MOST_PASTS = 10;

    private final SearchContext context;
    private final FleetModel model;
    private final RouteEvaluator evaluator;

    private record Label(
            int visit,
            Segment prefix,
            double price,
            @Nullable Label before) {}

    public VisitChoice(SearchContext context) {
        this.context = context;
        model = context.model;
        evaluator = new RouteEvaluator(context, new Penalties(INFINITE, 0, Penalties.STRICT, 0));
    }

    /** Returns routes with all their visits chosen anew, unless that is no gain. */
    public Candidate improve(Candidate given) {
        List<int[]> routes = given.routes();
        return context.evaluate(IntStream.range(0, routes.size())
                        .mapToObj(slot -> choose(routes.get(slot), model.fleet.at(slot)))
                        .toList())
                .filter(chosen -> chosen.isBetterThan(given))
                .orElse(given);
    }

    /** Chooses for a route whose vehicle is not yet known, and so leaves out the refills. */
    public int[] choose(int[] visits) {
        return chooseWithoutRefills(visits, model.vehicle);
    }

    public int[] chooseWithoutRefills(int[] visits, Vehicle vehicle) {
        return choose(visits, vehicle, false);
    }

    /** Returns the best visits to the same tasks in the same order, or those given if no route can keep that order. */
    public int[] choose(int[] visits, Vehicle vehicle) {
        return visits.length == 0 ? visits : choose(visits, vehicle, model.hasRefills);
    }

    private int[] choose(int[] visits, Vehicle vehicle, boolean refills) {
        List<Label> layer = List.of(new Label(vehicle.start, context.segment(vehicle.start), 0, null));
        for (int given : visits) {
            int task = model.taskOf(given);
            List<Label> next = new ArrayList<>();
            for (int visit = model.firstVisit[task]; visit < model.firstVisit[task + 1]; visit++) {
                if (refills || !model.visits[visit].refills()) {
                    next.addAll(pasts(layer, visit, vehicle));
                }
            }
            layer = next;
        }
        layer = pasts(layer, vehicle.end, vehicle);
        int[] chosen = visits.clone();
        Label label = layer.isEmpty() ? null : layer.get(0).before();
        for (int i = chosen.length - 1; i >= 0 && label != null; i--, label = label.before()) {
            chosen[i] = label.visit();
        }
        return chosen;
    }

    /** Returns the ways to a visit that no other beats in both price and load, cheapest first. */
    private List<Label> pasts(List<Label> layer, int visit, Vehicle vehicle) {
        List<Label> all = new ArrayList<>(layer.size());
        for (Label before : layer) {
            Segment prefix = context.extend(before.prefix(), before.visit(), visit);
            if (prefix != null) {
                all.add(new Label(visit, prefix, evaluator.price(vehicle, prefix), before));
            }
        }
        all.sort(Comparator.comparingDouble(Label::price)
                .thenComparingLong(label -> label.prefix().lastTrip()));
        List<Label> kept = new ArrayList<>(1);
        for (Label label : all) {
            if (kept.isEmpty()
                    || label.prefix().lastTrip()
                            < kept.get(kept.size() - 1).prefix().lastTrip()) {
                kept.add(label);
            }
        }
        while (kept.size() > MOST_PASTS) {
            kept.remove(leastDistinct(kept));
        }
        return kept;
    }

    /** Returns the inner label that saves least against the next, which has more room. */
    private static int leastDistinct(List<Label> labels) {
        return IntStream.range(1, labels.size() - 1)
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> labels.get(i + 1).price() - labels.get(i).price()))
                .orElseThrow();
    }
}
