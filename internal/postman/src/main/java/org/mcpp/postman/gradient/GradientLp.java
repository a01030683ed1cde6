package org.mcpp.postman.gradient;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mcpp.model.Arcs;
import org.mcpp.postman.PostmanGraph;

/**
 * Solves the linear program of balance and odd cuts roughly, on networks too large for the simplex method. Each arc has
 * its extra passes, and each required two-way link a direction between -1 and 1. These descend along their reduced
 * costs, while the potentials and the cuts' duals ascend along their rows' violations.
 *
 * <p><b>Contract.</b> Nothing here is accurate, or needs to be: {@link org.mcpp.postman.Prices} proves a bound from any
 * potentials. Equal calls give equal results. Not safe to share between threads.
 *
 * <p><b>Complexity.</b> An iteration is linear in the network and its cuts. On streets a few hundred of them close most
 * of the gap, whatever the network's size.
 *
 * <p><b>Source.</b> The primal-dual hybrid gradient method, with the step lengths of Pock and Chambolle, "Diagonal
 * preconditioning for first order primal-dual algorithms in convex optimization", ICCV 2011.
 */
public final class GradientLp {
    private static final int ITERATIONS_PER_RENEWAL = 40;
    /** The potentials swing about their optimum, so they are averaged over about this share of the iterations. */
    private static final float AVERAGED_SHARE = 0.08f;

    private static final float BARRED = 1e12f;

    private final PostmanGraph streets;
    private final OddCuts cuts;
    private final long[] firstPotentials;
    /** The mean cost in the potentials' units. Costs are reduced first and then divided by it, so that floats do. */
    private final double unit;

    // By link.
    private final int[] tails;
    private final int[] heads;
    private final float[] forwardCosts;
    private final float[] backwardCosts;
    private final float[] forward;
    private final float[] backward;
    private final float[] directions;
    private final float[] mobilities;
    private final float[] extraSteps;
    private final float[] directionSteps;
    private final float[] dualSums;
    private final float[] extrasAhead;

    // By node.
    private final float[] potentials;
    private final float[] averages;
    private final float[] surpluses;
    private final float[] potentialSteps;
    private int iterations;

    /** Starts from potentials that are {@code scale} times finer than costs, and leave no repeatable arc a gain. */
    public GradientLp(PostmanGraph streets, long[] start, int scale) {
        this.streets = streets;
        cuts = new OddCuts(streets);
        firstPotentials = start;
        int links = streets.linkCount();
        double mean = IntStream.range(0, links)
                .mapToDouble(link -> streets.cost(Arcs.forward(link)))
                .average()
                .orElse(0);
        unit = scale * (mean > 0 ? mean : 1);
        tails = IntStream.range(0, links).map(Arcs::forward).map(streets::tail).toArray();
        heads = IntStream.range(0, links).map(Arcs::forward).map(streets::head).toArray();
        forwardCosts = new float[links];
        backwardCosts = new float[links];
        forward = new float[links];
        backward = new float[links];
        directions = new float[links];
        mobilities = new float[links];
        extraSteps = new float[links];
        directionSteps = new float[links];
        dualSums = new float[links];
        extrasAhead = new float[links];
        potentials = new float[streets.nodeCount()];
        averages = new float[potentials.length];
        surpluses = new float[potentials.length];
        potentialSteps = new float[potentials.length];
        for (int link = 0; link < links; link++) {
            addLink(link, scale);
        }
        for (int node = 0; node < potentials.length; node++) {
            potentialSteps[node] = potentialSteps[node] == 0 ? 0 : 1 / potentialSteps[node];
        }
    }

    private void addLink(int link, int scale) {
        forwardCosts[link] = reducedCost(Arcs.forward(link), scale);
        backwardCosts[link] = reducedCost(Arcs.backward(link), scale);
        // The duals around a dear link must move farther, so its own passes move less.
        mobilities[link] = (float) (2 / (1 + scale * streets.cost(Arcs.forward(link)) / unit));
        boolean choice = streets.isRequired(link) && streets.isTwoWay(link);
        directions[link] = streets.isRequired(link) && !choice ? 1 : 0;
        directionSteps[link] = choice ? mobilities[link] / 4 : 0;
        float weight = (extraColumns(link) + (choice ? 1 : 0)) * mobilities[link];
        potentialSteps[tails[link]] += weight;
        potentialSteps[heads[link]] += weight;
    }

    private int extraColumns(int link) {
        return streets.isTwoWay(link) ? 2 : 1;
    }

    private float reducedCost(int arc, int scale) {
        long rise = firstPotentials[streets.head(arc)] - firstPotentials[streets.tail(arc)];
        return streets.isRepeatable(arc) ? (float) ((scale * streets.cost(arc) - rise) / unit) : BARRED;
    }

    /** Iterates some more, unless told to stop. It first takes in the violated cuts around some odd sets of nodes. */
    public void iterate(int count, List<int[]> oddSets, BooleanSupplier stop) {
        for (int i = 0; i < count && !stop.getAsBoolean(); i++) {
            if (i % ITERATIONS_PER_RENEWAL == 0) {
                renewCuts(i == 0 ? oddSets : List.of());
            }
            descend();
            ascend();
        }
    }

    private void renewCuts(List<int[]> oddSets) {
        float[] extras = new float[tails.length];
        float[] weights = new float[tails.length];
        for (int link = 0; link < extras.length; link++) {
            extras[link] = forward[link] + backward[link];
            weights[link] = extraColumns(link) * mobilities[link];
        }
        cuts.renew(extras, oddSets);
        float[] rows = new float[tails.length];
        Arrays.fill(rows, 2);
        Arrays.fill(dualSums, 0);
        cuts.prepare(weights, rows, dualSums);
        for (int link = 0; link < rows.length; link++) {
            extraSteps[link] = mobilities[link] / rows[link];
        }
    }

    /** The duals then see each value as far ahead again as it has just moved, which makes the method converge. */
    private void descend() {
        for (int link = 0; link < tails.length; link++) {
            float fall = potentials[tails[link]] - potentials[heads[link]];
            float forwardCost = forwardCosts[link] + fall;
            float backwardCost = backwardCosts[link] - fall;
            float there = positivePart(forward[link] - extraSteps[link] * (forwardCost - dualSums[link]));
            float back = positivePart(backward[link] - extraSteps[link] * (backwardCost - dualSums[link]));
            float moved = directions[link] - directionSteps[link] * (forwardCost - backwardCost);
            float direction = (Math.abs(moved + 1) - Math.abs(moved - 1)) / 2;
            float thereAhead = 2 * there - forward[link];
            float backAhead = 2 * back - backward[link];
            float net = thereAhead - backAhead + 2 * direction - directions[link];
            forward[link] = there;
            backward[link] = back;
            directions[link] = direction;
            extrasAhead[link] = thereAhead + backAhead;
            surpluses[tails[link]] += net;
            surpluses[heads[link]] -= net;
        }
    }

    /** Has no branch, which the processor would mostly guess wrong. */
    private static float positivePart(float value) {
        return (value + Math.abs(value)) / 2;
    }

    private void ascend() {
        float share = 1 / (1 + AVERAGED_SHARE * iterations++);
        for (int node = 0; node < potentials.length; node++) {
            potentials[node] += potentialSteps[node] * surpluses[node];
            averages[node] += share * (potentials[node] - averages[node]);
        }
        Arrays.fill(surpluses, 0);
        cuts.ascend(extrasAhead, dualSums);
    }

    /** Returns the potentials, as fine as those at the start. */
    public long[] potentials() {
        long[] whole = new long[averages.length];
        Arrays.setAll(
                whole,
                node -> firstPotentials[node] + Math.round(Math.max(-0x1p58, Math.min(0x1p58, averages[node] * unit))));
        return whole;
    }

    /** Returns each link's passes beyond the one that serves it. */
    public double[] extras() {
        double[] extras = new double[tails.length];
        Arrays.setAll(extras, link -> forward[link] + backward[link]);
        return extras;
    }

    /** Returns each arc's passes. */
    public double[] passes() {
        double[] passes = new double[streets.arcCount()];
        for (int link = 0; link < tails.length; link++) {
            double served = streets.isRequired(link) ? 0.5 : 0;
            passes[Arcs.forward(link)] = forward[link] + served * (1 + directions[link]);
            passes[Arcs.backward(link)] = backward[link] + served * (1 - directions[link]);
        }
        return passes;
    }
}
