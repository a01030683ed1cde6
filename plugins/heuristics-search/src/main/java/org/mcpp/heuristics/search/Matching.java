package org.mcpp.heuristics.search;

import java.util.Arrays;

/**
 * A cheapest matching of origins to targets that stays cheapest as pairs are added. Each target has a numbered slot and
 * a price, such that every origin is matched where its cost less the price is least.
 *
 * <p><b>Complexity.</b> Adding an origin takes O(m<sup>2</sup>) for m slots at worst, and a few times m as a rule.
 *
 * <p><b>Source.</b> Jonker and Volgenant, "A shortest augmenting path algorithm for dense and sparse linear assignment
 * problems", Computing 38 (1987).
 */
final class Matching {
    static final int NONE = -1;
    static final long TOO_DEAR = Long.MAX_VALUE;

    private final SmallGtsp gtsp;
    private final boolean loopsAllowed;
    private final int[] origins;
    private final int[] targets;
    private final long[] prices;
    private final int[] savedOrigins;
    private final long[] savedPrices;
    private final long[] distances;
    private final int[] via;
    private final int[] order;
    private int size;
    private int savedSize;

    Matching(SmallGtsp gtsp, int capacity, boolean loopsAllowed) {
        this.gtsp = gtsp;
        this.loopsAllowed = loopsAllowed;
        origins = new int[capacity];
        targets = new int[capacity];
        prices = new long[capacity];
        savedOrigins = new int[capacity];
        savedPrices = new long[capacity];
        distances = new long[capacity];
        via = new int[capacity];
        order = new int[capacity];
    }

    int size() {
        return size;
    }

    int origin(int slot) {
        return origins[slot];
    }

    int target(int slot) {
        return targets[slot];
    }

    /** Adds a target with an origin or {@link #NONE}, at a price that keeps every origin where it is. */
    void addTarget(int target, int origin, long price) {
        targets[size] = target;
        origins[size] = origin;
        prices[size++] = price;
    }

    /** Returns the highest price of a new target that keeps every origin where it is, up to a limit. */
    long priceFor(int target, long limit) {
        long price = limit;
        for (int slot = 0; slot < size; slot++) {
            int origin = origins[slot];
            price = Math.min(price, gtsp.cost(origin, target) - gtsp.cost(origin, targets[slot]) + prices[slot]);
        }
        return price;
    }

    /**
     * Matches a new origin, moving others along until a free target is filled.
     *
     * @return the added cost less that target's price or, with nothing changed, {@link #TOO_DEAR} from the limit up
     */
    long addOrigin(int newcomer, long limit) {
        Arrays.fill(distances, 0, size, TOO_DEAR);
        for (int slot = 0; slot < size; slot++) {
            order[slot] = slot;
        }
        int open = size;
        int reached = NONE;
        do {
            int nearest = relax(reached == NONE ? newcomer : origins[reached], reached, open);
            reached = order[nearest];
            order[nearest] = order[--open];
            order[open] = reached;
            if (distances[reached] >= limit) {
                return TOO_DEAR;
            }
        } while (origins[reached] != NONE);
        for (int i = open + 1; i < size; i++) {
            prices[order[i]] += distances[order[i]] - distances[reached];
        }
        for (int slot = reached; slot != NONE; slot = via[slot]) {
            origins[slot] = via[slot] == NONE ? newcomer : origins[via[slot]];
        }
        return distances[reached];
    }

    /** Offers an origin to each open slot, and returns the place of the nearest in the order; a free one on a tie. */
    private int relax(int origin, int from, int open) {
        long base = from == NONE ? 0 : distances[from] - gtsp.cost(origin, targets[from]) + prices[from];
        int banned = loopsAllowed ? NONE : origin;
        int nearest = 0;
        long least = TOO_DEAR;
        for (int i = 0; i < open; i++) {
            int slot = order[i];
            long through = base + gtsp.cost(origin, targets[slot]) - prices[slot];
            if (through < distances[slot] && targets[slot] != banned) {
                distances[slot] = through;
                via[slot] = from;
            }
            if (distances[slot] <= least && (distances[slot] < least || origins[slot] == NONE)) {
                least = distances[slot];
                nearest = i;
            }
        }
        return nearest;
    }

    /** Removes a pair, and gives its slot to the last. */
    void remove(int slot) {
        size--;
        origins[slot] = origins[size];
        targets[slot] = targets[size];
        prices[slot] = prices[size];
    }

    void save() {
        savedSize = size;
        System.arraycopy(origins, 0, savedOrigins, 0, size);
        System.arraycopy(prices, 0, savedPrices, 0, size);
    }

    /** Undoes all additions since {@link #save}. */
    void restore() {
        size = savedSize;
        System.arraycopy(savedOrigins, 0, origins, 0, size);
        System.arraycopy(savedPrices, 0, prices, 0, size);
    }
}
