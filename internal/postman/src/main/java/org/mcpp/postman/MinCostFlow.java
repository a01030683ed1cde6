package org.mcpp.postman;

import org.mcpp.model.Arcs;

/**
 * A cheapest flow in a network whose links have convex costs of up to three linear pieces. A plain arc with a capacity
 * is one such link, and so is a two-way street with its choice of direction and its repeats.
 *
 * <p><b>Contract.</b> Add links and supplies, then solve once. The potentials π prove the result: no unit can be moved
 * from u to v at a cost below π(v) − π(u).
 *
 * <p><b>Complexity.</b> O(m log n) a phase. A phase moves at least one unit, and on street networks a large share of
 * all that is left, since it serves every deficit from its nearest excess at once.
 *
 * <p><b>Source.</b> The primal-dual method, as in Ahuja, Magnanti and Orlin, "Network Flows" (1993), section 9.8.
 */
public final class MinCostFlow {
    /** The slope that closes a side of a link; negated below the link's range. */
    public static final long BARRIER = Long.MAX_VALUE / 2;

    /** A capacity that is never reached. */
    public static final int UNLIMITED = Integer.MAX_VALUE / 2;

    private final int nodeCount;
    private final ConvexLinks links;
    private final int[] excess;
    private long[] potentials;

    /** Starts a network with room for at most {@code linkLimit} links. */
    public MinCostFlow(int nodeCount, int linkLimit) {
        this.nodeCount = nodeCount;
        links = new ConvexLinks(linkLimit);
        excess = new int[nodeCount];
        potentials = new long[nodeCount];
    }

    /** Adds an arc that carries from 0 to {@code capacity} units at a cost each, and returns its index. */
    public int addArc(int from, int to, int capacity, long cost) {
        return capacity >= UNLIMITED
                ? addLink(from, to, 0, 0, -BARRIER, 0, cost)
                : addLink(from, to, 0, capacity, -BARRIER, cost, BARRIER);
    }

    /**
     * Adds a link whose flow may have either sign, and returns its index. Its cost rises by {@code below} a unit up to
     * a flow of {@code low}, by {@code within} up to {@code high}, and by {@code above} from there on. The slopes must
     * not fall.
     */
    public int addLink(int from, int to, int low, int high, long below, long within, long above) {
        return links.add(from, to, low, high, below, within, above);
    }

    /** Has more leave a node than enters it, by this amount; it may be negative. All supplies must add up to zero. */
    public void addSupply(int node, int amount) {
        excess[node] += amount;
    }

    /** Suggests a link's flow. It is kept as far as the starting potentials allow, and so settles ties. */
    public void suggest(int link, int flow) {
        links.flow[link] = flow;
    }

    /**
     * Starts from these potentials in place of zeros. Across each link their rise must lie between its outer slopes.
     */
    public void startFrom(long[] known) {
        potentials = known.clone();
    }

    /** Finds a cheapest flow, and tells whether there is any flow at all. */
    public boolean solve() {
        for (int link = 0; link < links.count; link++) {
            int from = links.tails[Arcs.forward(link)];
            int to = links.tails[Arcs.backward(link)];
            links.settle(link, potentials[to] - potentials[from]);
            excess[from] -= links.flow[link];
            excess[to] += links.flow[link];
        }
        return new PrimalDual(nodeCount, links, excess, potentials).run();
    }

    public int flow(int link) {
        return links.flow[link];
    }

    /** Returns the potentials; the array is not copied. */
    public long[] potentials() {
        return potentials;
    }
}
