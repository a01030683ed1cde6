package org.mcpp.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mcpp.model.Goal;

/**
 * All routes while one thread changes them. A change is any number of cuts and pastes of chains of stops, then {@link
 * #mend()}, then {@link #keep()} or {@link #undo()}. Each takes time in proportion to the stops that it moves.
 */
final class Fleet {
    /** The route of a stop that has been cut out. */
    static final int NOWHERE = -1;

    private static final long ORDER_STEP = 1L << 36;

    final Stop[] stops;
    final Tour[] tours;

    /** The routes that the present change has touched. */
    final List<Tour> changedTours = new ArrayList<>();

    private final Work work;
    private final Legs legs;
    private final List<Stop> changedStops = new ArrayList<>();
    private final List<Stop> withNewLeg = new ArrayList<>();
    private long change;
    private boolean broken;

    /** Lays out routes, which need not do all tasks. See {@link #isBroken()}. */
    Fleet(Work work, Legs legs, Spread spread, List<int[]> routes) {
        this.work = work;
        this.legs = legs;
        stops = new Stop[work.taskCount];
        Arrays.setAll(stops, Stop::new);
        tours = new Tour[routes.size()];
        for (int route = 0; route < tours.length; route++) {
            tours[route] = new Tour(work, spread, route);
            open(tours[route].head, tours[route].tail);
            for (int visit : routes.get(route)) {
                insert(visit, tours[route].tail.previous);
            }
        }
        mend();
        keep();
    }

    /** Takes a chain of stops out of its route. They stay linked to each other. */
    void cut(Stop first, Stop last) {
        Stop before = first.previous;
        Stop after = last.next;
        Tour tour = open(before, after);
        for (Stop stop = first; stop != after; stop = stop.next) {
            save(stop);
            tour.count(stop, -1);
            stop.route = NOWHERE;
        }
        link(before, after);
    }

    /** Puts a chain that was cut out after a stop. */
    void paste(Stop first, Stop last, Stop before) {
        Stop after = before.next;
        Tour tour = open(before, after);
        link(before, first);
        link(last, after);
        first.legCost = 0;
        withNewLeg.add(first);
        int count = 0;
        for (Stop stop = first; stop != after; stop = stop.next) {
            tour.count(stop, 1);
            stop.route = before.route;
            count++;
        }
        long step = Math.min(ORDER_STEP, (after.order - before.order) / (count + 1));
        if (step > 0) {
            renumber(first, after, step);
        } else {
            renumber(tour.head.next, tour.tail, ORDER_STEP);
        }
    }

    /** Puts a visit to a task that is in no route after a stop. */
    void insert(int visit, Stop before) {
        Stop stop = stops[work.taskOf(visit)];
        save(stop);
        stop.visit = visit;
        paste(stop, stop, before);
    }

    private void renumber(Stop first, Stop end, long step) {
        for (Stop stop = first; stop != end; stop = stop.next) {
            save(stop);
            stop.order = stop.previous.order + step;
        }
    }

    /** Prepares to change what lies between two stops. */
    private Tour open(Stop before, Stop after) {
        Tour tour = tours[before.route];
        if (tour.save(change)) {
            changedTours.add(tour);
        }
        tour.changesBetween(before, after);
        save(before);
        save(after);
        tour.cost -= after.legCost;
        after.legCost = 0;
        withNewLeg.add(after);
        return tour;
    }

    private static void link(Stop before, Stop after) {
        before.next = after;
        after.previous = before;
    }

    private void save(Stop stop) {
        if (stop.save(change)) {
            changedStops.add(stop);
        }
    }

    /** Prices the legs that cuts and pastes have made. Waiting until now spares those that were only passing. */
    void mend() {
        for (int i = 0; i < withNewLeg.size(); i++) {
            Stop stop = withNewLeg.get(i);
            if (stop.route != NOWHERE) {
                long cost = possible(legs.cost(stop.previous.visit, stop.visit));
                tours[stop.route].cost += cost - stop.legCost;
                stop.legCost = cost;
                stop.legTime = work.timed && !broken ? legs.time(stop.previous.visit, stop.visit) : 0;
            }
        }
        withNewLeg.clear();
        for (int i = 0; work.cyclic && i < changedTours.size(); i++) {
            Tour tour = changedTours.get(i);
            long cost =
                    tour.size == 0 ? 0 : possible(legs.cheapestCost(tour.tail.previous.visit, tour.head.next.visit));
            tour.cost += cost - tour.closingCost;
            tour.closingCost = cost;
        }
    }

    private long possible(long cost) {
        broken |= cost >= Ways.NONE;
        return cost >= Ways.NONE ? 0 : cost;
    }

    /** Tells whether some leg cannot be travelled. Only {@link #undo()} repairs that. */
    boolean isBroken() {
        return broken;
    }

    void keep() {
        for (int i = 0; i < changedTours.size(); i++) {
            changedTours.get(i).keptLateness = changedTours.get(i).lateness();
        }
        endChange();
    }

    void undo() {
        for (int i = 0; i < changedStops.size(); i++) {
            changedStops.get(i).restore();
        }
        for (int i = 0; i < changedTours.size(); i++) {
            changedTours.get(i).restore();
        }
        withNewLeg.clear();
        broken = false;
        endChange();
    }

    private void endChange() {
        changedStops.clear();
        changedTours.clear();
        change++;
    }

    /** Tells whether the routes, as last kept, are better than a draft. */
    boolean beats(Draft draft) {
        return draft.losesTo(work.goal, routeCount(), longest(), total(), fault());
    }

    /** Returns the routes as last kept. Where their number is free, those with nothing to do are left out. */
    Draft draft() {
        List<int[]> routes =
                Arrays.stream(tours).filter(this::counts).map(Tour::visits).toList();
        return new Draft(routes, longest(), total(), fault());
    }

    private boolean counts(Tour tour) {
        return tour.size > 0 || work.goal != Goal.FEWEST_ROUTES;
    }

    int routeCount() {
        int count = 0;
        for (Tour tour : tours) {
            count += counts(tour) ? 1 : 0;
        }
        return count;
    }

    long longest() {
        long longest = 0;
        for (Tour tour : tours) {
            longest = Math.max(longest, tour.cost);
        }
        return longest;
    }

    long total() {
        long total = 0;
        for (Tour tour : tours) {
            total += tour.cost;
        }
        return total;
    }

    boolean isLate() {
        return Arrays.stream(tours).anyMatch(tour -> tour.keptLateness > 0);
    }

    double fault() {
        double fault = 0;
        for (Tour tour : tours) {
            fault += Math.max(0, tour.cost - work.maxLength) + tour.keptLateness * work.costPerTime;
        }
        return fault;
    }
}
