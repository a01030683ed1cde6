package org.mcpp.fleet.moves;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Segment;

/**
 * Chooses the visit, and so the direction, of each task in a route whose order is fixed, as a shortest path through
 * layers. That is optimal for a route with no windows that is no cycle. Otherwise each visit keeps only its cheapest
 * past, with time warp at a strict price.
 *
 * <p><b>Complexity.</b> One deadhead for each pair of visits to consecutive tasks.
 *
 * <p><b>Source.</b> Vidal's choice of service modes; see {@link RouteEvaluator}.
 */
public final class VisitChoice {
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
        return context.evaluate(given.routes().stream().map(this::choose).toList())
                .filter(chosen -> chosen.isBetterThan(given))
                .orElse(given);
    }

    /** Returns the best visits to the same tasks in the same order, or those given if no route can keep that order. */
    public int[] choose(int[] visits) {
        Vehicle vehicle = model.vehicle;
        List<Label> layer = List.of(new Label(vehicle.start, context.segment(vehicle.start), 0, null));
        for (int given : visits) {
            int task = model.taskOf(given);
            layer = extend(layer, model.firstVisit[task], model.firstVisit[task + 1]);
        }
        layer = extend(layer, vehicle.end, vehicle.end + 1);
        int[] chosen = visits.clone();
        Label label = layer.isEmpty() ? null : layer.get(0).before();
        for (int i = chosen.length - 1; i >= 0 && label != null; i--, label = label.before()) {
            chosen[i] = label.visit();
        }
        return chosen;
    }

    private List<Label> extend(List<Label> layer, int firstVisit, int endVisit) {
        List<Label> next = new ArrayList<>();
        for (int visit = firstVisit; visit < endVisit; visit++) {
            Label best = null;
            for (Label before : layer) {
                Segment prefix = context.extend(before.prefix(), before.visit(), visit);
                if (prefix != null) {
                    double price = evaluator.price(model.vehicle, prefix);
                    best = best == null || price < best.price() ? new Label(visit, prefix, price, before) : best;
                }
            }
            if (best != null) {
                next.add(best);
            }
        }
        return next;
    }
}
