package org.mcpp.fleet.routes;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import org.mcpp.fleet.deadhead.Deadheads;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Vehicle;

/**
 * Prices routes, and every move on them, from their {@link Segment}s. A price is a route's cost plus its {@link
 * Penalties}, and a move's price is the change in that.
 *
 * <p><b>Contract.</b> {@link #pending} and {@link #insertion} are exact, but for the time that closes a cycle. The
 * prices of moves of chains leave the schedule as it is, so they only select a move, and {@code pending} decides once
 * it is made. A move that cannot beat the given bound, or needs a deadhead that {@link Deadheads#costBelow} refuses,
 * may be priced as infinite. The test against the bound takes it that an insertion saves no time, and that a clash with
 * the windows beside it is new.
 *
 * <p><b>Complexity.</b> Constant time, apart from the search for far deadheads and the lazy merges of {@link
 * LinkedRoute}. A price that needs only the sums asks for no merge at all.
 *
 * <p><b>Source.</b> Vidal, "Node, edge, arc routing and turn penalties: multiple problems, one neighborhood extension",
 * Operations Research 65 (2017).
 */
public final class RouteEvaluator {
    private static final double REFUSED = Double.POSITIVE_INFINITY;

    /** The excess, in typical tasks, at which its price has doubled. A rising price spreads an excess out. */
    private static final int EXCESS_THAT_DOUBLES = 20;

    private final FleetModel model;
    private final Deadheads deadheads;
    private final Segment[] segments;
    private final double steepness;
    private final Segment trial = new Segment();
    private final Segment traded = new Segment();
    private Penalties penalties;
    private double routePrice;
    private int insertedVisit;

    public RouteEvaluator(SearchContext context, Penalties penalties) {
        this.penalties = penalties;
        model = context.model;
        deadheads = context.deadheads;
        segments = context.segments;
        steepness = 1 / (EXCESS_THAT_DOUBLES * model.typicalCost);
    }

    public Penalties penalties() {
        return penalties;
    }

    public void setPenalties(Penalties penalties) {
        this.penalties = penalties;
    }

    /** Sets what each route pays for having anything to do. */
    public void setRoutePrice(double price) {
        routePrice = price;
    }

    /** Returns how badly a route, or its beginning, breaks its limits, in units of cost. It is feasible at 0. */
    public static double violation(FleetModel model, Vehicle vehicle, Segment route) {
        return Math.max(0, route.cost - vehicle.maxLength)
                + model.costPerTime * route.timeWarp
                + model.costPerLoad * route.overload(vehicle);
    }

    /** Returns the price of a route, or of its beginning. */
    public double price(Vehicle vehicle, Segment route) {
        return priceOfSums(vehicle, route) + priceOfSchedule(route);
    }

    private double priceOfSums(Vehicle vehicle, Segment route) {
        return priceOfLength(vehicle, route.cost) + priceOfTasks(vehicle, route);
    }

    private double priceOfLength(Vehicle vehicle, long cost) {
        long excess = cost - lengthLimit(vehicle);
        return excess <= 0 ? cost : cost + penalties.excessLength() * excess * (1 + excess * steepness);
    }

    /** Returns the part of the price that depends on which tasks a route does, and not on how. */
    private double priceOfTasks(Vehicle vehicle, Segment route) {
        return (route.size > 0 ? routePrice : 0)
                + priceOfOverload(Math.max(0, route.load - vehicle.routeCapacity))
                + (penalties.dispersion() > 0 ? penalties.dispersion() * route.dispersion() : 0);
    }

    private double priceOfSchedule(Segment route) {
        return priceOfTimeWarp(route.timeWarp) + priceOfOverload(route.tripOverload());
    }

    private double priceOfOverload(long overload) {
        return penalties.overload() * model.costPerLoad * overload;
    }

    private double priceOfTimeWarp(long timeWarp) {
        return penalties.timeWarp() * model.costPerTime * timeWarp;
    }

    private long lengthLimit(Vehicle vehicle) {
        return Math.min(vehicle.maxLength, penalties.targetLength());
    }

    /** Returns the price of all that has been done to a connected plan since its last commit. */
    public double pending(LinkedPlan plan) {
        double change = plan.borders == null ? 0 : plan.borders.price * plan.borders.growth(plan.changedStops);
        for (int i = 0; i < plan.changedRoutes.size(); i++) {
            LinkedRoute route = plan.changedRoutes.get(i);
            change += price(route.vehicle, route.summary()) - price(route.vehicle, route.committed());
        }
        return change;
    }

    /** Prices a task that is in no route after a stop, by its best visit, which {@link #insertedVisit()} then gives. */
    public double insertion(int task, Stop before, double bound, boolean insist) {
        double joining = joining(task, before.route());
        return joining + placing(task, before, bound - joining, insist);
    }

    /** Prices what a task adds to a route wherever it goes. That is never negative. */
    public double joining(int task, LinkedRoute route) {
        Segment own = segments[model.firstVisit[task]];
        long room = route.vehicle.routeCapacity - route.sums.load;
        double price = (own.load <= room ? 0 : priceOfOverload(own.load - Math.max(0, room)))
                + (route.sums.size == 0 ? routePrice : 0);
        if (penalties.dispersion() > 0) {
            price += penalties.dispersion() * (trial.sum(route.sums, 0, 1, own).dispersion() - route.sums.dispersion());
        }
        return route.borders == null ? price : price + route.borders.price * route.borders.growth(task, route);
    }

    /** Prices the rest of an {@link #insertion}, which only a refill can make negative. */
    public double placing(int task, Stop before, double bound, boolean insist) {
        LinkedRoute route = before.route();
        // A refill may earn back what the route now pays for its loads.
        double relief = model.hasRefills ? priceOfOverload(route.summary().tripOverload()) : 0;
        if (bound + relief <= 0) {
            return REFUSED;
        }
        double best = bound;
        long limit = affordable(route, best);
        for (int visit = model.firstVisit[task], end = model.firstVisit[task + 1]; visit < end; visit++) {
            long own = segments[visit].cost;
            double back = segments[visit].refills ? relief : 0;
            if (segments[visit].refills && relief == 0 && model.isLarge()) {
                // A refill that is not yet needed is at best free, which is not worth looking for here.
                break;
            }
            long most = back > 0 ? affordable(route, best + back) : limit;
            long added = rejoin(before, visit, visit, before.next, most - own, insist);
            double price = added >= INFINITE ? REFUSED : placingOf(visit, before, added + own, best + back);
            if (price < best) {
                best = price;
                insertedVisit = visit;
                limit = affordable(route, best);
            }
        }
        return best < bound ? best : REFUSED;
    }

    public int insertedVisit() {
        return insertedVisit;
    }

    private double placingOf(int visit, Stop before, long added, double bound) {
        LinkedRoute route = before.route();
        Stop after = before.next;
        double change =
                priceOfLength(route.vehicle, route.sums.cost + added) - priceOfLength(route.vehicle, route.sums.cost);
        if (!model.hasSchedule) {
            return change;
        }
        // The three windows alone rule out places far away in time, without a merge along the route.
        long tooLate = segments[before.visit].earliest - segments[visit].latest;
        long tooEarly = segments[visit].earliest - segments[after.visit].latest;
        if (change + priceOfTimeWarp(Math.max(0, Math.max(tooLate, tooEarly))) >= bound) {
            return REFUSED;
        }
        trial.schedule(route.scheduleUpTo(before), deadheads.time(before.visit, visit), segments[visit]);
        trial.schedule(trial, timeOnward(visit, before), route.scheduleFrom(after));
        change += priceOfSchedule(trial);
        return change - priceOfSchedule(trial.schedule(before.prefix, after.deadheadTime, after.suffix));
    }

    private long timeOnward(int visit, Stop before) {
        if (model.cyclic && model.hasShifts && !before.next.isTask()) {
            return deadheads.closingTime(visit, before.isTask() ? before.route().start.next.visit : visit);
        }
        return deadheads.time(visit, before.next.visit);
    }

    /** Tells whether a deadhead from one stop to another costs at most some slack more than the two that it ends. */
    public boolean mayLink(Stop from, Stop to, double slack) {
        long limit = from.next.deadheadCost + to.deadheadCost + (long) slack + 1;
        return deadheads.costBelow(from.visit, to.visit, limit, false) < limit;
    }

    /** Prices running a chain backwards by the opposite visits. The chain itself is taken to cost the same. */
    public double reversal(Stop first, Stop last, double bound) {
        LinkedRoute route = first.route();
        long limit = affordable(route, bound) + first.deadheadCost;
        long added = rejoin(
                first.previous, model.opposite(last.visit), model.opposite(first.visit), last.next, limit, false);
        return added >= INFINITE ? REFUSED : change(route, added - first.deadheadCost, 1, Segment.EMPTY);
    }

    /** Prices moving a chain to just after an earlier stop of its route. */
    public double relocation(Stop first, Stop last, Stop before, double bound) {
        LinkedRoute route = first.route();
        long dropped = before.next.deadheadCost + first.deadheadCost;
        long limit = affordable(route, bound) + dropped;
        long outer = rejoin(before, first.visit, first.previous.visit, last.next, limit, false);
        long inner =
                outer >= INFINITE ? outer : deadheads.costBelow(last.visit, before.next.visit, limit - outer, false);
        return inner >= INFINITE ? REFUSED : change(route, outer + inner - dropped, 1, Segment.EMPTY);
    }

    /**
     * Prices swapping the stops after {@code own} up to {@code ownLast} for those after {@code other} up to {@code
     * otherLast}, in another route. Either chain may be empty.
     *
     * @param slack by how much a new deadhead that must be searched for may exceed the four old ones
     */
    public double exchange(Stop own, Stop ownLast, Stop other, Stop otherLast, double slack) {
        long limit = own.next.deadheadCost + ownLast.next.deadheadCost + (long) slack;
        limit += other.next.deadheadCost + otherLast.next.deadheadCost;
        long ownAdded = replacement(own, ownLast, other, otherLast, limit);
        long otherAdded = ownAdded >= INFINITE ? INFINITE : replacement(other, otherLast, own, ownLast, limit);
        if (otherAdded >= INFINITE) {
            return REFUSED;
        }
        // A chain, with the deadhead that leads to it, is the difference of two prefixes.
        LinkedRoute a = own.route();
        LinkedRoute b = other.route();
        traded.sum(b.sumsUpTo(otherLast), 0, -1, other.prefix)
                .sum(traded, 0, -1, a.sumsUpTo(ownLast))
                .sum(traded, 0, 1, own.prefix);
        return change(a, ownAdded, 1, traded) + change(b, otherAdded, -1, traded);
    }

    /** Returns what the new deadheads on one side of an exchange add to its route, which may be infinite. */
    private long replacement(Stop own, Stop ownLast, Stop other, Stop otherLast, long limit) {
        Stop after = ownLast.next;
        boolean empty = other == otherLast;
        int first = empty ? after.visit : other.next.visit;
        int last = empty ? own.visit : otherLast.visit;
        long added = deadheads.costBelow(last, after.visit, limit, false);
        long dropped = after.deadheadCost;
        if (!empty && added < INFINITE) {
            added += deadheads.costBelow(own.visit, first, limit, false);
            dropped += other.next.deadheadCost;
        }
        if (closes(own, after) && added < INFINITE) {
            added += closingCost(own, first, last, after, limit + own.route().closingCost, false);
            dropped += own.route().closingCost;
        }
        return added >= INFINITE ? INFINITE : added - dropped;
    }

    /**
     * Returns what the deadheads to one visit and from another add to a route, if these become the first and last
     * between two stops. They replace the deadhead to {@code after}. The result is below the limit, or infinite.
     */
    private long rejoin(Stop before, int first, int last, Stop after, long limit, boolean insist) {
        boolean closes = closes(before, after);
        long dropped = after.deadheadCost + (closes ? before.route().closingCost : 0);
        long most = Math.min(INFINITE, limit + dropped);
        long cost = deadheads.costBelow(before.visit, first, most, insist);
        if (cost < most) {
            cost += deadheads.costBelow(last, after.visit, most - cost, insist);
        }
        if (closes && cost < most) {
            cost += closingCost(before, first, last, after, most - cost, insist);
        }
        return cost < most ? cost - dropped : INFINITE;
    }

    /** Tells whether a change between two stops moves the place where a cycle closes. */
    private boolean closes(Stop before, Stop after) {
        return model.cyclic && !(before.isTask() && after.isTask());
    }

    private long closingCost(Stop before, int first, int last, Stop after, long limit, boolean insist) {
        LinkedRoute route = before.route();
        int from = after.isTask() ? route.end.previous.visit : last;
        return deadheads.closingCostBelow(from, before.isTask() ? route.start.next.visit : first, limit, insist);
    }

    /** Returns a further cost that would raise a route's price by at least a bound. */
    private long affordable(LinkedRoute route, double bound) {
        double room = (double) Math.max(0, lengthLimit(route.vehicle) - route.sums.cost);
        double cost = bound <= room ? bound : room + (bound - room) / (1 + penalties.excessLength());
        return cost >= INFINITE ? 2 * INFINITE : (long) cost + 1;
    }

    /** Prices adding some deadheading to a route's sums, and adding or subtracting a segment. */
    private double change(LinkedRoute route, long deadheading, int sign, Segment segment) {
        return priceOfSums(route.vehicle, trial.sum(route.sums, deadheading, sign, segment))
                - priceOfSums(route.vehicle, route.sums);
    }
}
