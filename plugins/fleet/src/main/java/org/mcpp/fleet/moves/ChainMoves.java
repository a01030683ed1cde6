package org.mcpp.fleet.moves;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.deadhead.NearTasks;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.LinkedRoute;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;
import org.mcpp.graph.IntList;

/**
 * Moves of long chains of stops, which ruin and recreate cannot make: CROSS exchange and 2-opt* between routes, Or-opt
 * and 2-opt within one, and the rotation of a cycle. On streets most of them cost nothing: wherever two passes meet at
 * a junction, they can trade what follows. That is how routes even out and draw together.
 *
 * <p><b>Contract.</b> Each method makes at most one move, which the {@link RouteEvaluator} has priced within a
 * threshold, and tells whether it did. The caller connects the plan, and then commits or undoes the move.
 *
 * <p><b>Complexity.</b> A bounded number of prices, since only near tasks are joined, and then the chains' length.
 *
 * <p><b>Source.</b> Bräysy and Gendreau, "Vehicle routing problem with time windows, part I", Transportation Science
 * 39 (2005), surveys these moves.
 */
public final class ChainMoves {
    private static final int NEIGHBOURS_TRIED = 6;
    private static final int LONGEST_REVERSAL = 200;

    private final FleetModel model;
    private final NearTasks nearTasks;
    private final SplittableRandom random;
    private final LinkedPlan plan;
    private final RouteEvaluator evaluator;
    private final IntList reversed = new IntList();
    private double bestPrice;
    private @Nullable Stop bestOwnLast;
    private @Nullable Stop bestOtherLast;

    public ChainMoves(SearchContext context, LinkedPlan plan, RouteEvaluator evaluator) {
        this.plan = plan;
        this.evaluator = evaluator;
        model = context.model;
        nearTasks = context.nearTasks;
        random = context.random;
    }

    /** Tries a move that makes one of a stop's neighbours follow it. */
    public boolean around(Stop stop, double threshold) {
        int[] neighbours = nearTasks.of(stop.task);
        if (model.cyclic && random.nextInt(50) == 0) {
            return rotate(stop);
        }
        if (model.fleet.isMixed() && random.nextInt(Math.max(50, stop.route().size())) == 0) {
            return swapVehicles(stop.route(), plan.routes[random.nextInt(plan.routes.length)], threshold);
        }
        if (neighbours.length == 0) {
            return false;
        }
        Stop other = plan.stops[neighbours[random.nextInt(Math.min(NEIGHBOURS_TRIED, neighbours.length))]];
        if (random.nextInt(20) == 0) {
            LinkedRoute any = plan.routes[random.nextInt(plan.routes.length)];
            other = random.nextBoolean() ? any.start.next() : any.end;
        }
        if (!other.isRouted() || other == stop.next()) {
            return false;
        }
        if (other.route() != stop.route()) {
            return crossExchange(stop, other.previous(), threshold);
        }
        if (!stop.precedes(other)) {
            return twoOpt(other, stop, threshold);
        }
        return other.isTask()
                && (random.nextInt(3) == 0 ? twoOpt(stop.next(), other, threshold) : orOpt(stop, other, threshold));
    }

    /** Makes a cycle begin after another stop. */
    boolean rotate(Stop last) {
        LinkedRoute route = last.route();
        if (!last.next().isTask()) {
            return false;
        }
        Stop first = route.start.next();
        plan.cut(first, last);
        plan.paste(first, last, route.end.previous());
        return true;
    }

    /** Gives each of two routes the other's vehicle. The second may be empty. */
    boolean swapVehicles(LinkedRoute own, LinkedRoute other, double threshold) {
        if (own.vehicle == other.vehicle) {
            return false;
        }
        bestPrice = threshold;
        bestOwnLast = null;
        tryExchange(own.start, own.end.previous(), other.start, other.end.previous());
        return makeBestExchange(own.start, other.start);
    }

    /** Swaps the chains that follow two stops of different routes. Either chain may be empty, or run to the end. */
    boolean crossExchange(Stop own, Stop other, double threshold) {
        if (!evaluator.mayLink(own, other.next(), slack(threshold))) {
            return false;
        }
        bestPrice = threshold;
        bestOwnLast = null;
        if (!model.cyclic && (!model.isLarge() || random.nextInt(4) == 0)) {
            tryExchange(
                    own, own.route().end.previous(), other, other.route().end.previous());
        }
        int reach = 8 << random.nextInt(6);
        for (Stop ownLast = own.next(); ownLast.isTask() && reach-- > 0; ownLast = ownLast.next()) {
            if (!model.isLarge()) {
                tryExchange(own, ownLast, other, other);
            }
            int[] neighbours = nearTasks.of(ownLast.task);
            for (int i = 0; i < Math.min(NEIGHBOURS_TRIED, neighbours.length); i++) {
                if (other.precedes(plan.stops[neighbours[i]])) {
                    tryExchange(own, ownLast, other, plan.stops[neighbours[i]].previous());
                }
            }
        }
        return makeBestExchange(own, other);
    }

    private boolean makeBestExchange(Stop own, Stop other) {
        if (bestOwnLast == null || bestOtherLast == null) {
            return false;
        }
        Stop ownFirst = own.next();
        Stop otherFirst = other.next();
        if (bestOtherLast != other) {
            plan.cut(otherFirst, bestOtherLast);
            plan.paste(otherFirst, bestOtherLast, own);
        }
        if (bestOwnLast != own) {
            plan.cut(ownFirst, bestOwnLast);
            plan.paste(ownFirst, bestOwnLast, other);
        }
        return true;
    }

    private void tryExchange(Stop own, Stop ownLast, Stop other, Stop otherLast) {
        if (own != ownLast || other != otherLast) {
            double price = evaluator.exchange(own, ownLast, other, otherLast, slack(bestPrice));
            if (price < bestPrice) {
                bestPrice = price;
                bestOwnLast = ownLast;
                bestOtherLast = otherLast;
            }
        }
    }

    /** An exchange may pay for some more deadheading by what it saves in penalties. */
    private double slack(double threshold) {
        return Math.max(0, threshold) + 2 * model.typicalCost;
    }

    /** Lets a chain that begins at a later stop of the same route come straight after a stop. */
    boolean orOpt(Stop stop, Stop first, double threshold) {
        if (!evaluator.mayLink(stop, first, threshold)) {
            return false;
        }
        int[] neighbours = nearTasks.of(first.previous().task);
        int count = Math.min(NEIGHBOURS_TRIED, neighbours.length);
        int offset = random.nextInt(count + 1);
        for (int i = 0; i <= count; i++) {
            int choice = (i + offset) % (count + 1);
            Stop resume = choice == count ? stop.route().end : plan.stops[neighbours[choice]];
            Stop last = resume.previous();
            if (first.precedes(resume) && evaluator.relocation(first, last, stop, threshold) <= threshold) {
                plan.cut(first, last);
                plan.paste(first, last, stop);
                return true;
            }
        }
        return false;
    }

    /** Runs a chain backwards, if at most one of its links is one-way. */
    boolean twoOpt(Stop first, Stop last, double threshold) {
        if (evaluator.reversal(first, last, threshold) > threshold) {
            return false;
        }
        Stop before = first.previous();
        reversed.clear();
        int oneWay = 0;
        for (Stop stop = last; stop != before; stop = stop.previous()) {
            reversed.add(model.opposite(stop.visit()));
            oneWay += reversed.last() == stop.visit() && model.visits[stop.visit()].isLink() ? 1 : 0;
            if (reversed.size() > LONGEST_REVERSAL || oneWay > 1) {
                return false;
            }
        }
        plan.cut(first, last);
        for (int i = 0; i < reversed.size(); i++, before = before.next()) {
            plan.insert(reversed.get(i), before);
        }
        return true;
    }
}
