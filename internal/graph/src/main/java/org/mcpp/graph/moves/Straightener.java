package org.mcpp.graph.moves;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/**
 * Makes a walk cheaper in turns and easier to follow, by pairing its passes anew at junctions.
 *
 * <p><b>Contract.</b> The walk keeps its ends, its length and the links that it passes. A legal walk stays legal, and
 * an illegal one loses forbidden turns where it can. Between two visits to a junction lies a loop. The search travels
 * such a loop backwards, or cuts it out and splices it in at another junction that it shares with the rest.
 *
 * <p><b>Complexity.</b> Linear in the walk for each change. A cap on all work, linear in the walk, ends the search on
 * very large networks.
 *
 * <p><b>Source.</b> The reversals are the κ-transformations of Kotzig, "Eulerian lines in finite 4-valent graphs and
 * their transformations" (1968).
 */
public final class Straightener {
    private static final int[] LONGEST_LOOPS = {256, 4096, Integer.MAX_VALUE, Integer.MAX_VALUE};
    private static final long BASE_WORK = 30_000_000;
    private static final long WORK_PER_PASS = 500;
    private static final int SPLICES_TRIED = 24;
    private static final int PARTNERS_TRIED = 32;

    private final Problem problem;
    private final Network network;
    private final TurnEffort effort;
    private final boolean[] reversible;

    /** Numbers the junctions of the present walk, so that a short walk in a large network takes little time. */
    private final int[] places;

    private boolean cyclic;

    // A pass keeps its number while it moves. Turn i follows step i.
    private int[] arcs = new int[0];
    private int[] passes = new int[0];
    private int[] steps = new int[0];
    private int[] originalArcs = new int[0];
    private Adjacency passEnds = new Adjacency(0, 0, end -> end);
    private long workLeft;

    /** Prepares for the walks of one problem. Not safe to share between threads. */
    public Straightener(Problem problem) {
        this(problem, new TurnEffort(problem));
    }

    Straightener(Problem problem, TurnEffort effort) {
        this.problem = problem;
        network = problem.network();
        this.effort = effort;
        places = new int[network.junctionCount()];
        reversible = new boolean[network.linkCount()];
        for (int link = 0; link < reversible.length; link++) {
            reversible[link] = network.cost(Arcs.forward(link)) == network.cost(Arcs.backward(link))
                    && !problem.needsBothDirections(link)
                    && problem.canServe(Arcs.forward(link)) == problem.canServe(Arcs.backward(link));
        }
    }

    /**
     * Returns the route of a legal walk. If it is cyclic, it begins at a free turn if it has one. If it is empty, it
     * stands where the problem needs it to.
     */
    public static Route toRoute(Problem problem, int[] walk) {
        if (walk.length == 0) {
            IntStream ends = IntStream.of(problem.start(), problem.end()).filter(end -> end != Problem.ANYWHERE);
            IntStream required =
                    IntStream.range(0, problem.network().junctionCount()).filter(problem::isJunctionRequired);
            return Route.servingFirstPasses(
                    problem, IntStream.concat(ends, required).findFirst().orElse(0), walk);
        }
        int[] rotated = fromFreeTurn(problem, walk);
        return Route.servingFirstPasses(problem, problem.network().tail(rotated[0]), rotated);
    }

    static int[] fromFreeTurn(Problem problem, int[] walk) {
        int count = walk.length;
        int first = 0;
        while (problem.isCyclic()
                && first < count
                && problem.turns().cost(walk[(first + count - 1) % count], walk[first]) != 0) {
            first++;
        }
        int[] rotated = new int[count];
        for (int step = 0; step < count; step++) {
            rotated[step] = walk[(first + step) % count];
        }
        return rotated;
    }

    /** Returns the arcs of the improved walk. */
    public int[] improve(int[] walk, BooleanSupplier stop) {
        cyclic = problem.isCyclic();
        return search(walk, numberJunctions(walk), stop);
    }

    /**
     * Improves a legal walk, or a stretch of one, by a fixed amount of work. A {@link TurnPairing} does most of it, and
     * the search adds the reversals. The result costs no more.
     */
    int[] straighten(int[] walk, boolean isCycle, int rounds) {
        cyclic = isCycle;
        int placeCount = numberJunctions(walk);
        boolean undirected = problem.turns().forbiddenSequences().isEmpty()
                && Arrays.stream(walk).allMatch(arc -> reversible[Arcs.link(arc)]);
        int[] best = walk;
        for (int round = 0; round < rounds; round++) {
            int[] given = best;
            int[] paired = new TurnPairing(
                            effort, given, cyclic, undirected, placeCount, step -> places[network.head(given[step])])
                    .walk();
            int[] searched = search(paired, placeCount, () -> false);
            if (!effort.isEasier(searched, given, cyclic)) {
                searched = search(given, placeCount, () -> false);
            }
            best = effort.isEasier(searched, given, cyclic) ? searched : given;
        }
        return best;
    }

    private int numberJunctions(int[] walk) {
        BitSet touched = new BitSet();
        for (int arc : walk) {
            touched.set(network.tail(arc));
            touched.set(network.head(arc));
        }
        int count = 0;
        for (int junction = touched.nextSetBit(0); junction >= 0; junction = touched.nextSetBit(junction + 1)) {
            places[junction] = count++;
        }
        return count;
    }

    private int[] search(int[] walk, int placeCount, BooleanSupplier stop) {
        originalArcs = walk;
        arcs = walk.clone();
        passes = new int[walk.length];
        Arrays.setAll(passes, step -> step);
        steps = passes.clone();
        passEnds = new Adjacency(placeCount, 2 * walk.length, end -> places[network.head(arcTowards(end))]);
        workLeft = BASE_WORK + WORK_PER_PASS * walk.length;
        for (boolean costOnly : new boolean[] {true, false}) {
            for (int longest : LONGEST_LOOPS) {
                for (int junction = 0; junction < placeCount && workLeft > 0; junction++) {
                    if (junction % 256 == 0 && stop.getAsBoolean()) {
                        return arcs;
                    }
                    improveAt(junction, longest, costOnly);
                }
            }
        }
        return arcs;
    }

    /** A pass has two ends, numbered like arcs. Returns the arc that would arrive at one. */
    private int arcTowards(int end) {
        return originalArcs[end >> 1] ^ (end & 1);
    }

    /** Returns the turn that follows a pass, if the walk now arrives by this end of it; otherwise -1. */
    private int turnAt(int slot) {
        int end = passEnds.item(slot);
        int step = steps[end >> 1];
        return arcs[step] == arcTowards(end) && (cyclic || step < arcs.length - 1) ? step : -1;
    }

    private int after(int turn) {
        return arcs[turn + 1 == arcs.length ? 0 : turn + 1];
    }

    private void improveAt(int junction, int longest, boolean costOnly) {
        int end = passEnds.end(junction);
        for (int slot = passEnds.start(junction); slot < end; slot++) {
            int first = turnAt(slot);
            for (int other = slot + 1; first >= 0 && other < Math.min(end, slot + PARTNERS_TRIED); other++) {
                int second = turnAt(other);
                if (second >= 0 && Math.abs(first - second) <= longest && workLeft > 0) {
                    improveLoop(Math.min(first, second), Math.max(first, second), costOnly);
                    first = turnAt(slot);
                }
            }
        }
    }

    /** Tries the loop of the steps after turn i, up to turn j. */
    private void improveLoop(int i, int j, boolean costOnly) {
        long present = effort.ofPresent(arcs[i], after(i)) + effort.ofPresent(arcs[j], after(j));
        long gain =
                present - effort.ofNew(arcs[i], Arcs.reverse(arcs[j])) - effort.ofNew(Arcs.reverse(after(i)), after(j));
        if ((costOnly ? TurnEffort.savesCost(gain) : gain > 0) && gain > riseOfReversing(i + 1, j, -1)) {
            reverse(i + 1, j, true);
            return;
        }
        gain = present - effort.ofNew(arcs[i], after(j)) - effort.ofNew(arcs[j], after(i));
        if (costOnly ? TurnEffort.savesCost(gain) : gain > 0) {
            int tries = costOnly ? j - i : Math.min(j - i, SPLICES_TRIED);
            boolean mayReverse = true;
            for (int tried = 0; tried < tries; tried++) {
                Splice outcome = splice(i, j, tried % 2 == 0 ? j - tried / 2 : i + 1 + tried / 2, gain, mayReverse);
                if (outcome == Splice.DONE) {
                    return;
                }
                mayReverse = outcome == Splice.NO_GAIN;
            }
        }
    }

    private enum Splice {
        DONE,
        NO_GAIN,
        NOT_REVERSIBLE
    }

    /** Tries to open the loop at its turn k, and splice it in at a turn of the rest. */
    private Splice splice(int i, int j, int k, long gain, boolean mayReverse) {
        int in = arcs[k];
        int out = k == j ? after(i) : after(k);
        long opened = gain + (k == j ? effort.ofNew(in, out) : effort.ofPresent(in, out));
        boolean backwards = mayReverse;
        int place = places[network.head(in)];
        int start = passEnds.start(place);
        for (int slot = start; slot < Math.min(passEnds.end(place), start + PARTNERS_TRIED); slot++) {
            int l = turnAt(slot);
            workLeft--;
            if (l < 0 || (l > i && l <= j)) {
                continue;
            }
            int next = l == i ? after(j) : after(l);
            long freed = opened + (l == i ? effort.ofNew(arcs[l], next) : effort.ofPresent(arcs[l], next));
            if (freed > effort.ofNew(arcs[l], out) + effort.ofNew(in, next)) {
                move(i, j, k, l);
                return Splice.DONE;
            }
            freed -= effort.ofNew(arcs[l], Arcs.reverse(in)) + effort.ofNew(Arcs.reverse(out), next);
            if (backwards && freed > 0) {
                long closing = k == j ? 0 : effort.ofReversing(arcs[j], after(i));
                backwards = freed - closing > riseOfReversing(i + 1, j, k);
                if (backwards) {
                    int first = move(i, j, k, l);
                    reverse(first, first + j - i - 1, true);
                    return Splice.DONE;
                }
            }
        }
        return backwards ? Splice.NO_GAIN : Splice.NOT_REVERSIBLE;
    }

    private long riseOfReversing(int first, int last, int skippedTurn) {
        long rise = 0;
        for (int step = first; step <= last; step++) {
            workLeft--;
            if (!reversible[Arcs.link(arcs[step])] || TurnEffort.isHopeless(rise)) {
                return Long.MAX_VALUE;
            }
            rise += step == last || step == skippedTurn ? 0 : effort.ofReversing(arcs[step], arcs[step + 1]);
        }
        return rise;
    }

    /** Has the loop begin after its turn k and follow turn l. Returns its new first step. */
    private int move(int i, int j, int k, int l) {
        exchange(i + 1, k, j);
        if (l <= i) {
            exchange(l + 1, i, j);
            return l + 1;
        }
        exchange(i + 1, j, l);
        return l - (j - i) + 1;
    }

    /** Swaps the steps from first to middle with those after middle, up to last. */
    private void exchange(int first, int middle, int last) {
        if (first <= middle && middle < last) {
            reverse(first, middle, false);
            reverse(middle + 1, last, false);
            reverse(first, last, false);
        }
    }

    private void reverse(int first, int last, boolean turnArcsRound) {
        int flip = turnArcsRound ? 1 : 0;
        for (int left = first, right = last; left <= right; left++, right--) {
            int arc = arcs[left];
            int pass = passes[left];
            arcs[left] = arcs[right] ^ flip;
            passes[left] = passes[right];
            steps[passes[left]] = left;
            arcs[right] = arc ^ flip;
            passes[right] = pass;
            steps[pass] = right;
        }
        workLeft -= (last - first) / 4;
    }
}
