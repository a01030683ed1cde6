package org.mcpp.solver.exact;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.Prices;
import org.mcpp.postman.turns.RouteRepair;
import org.mcpp.postman.turns.TurnForm;

/**
 * Rounds the LP's solution under turn rules. A route without them, on costs that draw it to the LP's passes, gives each
 * link a direction, and a {@link RouteRepair} does the rest.
 */
final class TurnRounder implements Rounder {
    /** Is added to each cost, so that the LP's choice shows on free arcs too. */
    private static final int TIE_BREAK = 16;

    private final TurnForm form;
    private final PostmanGraph streets;
    private final RouteRepair repair;
    private final Postman postman;
    private final PrimalDualBounds bounds;
    private final SplittableRandom random;
    private final BooleanSupplier stop;

    TurnRounder(
            TurnForm form,
            RouteRepair repair,
            Postman postman,
            PrimalDualBounds bounds,
            SplittableRandom random,
            BooleanSupplier stop) {
        this.form = form;
        this.repair = repair;
        this.postman = postman;
        this.bounds = bounds;
        this.random = random;
        this.stop = stop;
        streets = form.problem().streets();
    }

    @Override
    public void round(PrimalDualBounds.LpSolution lpSolution) {
        PostmanGraph.Builder builder = new PostmanGraph.Builder(streets.nodeCount(), streets.linkCount());
        double pull = random.nextDouble(0.3, 1);
        for (int link = 0; link < streets.linkCount(); link++) {
            int arc = Arcs.forward(link);
            long forward = drawn(arc, lpSolution.passes[arc], pull);
            long backward = drawn(arc + 1, lpSolution.passes[arc + 1], pull);
            builder.add(streets.tail(arc), streets.head(arc), forward, backward, streets.duty(link));
        }
        for (int node = 0; node < streets.nodeCount(); node++) {
            if (streets.hasWork(node)) {
                builder.require(node);
            }
        }
        Postman drawn = new Postman(builder.build(), random.nextLong());
        Prices prices = postman.prices(lpSolution.potentials, PrimalDualBounds.LpSolution.SCALE);
        long[] weights = PassRounder.drawnWeights(streets, prices, lpSolution, random);
        drawn.roundAround(PassRounder.usedInFull(lpSolution), weights, () -> true);
        if (drawn.hasSolution() && !stop.getAsBoolean()) {
            descend(form.relaxedWalk(drawn.best()));
        }
    }

    private long drawn(int arc, double used, double pull) {
        double share = 1 - pull * Math.min(1, used);
        return streets.cost(arc) == Network.CLOSED
                ? Network.CLOSED
                : Math.round(share * (streets.cost(arc) + TIE_BREAK) * random.nextDouble(0.8, 1));
    }

    @Override
    public double timeShare() {
        return 0.4;
    }

    @Override
    public void polish(int[] solution) {
        descend(form.walk(solution));
    }

    private void descend(int[] walk) {
        int[] solution = form.solutionOf(repair.descend(walk, bounds.cutoff(), stop));
        bounds.offer(solution, form.problem().costOf(solution));
    }
}
