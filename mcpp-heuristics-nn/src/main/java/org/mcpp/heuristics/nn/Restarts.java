package org.mcpp.heuristics.nn;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.heuristics.nn.greedy.Greedy;
import org.mcpp.heuristics.nn.greedy.Preference;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Tour;
import org.mcpp.search.Workers;

/**
 * Grows a nearest-neighbour tour from each of many starts, on all threads, and keeps the best. Of equally good tours
 * it keeps the one with the lowest start, so the number of threads makes no difference.
 *
 * <p>All tours read the same sorted rows, each from where it last stopped. A tour is dropped as soon as it would cost
 * more than the best even if every remaining cluster were entered by its cheapest move.
 */
final class Restarts {
    private static final long NANOS_BETWEEN_OFFERS = 1_000_000_000;

    private final GtspRequest request;
    private final Gtsp gtsp;
    private final Budget budget;
    private final SortedRows rows;
    private final int[] rowNumbers;
    private final int[] clusters;
    private final int[][] members;
    private final long[] cheapestEntries;
    private final long leastCost;
    private int[] best = {};
    private volatile long bestCost = Long.MAX_VALUE;
    private long lastOffer = System.nanoTime();

    Restarts(GtspRequest request) {
        this(request, SortedRows.affordableLength(request.gtsp()));
    }

    Restarts(GtspRequest request, int rowLength) {
        this.request = request;
        gtsp = request.gtsp();
        budget = request.budget();
        rows = new SortedRows(gtsp, rowLength);
        rowNumbers = IntStream.range(0, gtsp.nodeCount()).map(gtsp::rowOf).toArray();
        clusters = IntStream.range(0, gtsp.nodeCount()).map(gtsp::clusterOf).toArray();
        members =
                IntStream.range(0, gtsp.clusterCount()).mapToObj(gtsp::nodesOf).toArray(int[][]::new);
        cheapestEntries = new long[members.length];
        Arrays.fill(cheapestEntries, members.length > 1 ? Long.MAX_VALUE : 0);
        Gtsp.Explorer explorer = gtsp.explorer();
        for (int to = 0; to < clusters.length; to++) {
            int cluster = clusters[to];
            explorer.predecessors(to, (from, cost) -> {
                if (clusters[from] != cluster) {
                    cheapestEntries[cluster] = Math.min(cheapestEntries[cluster], cost);
                }
                return clusters[from] == cluster;
            });
        }
        leastCost = Arrays.stream(cheapestEntries).sum();
    }

    /** Returns the best tour from any node. */
    int[] fromEveryNode() {
        return run(greedy().growForward(0), false);
    }

    /** Returns the best tour that begins with one of the cheapest moves between two clusters. */
    int[] fromEveryCheapestMove() {
        Greedy greedy = greedy();
        return run(greedy.growForward(greedy.bestMove()), members.length > 1);
    }

    private Greedy greedy() {
        return new Greedy(gtsp, Preference.cheapest(clusters.length));
    }

    private int[] run(int[] firstTour, boolean fromMoves) {
        keep(firstTour, Tour.of(gtsp, firstTour).cost());
        long cheapestMove = Arrays.stream(cheapestEntries).min().orElseThrow();
        AtomicInteger starts = new AtomicInteger();
        Workers.run(Math.min(budget.threads(), clusters.length), () -> {
            Walker walker = new Walker();
            for (int start = starts.getAndIncrement();
                    start < clusters.length && !budget.isSpent();
                    start = starts.getAndIncrement()) {
                if (fromMoves) {
                    walker.growFromMoves(start, cheapestMove);
                } else {
                    walker.grow(start, -1);
                }
            }
        });
        synchronized (this) {
            return best;
        }
    }

    private synchronized void keep(int[] tour, long cost) {
        if (cost < bestCost || (cost == bestCost && Arrays.compare(tour, best) < 0)) {
            best = tour.clone();
            bestCost = cost;
            if (System.nanoTime() - lastOffer > NANOS_BETWEEN_OFFERS) {
                request.offer(best);
                lastOffer = System.nanoTime();
            }
        }
    }

    /** One thread's working memory. */
    private final class Walker {
        private final Gtsp.Explorer explorer = gtsp.explorer();
        private final int[] tour = new int[members.length];
        private final boolean[] visited = new boolean[clusters.length];
        private final int[] cursors = new int[clusters.length];
        /** Holds every node not yet visited, lowest first, and perhaps some others. */
        private final int[] remaining = new int[clusters.length];

        private int remainingCount;
        /** The least that the tour can cost when it is finished. */
        private long bound;

        void growFromMoves(int from, long cost) {
            IntStream.Builder seconds = IntStream.builder();
            explorer.successors(from, (to, moveCost) -> {
                if (moveCost == cost && clusters[to] != clusters[from]) {
                    seconds.add(to);
                }
                return moveCost <= cost;
            });
            seconds.build().takeWhile(second -> !budget.isSpent()).forEach(second -> grow(from, second));
        }

        /** Grows a tour from a first node and, unless it is negative, a second. */
        void grow(int first, int second) {
            Arrays.fill(visited, false);
            Arrays.fill(cursors, 0);
            remainingCount = -1;
            bound = leastCost;
            long firstEntry = cheapestEntries[clusters[first]];
            int size = 0;
            tour[size++] = visit(first, firstEntry);
            if (second >= 0) {
                tour[size++] = visit(second, explorer.cost(first, second));
            }
            for (; size < tour.length; size++) {
                tour[size] = visitNearest(tour[size - 1]);
                if (bound > bestCost || tour[size] < 0) {
                    return;
                }
            }
            keep(tour, bound - firstEntry + explorer.cost(tour[size - 1], first));
        }

        private int visit(int node, long cost) {
            bound += cost - cheapestEntries[clusters[node]];
            for (int member : members[clusters[node]]) {
                visited[member] = true;
            }
            return node;
        }

        /** Returns the nearest node not yet visited, or -1 if the budget is spent. */
        private int visitNearest(int from) {
            int number = rowNumbers[from];
            SortedRows.Row row = rows.get(number, from, explorer);
            int[] nodes = row.nodes;
            int at = cursors[number];
            while (at < nodes.length && visited[nodes[at]]) {
                at++;
            }
            cursors[number] = at;
            if (at < nodes.length) {
                return visit(nodes[at], row.costs[at]);
            }
            return budget.isSpent() ? -1 : visitNearestOfAll(from);
        }

        private int visitNearestOfAll(int from) {
            boolean listed = remainingCount >= 0;
            int candidates = listed ? remainingCount : visited.length;
            remainingCount = 0;
            int nearest = -1;
            long nearestCost = Long.MAX_VALUE;
            for (int i = 0; i < candidates; i++) {
                int node = listed ? remaining[i] : i;
                if (!visited[node]) {
                    remaining[remainingCount++] = node;
                    long cost = explorer.cost(from, node);
                    if (cost < nearestCost) {
                        nearest = node;
                        nearestCost = cost;
                    }
                }
            }
            return visit(nearest, nearestCost);
        }
    }
}
