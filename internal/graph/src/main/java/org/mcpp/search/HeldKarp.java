package org.mcpp.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import org.mcpp.graph.IntList;

/**
 * The cheapest sequence of visits for every subset of a few tasks, by dynamic programming over the tasks done and the
 * last visit. For one thread.
 *
 * <p><b>Contract.</b> A sequence makes one visit for each task of its subset. Where time matters, a state keeps every
 * label that no other beats in cost, time and load. For cycles, search once from each visit that may come first.
 *
 * <p><b>Complexity.</b> O(2<sup>t</sup> v<sup>2</sup>) time and O(2<sup>t</sup> v) space for t tasks and v visits,
 * times the labels of a state.
 *
 * <p><b>Source.</b> Held and Karp, "A dynamic programming approach to sequencing problems", Journal of SIAM 10 (1962).
 */
public final class HeldKarp {
    /** The cost or time of what cannot be done. */
    public static final long INFEASIBLE = Long.MAX_VALUE;

    /** What comes before the first visit. */
    public static final int START = -1;

    private static final int NONE = -1;

    /** The ways to do the tasks, and the legs between them. */
    public interface Visits {
        /** Returns the cost of a leg and of the visit that it leads to, or {@link #INFEASIBLE}. */
        long cost(int from, int to, int leg);

        /** Returns how many legs, such as a cheap and a fast one, lead from a visit or {@link #START} to another. */
        default int legCount(int from, int to) {
            return 1;
        }

        /** Returns when a visit ends if its leg begins at some time, or {@link #INFEASIBLE}. Asked only if timed. */
        default long endTime(int from, int to, int leg, long time) {
            return time;
        }

        /** Returns the load after a visit, given that before its leg, or {@link #INFEASIBLE}. Asked only if timed. */
        default long endLoad(int from, int to, int leg, long load) {
            return load;
        }

        /** Returns the most that a sequence may have cost by the end of a visit. */
        default long costLimit(int visit) {
            return INFEASIBLE - 1;
        }
    }

    /** The way from a sequence's last visit to its end. */
    @FunctionalInterface
    public interface Closing {
        /** Returns what it costs to end after a visit that is over at some time, or {@link #INFEASIBLE}. */
        long cost(int last, long time);
    }

    /** Visits in order, and the leg that leads to each. */
    public record Sequence(long cost, IntList visits, IntList legs) {}

    private final Visits visits;
    private final int[] bits;
    private final int stateCount;
    private final boolean timed;

    // A state's first label has the state's number. Any others follow all of those, linked as its rivals.
    private long[] costs;
    private int[] parents;
    private long[] times;
    private long[] loads;
    private int[] rivals;
    private int[] legs;
    private final IntList statesOfRivals = new IntList();
    private long effort;

    /**
     * Prepares the search.
     *
     * @param taskOfVisit each visit's task; a negative one marks a visit that can only come first, and does no task
     * @param timed whether time or load matters, or a pair of visits has more legs than one
     */
    public HeldKarp(int taskCount, int[] taskOfVisit, Visits visits, boolean timed) {
        this.visits = visits;
        this.timed = timed;
        bits = Arrays.stream(taskOfVisit).map(task -> task < 0 ? 0 : 1 << task).toArray();
        stateCount = bits.length << taskCount;
        costs = new long[stateCount];
        parents = new int[stateCount];
        times = new long[timed ? stateCount : 0];
        loads = new long[times.length];
        rivals = new int[times.length];
        legs = new int[times.length];
    }

    /**
     * Finds the sequences anew, and tells whether it was let finish.
     *
     * @param mayGoOn is asked now and then, with the number of steps that all searches so far have taken
     */
    public boolean search(IntPredicate mayBeFirst, LongPredicate mayGoOn) {
        Arrays.fill(costs, INFEASIBLE);
        Arrays.fill(rivals, NONE);
        statesOfRivals.clear();
        for (int visit = 0; visit < bits.length; visit++) {
            if (mayBeFirst.test(visit)) {
                extend(NONE, START, visit, bits[visit]);
            }
        }
        for (int done = 0; done * bits.length < stateCount; done++) {
            if (done % 64 == 0 && !mayGoOn.test(effort)) {
                return false;
            }
            for (int from = 0; from < bits.length; from++) {
                for (int label = done * bits.length + from; label != NONE; label = rival(label)) {
                    for (int to = 0; to < bits.length && costs[label] != INFEASIBLE; to++) {
                        if ((done | bits[to]) != done) {
                            extend(label, from, to, done | bits[to]);
                        }
                    }
                }
            }
        }
        return true;
    }

    private int rival(int label) {
        return timed ? rivals[label] : NONE;
    }

    private void extend(int parent, int from, int to, int done) {
        int state = done * bits.length + to;
        for (int leg = visits.legCount(from, to) - 1; leg >= 0; leg--) {
            effort++;
            long step = visits.cost(from, to, leg);
            long cost = step == INFEASIBLE || parent == NONE ? step : costs[parent] + step;
            if (cost > visits.costLimit(to)) {
                continue;
            }
            if (timed) {
                long time = visits.endTime(from, to, leg, parent == NONE ? 0 : times[parent]);
                long load = visits.endLoad(from, to, leg, parent == NONE ? 0 : loads[parent]);
                if (time != INFEASIBLE && load != INFEASIBLE) {
                    keepIfEfficient(state, cost, time, load, parent, leg);
                }
            } else if (cost < costs[state]) {
                costs[state] = cost;
                parents[state] = parent;
            }
        }
    }

    /** No label of this state has been extended yet, so a beaten one can be overwritten. */
    private void keepIfEfficient(int state, long cost, long time, long load, int parent, int leg) {
        int free = NONE;
        for (int label = state; label != NONE; label = rivals[label]) {
            effort++;
            if (costs[label] <= cost && times[label] <= time && loads[label] <= load) {
                return;
            }
            if (costs[label] == INFEASIBLE || (cost <= costs[label] && time <= times[label] && load <= loads[label])) {
                costs[label] = INFEASIBLE;
                free = label;
            }
        }
        int label = free == NONE ? addRival(state) : free;
        costs[label] = cost;
        times[label] = time;
        loads[label] = load;
        parents[label] = parent;
        legs[label] = leg;
    }

    private int addRival(int state) {
        int label = stateCount + statesOfRivals.size();
        if (label == costs.length) {
            int size = label + label / 2 + 1;
            costs = Arrays.copyOf(costs, size);
            parents = Arrays.copyOf(parents, size);
            times = Arrays.copyOf(times, size);
            loads = Arrays.copyOf(loads, size);
            rivals = Arrays.copyOf(rivals, size);
            legs = Arrays.copyOf(legs, size);
        }
        statesOfRivals.add(state);
        rivals[label] = rivals[state];
        rivals[state] = label;
        return label;
    }

    /** Returns the last search's cheapest sequence for the tasks whose bits are set, if it costs less than a limit. */
    public Optional<Sequence> cheapest(int subset, Closing end, long limit) {
        int best = NONE;
        long least = limit;
        for (int last = 0; last < bits.length; last++) {
            for (int label = subset * bits.length + last; label != NONE; label = rival(label)) {
                long closing = costs[label] == INFEASIBLE ? INFEASIBLE : end.cost(last, timed ? times[label] : 0);
                if (closing != INFEASIBLE && costs[label] + closing < least) {
                    least = costs[label] + closing;
                    best = label;
                }
            }
        }
        return best == NONE ? Optional.empty() : Optional.of(sequenceTo(best, least));
    }

    /**
     * Returns the cheapest cycle that does every task and begins with one of some visits, where time does not matter.
     * The first visit is paid for by the leg that closes the cycle. It is absent if there is none or if told to stop.
     */
    public Optional<Sequence> cheapestCycle(int[] firsts, BooleanSupplier stop) {
        Optional<Sequence> best = Optional.empty();
        for (int first : firsts) {
            if (!search(visit -> visit == first, steps -> !stop.getAsBoolean())) {
                return Optional.empty();
            }
            long limit = best.map(Sequence::cost).orElse(INFEASIBLE);
            Optional<Sequence> found =
                    cheapest(stateCount / bits.length - 1, (last, time) -> visits.cost(last, first, 0), limit);
            best = found.isPresent() ? found : best;
        }
        return best;
    }

    private Sequence sequenceTo(int last, long cost) {
        Sequence sequence = new Sequence(cost, new IntList(), new IntList());
        for (int label = last; label != NONE; label = parents[label]) {
            sequence.visits().add((label < stateCount ? label : statesOfRivals.get(label - stateCount)) % bits.length);
            sequence.legs().add(timed ? legs[label] : 0);
        }
        sequence.visits().reverse();
        sequence.legs().reverse();
        return sequence;
    }
}
