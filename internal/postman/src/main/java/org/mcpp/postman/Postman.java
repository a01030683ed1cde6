package org.mcpp.postman;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.mcpp.model.Arcs;

/**
 * Builds and polishes solutions of {@link PostmanGraph} by matching and flow, and keeps the best solution and bound.
 *
 * <p>One pass has four steps. A flow relaxes the problem to balance alone. Its potentials give {@link Prices}, under
 * which a lightest T-join makes every degree even and proves a bound. A flow in units of two then finds the best
 * directions for those parities. Last, flows with fixed directions and with fixed parities take turns, and neither
 * makes the solution worse. Scattered work is first joined by a light spanning tree.
 *
 * <p><b>Contract.</b> The first pass is exact when the work is in one piece and the links are all one-way, or all cost
 * the same both ways. Equal seeds give equal results. Not safe to share between threads.
 *
 * <p><b>Complexity.</b> A few min-cost flows and T-joins for each pass.
 *
 * <p><b>Source.</b> The flow in units of two is from Win, "On the windy postman problem on Eulerian graphs",
 * Mathematical Programming 44 (1989).
 */
public final class Postman {
    private final PostmanGraph streets;
    private final Stages stages;
    private final Balancer balancer;
    private final Connectors connectors;
    private final SplittableRandom random;
    private final long[] relaxedPotentials;
    private int[] best = new int[0];
    private long bestCost = Long.MAX_VALUE;
    private long bound;

    /** Solves the relaxation. There is no solution yet. */
    public Postman(PostmanGraph streets, long seed) {
        this.streets = streets;
        stages = new Stages(streets);
        balancer = new Balancer(streets, new long[streets.nodeCount()]);
        connectors = new Connectors(streets, stages);
        random = new SplittableRandom(seed);
        relaxedPotentials = balancer.relax();
    }

    private Postman(Postman parent) {
        streets = parent.streets;
        stages = parent.stages;
        connectors = parent.connectors;
        relaxedPotentials = parent.relaxedPotentials;
        balancer = new Balancer(streets, relaxedPotentials);
        random = parent.random.split();
    }

    /** Returns a postman for another thread, with no solution yet. */
    public Postman fork() {
        return new Postman(this);
    }

    /** Returns the relaxation's potentials, an even number of times finer than costs. */
    public long[] relaxedPotentials(int scale) {
        return Arrays.stream(relaxedPotentials)
                .map(potential -> potential * (scale / Balancer.SCALE))
                .toArray();
    }

    /** Returns the prices of the relaxation. */
    public Prices relaxedPrices() {
        return prices(relaxedPotentials, Balancer.SCALE);
    }

    /** Returns the prices under any potentials that are {@code scale} times finer than costs. */
    public Prices prices(long[] potentials, long scale) {
        return new Prices(streets, stages, potentials, scale);
    }

    /** Makes a first solution and bound, and polishes until told to hurry. */
    public void construct(BooleanSupplier hurry) {
        Prices prices = relaxedPrices();
        long[] weights = prices.weights();
        boolean[] join = prove(prices);
        if (streets.isScattered()) {
            roundAround(join, weights, hurry);
            round(weights, hurry);
        } else {
            orient(connectors.needed(link -> -1), join, hurry);
        }
        if (bestCost == Long.MAX_VALUE) {
            polish(stages.plainWalk(), hurry);
        }
    }

    /** Raises the bound to what some prices prove, and returns their T-join. */
    public boolean[] prove(Prices prices) {
        return prove(prices, TJoin.ofRequired(streets, prices.weights()));
    }

    /** Raises the bound like {@link #prove}, and returns the T-join's {@linkplain TJoin#moats moats}. */
    public List<int[]> proveByMoats(Prices prices, int largest) {
        TJoin lightest = TJoin.ofRequired(streets, prices.weights());
        prove(prices, lightest);
        return lightest.moats(largest);
    }

    private boolean[] prove(Prices prices, TJoin lightest) {
        boolean[] join = lightest.links().orElseThrow(ClosedForm::noRoute);
        bound = Math.max(bound, prices.bound(join));
        return join;
    }

    /** Makes a solution whose connectors and repeats are light under some weights. */
    public void round(long[] weights, BooleanSupplier hurry) {
        roundAround(new boolean[weights.length], weights, hurry);
    }

    /** Makes a solution like {@link #round}, but takes its connectors from some links as far as they reach. */
    public void roundAround(boolean[] preferred, long[] weights, BooleanSupplier hurry) {
        boolean[] joined = streets.isScattered() ? connectors.extend(preferred, weights) : preferred;
        boolean[] needed = connectors.needed(link -> joined[link] ? weights[link] : -1);
        orient(needed, join(needed, weights), hurry);
    }

    /** Keeps just enough of the best solution's optional links to join the work, and solves for the rest anew. */
    public void rejoin(long[] weights, BooleanSupplier hurry) {
        boolean[] needed = neededOf(best);
        orient(needed, join(needed, weights), hurry);
    }

    /** Finds the best directions for given numbers of passes, which make every degree even and join the work. */
    public void direct(int[] totals) {
        boolean[] needed = connectors.needed(link -> totals[link] > 0 ? 0 : -1);
        boolean[] odd = new boolean[totals.length];
        for (int link = 0; link < odd.length; link++) {
            odd[link] = totals[link] % 2 == 1;
        }
        balancer.withParities(needed, odd).filter(streets::isJoinedBy).ifPresent(this::keep);
    }

    /** Takes in a solution from elsewhere, polished until told to hurry. */
    public void polish(int[] solution, BooleanSupplier hurry) {
        int[] passes = solution;
        long cost = keep(passes);
        boolean[] odd = new boolean[streets.linkCount()];
        while (cost > bound && !hurry.getAsBoolean()) {
            int[] directed = balancer.withDirections(neededOf(passes), passes, random);
            if (keep(directed) == cost) {
                return;
            }
            for (int link = 0; link < odd.length; link++) {
                odd[link] = PostmanGraph.total(directed, link) % 2 == 1;
            }
            passes = balancer.withParities(neededOf(directed), odd).orElse(directed);
            cost = keep(passes);
        }
    }

    private boolean[] join(boolean[] needed, long[] weights) {
        return TJoin.find(streets.tails, weights, streets.oddNodes(link -> needed[link]))
                .orElseThrow(ClosedForm::noRoute);
    }

    /** On an open route through several stages, parities can be impossible or pass a stage by; these yield nothing. */
    private void orient(boolean[] needed, boolean[] join, BooleanSupplier hurry) {
        boolean[] odd = new boolean[needed.length];
        for (int link = 0; link < odd.length; link++) {
            odd[link] = needed[link] ^ join[link];
        }
        balancer.withParities(needed, odd).filter(streets::isJoinedBy).ifPresent(passes -> polish(passes, hurry));
    }

    /** Prefers links that carry flow anyway, at random, to those travelled there and back just to connect. */
    private boolean[] neededOf(int[] passes) {
        return connectors.needed(link -> {
            if (PostmanGraph.total(passes, link) == 0) {
                return -1;
            }
            return PostmanGraph.net(passes, link) == 0 ? streets.cost(Arcs.forward(link)) + 1024 : random.nextInt(1024);
        });
    }

    private long keep(int[] passes) {
        long cost = streets.costOf(passes);
        if (cost <= bestCost) {
            best = passes;
            bestCost = cost;
        }
        return cost;
    }

    /** Tells whether any call so far has found a solution. */
    public boolean hasSolution() {
        return bestCost != Long.MAX_VALUE;
    }

    /** Returns the passes of the best solution; the array is not copied. */
    public int[] best() {
        return best;
    }

    public long bestCost() {
        return bestCost;
    }

    /** Returns the highest bound that {@link #prove} has found. */
    public long bound() {
        return bound;
    }
}
