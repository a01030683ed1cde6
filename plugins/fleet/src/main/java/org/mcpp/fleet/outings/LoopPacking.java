package org.mcpp.fleet.outings;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.graph.IntList;
import org.mcpp.graph.Shuffle;
import org.mcpp.model.Network;

/**
 * Regroups closed walks into few compact loops of limited cost, by {@link LoopTrade}s, which cost nothing, and where
 * those are stuck by {@link Spurs} that bring loops together.
 *
 * <p><b>Complexity.</b> Each method takes about one trade for each pair of loops that meet.
 */
final class LoopPacking {
    /** At a hub, only so many of the loops that pass it count as a loop's neighbours. */
    private static final int MOST_LOOPS_AT_JUNCTION = 8;

    private static final int REORDERINGS = 3;

    /** What the whole dispersion of two loops is worth while they are being filled, as a share of the limit. */
    private static final double COMPACTNESS = 0.12;

    /** A spur that saves no loop outright must move this many times its cost in spare length. */
    private static final double GAIN_PER_SPUR = 5;

    private static final int SPURS_TRIED = 4;

    private final double limit;
    private final SplittableRandom random;
    private final LoopTrade trade;
    private final Spurs spurs;
    private final List<@Nullable Loop> loops = new ArrayList<>();

    /** The loops that have passed each junction since the last {@link #reset}. */
    private final @Nullable IntList[] passing;

    LoopPacking(List<Loop> given, long limit, Network network, SplittableRandom random) {
        this.limit = (double) limit;
        this.random = random;
        trade = new LoopTrade(network.junctionCount(), random);
        spurs = new Spurs(network);
        passing = new IntList[network.junctionCount()];
        reset(given);
    }

    List<Loop> loops() {
        return loops.stream().filter(Objects::nonNull).toList();
    }

    private void reset(List<Loop> given) {
        loops.clear();
        Arrays.stream(passing).filter(Objects::nonNull).forEach(IntList::clear);
        for (Loop loop : given) {
            loops.add(null);
            put(loops.size() - 1, loop);
        }
    }

    private void put(int index, Loop loop) {
        loops.set(index, loop.arcs.length == 0 ? null : loop);
        for (int step = 0; step < loop.arcs.length; step++) {
            IntList here = passing[loop.junction(step)];
            if (here == null) {
                here = new IntList();
                passing[loop.junction(step)] = here;
            }
            if (here.isEmpty() || here.last() != index) {
                here.add(index);
            }
        }
    }

    private Loop get(int index) {
        return Objects.requireNonNull(loops.get(index));
    }

    private boolean exists(int index) {
        return loops.get(index) != null;
    }

    /** Returns the loops that may meet one, in random order. */
    private int[] neighbours(int index) {
        Loop loop = get(index);
        IntList found = new IntList();
        boolean[] seen = new boolean[loops.size()];
        seen[index] = true;
        for (int step = 0; step < loop.arcs.length; step++) {
            IntList here = Objects.requireNonNull(passing[loop.junction(step)]);
            int offset = here.size() > MOST_LOOPS_AT_JUNCTION ? random.nextInt(here.size()) : 0;
            for (int i = 0; i < Math.min(here.size(), MOST_LOOPS_AT_JUNCTION); i++) {
                int other = here.get((offset + i) % here.size());
                if (!seen[other] && exists(other)) {
                    seen[other] = true;
                    found.add(other);
                }
            }
        }
        return Shuffle.inPlace(found.toArray(), random);
    }

    /** Cuts each loop that is too long into its cycles. */
    void cutOverlong() {
        reset(loops().stream()
                .flatMap(loop -> (loop.cost() > limit ? loop.cycles() : List.of(loop)).stream())
                .toList());
    }

    /** Merges each loop, the shortest first, with the neighbour that keeps it most compact: Ward's clustering. */
    void mergeShortest() {
        record Entry(int index, Loop loop) {}
        PriorityQueue<Entry> queue = new PriorityQueue<>(
                Comparator.comparingDouble(entry -> entry.loop().cost()));
        IntStream.range(0, loops.size()).filter(this::exists).forEach(i -> queue.add(new Entry(i, get(i))));
        while (!queue.isEmpty()) {
            Entry next = queue.remove();
            if (loops.get(next.index()) == next.loop()) {
                Arrays.stream(neighbours(next.index()))
                        .boxed()
                        .sorted(Comparator.comparingDouble(other -> addedDispersion(next.loop(), get(other))))
                        .filter(other -> absorb(other, get(other), next.index()))
                        .findFirst()
                        .ifPresent(other -> queue.add(new Entry(other, get(other))));
            }
        }
    }

    private static double addedDispersion(Loop a, Loop b) {
        double x = a.total(Loop.MOMENT_X) * b.cost() - b.total(Loop.MOMENT_X) * a.cost();
        double y = a.total(Loop.MOMENT_Y) * b.cost() - b.total(Loop.MOMENT_Y) * a.cost();
        return (x * x + y * y) / Math.max(1, a.cost() * b.cost() * (a.cost() + b.cost()));
    }

    /** Puts a loop merged with a neighbour in the taker's place, if the two meet and fit. */
    private boolean absorb(int taker, Loop loop, int taken) {
        Optional<Loop> merged =
                loop.cost() + get(taken).cost() > limit ? Optional.empty() : trade.merge(loop, get(taken));
        if (merged.isPresent()) {
            put(taker, merged.get());
            loops.set(taken, null);
        }
        return merged.isPresent();
    }

    /** Lets each loop that is too long share its length with its neighbours, and tells whether there was any. */
    boolean shareOverlong() {
        int[] overlong = IntStream.range(0, loops.size())
                .filter(index -> exists(index) && get(index).cost() > limit)
                .toArray();
        for (int index : overlong) {
            for (int other : neighbours(index)) {
                if (exists(index) && exists(other) && get(index).cost() > limit) {
                    swap(index, get(index), other, (own, others) -> -Math.max(own, others), 0);
                }
            }
        }
        return overlong.length > 0;
    }

    /**
     * Drains the spare length of all loops toward a short one, which vanishes once a neighbour can take it in. Each
     * loop, the farthest first, fills itself from the neighbours that are nearer to it.
     *
     * @param dearestSpur the most that one spur may cost
     */
    void drain(double dearestSpur) {
        reset(loops().stream().map(this::reordered).toList());
        int[] order = outwardFromShortLoops();
        boolean[] filled = new boolean[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int index = order[i];
            filled[index] = true;
            for (int other : exists(index) ? neighbours(index) : new int[0]) {
                if (exists(index) && !absorb(index, get(index), other) && !filled[other]) {
                    swap(index, get(index), other, this::fullness, 0);
                }
            }
            if (exists(index) && dearestSpur > 0) {
                fillBySpur(index, dearestSpur, filled);
            }
        }
    }

    private double fullness(double own, double others) {
        return Math.max(own, others) > limit ? Double.NEGATIVE_INFINITY : own;
    }

    private void fillBySpur(int index, double dearestSpur, boolean[] filled) {
        Loop loop = get(index);
        double room = limit - loop.cost();
        int[] tips = spurs.tips(loop, Math.min(dearestSpur, room));
        int cheap = 0;
        for (int tip : tips) {
            int other = anyOtherAt(tip, index);
            if (other >= 0
                    && spurs.cost(tip) + get(other).cost() <= room
                    && absorb(index, spurs.extend(loop, tip), other)) {
                return;
            }
            cheap += (1 + GAIN_PER_SPUR) * spurs.cost(tip) < room ? 1 : 0;
        }
        for (int i = 0; i < Math.min(cheap, SPURS_TRIED); i++) {
            int tip = tips[random.nextInt(cheap)];
            int other = anyOtherAt(tip, index);
            if (other >= 0
                    && !filled[other]
                    && swap(index, spurs.extend(loop, tip), other, this::fullness, GAIN_PER_SPUR * spurs.cost(tip))) {
                return;
            }
        }
    }

    /** Returns one of the loops that may pass a junction, or -1. */
    private int anyOtherAt(int junction, int index) {
        IntList here = passing[junction];
        int other = here == null || here.isEmpty() ? index : here.get(random.nextInt(here.size()));
        return other != index && exists(other) ? other : -1;
    }

    private Loop reordered(Loop given) {
        Loop loop = given;
        for (int i = 0; i < REORDERINGS; i++) {
            loop = loop.reordered(random);
        }
        return loop;
    }

    /** Returns the loops in breadth-first order, beginning anew in each group of loops that meet. */
    private int[] outwardFromShortLoops() {
        double[] keys = random.doubles(loops.size(), 1, 3).toArray();
        boolean[] seen = new boolean[loops.size()];
        IntList order = new IntList();
        for (int root : sorted(IntStream.range(0, seen.length), i -> (long) (keys[i] * get(i).cost()))) {
            int next = order.size();
            if (!seen[root]) {
                seen[root] = true;
                order.add(root);
            }
            for (; next < order.size(); next++) {
                for (int other : neighbours(order.get(next))) {
                    if (!seen[other]) {
                        seen[other] = true;
                        order.add(other);
                    }
                }
            }
        }
        return order.toArray();
    }

    private boolean swap(int index, Loop loop, int other, DoubleBinaryOperator worth, double leastGain) {
        List<Loop> swapped = trade.swap(loop, get(other), worth, COMPACTNESS * limit, leastGain);
        if (!swapped.isEmpty()) {
            put(index, swapped.get(0));
            put(other, swapped.get(1));
        }
        return !swapped.isEmpty();
    }
}
