package org.mcpp.postman;

import org.mcpp.model.Arcs;

/** The links of a {@link MinCostFlow} with their flows. An arc is a link with a direction, as in {@link Arcs}. */
final class ConvexLinks {
    final int[] tails;
    final int[] flow;
    int count;

    private final int[] lows;
    private final int[] highs;
    private final long[] slopes;

    ConvexLinks(int limit) {
        tails = new int[2 * limit];
        flow = new int[limit];
        lows = new int[limit];
        highs = new int[limit];
        slopes = new long[3 * limit];
    }

    int add(int from, int to, int low, int high, long below, long within, long above) {
        tails[Arcs.forward(count)] = from;
        tails[Arcs.backward(count)] = to;
        lows[count] = low;
        highs[count] = high;
        slopes[3 * count] = below;
        slopes[3 * count + 1] = within;
        slopes[3 * count + 2] = above;
        return count++;
    }

    /** Moves a link's flow to the nearest value that is cheapest when each unit earns {@code rise}. */
    void settle(int link, long rise) {
        long below = slopes[3 * link];
        long within = slopes[3 * link + 1];
        long above = slopes[3 * link + 2];
        if (rise < below || rise > above) {
            throw new IllegalArgumentException("The potentials make endless flow pay on link " + link);
        }
        if (rise > below) {
            flow[link] = Math.max(flow[link], rise <= within ? lows[link] : highs[link]);
        }
        if (rise < above) {
            flow[link] = Math.min(flow[link], rise >= within ? highs[link] : lows[link]);
        }
    }

    /** Returns the cost of one more unit along an arc, or {@link MinCostFlow#BARRIER}. */
    long marginalCost(int arc) {
        int link = Arcs.link(arc);
        int now = flow[link];
        if (Arcs.isForward(arc)) {
            return slopes[3 * link + (now < lows[link] ? 0 : now < highs[link] ? 1 : 2)];
        }
        return -slopes[3 * link + (now > highs[link] ? 2 : now > lows[link] ? 1 : 0)];
    }

    /** Returns how many units an arc takes at its marginal cost. */
    int room(int arc) {
        int link = Arcs.link(arc);
        int now = flow[link];
        if (Arcs.isForward(arc)) {
            return now < lows[link] ? lows[link] - now : now < highs[link] ? highs[link] - now : MinCostFlow.UNLIMITED;
        }
        return now > highs[link] ? now - highs[link] : now > lows[link] ? now - lows[link] : MinCostFlow.UNLIMITED;
    }

    void push(int arc, int amount) {
        flow[Arcs.link(arc)] += Arcs.isForward(arc) ? amount : -amount;
    }
}
