package org.mcpp.fleet;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.mcpp.model.Goal;

/**
 * One {@link Round} of simulated annealing on one thread. Limits on length and time may be broken at a price, which
 * rises while they are broken and falls while they are kept.
 */
final class Annealer {
    private static final int STEPS_PER_REVIEW = 64;
    private static final long NANOS_PER_REPORT = 500_000_000;
    private static final int CHAIN_MOVES_IF_LARGE = 6;
    private static final double PRICE_STEP = 1.1;
    private static final double LEAST_PRICE = 0.1;

    /** What the longest route's excess counts against the total. In a large problem a low total is the way down. */
    private static final double BALANCE_PRICE_IF_SMALL = 30;

    private static final double BALANCE_PRICE_IF_LARGE = 2;

    /** How far from the longest route toward the mean a large problem aims. */
    private static final double PULL = 0.5;

    /** The share of the total cost that is worth paying to draw routes that lie all over into districts. */
    private static final double WORTH_OF_DISTRICTS = 0.2;

    private final Workbench bench;
    private final Work work;
    private final SplittableRandom random;
    private final Round round;
    private final long leastLongest;
    private final Fleet fleet;
    private final Scoring scoring;
    private final RuinAndRecreate ruin;
    private final ChainMoves chains;
    private final double balancePrice;
    private final Focus focus;
    private Draft best;
    private double temperature;
    private long steps;
    private long nextSnapshot;

    /** @param leastLongest a proven bound on the longest route, below which there is no use in aiming */
    Annealer(Workbench bench, Draft start, Round round, long leastLongest) {
        this.bench = bench;
        this.round = round;
        this.leastLongest = leastLongest;
        work = bench.work;
        random = bench.random;
        fleet = bench.layOut(start.routes());
        best = fleet.draft();
        scoring = new Scoring(work);
        balancePrice =
                (work.isLarge() ? BALANCE_PRICE_IF_LARGE : BALANCE_PRICE_IF_SMALL) * Math.exp(random.nextDouble(-1, 1));
        scoring.excessPrice = balancePrice;
        scoring.latenessPrice = work.costPerTime;
        ruin = new RuinAndRecreate(bench, fleet, scoring);
        chains = new ChainMoves(bench, fleet, scoring);
        focus = new Focus(bench, fleet);
    }

    /** Runs the round and returns its best draft. In a long round it reports that draft now and then. */
    Draft run(Consumer<Draft> report) {
        long nanos = Math.max(1, Budgets.nanosLeft(round.budget()));
        long reported = System.nanoTime();
        while (steps < round.steps() && !round.budget().isSpent()) {
            double timeUsed = 1 - (double) Budgets.nanosLeft(round.budget()) / nanos;
            review(Math.max((double) steps / round.steps(), timeUsed));
            for (int i = 0; i < STEPS_PER_REVIEW; i++) {
                step();
            }
            if (round.aim() == Round.Aim.BECOME_LEGAL && best.isLegal()) {
                break;
            }
            if (System.nanoTime() - reported > NANOS_PER_REPORT) {
                report.accept(best);
                reported = System.nanoTime();
            }
        }
        return new Directions(bench).improve(fleet.beats(best) ? fleet.draft() : best);
    }

    long steps() {
        return steps;
    }

    private void review(double progress) {
        temperature = work.typicalCost * round.cooling().heatAt(progress);
        double dearest = round.cooling().greatestPriceAt(progress);
        if (round.aim() == Round.Aim.SHORTEN_LONGEST) {
            temperature *= Math.pow(balancePrice, 0.65);
            long lead = best.longest() - fleet.total() / fleet.tours.length;
            long pull = work.isLarge() ? (long) (PULL * lead) : 0;
            scoring.cap = Math.min(work.maxLength, Math.max(leastLongest, best.longest() - Math.max(1, pull)));
        } else {
            scoring.cap = work.goal == Goal.SHORTEST_LONGEST_ROUTE
                    ? Math.min(work.maxLength, best.longest())
                    : work.maxLength;
            scoring.excessPrice = adapt(scoring.excessPrice, fleet.longest() > scoring.cap, dearest);
        }
        scoring.latenessPrice =
                work.costPerTime * adapt(scoring.latenessPrice / work.costPerTime, fleet.isLate(), dearest);
        scoring.spreadPrice = bench.spread.measured ? WORTH_OF_DISTRICTS * best.total() : 0;
        for (Tour tour : fleet.tours) {
            tour.keptScore = scoring.of(tour);
        }
    }

    private static double adapt(double price, boolean broken, double dearest) {
        return broken ? Math.min(dearest, price * PRICE_STEP) : Math.max(LEAST_PRICE, price / PRICE_STEP);
    }

    private void step() {
        steps++;
        double allowed = allowance();
        judge(ruin.around(focus.next(), () -> growth() > allowed), allowed);
        for (int i = 0; i < (work.isLarge() ? CHAIN_MOVES_IF_LARGE : 1); i++) {
            double allowance = allowance();
            if (chains.around(focus.another(), allowance)) {
                fleet.mend();
                judge(true, allowance);
            }
        }
    }

    private double allowance() {
        return -temperature * Math.log(1 - random.nextDouble());
    }

    private void judge(boolean complete, double allowance) {
        if (!complete || fleet.isBroken() || growth() > allowance) {
            fleet.undo();
            return;
        }
        for (int i = 0; i < fleet.changedTours.size(); i++) {
            fleet.changedTours.get(i).keptScore = scoring.of(fleet.changedTours.get(i));
        }
        fleet.keep();
        if (steps >= nextSnapshot && fleet.beats(best)) {
            best = fleet.draft();
            // Copying a large draft at each small gain would take longer than finding the gains.
            nextSnapshot = steps + work.taskCount / 256;
        }
    }

    private double growth() {
        double growth = 0;
        for (int i = 0; i < fleet.changedTours.size(); i++) {
            growth += scoring.of(fleet.changedTours.get(i)) - fleet.changedTours.get(i).keptScore;
        }
        return growth;
    }
}
