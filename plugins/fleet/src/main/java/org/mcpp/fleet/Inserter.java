package org.mcpp.fleet;

import static org.mcpp.fleet.Ways.NONE;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a task where it adds least to the score, in the best of its directions. */
final class Inserter {
    /** Up to this many tasks, trying every place is as quick as trying those beside the neighbours. */
    private static final int FEW_TASKS = 40;

    private static final int NEIGHBOURS_IF_SMALL = 14;
    private static final int NEIGHBOURS_IF_LARGE = 7;

    /** Now and then a better place is overlooked, so that the same ruin need not lead to the same routes. */
    private static final int PLACES_PER_BLINK = 30;

    private final Workbench bench;
    private final Work work;
    private final Legs legs;
    private final Fleet fleet;
    private final Scoring scoring;
    private final boolean thorough;
    private long insertion;
    private double bestScore;
    private int bestVisit;
    private @Nullable Stop bestPlace;

    /** @param thorough whether far legs are searched for however long that takes */
    Inserter(Workbench bench, Fleet fleet, Scoring scoring, boolean thorough) {
        this.thorough = thorough;
        this.bench = bench;
        this.fleet = fleet;
        this.scoring = scoring;
        work = bench.work;
        legs = bench.legs;
    }

    /**
     * Inserts a task, and tells whether any place could take it.
     *
     * @param gaps stops after which to try in any case
     */
    boolean insert(int task, List<Stop> gaps) {
        bestScore = Double.POSITIVE_INFINITY;
        bestPlace = null;
        if (work.taskCount > FEW_TASKS) {
            tryNearby(task, gaps);
        }
        if (bestPlace == null) {
            tryEverywhere(task);
        }
        return insertAtBestPlace();
    }

    /** Inserts a task after one of some stops, and tells whether any could take it. */
    boolean insertAfterOneOf(List<Stop> places, int task) {
        bestScore = Double.POSITIVE_INFINITY;
        bestPlace = null;
        places.forEach(place -> tryAfter(task, place, true));
        return insertAtBestPlace();
    }

    private boolean insertAtBestPlace() {
        if (bestPlace == null) {
            return false;
        }
        fleet.insert(bestVisit, bestPlace);
        fleet.mend();
        return true;
    }

    private void tryNearby(int task, List<Stop> gaps) {
        int tried = 0;
        insertion++;
        for (int neighbour : bench.neighbours(task)) {
            Stop stop = fleet.stops[neighbour];
            if (stop.route != Fleet.NOWHERE) {
                tryOnceAfter(task, stop);
                tryOnceAfter(task, stop.previous);
                if (++tried == (work.isLarge() ? NEIGHBOURS_IF_LARGE : NEIGHBOURS_IF_SMALL)) {
                    break;
                }
            }
        }
        for (int i = 0; i < gaps.size(); i++) {
            if (gaps.get(i).route != Fleet.NOWHERE) {
                tryAfter(task, gaps.get(i), thorough || bestPlace == null);
            }
        }
        // A route's first and last legs pass many tasks that are no neighbours of its stops.
        Tour any = fleet.tours[bench.random.nextInt(fleet.tours.length)];
        if (any.size == 0 || (!work.cyclic && !work.timed && (!work.isLarge() || bench.random.nextInt(8) == 0))) {
            tryAfter(task, bench.random.nextBoolean() ? any.head : any.tail.previous, false);
        }
    }

    /** Neighbours often follow one another, and then share a place. */
    private void tryOnceAfter(int task, Stop before) {
        if (before.triedIn != insertion) {
            before.triedIn = insertion;
            tryAfter(task, before, thorough);
        }
    }

    private void tryEverywhere(int task) {
        boolean triedIdle = false;
        for (Tour tour : fleet.tours) {
            for (Stop stop = tour.head; stop != tour.tail && (tour.size > 0 || !triedIdle); stop = stop.next) {
                tryAfter(task, stop, bestPlace == null);
            }
            triedIdle |= tour.size == 0;
        }
    }

    private boolean blinks() {
        return !thorough && bestPlace != null && bench.random.nextInt(PLACES_PER_BLINK) == 0;
    }

    private void tryAfter(int task, Stop before, boolean insist) {
        if (bestScore <= 0 && scoring.spreadPrice == 0) {
            return;
        }
        Tour tour = fleet.tours[before.route];
        Stop after = before.next;
        boolean closes = work.cyclic && (before == tour.head || after == tour.tail);
        double affordable = bestScore / scoring.slope(tour.cost);
        long limit =
                affordable >= NONE ? NONE : (long) affordable + 1 + after.legCost + (closes ? tour.closingCost : 0);
        for (int visit = work.firstVisit[task]; visit < work.firstVisit[task + 1]; visit++) {
            long cost = work.visits[visit].cost();
            cost += legs.costBelow(before.visit, visit, limit - cost, insist);
            if (cost >= limit) {
                continue;
            }
            cost += legs.costBelow(visit, after.visit, limit - cost, insist);
            if (closes && cost < limit) {
                cost += legs.cheapestCostBelow(
                        after == tour.tail ? visit : tour.tail.previous.visit,
                        before == tour.head ? visit : tour.head.next.visit,
                        limit - cost,
                        insist);
            }
            if (cost < limit && cost < NONE) {
                consider(visit, before, cost - after.legCost - (closes ? tour.closingCost : 0));
            }
        }
    }

    private void consider(int visit, Stop before, long addedCost) {
        Tour tour = fleet.tours[before.route];
        double score = scoring.ofCost(tour.cost + addedCost) - scoring.ofCost(tour.cost);
        if (scoring.spreadPrice > 0) {
            score += scoring.spreadPrice * bench.spread.growth(work.taskOf(visit), tour.size, tour.sumX, tour.sumY);
        }
        if (work.timed && score + scoring.latenessPrice * plainLateness(visit, before) < bestScore) {
            score += scoring.latenessPrice * addedLateness(visit, before, tour);
        } else if (work.timed) {
            return;
        }
        if (score < bestScore && !blinks()) {
            bestScore = score;
            bestVisit = visit;
            bestPlace = before;
        }
    }

    /** Returns the lateness that the windows alone show. It rules out places far away in time without summing up. */
    private long plainLateness(int visit, Stop before) {
        int task = work.taskOf(visit);
        long tooLate = before.isTask() ? work.earliest[before.task] - work.latest[task] : 0;
        long tooEarly = before.next.isTask() ? work.earliest[task] - work.latest[before.next.task] : 0;
        return Math.max(0, Math.max(tooLate, tooEarly));
    }

    private long addedLateness(int visit, Stop before, Tour tour) {
        Stop after = before.next;
        tour.sumUpTo(before);
        tour.sumBackTo(after);
        int task = work.taskOf(visit);
        long begin = Math.max(before.departure + legs.time(before.visit, visit), work.earliest[task]);
        long late = Math.max(0, begin - work.latest[task]);
        long arrival = begin - late + work.visits[visit].time() + legs.time(visit, after.visit);
        return late
                + Math.max(0, arrival - after.deadline)
                - Math.max(0, before.departure + after.legTime - after.deadline);
    }
}
