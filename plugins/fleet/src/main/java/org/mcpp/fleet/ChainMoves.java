package org.mcpp.fleet;

import static org.mcpp.fleet.Ways.NONE;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;

/**
 * Moves of long chains of stops, which ruin and recreate cannot make. On streets most of them cost nothing: wherever
 * two passes meet at a junction, they can trade what follows. That is how routes even out and draw together.
 *
 * <p>Each method makes one change that looks worth at most an allowance, and tells whether it found any. It prices
 * neither windows nor the closing of cycles, so the caller has the last word.
 */
final class ChainMoves {
    private static final int NEIGHBOURS_TRIED = 6;
    private static final int LONGEST_REVERSAL = 200;

    private final Workbench bench;
    private final Work work;
    private final Legs legs;
    private final Fleet fleet;
    private final Scoring scoring;
    private final SplittableRandom random;
    private final IntList reversed = new IntList();
    private double bestGrowth;
    private @Nullable Stop bestOwnEnd;
    private @Nullable Stop bestOtherEnd;

    ChainMoves(Workbench bench, Fleet fleet, Scoring scoring) {
        this.bench = bench;
        this.fleet = fleet;
        this.scoring = scoring;
        work = bench.work;
        legs = bench.legs;
        random = bench.random;
    }

    /** Tries a move that makes one of a stop's neighbours follow it. */
    boolean around(Stop stop, double allowance) {
        int[] neighbours = bench.neighbours(stop.task);
        if (work.cyclic && random.nextInt(50) == 0) {
            return rotate(stop);
        }
        if (neighbours.length == 0) {
            return false;
        }
        Stop other = fleet.stops[neighbours[random.nextInt(Math.min(NEIGHBOURS_TRIED, neighbours.length))]];
        if (random.nextInt(20) == 0) {
            Tour any = fleet.tours[random.nextInt(fleet.tours.length)];
            other = random.nextBoolean() ? any.head.next : any.tail;
        }
        if (other.route == Fleet.NOWHERE || other == stop.next) {
            return false;
        }
        if (other.route != stop.route) {
            return exchange(stop, other.previous, allowance);
        }
        if (other.order <= stop.order) {
            return other.isTask() && reverse(other, stop, allowance);
        }
        return other.isTask()
                && (random.nextInt(3) == 0 ? reverse(stop.next, other, allowance) : reorder(stop, other, allowance));
    }

    /** Makes a cycle begin after another stop. */
    private boolean rotate(Stop last) {
        Tour tour = fleet.tours[last.route];
        if (!last.next.isTask()) {
            return false;
        }
        Stop first = tour.head.next;
        fleet.cut(first, last);
        fleet.paste(first, last, tour.tail.previous);
        return true;
    }

    /** Swaps the chains that follow two stops of different routes. Either chain may be empty, or run to the end. */
    private boolean exchange(Stop own, Stop other, double allowance) {
        Tour ownTour = fleet.tours[own.route];
        Tour otherTour = fleet.tours[other.route];
        long slack = own.next.legCost + other.next.legCost + (long) (allowance + 2 * work.typicalCost);
        if (legs.costBelow(own.visit, other.next.visit, slack) >= slack) {
            return false;
        }
        bestGrowth = allowance;
        bestOwnEnd = null;
        if (!work.cyclic && (!work.isLarge() || random.nextInt(4) == 0)) {
            priceExchange(own, ownTour.tail.previous, other, otherTour.tail.previous);
        }
        int reach = 8 << random.nextInt(6);
        for (Stop ownEnd = own.next; ownEnd.isTask() && reach-- > 0; ownEnd = ownEnd.next) {
            if (!work.isLarge()) {
                priceExchange(own, ownEnd, other, other);
            }
            int[] neighbours = bench.neighbours(ownEnd.task);
            for (int i = 0; i < Math.min(NEIGHBOURS_TRIED, neighbours.length); i++) {
                Stop resume = fleet.stops[neighbours[i]];
                if (resume.route == other.route && resume.order > other.order) {
                    priceExchange(own, ownEnd, other, resume.previous);
                }
            }
        }
        if (bestOwnEnd == null || bestOtherEnd == null) {
            return false;
        }
        Stop ownFirst = own.next;
        Stop otherFirst = other.next;
        if (bestOwnEnd != own) {
            fleet.cut(ownFirst, bestOwnEnd);
        }
        if (bestOtherEnd != other) {
            fleet.cut(otherFirst, bestOtherEnd);
            fleet.paste(otherFirst, bestOtherEnd, own);
        }
        if (bestOwnEnd != own) {
            fleet.paste(ownFirst, bestOwnEnd, other);
        }
        return true;
    }

    /** Prices swapping the stops after {@code own} up to {@code ownEnd} for those after {@code other} likewise. */
    private void priceExchange(Stop own, Stop ownEnd, Stop other, Stop otherEnd) {
        if (own == ownEnd && other == otherEnd) {
            return;
        }
        Tour a = fleet.tours[own.route];
        Tour b = fleet.tours[other.route];
        a.sumUpTo(ownEnd);
        b.sumUpTo(otherEnd);
        long limit = own.next.legCost
                + other.next.legCost
                + ownEnd.next.legCost
                + otherEnd.next.legCost
                + (long) (Math.max(0, bestGrowth) + 2 * work.typicalCost);
        long ownCost = costWith(own, ownEnd, other, otherEnd, limit);
        long otherCost = ownCost >= NONE ? NONE : costWith(other, otherEnd, own, ownEnd, limit);
        if (otherCost >= NONE) {
            return;
        }
        double growth =
                scoring.ofCost(ownCost) + scoring.ofCost(otherCost) - scoring.ofCost(a.cost) - scoring.ofCost(b.cost);
        if (scoring.spreadPrice > 0) {
            int count = otherEnd.countSoFar - other.countSoFar - ownEnd.countSoFar + own.countSoFar;
            double x = otherEnd.sumX - other.sumX - ownEnd.sumX + own.sumX;
            double y = otherEnd.sumY - other.sumY - ownEnd.sumY + own.sumY;
            growth += scoring.spreadPrice
                    * (Spread.of(a.size + count, a.sumX + x, a.sumY + y)
                            + Spread.of(b.size - count, b.sumX - x, b.sumY - y)
                            - Spread.of(a.size, a.sumX, a.sumY)
                            - Spread.of(b.size, b.sumX, b.sumY));
        }
        if (growth < bestGrowth) {
            bestGrowth = growth;
            bestOwnEnd = ownEnd;
            bestOtherEnd = otherEnd;
        }
    }

    /** Returns what the route of {@code own} costs after such a swap. */
    private long costWith(Stop own, Stop ownEnd, Stop other, Stop otherEnd, long limit) {
        Stop resume = ownEnd.next;
        long kept = fleet.tours[own.route].cost - (ownEnd.costSoFar - own.costSoFar) - resume.legCost;
        if (other == otherEnd) {
            return kept + legs.costBelow(own.visit, resume.visit, limit);
        }
        long chain = otherEnd.costSoFar - other.costSoFar - other.next.legCost;
        return kept
                + chain
                + legs.costBelow(own.visit, other.next.visit, limit)
                + legs.costBelow(otherEnd.visit, resume.visit, limit);
    }

    /** Lets the chain that begins at a later stop of the same route come straight after a stop. */
    private boolean reorder(Stop stop, Stop first, double allowance) {
        Stop skippedEnd = first.previous;
        long gain = stop.next.legCost + first.legCost + (long) allowance;
        gain -= legs.costBelow(stop.visit, first.visit, gain + 1);
        int[] neighbours = bench.neighbours(skippedEnd.task);
        int count = Math.min(NEIGHBOURS_TRIED, neighbours.length);
        int offset = random.nextInt(count + 1);
        for (int i = 0; gain >= 0 && i <= count; i++) {
            int choice = (i + offset) % (count + 1);
            Stop resume = choice == count ? fleet.tours[stop.route].tail : fleet.stops[neighbours[choice]];
            if (resume.route == stop.route && resume.order > first.order) {
                long left = gain + resume.legCost;
                left -= legs.costBelow(skippedEnd.visit, resume.visit, left + 1);
                Stop last = resume.previous;
                if (left >= 0 && legs.costBelow(last.visit, stop.next.visit, left + 1) <= left) {
                    fleet.cut(first, last);
                    fleet.paste(first, last, stop);
                    return true;
                }
            }
        }
        return false;
    }

    /** Runs a chain backwards. */
    private boolean reverse(Stop first, Stop last, double allowance) {
        Stop before = first.previous;
        long gain = first.legCost + last.next.legCost + (long) allowance;
        gain -= legs.costBelow(before.visit, mirror(last.visit), gain + 1);
        if (gain < 0 || legs.costBelow(mirror(first.visit), last.next.visit, gain + 1) > gain) {
            return false;
        }
        reversed.clear();
        int oneWay = 0;
        for (Stop stop = last; stop != before; stop = stop.previous) {
            reversed.add(mirror(stop.visit));
            oneWay += reversed.last() == stop.visit && work.tasks.get(stop.task).isLink() ? 1 : 0;
            if (reversed.size() > LONGEST_REVERSAL || oneWay > 1) {
                return false;
            }
        }
        fleet.cut(first, last);
        for (int i = 0; i < reversed.size(); i++) {
            fleet.insert(reversed.get(i), before);
            before = before.next;
        }
        return true;
    }

    /** Returns the visit that does the same task the other way, or the same visit if there is none. */
    private int mirror(int index) {
        Visit visit = work.visits[index];
        for (int other = work.firstVisit[visit.task()]; other < work.firstVisit[visit.task() + 1]; other++) {
            if (work.visits[other].arc() == Arcs.reverse(visit.arc())
                    && work.visits[other].hurried() == visit.hurried()) {
                return other;
            }
        }
        return index;
    }
}
