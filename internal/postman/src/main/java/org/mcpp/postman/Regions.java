package org.mcpp.postman;

import java.util.Arrays;
import java.util.function.Consumer;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.graph.MinHeap;
import org.mcpp.model.Arcs;

/**
 * The geometry of {@link RegionMatcher}: regions that grow and shrink over a graph, as time passes, without
 * overlapping. Region t starts at terminal t. A blossom is a region around a cycle of others, which it freezes.
 *
 * <p>A node knows its outermost region through a handle. A new blossom takes over the handle of its largest child, so
 * that wrapping and unwrapping touch only the smaller children's nodes.
 */
final class Regions {
    static final int NONE = -1;

    private final int[] tails;
    private final long[] lengths;
    private final Adjacency incident;
    private final int[] terminals;
    private final MinHeap events;
    private long now;

    private final int[] handleOfNode;
    private final int[] sourceOfNode;
    private final long[] offsetOfNode;
    private final int[] claimedBefore;
    private final long[] claimedAtRadius;

    private final int[] regionOfHandle;
    private final long[] shiftOfHandle;

    private final int[] handles;
    private final long[] radiiAtZero;
    private final int[] slopes;
    private final int[] lastClaimed;
    private final int[] sizes;
    private final int[] parents;
    private final int[][] children;
    private final IntList unusedRegions = new IntList();
    private final IntList pending = new IntList();
    private final IntList area = new IntList();

    /** Starts all regions growing. Lengths are positive and even, so that every event falls on a whole time. */
    Regions(int nodeCount, int[] tails, long[] lengths, int[] terminals) {
        this.tails = tails;
        this.lengths = lengths;
        this.terminals = terminals;
        incident = new Adjacency(nodeCount, tails.length, arc -> tails[arc]);
        int limit = limit(terminals.length);
        events = new MinHeap(lengths.length + limit);
        handleOfNode = new int[nodeCount];
        sourceOfNode = new int[nodeCount];
        offsetOfNode = new long[nodeCount];
        claimedBefore = new int[nodeCount];
        claimedAtRadius = new long[nodeCount];
        regionOfHandle = new int[terminals.length];
        shiftOfHandle = new long[terminals.length];
        handles = new int[limit];
        radiiAtZero = new long[limit];
        slopes = new int[limit];
        lastClaimed = new int[limit];
        sizes = new int[limit];
        parents = new int[limit];
        children = new int[limit][];
        Arrays.fill(handleOfNode, NONE);
        Arrays.fill(lastClaimed, NONE);
        Arrays.fill(parents, NONE);
        Arrays.fill(children, new int[0]);
        for (int region = limit - 1; region >= terminals.length; region--) {
            unusedRegions.add(region);
        }
        for (int terminal = 0; terminal < terminals.length; terminal++) {
            regionOfHandle[terminal] = terminal;
            handles[terminal] = terminal;
            slopes[terminal] = 1;
            claim(terminals[terminal], terminal, terminal);
        }
        for (int link = 0; link < lengths.length; link++) {
            scheduleLink(link);
        }
    }

    /** Returns how many regions there can be at once. */
    static int limit(int terminalCount) {
        return terminalCount + terminalCount / 2;
    }

    /** What the matcher must decide. */
    interface Listener {
        /** A growing region, which holds the first terminal, has touched the region of the second. */
        void touched(int growingTerminal, int otherTerminal);

        /** A shrinking region has no radius left. */
        void vanished(int region);
    }

    /** Handles the next event, and tells whether there was one. */
    boolean advance(Listener listener) {
        if (events.isEmpty()) {
            return false;
        }
        now = events.minKey();
        int event = events.poll();
        if (event < lengths.length) {
            crossLink(event, listener);
        } else {
            shrink(event - lengths.length, listener);
        }
        return true;
    }

    private void crossLink(int link, Listener listener) {
        if (dueTime(link) == now) {
            int arc = slopeAt(tails[Arcs.forward(link)]) > 0 ? Arcs.forward(link) : Arcs.backward(link);
            int from = tails[arc];
            int to = tails[Arcs.reverse(arc)];
            if (handleOfNode[to] == NONE) {
                claim(to, regionOfHandle[handleOfNode[from]], sourceOfNode[from]);
                scheduleAround(to);
            } else {
                listener.touched(sourceOfNode[from], sourceOfNode[to]);
            }
        }
        scheduleLink(link);
    }

    private void shrink(int region, Listener listener) {
        if (slopes[region] >= 0) {
            return;
        }
        int node = outermostNode(region);
        if (node == NONE && radius(region) == 0) {
            listener.vanished(region);
            return;
        }
        if (node != NONE && reach(node) == 0) {
            lastClaimed[region] = claimedBefore[node];
            sizes[region]--;
            handleOfNode[node] = NONE;
            scheduleAround(node);
        }
        scheduleShrink(region);
    }

    /** Returns the node that a region would give up first. It never gives up its terminal. */
    private int outermostNode(int region) {
        return !isBlossom(region) && lastClaimed[region] == terminals[region] ? NONE : lastClaimed[region];
    }

    private void claim(int node, int region, int source) {
        handleOfNode[node] = handles[region];
        sourceOfNode[node] = source;
        offsetOfNode[node] = -radius(region) - shiftOfHandle[handles[region]];
        claimedBefore[node] = lastClaimed[region];
        claimedAtRadius[node] = radius(region);
        lastClaimed[region] = node;
        sizes[region]++;
    }

    private long radius(int region) {
        return radiiAtZero[region] + slopes[region] * now;
    }

    /** Returns how far the flood extends beyond a node. */
    private long reach(int node) {
        int handle = handleOfNode[node];
        return handle == NONE ? 0 : radius(regionOfHandle[handle]) + shiftOfHandle[handle] + offsetOfNode[node];
    }

    private int slopeAt(int node) {
        return handleOfNode[node] == NONE ? 0 : slopes[regionOfHandle[handleOfNode[node]]];
    }

    /** Returns when a link will be flooded from end to end, or {@link #NONE}. */
    private long dueTime(int link) {
        int from = tails[Arcs.forward(link)];
        int to = tails[Arcs.backward(link)];
        int speed = handleOfNode[from] == handleOfNode[to] ? 0 : slopeAt(from) + slopeAt(to);
        return speed <= 0 ? NONE : now + ((lengths[link] - reach(from) - reach(to)) >> (speed - 1));
    }

    /** Events are never taken back: one that no longer holds is found out when its time comes. */
    private void scheduleLink(int link) {
        long time = dueTime(link);
        if (time != NONE) {
            events.put(link, time);
        }
    }

    private void scheduleAround(int node) {
        for (int slot = incident.start(node), end = incident.end(node); slot < end; slot++) {
            scheduleLink(Arcs.link(incident.item(slot)));
        }
    }

    private void scheduleShrink(int region) {
        int node = outermostNode(region);
        events.put(lengths.length + region, now + (node == NONE ? radius(region) : reach(node)));
    }

    /** Lets an outermost region grow (1), rest (0) or shrink (-1). */
    void setSlope(int region, int slope) {
        boolean faster = slope > slopes[region];
        changeSlope(region, slope);
        if (faster) {
            scheduleArea(region);
        }
        if (slope < 0) {
            scheduleShrink(region);
        }
    }

    private void changeSlope(int region, int slope) {
        radiiAtZero[region] = radius(region) - slope * now;
        slopes[region] = slope;
    }

    private void scheduleArea(int region) {
        collectArea(region);
        for (int i = 0; i < area.size(); i++) {
            scheduleAround(area.get(i));
        }
    }

    private void collectArea(int region) {
        area.clear();
        addArea(region);
    }

    private void addArea(int region) {
        pending.add(region);
        while (!pending.isEmpty()) {
            int next = pending.removeLast();
            for (int node = lastClaimed[next]; node != NONE; node = claimedBefore[node]) {
                area.add(node);
            }
            for (int child : children[next]) {
                pending.add(child);
            }
        }
    }

    /** Freezes a cycle of outermost regions inside a new, growing blossom, and returns it. */
    int wrap(int[] cycle) {
        int blossom = unusedRegions.removeLast();
        int largest = cycle[0];
        sizes[blossom] = 0;
        for (int child : cycle) {
            sizes[blossom] += sizes[child];
            largest = sizes[child] > sizes[largest] ? child : largest;
        }
        int handle = handles[largest];
        shiftOfHandle[handle] += radius(largest);
        regionOfHandle[handle] = blossom;
        handles[blossom] = handle;
        children[blossom] = cycle;
        slopes[blossom] = 1;
        radiiAtZero[blossom] = -now;
        for (int child : cycle) {
            if (child != largest) {
                moveArea(child, handle, shiftOfHandle[handles[child]] + radius(child) - shiftOfHandle[handle]);
            }
        }
        for (int child : cycle) {
            if (slopes[child] < 1) {
                scheduleArea(child);
            }
            changeSlope(child, 0);
            parents[child] = blossom;
        }
        return blossom;
    }

    /** Frees the children of a blossom that has vanished. They go on shrinking until told otherwise. */
    void unwrap(int blossom) {
        int handle = handles[blossom];
        long shift = shiftOfHandle[handle];
        for (int child : children[blossom]) {
            if (handles[child] == handle) {
                shiftOfHandle[handle] -= radius(child);
                regionOfHandle[handle] = child;
            } else {
                moveArea(child, handles[child], shift - radius(child) - shiftOfHandle[handles[child]]);
            }
            changeSlope(child, -1);
            parents[child] = NONE;
        }
        slopes[blossom] = 0;
        sizes[blossom] = 0;
        unusedRegions.add(blossom);
    }

    private void moveArea(int region, int handle, long offsetChange) {
        collectArea(region);
        for (int i = 0; i < area.size(); i++) {
            handleOfNode[area.get(i)] = handle;
            offsetOfNode[area.get(i)] += offsetChange;
        }
    }

    /** Visits the nodes inside each ring of positive width, in the regions that have at most so many nodes. */
    void forEachMoat(int largest, Consumer<IntList> visitor) {
        for (int region = 0; region < sizes.length; region++) {
            if (sizes[region] == 0 || sizes[region] > largest) {
                continue;
            }
            area.clear();
            for (int child : children[region]) {
                addArea(child);
            }
            IntList shell = new IntList();
            for (int node = lastClaimed[region]; node != NONE; node = claimedBefore[node]) {
                shell.add(node);
            }
            long inner = 0;
            while (!shell.isEmpty()) {
                if (claimedAtRadius[shell.last()] > inner) {
                    visitor.accept(area);
                    inner = claimedAtRadius[shell.last()];
                }
                area.add(shell.removeLast());
            }
            if (radius(region) > inner) {
                visitor.accept(area);
            }
        }
    }

    /** Returns the outermost region around a terminal. */
    int outermost(int terminal) {
        return regionOfHandle[handleOfNode[terminals[terminal]]];
    }

    int slope(int region) {
        return slopes[region];
    }

    boolean isBlossom(int region) {
        return region >= terminals.length;
    }

    int parent(int region) {
        return parents[region];
    }

    int[] children(int blossom) {
        return children[blossom];
    }
}
