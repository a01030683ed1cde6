package org.mcpp.graph.moves;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Schedule;
import org.mcpp.model.Solution;
import org.mcpp.model.Timing;
import org.mcpp.search.Workers;

/**
 * Makes every route of a plan easier to follow, within its priorities, time windows, refills and shift.
 *
 * <p><b>Contract.</b> Each route keeps its vehicle, its passes and the work of each trip between refills. It costs no
 * more, and where time counts it finishes no class or trip later. The result does not depend on the clock. The {@link
 * Straightener} works on one class of one trip at a time. A stretch that would then miss a window or end later is cut
 * into shorter ones.
 *
 * <p><b>Complexity.</b> That of the {@code Straightener}, times the logarithm of a route's length where time counts.
 */
public final class PlanStraightener {
    private static final int PARTS_OF_A_LATE_STRETCH = 4;
    private static final int SHORTEST_STRETCH = 6;
    private static final long NANOS_PER_LINK = 12_000;
    /** A second round gains little, and on a longer plan it would take more than the time kept for it. */
    private static final long MOST_STEPS_FOR_TWO_ROUNDS = 200_000;

    private static final Set<Feature> TIMED = EnumSet.of(Feature.PRIORITIES, Feature.TIME_WINDOWS, Feature.MAX_TIME);

    private final Problem problem;
    private final Network network;
    private final Straightener straightener;
    private final boolean timeCounts;
    private final int rounds;

    private PlanStraightener(Problem problem, TurnEffort effort, int rounds) {
        this.rounds = rounds;
        this.problem = problem;
        network = problem.network();
        straightener = new Straightener(problem, effort);
        timeCounts = !Collections.disjoint(problem.features(), TIMED);
    }

    /** Returns the straightened routes, in the same order. */
    public static Solution straighten(Solution solution, int threads) {
        Problem problem = solution.problem();
        TurnEffort effort = new TurnEffort(problem);
        Route[] routes = solution.routes().toArray(Route[]::new);
        int rounds = Arrays.stream(routes).mapToLong(Route::size).sum() > MOST_STEPS_FOR_TWO_ROUNDS ? 1 : 2;
        AtomicInteger taken = new AtomicInteger();
        Workers.run(Math.max(1, Math.min(threads, routes.length)), () -> {
            PlanStraightener own = new PlanStraightener(problem, effort, rounds);
            for (int i = taken.getAndIncrement(); i < routes.length; i = taken.getAndIncrement()) {
                routes[i] = routes[i].size() == 0 ? routes[i] : own.new Stretches(routes[i]).straighten();
            }
        });
        return Solution.of(problem, List.of(routes));
    }

    /** Returns about how long that takes for a network's plans, so that a search can end in time for it. */
    public static Duration timeFor(Network network) {
        return Duration.ofNanos(NANOS_PER_LINK * network.linkCount());
    }

    /** Returns the same number for all the arcs that do the same work, and a negative one for those that do none. */
    private int workOf(int arc) {
        if (!problem.canServe(arc)) {
            return -1;
        }
        return problem.needsBothDirections(Arcs.link(arc)) ? arc : Arcs.forward(Arcs.link(arc));
    }

    /** One route while it changes. A stretch keeps its first and last step, so stretches may share those. */
    private final class Stretches {
        private final Route given;
        private final Schedule schedule;
        private final int[] arcs;
        private final BitSet serving;
        private final BitSet servingJunction;
        private final BitSet refills;

        Stretches(Route given) {
            this.given = given;
            schedule = Schedule.of(problem, given);
            arcs = given.arcs();
            serving = steps(given::serves);
            servingJunction = steps(given::servesJunction);
            refills = steps(given::refills);
        }

        private BitSet steps(IntPredicate wanted) {
            BitSet steps = new BitSet();
            IntStream.range(0, given.size()).filter(wanted).forEach(steps::set);
            return steps;
        }

        Route straighten() {
            boolean servesStart = given.servesStart();
            if (mayBeginAnywhere()) {
                if (servesStart) {
                    servingJunction.set(arcs.length - 1);
                    servesStart = false;
                }
                replace(-1, Straightener.fromFreeTurn(problem, straightener.straighten(arcs, true, rounds)));
            } else {
                int from = 0;
                for (int to : stretchEnds().stream().toArray()) {
                    straighten(from, to);
                    from = to;
                }
            }
            return Route.of(network.tail(arcs[0]), arcs, serving)
                    .withVehicle(given.vehicle())
                    .withRefills(refills)
                    .withJunctionsServed(servingJunction, servesStart);
        }

        private boolean mayBeginAnywhere() {
            return problem.isCyclic()
                    && problem.vehicles().get(given.vehicle()).start() == Problem.ANYWHERE
                    && problem.vehicles().get(given.vehicle()).end() == Problem.ANYWHERE
                    && refills.isEmpty()
                    && !problem.features().contains(Feature.PRIORITIES)
                    && !problem.features().contains(Feature.TIME_WINDOWS);
        }

        /** Returns the last step of the route, of each trip, and of the work of each class. */
        private BitSet stretchEnds() {
            BitSet ends = (BitSet) refills.clone();
            ends.set(arcs.length - 1);
            if (problem.features().contains(Feature.PRIORITIES)) {
                Map<Integer, Integer> classEnds = new HashMap<>();
                serving.stream().forEach(step -> classEnds.put(problem.priority(Arcs.link(arcs[step])), step));
                classEnds.values().forEach(ends::set);
            }
            return ends;
        }

        /** The first step keeps its work, since that may be of an earlier class or trip. */
        private void straighten(int from, int to) {
            int[] walk = straightener.straighten(Arrays.copyOfRange(arcs, from, to + 1), false, rounds);
            if (!replace(from, Arrays.copyOfRange(walk, 1, walk.length))) {
                int length = Math.max(SHORTEST_STRETCH, (to - from) / PARTS_OF_A_LATE_STRETCH + 1);
                for (int first = from; length < to - from && first < to; first += length) {
                    straighten(first, Math.min(to, first + length));
                }
            }
        }

        /** Puts a walk in the place of the steps after one, unless that is late. Work is done at the first chance. */
        private boolean replace(int after, int[] walk) {
            Map<Integer, Integer> due = new HashMap<>();
            Map<Integer, Integer> chances = new HashMap<>();
            Set<Integer> junctions = new HashSet<>();
            for (int i = 0, step = after + 1; i < walk.length; i++, step++) {
                due.merge(workOf(arcs[step]), serving.get(step) ? 1 : 0, Integer::sum);
                chances.merge(workOf(walk[i]), 1, Integer::sum);
                if (servingJunction.get(step)) {
                    junctions.add(network.head(arcs[step]));
                }
            }
            Timing timing = problem.timing();
            BitSet serves = new BitSet();
            long now = after < 0 ? 0 : schedule.end(after) + (refills.get(after) ? timing.refillTime() : 0);
            boolean late = false;
            for (int i = 0; i < walk.length; i++) {
                int link = Arcs.link(walk[i]);
                int passes = due.getOrDefault(workOf(walk[i]), 0);
                int laterChances = chances.merge(workOf(walk[i]), -1, Integer::sum);
                if (passes > laterChances || (passes > 0 && now >= timing.earliest(link))) {
                    due.put(workOf(walk[i]), passes - 1);
                    serves.set(i);
                    now = Math.max(now, timing.earliest(link));
                    late |= now > timing.latest(link);
                }
                now += serves.get(i) ? timing.serviceTime(walk[i]) : timing.time(walk[i]);
            }
            if (timeCounts && (late || now > schedule.end(after + walk.length))) {
                return false;
            }
            for (int i = 0, step = after + 1; i < walk.length; i++, step++) {
                arcs[step] = walk[i];
                serving.set(step, serves.get(i));
                servingJunction.set(step, junctions.remove(network.head(walk[i])));
            }
            return true;
        }
    }
}
