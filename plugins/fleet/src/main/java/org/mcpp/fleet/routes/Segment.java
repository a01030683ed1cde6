package org.mcpp.fleet.routes;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Vehicle;

/**
 * A summary of consecutive stops and the deadheads between them: all that is needed to price a route that holds them.
 *
 * <p><b>Contract.</b> {@link #merge} is associative, so a route's summary follows from those of any pieces that it is
 * cut into. The <em>sums</em> do not depend on the order of the stops, and can also be subtracted. The
 * <em>schedule</em> does. It counts lateness as time warp: a vehicle that comes too late is charged the difference and
 * goes on from the end of the window, so one late stop does not make all later ones late. A shift is the window of the
 * last depot. The schedule also follows the <em>trips</em> between refills. Depots count as refills and carry the
 * capacity, so with refills one piece of each merge must reach a depot.
 *
 * <p><b>Complexity.</b> Constant time. A result overwrites the receiver, which may be an argument too, so the search
 * allocates nothing.
 *
 * <p><b>Source.</b> Vidal, Crainic, Gendreau and Prins, "A hybrid genetic algorithm with adaptive diversity management
 * for a large class of vehicle routing problems with time-windows", Computers &amp; Operations Research 40 (2013).
 */
public final class Segment {
    /** No stops. It changes nothing in a merge, and must not be overwritten. */
    static final Segment EMPTY = new Segment();

    // The sums.
    long cost;
    long load;
    int size;
    double sumX;
    double sumY;
    double sumOfSquares;

    // The schedule. A start between earliest and latest gives the least duration and time warp.
    long duration;
    long timeWarp;
    long earliest;
    long latest = INFINITE;

    // The loads before the first refill and after the last, and by how much those between exceed the capacity.
    long firstTrip;
    long lastTrip;
    long innerOverload;
    long capacity = INFINITE;
    boolean refills;

    /** Returns the summary of each visit alone. All threads share these, so none may be overwritten. */
    static Segment[] ofVisits(FleetModel model, TaskPositions positions) {
        Segment[] segments = new Segment[model.visits.length];
        for (int visit = 0; visit < segments.length; visit++) {
            Segment segment = new Segment();
            int task = model.taskOf(visit);
            if (!model.isDepot(visit)) {
                segment.cost = model.visits[visit].cost();
                segment.size = 1;
                segment.sumX = positions.x[task];
                segment.sumY = positions.y[task];
                segment.sumOfSquares = segment.sumX * segment.sumX + segment.sumY * segment.sumY;
                segment.duration = model.visits[visit].time();
                segment.earliest = model.earliest[task];
                segment.latest = model.latest[task];
                segment.load = model.demands[task];
                segment.refills = model.visits[visit].refills();
                segment.firstTrip = model.hasRefills ? segment.load : 0;
                segment.lastTrip = segment.refills ? 0 : segment.firstTrip;
            } else {
                Vehicle vehicle = model.fleet.ofDepot(visit);
                // Every route's clock starts at 0.
                segment.latest = visit == vehicle.start ? 0 : vehicle.maxTime;
                segment.capacity = vehicle.capacity;
                segment.refills = model.hasRefills;
            }
            segments[visit] = segment;
        }
        return segments;
    }

    /** Makes this the summary of {@code a}, then a deadhead, then {@code b}. The search asks for each half apart. */
    public Segment merge(Segment a, long deadheadCost, long deadheadTime, Segment b) {
        return sum(a, deadheadCost, 1, b).schedule(a, deadheadTime, b);
    }

    /** Sets the sums to those of {@code a}, plus a deadhead's cost, plus {@code sign} times those of {@code b}. */
    Segment sum(Segment a, long deadheadCost, int sign, Segment b) {
        cost = a.cost + deadheadCost + sign * b.cost;
        load = a.load + sign * b.load;
        size = a.size + sign * b.size;
        sumX = a.sumX + sign * b.sumX;
        sumY = a.sumY + sign * b.sumY;
        sumOfSquares = a.sumOfSquares + sign * b.sumOfSquares;
        return this;
    }

    /** Sets the schedule to that of {@code a}, then a deadhead, then {@code b}. */
    Segment schedule(Segment a, long deadheadTime, Segment b) {
        long offset = a.duration - a.timeWarp + deadheadTime;
        long wait = Math.max(0, b.earliest - offset - a.latest);
        long warp = Math.max(0, a.earliest + offset - b.latest);
        duration = a.duration + deadheadTime + wait + b.duration;
        timeWarp = a.timeWarp + warp + b.timeWarp;
        earliest = Math.max(a.earliest, b.earliest - offset) - wait;
        latest = Math.min(a.latest, b.latest - offset) + warp;
        return trips(a, b);
    }

    private Segment trips(Segment a, Segment b) {
        long joined = a.lastTrip + b.firstTrip;
        capacity = Math.min(a.capacity, b.capacity);
        innerOverload =
                a.innerOverload + b.innerOverload + (a.refills && b.refills ? Math.max(0, joined - capacity) : 0);
        firstTrip = a.refills ? a.firstTrip : joined;
        lastTrip = b.refills ? b.lastTrip : joined;
        refills = a.refills || b.refills;
        return this;
    }

    /** Returns by how much the trips of a route with refills, or of its beginning, exceed the capacity in all. */
    long tripOverload() {
        return innerOverload + Math.max(0, lastTrip - capacity);
    }

    /** Returns by how much the loads of a vehicle's route, or of its beginning, exceed the capacity in all. */
    public long overload(Vehicle vehicle) {
        return Math.max(0, load - vehicle.routeCapacity) + tripOverload();
    }

    /** Returns the load since the last refill, in a problem that has refills. */
    public long lastTrip() {
        return lastTrip;
    }

    void copy(Segment other) {
        merge(other, 0, 0, EMPTY);
    }

    public long cost() {
        return cost;
    }

    public long timeWarp() {
        return timeWarp;
    }

    /** Returns the first time at which the last stop can be left. */
    public long departure() {
        return earliest + duration - timeWarp;
    }

    /** Returns the sum of the tasks' squared distances from their centre, which k-means minimises. */
    public double dispersion() {
        return size == 0 ? 0 : sumOfSquares - (sumX * sumX + sumY * sumY) / size;
    }
}
