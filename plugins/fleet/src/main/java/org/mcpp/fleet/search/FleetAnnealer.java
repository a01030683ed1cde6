package org.mcpp.fleet.search;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.moves.ChainMoves;
import org.mcpp.fleet.moves.DistrictMending;
import org.mcpp.fleet.moves.RuinAndRecreate;
import org.mcpp.fleet.moves.VisitChoice;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.LinkedRoute;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Goal;
import org.mcpp.search.Cooling;

/**
 * One {@link Round} of simulated annealing on one thread. A step is one {@link RuinAndRecreate} and a few {@link
 * ChainMoves}. Limits on length, load and time may be broken at a penalty, which rises while they are broken and falls
 * while they are kept.
 *
 * <p><b>Contract.</b> The result does the same tasks as the start, and is no worse.
 *
 * <p><b>Source.</b> The adaptive penalties are those of Cordeau, Laporte and Mercier, "A unified tabu search heuristic
 * for vehicle routing problems with time windows", Journal of the Operational Research Society 52 (2001).
 */
final class FleetAnnealer {
    private static final int STEPS_PER_ADJUSTMENT = 64;
    private static final long NANOS_PER_REPORT = 500_000_000;
    private static final double PENALTY_STEP = 1.1;
    private static final double LEAST_PENALTY = 0.1;

    /** The price of overload falls more slowly than it rises, so that the routes are feasible most of the time. */
    private static final double OVERLOAD_FALL = 1.03;

    /** What the longest route's excess counts against the total. In a large problem a low total is the way down. */
    private static final double BALANCE_PENALTY_IF_SMALL = 30;

    private static final double BALANCE_PENALTY_IF_LARGE = 2;
    /** A district must stay in one piece, so it sheds its work in dearer steps. */
    private static final double BALANCE_PENALTY_IN_DISTRICTS = 4;

    /** How far from the longest route toward the mean a large problem aims. */
    private static final double PULL = 0.5;

    /** The share of the total cost that is worth paying to draw routes that lie all over into districts. */
    private static final double WORTH_OF_DISTRICTS = 0.2;

    private final SearchContext context;
    private final FleetModel model;
    private final Round round;
    private final long leastLongest;
    private final LinkedPlan plan;
    private final RouteEvaluator evaluator;
    private final RuinAndRecreate ruinAndRecreate;
    private final ChainMoves chainMoves;
    private final DistrictMending mending;
    private final SeedStops seeds;
    private final Cooling cooling;
    private final int chainMovesPerStep;
    private Candidate best;
    private long otherRoutes;
    private double forgetAt = Double.POSITIVE_INFINITY;
    private long steps;
    private long nextSnapshot;

    /**
     * Prepares a round.
     *
     * @param zone the tasks around which to try moves
     * @param leastLongest a proven bound on the longest route, below which there is no use in aiming
     */
    FleetAnnealer(SearchContext context, List<int[]> start, BitSet zone, Round round, long leastLongest) {
        this.context = context;
        this.round = round;
        this.leastLongest = leastLongest;
        model = context.model;
        plan = new LinkedPlan(context, start);
        best = plan.snapshot();
        double ifLarge = context.hasDistricts() ? BALANCE_PENALTY_IN_DISTRICTS : BALANCE_PENALTY_IF_LARGE;
        double balance =
                (model.isLarge() ? ifLarge : BALANCE_PENALTY_IF_SMALL) * Math.exp(context.random.nextDouble(-1, 1));
        double unit = model.typicalCost * (round.aim() == Round.Aim.SHORTEN_LONGEST ? Math.pow(balance, 0.65) : 1);
        cooling = Cooling.geometric(unit * round.firstTemperature(), unit * round.lastTemperature());
        evaluator = new RouteEvaluator(context, new Penalties(INFINITE, balance, 1, 0, Penalties.FIRST_OVERLOAD));
        evaluator.setRoutePrice(round.routePrice(model, best));
        ruinAndRecreate = new RuinAndRecreate(context, plan, evaluator);
        chainMoves = new ChainMoves(context, plan, evaluator);
        mending = new DistrictMending(context, plan, evaluator);
        chainMovesPerStep = round.chainMovesPerStep(model);
        seeds = new SeedStops(context, plan, zone);
    }

    /** Runs the round and returns its best routes. In a long round it reports them now and then. */
    Candidate run(Consumer<Candidate> report) {
        anneal(report);
        return model.isHuge() && round.budget().isSpent() ? best : new VisitChoice(context).improve(best);
    }

    /** Does the same without choosing the visits anew at the end. */
    Candidate anneal(Consumer<Candidate> report) {
        long nanos = Math.max(1, Budgets.nanosLeft(round.budget()));
        long reported = System.nanoTime();
        while (steps < round.steps() && !round.budget().isSpent()) {
            double timeUsed = 1 - (double) Budgets.nanosLeft(round.budget()) / nanos;
            double progress =
                    round.from() + (round.to() - round.from()) * Math.max((double) steps / round.steps(), timeUsed);
            if (progress >= forgetAt) {
                best = plan.snapshot();
                forgetAt = Double.POSITIVE_INFINITY;
            }
            cooling.advanceTo(progress);
            if (round.quenchesAt(progress)) {
                cooling.quench();
            }
            adjustPenalties(round.greatestPenaltyAt(progress));
            for (int i = 0; i < STEPS_PER_ADJUSTMENT; i++) {
                step();
            }
            if (round.aim() == Round.Aim.BECOME_FEASIBLE && best.isFeasible()) {
                break;
            }
            if (System.nanoTime() - reported > NANOS_PER_REPORT) {
                report.accept(best);
                reported = System.nanoTime();
            }
        }
        keepIfBest();
        return best;
    }

    /** Goes on with the penalties of an earlier part of the round, for routes that are part of a larger plan. */
    void resumeWith(Penalties penalties, long wholeTotal) {
        evaluator.setPenalties(penalties);
        otherRoutes = Math.max(0, wholeTotal - best.objective().total());
    }

    /** Makes the round return the best of its second half, even if that is worse than its start. */
    void forgetStart() {
        forgetAt = 0.5;
    }

    Penalties penalties() {
        return evaluator.penalties();
    }

    /** Returns the routes as they are now, which may be worse than the best. */
    Candidate current() {
        return plan.snapshot();
    }

    long steps() {
        return steps;
    }

    private void step() {
        steps++;
        double threshold = cooling.threshold(context.random.nextInt());
        conclude(ruinAndRecreate.around(seeds.next(), threshold));
        for (int i = 0; i < chainMovesPerStep; i++) {
            threshold = cooling.threshold(context.random.nextInt());
            if (chainMoves.around(seeds.another(), threshold)) {
                plan.connect();
                conclude(plan.isConnected() && evaluator.pending(plan) <= threshold);
            }
        }
    }

    private void conclude(boolean accepted) {
        if (!accepted || !plan.isConnected() || !mending.keepsDistricts()) {
            plan.undo();
            return;
        }
        plan.commit();
        if (steps >= nextSnapshot) {
            keepIfBest();
        }
    }

    private void keepIfBest() {
        if (plan.mayBeat(best.objective()) && plan.objective().isBetterThan(best.objective())) {
            best = plan.snapshot();
            // Copying a large plan at each small gain would take longer than finding the gains.
            nextSnapshot = steps + model.taskCount / 256;
        }
    }

    private void adjustPenalties(double greatest) {
        long longest = best.objective().longest();
        long target = model.goal == Goal.SHORTEST_LONGEST_ROUTE ? longest : INFINITE;
        double excess = evaluator.penalties().excessLength();
        if (round.aim() == Round.Aim.SHORTEN_LONGEST) {
            long pull = model.isLarge() ? (long) (PULL * (longest - plan.total() / plan.routes.length)) : 0;
            target = Math.max(leastLongest, longest - Math.max(1, pull));
        } else {
            long aim = target;
            excess = adjust(
                    excess, any(route -> route.committed().cost() > Math.min(aim, route.vehicle.maxLength)), greatest);
        }
        boolean late = model.hasClock && any(route -> route.committed().timeWarp() > 0);
        double timeWarp = adjust(evaluator.penalties().timeWarp(), late, greatest);
        double dispersion =
                context.hasPositions ? WORTH_OF_DISTRICTS * (best.objective().total() + otherRoutes) : 0;
        boolean overloaded = model.hasLoads && any(route -> route.committed().overload(route.vehicle) > 0);
        double overload = evaluator.penalties().overload();
        overload = overloaded
                ? Math.min(Round.HIGHEST_PENALTY, overload * PENALTY_STEP)
                : Math.max(LEAST_PENALTY, overload / OVERLOAD_FALL);
        evaluator.setPenalties(new Penalties(target, excess, timeWarp, dispersion, overload));
    }

    private boolean any(Predicate<LinkedRoute> test) {
        for (LinkedRoute route : plan.routes) {
            if (test.test(route)) {
                return true;
            }
        }
        return false;
    }

    private static double adjust(double penalty, boolean broken, double greatest) {
        return broken ? Math.min(greatest, penalty * PENALTY_STEP) : Math.max(LEAST_PENALTY, penalty / PENALTY_STEP);
    }
}
