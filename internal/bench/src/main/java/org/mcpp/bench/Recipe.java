package org.mcpp.bench;

/**
 * What a generated network should be like. Shares run from 0 to 1.
 *
 * @param streets whether it is a city with coordinates, and not a random graph
 * @param links how many links there are in all, parallel ones and loops included
 * @param windy the share of the two-way links whose cost differs by direction
 */
public record Recipe(
        boolean streets,
        int junctions,
        int links,
        double oneWay,
        double parallel,
        double loops,
        double windy,
        double required,
        long seed) {}
