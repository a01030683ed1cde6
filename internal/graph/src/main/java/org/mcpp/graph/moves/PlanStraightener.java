package org.mcpp.graph.moves;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Schedule;
import org.mcpp.model.Solution;
import org.mcpp.model.Timing;

/**
 * Makes every route of a plan easier to follow, within its priorities and time windows.
 *
 * <p><b>Contract.</b> Each route keeps its passes and its work, costs no more, and finishes no class later. The result
 * does not depend on the clock. The {@link Straightener} works on one class of one route at a time. A stretch that
 * would then miss a window or end later is cut into shorter ones.
 *
 * <p><b>Complexity.</b> That of the {@code Straightener}, times the logarithm of a route's length under windows.
 */
public final class PlanStraightener {
    private static final int PARTS_OF_A_LATE_STRETCH = 4;
    private static final int SHORTEST_STRETCH = 6;

    private final Problem problem;
    private final Straightener straightener;
    private final Tasks tasks;
    private final boolean hasWindows;
    private final boolean hasPriorities;

    private PlanStraightener(Problem problem) {
        this.problem = problem;
        straightener = new Straightener(problem);
        tasks = Tasks.of(problem);
        hasWindows = problem.features().contains(Feature.TIME_WINDOWS);
        hasPriorities = problem.features().contains(Feature.PRIORITIES);
    }

    /** Returns the straightened routes, in the same order. */
    public static Solution straighten(Solution solution) {
        PlanStraightener all = new PlanStraightener(solution.problem());
        return Solution.of(
                solution.problem(),
                solution.routes().stream()
                        .map(route -> route.size() == 0 ? route : all.new Stretches(route).straighten())
                        .toList());
    }

    /** One route while it changes. A stretch keeps its first and last step, so stretches may share those. */
    private final class Stretches {
        private final Route given;
        private final Schedule schedule;
        private final int[] arcs;
        private final BitSet serving = new BitSet();

        Stretches(Route given) {
            this.given = given;
            schedule = Schedule.of(problem, given);
            arcs = given.arcs();
            for (int step = 0; step < arcs.length; step++) {
                serving.set(step, given.serves(step));
            }
        }

        Route straighten() {
            if (problem.isCyclic() && !hasPriorities && !hasWindows) {
                replace(0, Straightener.fromFreeTurn(problem, straightener.straighten(arcs, true)));
            } else {
                int from = 0;
                for (int to : classEnds()) {
                    straighten(from, to);
                    from = to;
                }
                straighten(from, arcs.length - 1);
            }
            return Route.of(problem.network().tail(arcs[0]), arcs, serving);
        }

        /** Returns the last step that serves each class, in order. */
        private Collection<Integer> classEnds() {
            Map<Integer, Integer> ends = new TreeMap<>();
            for (int step = 0; hasPriorities && step < given.size(); step++) {
                if (given.serves(step)) {
                    ends.put(problem.priority(Arcs.link(given.arc(step))), step);
                }
            }
            return ends.values();
        }

        private void straighten(int from, int to) {
            if (!replace(from, straightener.straighten(Arrays.copyOfRange(arcs, from, to + 1), false))) {
                int length = Math.max(SHORTEST_STRETCH, (to - from) / PARTS_OF_A_LATE_STRETCH + 1);
                for (int first = from; length < to - from && first < to; first += length) {
                    straighten(first, Math.min(to, first + length));
                }
            }
        }

        /** Puts a walk in the place of a stretch unless that is late, and serves each link at the first chance. */
        private boolean replace(int from, int[] walk) {
            // The first step's work stays, since it may be of an earlier class. Only a cycle gets another first step.
            int kept = walk[0] == arcs[from] ? 1 : 0;
            Map<Integer, Integer> lastChances = new HashMap<>();
            for (int i = kept; i < walk.length; i++) {
                if (serving.get(from + i)) {
                    lastChances.put(tasks.ofArc(arcs[from + i]), i);
                }
            }
            for (int i = kept; i < walk.length; i++) {
                lastChances.replace(tasks.ofArc(walk[i]), i);
            }
            Timing timing = problem.timing();
            BitSet serves = new BitSet();
            long now = schedule.end(from);
            boolean late = false;
            for (int i = kept; i < walk.length; i++) {
                int link = Arcs.link(walk[i]);
                Integer lastChance = lastChances.get(tasks.ofArc(walk[i]));
                if (lastChance != null && (lastChance == i || now >= timing.earliest(link))) {
                    lastChances.remove(tasks.ofArc(walk[i]));
                    serves.set(i);
                    now = Math.max(now, timing.earliest(link));
                    late |= now > timing.latest(link);
                }
                now += timing.time(walk[i]);
            }
            if ((hasWindows || hasPriorities) && (late || now > schedule.end(from + walk.length - 1))) {
                return false;
            }
            for (int i = kept; i < walk.length; i++) {
                arcs[from + i] = walk[i];
                serving.set(from + i, serves.get(i));
            }
            return true;
        }
    }
}
