package org.mcpp.fleet.bounds;

import java.util.stream.IntStream;
import org.mcpp.fleet.model.DerivedProblem;
import org.mcpp.graph.trips.TripNetwork;
import org.mcpp.graph.trips.TripRings;
import org.mcpp.model.Arcs;
import org.mcpp.model.Problem;

/**
 * Splits the total of a capacitated plan in two: what its trips must pay in the {@link TripRings}, and the cost of one
 * route without a capacity on what is left of the links. That route joins all others, since the depots count as one.
 */
final class TripBound {
    private final Problem problem;
    private final TripNetwork trips;
    private final TripRings rings;

    TripBound(Problem problem) {
        this.problem = problem;
        trips = new TripNetwork(problem);
        rings = new TripRings(trips);
    }

    static boolean appliesTo(Problem problem) {
        return TripNetwork.models(problem)
                && problem.vehicles().stream().noneMatch(kind -> kind.end() == Problem.ANYWHERE);
    }

    long inRings() {
        return rings.cost();
    }

    /** Returns what serving the links costs outside the rings: a first bound for the {@link #rest}. */
    long restOfServing() {
        return IntStream.range(0, trips.linkCount())
                .mapToLong(
                        link -> trips.services(link) * (problem.network().leastCost(link) - rings.lengthInRings(link)))
                .sum();
    }

    Problem rest() {
        DerivedProblem rest = new DerivedProblem(problem);
        for (int link = 0; link < trips.linkCount(); link++) {
            int arc = Arcs.forward(link);
            rest.copy(link, trips.tail(arc), trips.head(arc), rings.lengthInRings(link));
        }
        IntStream.range(0, trips.depot).filter(trips::isRequired).forEach(rest::requireJunction);
        return rest.build();
    }
}
