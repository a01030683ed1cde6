package org.mcpp.fleet;

/** What the search minimises for now: the cost of each route, plus prices on excess length, lateness and spread. */
final class Scoring {
    /** The cost above which a route pays for its excess. */
    long cap = Ways.NONE;

    double excessPrice;
    double latenessPrice;
    double spreadPrice;

    /** The excess at which the price has doubled. A rising price spreads an excess out until it finds room. */
    private final double steepness;

    Scoring(Work work) {
        steepness = 1 / (20 * work.typicalCost);
    }

    double ofCost(long cost) {
        double excess = (double) (cost - cap);
        return excess <= 0 ? cost : cost + excessPrice * excess * (1 + excess * steepness);
    }

    /** Returns the least that each further unit of cost adds to the score of a route. */
    double slope(long cost) {
        return cost < cap ? 1 : 1 + excessPrice;
    }

    double of(Tour tour) {
        return ofCost(tour.cost)
                + latenessPrice * tour.lateness()
                + spreadPrice * Spread.of(tour.size, tour.sumX, tour.sumY);
    }
}
