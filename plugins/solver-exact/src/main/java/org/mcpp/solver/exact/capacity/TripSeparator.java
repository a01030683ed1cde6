package org.mcpp.solver.exact.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.GomoryHuTree;
import org.mcpp.graph.IntList;
import org.mcpp.graph.MinHeap;
import org.mcpp.graph.trips.TripNetwork;
import org.mcpp.model.Arcs;

/**
 * Finds sets whose edges some fractional passes cross too seldom.
 *
 * <p><b>Contract.</b> Odd cuts are found exactly, in the pieces of the deadheading and their Gomory-Hu tree. Capacity
 * cuts are sought by greedy walks from set to set, which start from the places to load, from single nodes, and from
 * cuts that are binding. A step moves the node that most lowers the crossings less twice the loads beyond the edge.
 *
 * <p><b>Complexity.</b> The walks take a number of steps in proportion to the nodes.
 */
final class TripSeparator {
    private static final double LEAST_SHORTFALL = 0.01;
    private static final double LEAST_PASSES = 1e-4;
    private static final double KEYS_PER_PASS = 1e6;
    private static final int FEWEST_STEPS = 300;
    private static final int STEPS_FROM_CUT = 30;

    /** Walks from binding cuts find the best ones, so they take this many times the steps of each other kind. */
    private static final int WEIGHT_OF_BINDING = 8;

    /** Sets that follow closer than this in a walk give much the same cut. */
    private static final int STEPS_BETWEEN_CUTS = 10;

    private final TripNetwork trips;
    private final Adjacency incident;
    private final NodeSet set;
    private final BooleanSupplier stop;
    private final SplittableRandom random = new SplittableRandom(1);
    private final MinHeap frontier;
    private final BitSet sources = new BitSet();

    // Twice the loads of a set's work are its nodes' prizes, and what the weights of its edge lack of the passes.
    private final double[] prizes;
    private final double[] weights;

    private final List<TripCut> found = new ArrayList<>();
    private final Set<Long> seen = new HashSet<>();

    TripSeparator(TripNetwork trips, BooleanSupplier stop) {
        this.trips = trips;
        this.stop = stop;
        incident = trips.incident();
        set = new NodeSet(trips);
        frontier = new MinHeap(trips.nodeCount());
        IntStream.range(0, trips.nodeCount()).filter(trips::isSource).forEach(sources::set);
        prizes = new double[trips.nodeCount()];
        Arrays.setAll(prizes, node -> 2.0 * trips.nodeDemand(node) / trips.capacity());
        for (int arc = 0; arc < trips.edgeCount(); arc++) {
            prizes[trips.tail(arc)] += loads(Arcs.link(arc));
        }
        weights = new double[trips.linkCount()];
    }

    private double loads(int link) {
        return (double) trips.linkDemand(link) / trips.capacity();
    }

    TripCut cutOf(BitSet nodes) {
        set.moveTo(nodes);
        return set.cut();
    }

    /** Returns cuts that the passes over each link break. A greater effort makes more walks. */
    List<TripCut> separate(double[] passes, List<TripCut> binding, int effort) {
        found.clear();
        seen.clear();
        set.measure(passes);
        Arrays.setAll(weights, link -> passes[link] - loads(link));
        findOddCuts(passes);
        int count = trips.nodeCount();
        long steps = (long) effort * Math.max(Math.min(FEWEST_STEPS, count * count), count);
        set.moveTo(sources);
        for (long left = steps; left > 0 && !stop.getAsBoolean(); ) {
            left -= new Walk(false).take((int) Math.pow(count, random.nextDouble(0.5, 1.1)));
        }
        for (long left = steps; left > 0 && !stop.getAsBoolean(); ) {
            set.moveTo(new BitSet());
            set.toggle(random.nextInt(count));
            left -= new Walk(false).take((int) Math.pow(count, random.nextDouble(0.3, 1)));
        }
        for (long left = WEIGHT_OF_BINDING * steps; left > 0 && !binding.isEmpty() && !stop.getAsBoolean(); ) {
            TripCut cut = binding.get(random.nextInt(binding.size()));
            set.moveTo(cut.nodes());
            left -= new Walk(true).take(STEPS_FROM_CUT + cut.exits().length);
        }
        return List.copyOf(found);
    }

    private void findOddCuts(double[] passes) {
        int[] deadheaded = IntStream.range(0, passes.length)
                .filter(link -> passes[link] > trips.services(link) + LEAST_PASSES)
                .toArray();
        int[] tails = new int[2 * deadheaded.length];
        double[] deadheads = new double[deadheaded.length];
        DisjointSets pieces = new DisjointSets(trips.nodeCount());
        for (int i = 0; i < deadheaded.length; i++) {
            tails[Arcs.forward(i)] = trips.tail(Arcs.forward(deadheaded[i]));
            tails[Arcs.backward(i)] = trips.head(Arcs.forward(deadheaded[i]));
            deadheads[i] = passes[deadheaded[i]] - trips.services(deadheaded[i]);
            pieces.union(tails[Arcs.forward(i)], tails[Arcs.backward(i)]);
        }
        Adjacency members = new Adjacency(trips.nodeCount(), trips.nodeCount(), pieces::find);
        IntStream.range(0, trips.nodeCount()).mapToObj(members::items).forEach(this::consider);
        int[] services = new int[trips.nodeCount()];
        for (int arc = 0; arc < trips.edgeCount(); arc++) {
            services[trips.tail(arc)] += trips.services(Arcs.link(arc));
        }
        new GomoryHuTree(services.length, tails, deadheads, stop)
                .sides(services, (weight, inside, all) -> inside % 2 == 1 && weight > 0 && weight < 1, 0)
                .forEach(this::consider);
    }

    private void consider(int[] nodes) {
        BitSet chosen = new BitSet();
        Arrays.stream(nodes).forEach(chosen::set);
        set.moveTo(chosen);
        keepIfBroken();
    }

    private void keepIfBroken() {
        if (set.shortfall() > LEAST_SHORTFALL && seen.add(set.key())) {
            found.add(set.cut());
        }
    }

    /** Leads away from the current set, moving no node twice, and back again. */
    private final class Walk {
        private final boolean mayShrink;
        private final BitSet fixed = (BitSet) sources.clone();

        // Each walk values loads a little differently, and breaks ties by chance.
        private final double worth = (set.contains(sources.nextSetBit(0)) ? 1 : -1) * random.nextDouble(0.5, 1.5);
        private final double noise = random.nextDouble();

        Walk(boolean mayShrink) {
            this.mayShrink = mayShrink;
        }

        /** Keeps the most broken cuts on its way, and returns a measure of its work. */
        int take(int steps) {
            frontier.clear();
            for (int arc : set.exits()) {
                offer(trips.tail(arc));
                offer(trips.head(arc));
            }
            IntList moved = new IntList();
            IntList peaks = new IntList();
            double peak = LEAST_SHORTFALL;
            while (moved.size() < steps && !frontier.isEmpty()) {
                moved.add(move(frontier.poll()));
                boolean apart = peaks.isEmpty() || moved.size() - peaks.last() > STEPS_BETWEEN_CUTS;
                if (set.shortfall() > (apart ? LEAST_SHORTFALL : peak)) {
                    peak = set.shortfall();
                    if (!apart) {
                        peaks.removeLast();
                    }
                    peaks.add(moved.size());
                }
            }
            int work = 1 + moved.size();
            while (!moved.isEmpty()) {
                if (!peaks.isEmpty() && peaks.last() == moved.size()) {
                    peaks.removeLast();
                    keepIfBroken();
                }
                set.toggle(moved.removeLast());
            }
            return work;
        }

        private int move(int node) {
            set.toggle(node);
            fixed.set(node);
            for (int slot = incident.start(node); slot < incident.end(node); slot++) {
                int far = trips.head(incident.item(slot));
                if (set.contains(far) != set.contains(node)) {
                    offer(far);
                }
            }
            return node;
        }

        private void offer(int node) {
            boolean inside = set.contains(node);
            if (fixed.get(node) || (inside && !mayShrink)) {
                return;
            }
            double rise = (inside ? -worth : worth) * prizes[node] + noise * random.nextDouble();
            for (int slot = incident.start(node); slot < incident.end(node); slot++) {
                int arc = incident.item(slot);
                if (trips.head(arc) != node) {
                    rise += (set.contains(trips.head(arc)) == inside ? 1 : -1) * weights[Arcs.link(arc)];
                }
            }
            frontier.put(node, (long) (rise * KEYS_PER_PASS));
        }
    }
}
