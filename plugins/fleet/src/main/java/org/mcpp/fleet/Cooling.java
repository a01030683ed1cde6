package org.mcpp.fleet;

/**
 * How the temperature falls in a round, and how the most that a broken limit may cost rises. Heat is a share of a
 * typical task's cost, and a price is the cost of one unit of excess.
 */
record Cooling(double firstHeat, double lastHeat, double firstPrice, double lastPrice) {
    private static final double FROZEN = 0.02;

    /** Ends cold and strict, at a local optimum that keeps to the limits. */
    static Cooling toFrozen(double heat) {
        return new Cooling(heat, Math.min(FROZEN, heat / 4), 0.7, 1e4);
    }

    /** Ends warm and lenient enough for stops to move within their windows. The cost can be lowered later. */
    static Cooling forWindows(double firstHeat, double lastHeat, double price) {
        return new Cooling(firstHeat, lastHeat, price, 20 * price);
    }

    double heatAt(double progress) {
        return firstHeat * Math.pow(lastHeat / firstHeat, progress);
    }

    /** A high price would freeze the search, so it is allowed only toward the end. */
    double greatestPriceAt(double progress) {
        return firstPrice * Math.pow(lastPrice / firstPrice, Math.pow(progress, 4));
    }
}
