package org.mcpp.fleet.routes;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.deadhead.Deadheads;
import org.mcpp.fleet.model.Fleet;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.model.Goal;

/**
 * All routes while one thread changes them. A move is any number of cuts and pastes of chains of stops, then {@link
 * #connect()}, then {@link #commit()} or {@link #undo()}. Each takes time in proportion to the stops that it moves.
 */
public final class LinkedPlan {
    private static final long ORDER_STEP = 1L << 36;

    /** The stop of each task. */
    public final Stop[] stops;

    /** The routes of the vehicles that are not {@link Fleet#UNUSED}. */
    public final LinkedRoute[] routes;

    final List<LinkedRoute> changedRoutes = new ArrayList<>();
    final List<Stop> changedStops = new ArrayList<>();
    final @Nullable Borders borders;

    private final FleetModel model;
    private final Deadheads deadheads;
    private final Segment[] segments;
    private final List<Stop> unconnected = new ArrayList<>();
    private long total;
    private int brokenRoutes;
    private long move;
    private boolean connected = true;

    /** Links lists of visits, which need not do all tasks. See {@link #isConnected()}. */
    public LinkedPlan(SearchContext context, List<int[]> visits) {
        model = context.model;
        deadheads = context.deadheads;
        segments = context.segments;
        stops = new Stop[model.taskCount];
        Arrays.setAll(stops, task -> new Stop(task, model.hasSchedule));
        borders = context.districts == null ? null : new Borders(model, context.districts, stops);
        routes = IntStream.range(0, visits.size())
                .filter(slot -> visits.get(slot) != Fleet.UNUSED)
                .mapToObj(slot -> new LinkedRoute(slot, context, borders))
                .toArray(LinkedRoute[]::new);
        for (LinkedRoute route : routes) {
            open(route.start, route.end);
            for (int visit : visits.get(route.slot)) {
                insert(visit, route.end.previous);
            }
        }
        connect();
        commit();
    }

    /** Takes a chain of stops out of its route. They stay linked to each other. */
    public void cut(Stop first, Stop last) {
        Stop before = first.previous;
        Stop after = last.next;
        LinkedRoute route = open(before, after);
        for (Stop stop = first; stop != after; stop = stop.next) {
            save(stop);
            route.sums.sum(route.sums, -stop.deadheadCost, -1, segments[stop.visit]);
            stop.route = null;
        }
        link(before, after);
    }

    /** Puts a chain that was cut out after a stop. */
    public void paste(Stop first, Stop last, Stop before) {
        Stop after = before.next;
        LinkedRoute route = open(before, after);
        link(before, first);
        link(last, after);
        unconnected.add(first);
        int count = 0;
        for (Stop stop = first; stop != after; stop = stop.next) {
            route.sums.sum(route.sums, stop.deadheadCost, 1, segments[stop.visit]);
            stop.route = route;
            count++;
        }
        long step = Math.min(ORDER_STEP, (after.order - before.order) / (count + 1));
        if (step > 0) {
            renumber(first, after, step);
        } else {
            renumber(route.start.next, route.end, ORDER_STEP);
        }
    }

    /** Puts a visit to a task that is in no route after a stop. */
    public void insert(int visit, Stop before) {
        Stop stop = stops[model.taskOf(visit)];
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
    private LinkedRoute open(Stop before, Stop after) {
        LinkedRoute route = before.route();
        if (!route.changed) {
            changedRoutes.add(route);
        }
        route.invalidate(before, after);
        save(before);
        save(after);
        unconnected.add(after);
        return route;
    }

    private static void link(Stop before, Stop after) {
        before.next = after;
        after.previous = before;
    }

    private void save(Stop stop) {
        if (stop.save(move)) {
            changedStops.add(stop);
        }
    }

    /** Looks up the deadheads that cuts and pastes have made. Waiting until now spares those that did not last. */
    public void connect() {
        for (int i = 0; i < unconnected.size(); i++) {
            Stop stop = unconnected.get(i);
            if (stop.route != null) {
                long cost = orDisconnect(deadheads.cost(stop.previous.visit, stop.visit));
                stop.route.setDeadhead(stop, cost, connected ? deadheads.time(stop.previous.visit, stop.visit) : 0);
            }
        }
        unconnected.clear();
        for (int i = 0; model.cyclic && i < changedRoutes.size(); i++) {
            LinkedRoute route = changedRoutes.get(i);
            long cost = orDisconnect(deadheads.closingCost(route.end.previous.visit, route.start.next.visit));
            route.sums.cost += cost - route.closingCost;
            route.closingCost = cost;
            if (model.hasShifts && connected) {
                timeClosing(route);
            }
        }
    }

    private void timeClosing(LinkedRoute route) {
        long time = deadheads.closingTime(route.end.previous.visit, route.start.next.visit);
        if (time != route.end.deadheadTime) {
            route.invalidate(route.end.previous, route.end);
            save(route.end);
            route.end.deadheadTime = time;
        }
    }

    private long orDisconnect(long cost) {
        connected &= cost < INFINITE;
        return cost < INFINITE ? cost : 0;
    }

    /** Tells whether every deadhead exists. If not, only {@link #undo()} helps. */
    public boolean isConnected() {
        return connected;
    }

    /** Tells whether the present move has changed a route. */
    public boolean hasChanged(LinkedRoute route) {
        return route.changed;
    }

    /** Tells whether the plan has districts, and a stop's task touches none but its own. */
    public boolean isInsideDistrict(Stop stop) {
        return borders != null && !borders.runThrough(stop.task);
    }

    /** Tells whether the present move leaves each district in one piece. It may take long, so ask it last. */
    public boolean keepsDistricts() {
        boolean kept = true;
        for (int i = 0; borders != null && kept && i < changedRoutes.size(); i++) {
            kept = borders.staysConnected(changedRoutes.get(i), changedStops);
        }
        return kept;
    }

    /** Returns the stops of a small piece that the present move has cut off a district, or none. */
    public List<Stop> scrap() {
        return borders == null ? List.of() : borders.scrap(changedStops);
    }

    /** Returns the borders of a plan that has districts. */
    public Borders borders() {
        return Objects.requireNonNull(borders);
    }

    public void commit() {
        if (borders != null) {
            borders.commit(changedStops);
        }
        for (int i = 0; i < changedRoutes.size(); i++) {
            LinkedRoute route = changedRoutes.get(i);
            total -= route.committed().cost;
            brokenRoutes -= isBroken(route) ? 1 : 0;
            route.commit();
            total += route.committed().cost;
            brokenRoutes += isBroken(route) ? 1 : 0;
        }
        endMove();
    }

    public void undo() {
        for (int i = 0; i < changedStops.size(); i++) {
            changedStops.get(i).restore();
        }
        for (int i = 0; i < changedRoutes.size(); i++) {
            changedRoutes.get(i).undo();
        }
        unconnected.clear();
        connected = true;
        endMove();
    }

    private void endMove() {
        changedStops.clear();
        changedRoutes.clear();
        move++;
    }

    private boolean isBroken(LinkedRoute route) {
        return RouteEvaluator.violation(model, route.vehicle, route.committed()) > 0;
    }

    /** Returns the cost of the routes as last committed. */
    public long total() {
        return total;
    }

    /** Tells in constant time whether {@link #objective()} is worth comparing with another. */
    public boolean mayBeat(Objective other) {
        return other.violation() > 0
                || (brokenRoutes == 0 && (model.goal != Goal.LEAST_TOTAL || total <= other.total()));
    }

    /** Returns the figures of the routes as last committed. */
    public Objective objective() {
        double violation = 0;
        int count = 0;
        long longest = 0;
        for (LinkedRoute route : routes) {
            violation += RouteEvaluator.violation(model, route.vehicle, route.committed());
            count += counts(route) ? 1 : 0;
            longest = Math.max(longest, route.committed().cost);
        }
        long borderPrice = borders == null ? 0 : Math.round(borders.price * borders.length());
        return new Objective(model.goal, violation, count, longest, total, borderPrice);
    }

    /** Returns a copy of the routes, between moves. Where their number is free, the empty ones are left out. */
    public Candidate snapshot() {
        List<int[]> lists = new ArrayList<>();
        for (LinkedRoute route : routes) {
            if (counts(route)) {
                Fleet.assign(lists, model.fleet.isMixed() ? route.slot : lists.size(), route.visits());
            }
        }
        return new Candidate(Collections.unmodifiableList(lists), objective());
    }

    private boolean counts(LinkedRoute route) {
        return route.size() > 0 || !model.fleet.isCountFree;
    }
}
