package org.mcpp.fleet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Solution;
import org.mcpp.model.vehicles.VehicleKind;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.ExhaustiveFleet;
import org.mcpp.oracle.ExhaustiveFleet.Optimum;
import org.mcpp.oracle.RandomProblems;

/** Holds exhaustive search to answers that can be worked out on paper, and to the checker. */
class OracleTest {
    /** The street 0 - 1 - 2 - 3 with a depot at 0. Each link costs 1 and has a demand of 1. */
    private static ProblemBuilder street() {
        NetworkBuilder network = Network.builder();
        for (int link = 0; link < 3; link++) {
            network.addTwoWay("" + link, "" + (link + 1), BigDecimal.ONE);
        }
        ProblemBuilder problem = Problem.builder(network.build()).closedAt(0);
        for (int link = 0; link < 3; link++) {
            problem.linkDemand(link, BigDecimal.ONE);
        }
        return problem;
    }

    private static Optional<Optimum> optimum(ProblemBuilder problem) {
        return ExhaustiveFleet.optimum(problem.build());
    }

    @Test
    void loadsForceTripsAndRefillsSaveThem() {
        assertEquals(Optional.of(new Optimum(3, 6, 12)), optimum(street().capacity(BigDecimal.ONE)));
        assertEquals(Optional.empty(), optimum(street().capacity(BigDecimal.ONE).routes(2)));
        assertEquals(
                Optional.of(new Optimum(1, 6, 6)),
                optimum(street().capacity(BigDecimal.ONE).refill(2)));
        assertEquals(
                Optional.of(new Optimum(2, 6, 12)),
                optimum(street().capacity(BigDecimal.TEN)
                        .required(0, false)
                        .junctionRequired(3, true)
                        .junctionDemand(3, BigDecimal.TEN)));
    }

    @Test
    void refillsAndServiceCountTowardsTheShift() {
        ProblemBuilder problem = street().capacity(BigDecimal.ONE)
                .refill(2)
                .refillTime(BigDecimal.ONE)
                .minimise(Goal.LEAST_TOTAL);
        assertEquals(Optional.of(new Optimum(1, 6, 6)), optimum(problem.maxTime(BigDecimal.valueOf(8))));
        assertEquals(Optional.of(new Optimum(2, 6, 8)), optimum(problem.maxTime(BigDecimal.valueOf(7))));
        assertEquals(
                Optional.empty(), optimum(problem.serviceTime(4, BigDecimal.TEN).serviceTime(5, BigDecimal.TEN)));
    }

    @Test
    void eachKindKeepsToItsDepotAndCount() {
        ProblemBuilder problem = street().vehicle(VehicleKind.of("west").withCapacity(BigDecimal.ONE))
                .vehicle(VehicleKind.of("east").withStart(3).withCapacity(BigDecimal.valueOf(3)));
        assertEquals(Optional.of(new Optimum(1, 6, 6)), optimum(problem));
        assertEquals(Optional.of(new Optimum(2, 4, 6)), optimum(problem.minimise(Goal.SHORTEST_LONGEST_ROUTE)));
    }

    @Test
    void bothSearchesAgreeOnPassesAndSides() {
        assertEquals(
                10,
                Exhaustive.optimum(street().passes(2, 3)
                                .passes(1, 2)
                                .bothDirections(1, true)
                                .build())
                        .orElseThrow());
        for (long seed = 0; seed < 40; seed++) {
            Problem problem = RandomProblems.tiny(seed, Set.of(Feature.PASSES, Feature.SIDES));
            assertEquals(
                    Exhaustive.optimum(problem).orElse(-1),
                    ExhaustiveFleet.solve(problem).map(Solution::cost).orElse(-1L),
                    "seed " + seed);
        }
    }

    @Test
    void randomProblemsHaveEachFeatureOfVehiclesAndLegalOptima() {
        for (Feature feature : EnumSet.range(Feature.CAPACITY, Feature.SIDES)) {
            int solved = 0;
            for (int seed = 0; seed < 40; seed++) {
                Feature other = Feature.values()[seed % Feature.values().length];
                Problem problem = RandomProblems.tiny(seed, EnumSet.of(feature, other));
                boolean solvable = ExhaustiveFleet.solve(problem).isPresent();
                solved += solvable && problem.features().contains(feature) ? 1 : 0;
            }
            assertTrue(solved >= 4, feature + " was in only " + solved + " solved problems");
        }
    }
}
