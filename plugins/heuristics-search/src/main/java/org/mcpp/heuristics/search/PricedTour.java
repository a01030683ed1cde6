package org.mcpp.heuristics.search;

import org.mcpp.model.Gtsp;

/** A tour that knows the cost of any of its stretches, either way round, in constant time. Immutable. */
final class PricedTour {
    final int[] nodes;

    private final int[] positions;
    private final long[] forwardSums;
    private final long[] backwardSums;

    private PricedTour(Builder builder) {
        nodes = builder.nodes;
        positions = builder.positions;
        forwardSums = builder.forwardSums;
        backwardSums = builder.backwardSums;
    }

    static PricedTour of(Gtsp gtsp, Gtsp.Explorer explorer, int[] nodes) {
        Builder builder = new Builder(gtsp, explorer);
        for (int node : nodes) {
            builder.add(node);
        }
        return builder.build();
    }

    long cost() {
        return forwardSums[nodes.length];
    }

    int positionOf(int cluster) {
        return positions[cluster];
    }

    int next(int position) {
        return position + 1 == nodes.length ? 0 : position + 1;
    }

    int previous(int position) {
        return (position == 0 ? nodes.length : position) - 1;
    }

    /** Returns the cost of the moves from one position on to another. */
    long forward(int first, int last) {
        return sum(forwardSums, first, last);
    }

    /** Returns the cost of the same stretch turned round. */
    long backward(int first, int last) {
        return sum(backwardSums, first, last);
    }

    private long sum(long[] sums, int first, int last) {
        return sums[last] - sums[first] + (first <= last ? 0 : sums[nodes.length]);
    }

    /** Puts a tour together, asking only for the costs of moves that are new. */
    static final class Builder {
        private final Gtsp gtsp;
        private final Gtsp.Explorer explorer;
        private final int[] nodes;
        private final int[] positions;
        private final long[] forwardSums;
        private final long[] backwardSums;
        private int size;

        Builder(Gtsp gtsp, Gtsp.Explorer explorer) {
            this.gtsp = gtsp;
            this.explorer = explorer;
            nodes = new int[gtsp.clusterCount()];
            positions = new int[nodes.length];
            forwardSums = new long[nodes.length + 1];
            backwardSums = new long[nodes.length + 1];
        }

        void add(int node) {
            if (size > 0) {
                moveTo(node);
            }
            place(node);
        }

        void addForward(PricedTour tour, int first, int last) {
            add(tour.nodes[first]);
            for (int at = first; at != last; at = tour.next(at)) {
                pay(tour.forward(at, tour.next(at)), tour.backward(at, tour.next(at)));
                place(tour.nodes[tour.next(at)]);
            }
        }

        void addBackward(PricedTour tour, int first, int last) {
            add(gtsp.reverseOf(tour.nodes[last]));
            for (int at = last; at != first; at = tour.previous(at)) {
                pay(tour.backward(tour.previous(at), at), tour.forward(tour.previous(at), at));
                place(gtsp.reverseOf(tour.nodes[tour.previous(at)]));
            }
        }

        PricedTour build() {
            moveTo(nodes[0]);
            return new PricedTour(this);
        }

        private void moveTo(int node) {
            int last = nodes[size - 1];
            pay(explorer.cost(last, node), explorer.cost(gtsp.reverseOf(node), gtsp.reverseOf(last)));
        }

        private void pay(long forward, long backward) {
            forwardSums[size] = forwardSums[size - 1] + forward;
            backwardSums[size] = backwardSums[size - 1] + backward;
        }

        private void place(int node) {
            positions[gtsp.clusterOf(node)] = size;
            nodes[size++] = node;
        }
    }
}
