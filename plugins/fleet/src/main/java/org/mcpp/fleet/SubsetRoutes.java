package org.mcpp.fleet;

import static org.mcpp.fleet.Ways.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.Route;

/**
 * The cheapest legal route for every subset of a few tasks, by dynamic programming over the tasks done and the last
 * visit. Under windows it keeps every trade of cost against time, in the legs too.
 *
 * <p><b>Complexity.</b> O(2<sup>n</sup> v<sup>2</sup>) for n tasks and v visits, v times that for cycles, and more
 * under windows. It gives up after a fixed amount of work.
 *
 * <p><b>Source.</b> Held and Karp, "A dynamic programming approach to sequencing problems", J. SIAM 10 (1962).
 */
final class SubsetRoutes {
    private static final int MOST_TASKS = 14;
    private static final long MOST_EFFORT = 40_000_000;

    /** A step of a search through the streets takes about as long as this many steps here. */
    private static final int EFFORT_OF_PATH = 40;

    /** The cost of the cheapest route that does just the tasks whose bits are set, or {@link Ways#NONE}. */
    final long[] costs;

    private final Work work;
    private final Visit[] visits;

    /** The efficient paths from each visit, and last from the start, to each visit. */
    private final Path[][][] legs;

    private final @Nullable Label[] bestLabels;
    private long effort;

    /** A partial route. Those with the same tasks and last visit form a list. */
    private static final class Label {
        final int visit;
        final long cost;
        final long departure;
        final Path leg;
        final @Nullable Label before;

        @Nullable
        Label rival;

        Label(int visit, long cost, long departure, Path leg, @Nullable Label before) {
            this.visit = visit;
            this.cost = cost;
            this.departure = departure;
            this.leg = leg;
            this.before = before;
        }
    }

    private SubsetRoutes(Work work, Visit[] visits) {
        this.work = work;
        this.visits = visits;
        legs = new Path[visits.length + 1][][];
        costs = new long[1 << work.taskCount];
        bestLabels = new Label[costs.length];
        Arrays.fill(costs, NONE);
        costs[0] = work.idleCost();
    }

    /** Returns the routes, or nothing if that would take more than a moment. */
    static Optional<SubsetRoutes> of(Work work) {
        // Under windows each possible visit has a hurried form. Here the legs choose the pace, so that one will do.
        Visit[] visits = Arrays.stream(work.visits, 0, work.start)
                .filter(visit -> visit.hurried() == work.timed)
                .toArray(Visit[]::new);
        double steps = Math.pow(2, work.taskCount - 2) * Math.pow(visits.length, work.cyclic ? 3 : 2);
        double paths = (double) EFFORT_OF_PATH * visits.length * work.ways.arcs.length;
        if (work.taskCount > MOST_TASKS || paths + steps / (work.timed || work.ranked ? 8 : 1) > MOST_EFFORT) {
            return Optional.empty();
        }
        SubsetRoutes routes = new SubsetRoutes(work, visits);
        if (visits.length == 0) {
            return Optional.of(routes);
        }
        routes.findLegs();
        for (int first = 0; first < (work.cyclic ? visits.length : 1); first++) {
            routes.grow(first);
        }
        return routes.effort <= MOST_EFFORT ? Optional.of(routes) : Optional.empty();
    }

    private void findLegs() {
        Map<Integer, Path[][]> byExit = new HashMap<>();
        for (int from = 0; from <= visits.length; from++) {
            legs[from] =
                    byExit.computeIfAbsent(from == visits.length ? work.ways.source() : visits[from].exit(), exit -> {
                        List<List<Path>> paths = Path.allEfficient(work, exit, () -> spend(EFFORT_OF_PATH));
                        return Arrays.stream(visits)
                                .map(visit -> paths.get(visit.entry()).toArray(Path[]::new))
                                .toArray(Path[][]::new);
                    });
        }
    }

    private boolean spend(int amount) {
        effort += amount;
        return effort <= MOST_EFFORT;
    }

    /** Tries all routes from the start, or all cycles that begin with one visit. */
    private void grow(int first) {
        @Nullable Label[] labels = new Label[costs.length * visits.length];
        if (work.cyclic) {
            extend(labels, 0, null, first, new Path(visits[first].entry(), 0, 0, Ways.NO_ARC, null));
        } else {
            extendToAll(labels, 0, null);
        }
        for (int state = 0; state < labels.length && effort <= MOST_EFFORT; state++) {
            int done = state / visits.length;
            for (Label label = labels[state]; label != null; label = label.rival) {
                Path[] closing = legs[label.visit][first];
                long back = !work.cyclic
                        ? work.costToEnd(visits[label.visit])
                        : closing.length == 0 ? NONE : closing[0].cost();
                if (back < NONE && label.cost + back <= work.maxLength) {
                    if (label.cost + back < costs[done]) {
                        costs[done] = label.cost + back;
                        bestLabels[done] = label;
                    }
                    extendToAll(labels, done, label);
                }
            }
        }
    }

    private void extendToAll(@Nullable Label[] labels, int done, @Nullable Label before) {
        int priority = before == null ? 0 : visits[before.visit].priority();
        for (int visit = 0; visit < visits.length; visit++) {
            if (((done >> visits[visit].task()) & 1) == 0 && visits[visit].priority() >= priority) {
                for (Path leg : legs[before == null ? visits.length : before.visit][visit]) {
                    extend(labels, done, before, visit, leg);
                }
            }
        }
    }

    private void extend(@Nullable Label[] labels, int done, @Nullable Label before, int index, Path leg) {
        Visit visit = visits[index];
        long cost = (before == null ? 0 : before.cost) + leg.cost() + visit.cost();
        long begin = Math.max((before == null ? 0 : before.departure) + leg.time(), work.earliest[visit.task()]);
        long departure = work.timed ? begin + visit.time() : 0;
        int state = (done | (1 << visit.task())) * visits.length + index;
        effort++;
        if (begin > work.latest[visit.task()]) {
            return;
        }
        for (Label rival = labels[state]; rival != null; rival = rival.rival) {
            if (rival.cost <= cost && rival.departure <= departure) {
                return;
            }
            effort++;
        }
        Label label = new Label(index, cost, departure, leg, before);
        Label kept = label;
        for (Label rival = labels[state]; rival != null; rival = rival.rival) {
            if (rival.cost < cost || rival.departure < departure) {
                kept.rival = rival;
                kept = rival;
            }
        }
        kept.rival = null;
        labels[state] = label;
    }

    /** Returns the cheapest route for a subset that has one. */
    Route route(int subset) {
        Deque<Label> labels = new ArrayDeque<>();
        for (Label label = bestLabels[subset]; label != null; label = label.before) {
            labels.addFirst(label);
        }
        if (labels.isEmpty()) {
            return RouteBuilder.idle(work);
        }
        RouteBuilder route = new RouteBuilder(work);
        for (Label label : labels) {
            route.travelBackwards(label.leg.arcsBackwards());
            route.serve(visits[label.visit]);
        }
        if (work.cyclic) {
            route.travelBackwards(legs[labels.getLast().visit][labels.getFirst().visit][0].arcsBackwards());
        } else {
            route.goToEnd(visits[labels.getLast().visit].exit());
        }
        return route.build();
    }
}
