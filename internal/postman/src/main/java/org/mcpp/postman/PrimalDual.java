package org.mcpp.postman;

import java.util.Arrays;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.MinHeap;
import org.mcpp.model.Arcs;

/**
 * The phases of {@link MinCostFlow}. Each raises the potentials by the distances from the excesses, then pushes a
 * blocking flow along the arcs that this made free. Every other phase works on the mirrored network, from the
 * deficits, so that neither a crowd of excesses nor one of deficits is served one at a time.
 *
 * <p>It has a shortest-path search of its own, because the weights change with every push. The shared one must lay the
 * graph out anew for each phase, and with it {@code flow} takes twice as long on a city of 100,000 links.
 */
final class PrimalDual {
    private static final int UNSETTLED = Integer.MAX_VALUE;

    private final ConvexLinks links;
    private final int[] excess;
    private final long[] potentials;
    private final Adjacency slots;
    private final int[] slotOfArc;
    private final int[] neighbours;
    private long[] costOut;
    private long[] costIn;
    private int mirrored;

    private final MinHeap heap;
    private final long[] distances;
    private final int[] ranks;
    private final int[] settled;
    private final int[] nextSlots;
    private final int[] path;

    PrimalDual(int nodeCount, ConvexLinks links, int[] excess, long[] potentials) {
        this.links = links;
        this.excess = excess;
        this.potentials = potentials;
        int arcCount = 2 * links.count;
        slots = new Adjacency(nodeCount, arcCount, arc -> links.tails[arc]);
        slotOfArc = new int[arcCount];
        neighbours = new int[arcCount];
        costOut = new long[arcCount];
        costIn = new long[arcCount];
        for (int slot = 0; slot < arcCount; slot++) {
            int arc = slots.item(slot);
            slotOfArc[arc] = slot;
            neighbours[slot] = links.tails[Arcs.reverse(arc)];
            costOut[slot] = links.marginalCost(arc);
            costIn[slot] = links.marginalCost(Arcs.reverse(arc));
        }
        heap = new MinHeap(nodeCount);
        distances = new long[nodeCount];
        ranks = new int[nodeCount];
        settled = new int[nodeCount];
        nextSlots = new int[nodeCount];
        path = new int[nodeCount];
    }

    boolean run() {
        boolean feasible = true;
        while (feasible && !isBalanced()) {
            int reached = raisePotentials();
            feasible = false;
            for (int rank = 0; rank < reached; rank++) {
                if (excess[settled[rank]] < 0) {
                    feasible = true;
                    fill(settled[rank]);
                }
            }
            mirror();
        }
        if (mirrored == 1) {
            mirror();
        }
        return feasible;
    }

    private boolean isBalanced() {
        for (int amount : excess) {
            if (amount != 0) {
                return false;
            }
        }
        return true;
    }

    private void mirror() {
        mirrored ^= 1;
        long[] swap = costOut;
        costOut = costIn;
        costIn = swap;
        for (int node = 0; node < excess.length; node++) {
            excess[node] = -excess[node];
            potentials[node] = -potentials[node];
        }
    }

    /** Dijkstra's algorithm from all excesses until all deficits are reached. Returns how many nodes it settled. */
    private int raisePotentials() {
        int count = 0;
        int deficits = 0;
        Arrays.fill(distances, Long.MAX_VALUE);
        Arrays.fill(ranks, UNSETTLED);
        for (int node = 0; node < excess.length; node++) {
            if (excess[node] > 0) {
                count = settle(node, 0, count);
            } else if (excess[node] < 0) {
                deficits++;
            }
        }
        for (int scanned = 0; deficits > 0; scanned++) {
            while (scanned == count && !heap.isEmpty()) {
                int node = heap.poll();
                count = ranks[node] == UNSETTLED ? settle(node, distances[node], count) : count;
            }
            if (scanned == count) {
                break;
            }
            deficits -= excess[settled[scanned]] < 0 ? 1 : 0;
            count = scan(settled[scanned], count);
        }
        heap.clear();
        long farthest = count == 0 ? 0 : distances[settled[count - 1]];
        for (int rank = 0; rank < count; rank++) {
            potentials[settled[rank]] += distances[settled[rank]] - farthest;
        }
        return count;
    }

    /** Nodes behind free arcs skip the heap, and so are settled breadth first, which keeps the paths short. */
    private int scan(int node, int settledBefore) {
        int count = settledBefore;
        long distance = distances[node];
        long base = distance + potentials[node];
        for (int slot = slots.start(node), end = slots.end(node); slot < end; slot++) {
            if (costOut[slot] == MinCostFlow.BARRIER) {
                continue;
            }
            int next = neighbours[slot];
            long reach = base + costOut[slot] - potentials[next];
            if (reach < distances[next]) {
                if (reach == distance) {
                    count = settle(next, reach, count);
                } else {
                    distances[next] = reach;
                    heap.put(next, reach);
                }
            }
        }
        return count;
    }

    private int settle(int node, long distance, int rank) {
        distances[node] = distance;
        ranks[node] = rank;
        settled[rank] = node;
        nextSlots[node] = slots.start(node);
        return rank + 1;
    }

    /** Walks back from a deficit along free arcs, to ever earlier nodes, and draws on each excess that it meets. */
    private void fill(int deficit) {
        int depth = 0;
        path[0] = deficit;
        while (depth >= 0 && excess[deficit] < 0) {
            int node = path[depth];
            if (excess[node] > 0) {
                augment(depth);
                depth = 0;
            } else if (advance(node)) {
                path[++depth] = neighbours[nextSlots[node]];
            } else {
                ranks[node] = UNSETTLED;
                depth--;
            }
        }
    }

    private boolean advance(int node) {
        int slot = nextSlots[node];
        int end = slots.end(node);
        while (slot < end
                && (ranks[neighbours[slot]] >= ranks[node]
                        || costIn[slot] != potentials[node] - potentials[neighbours[slot]])) {
            slot++;
        }
        nextSlots[node] = slot;
        return slot < end;
    }

    private void augment(int depth) {
        int amount = Math.min(excess[path[depth]], -excess[path[0]]);
        for (int i = 0; i < depth && amount > 1; i++) {
            amount = Math.min(amount, links.room(arcInto(nextSlots[path[i]])));
        }
        for (int i = 0; i < depth; i++) {
            int slot = nextSlots[path[i]];
            int arc = arcInto(slot);
            links.push(arc, amount);
            int twin = slotOfArc[Arcs.reverse(slots.item(slot))];
            costIn[slot] = links.marginalCost(arc);
            costOut[twin] = costIn[slot];
            costOut[slot] = links.marginalCost(Arcs.reverse(arc));
            costIn[twin] = costOut[slot];
        }
        excess[path[depth]] -= amount;
        excess[path[0]] += amount;
    }

    /** Returns the real arc along which flow comes in through a slot. */
    private int arcInto(int slot) {
        return Arcs.reverse(slots.item(slot)) ^ mirrored;
    }
}
