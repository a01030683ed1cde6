package org.mcpp.engine.reach;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mcpp.api.InputException;
import org.mcpp.api.NoRouteException;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Uncovered;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;

class ReachabilityTest {
    @Test
    void refusesTurnRulesAtAHugeJunctionByName() {
        NetworkBuilder star = Network.builder();
        for (int leaf = 0; leaf < 500; leaf++) {
            star.addTwoWay("hub", "leaf" + leaf, BigDecimal.ONE);
        }
        Problem largest =
                Problem.builder(star.build()).uTurnCost(BigDecimal.ONE).build();
        assertEquals(List.of(), Reachability.unreachable(largest));
        star.addTwoWay("hub", "one too many", BigDecimal.ONE);
        ProblemBuilder larger = Problem.builder(star.build());
        assertEquals(List.of(), Reachability.unreachable(larger.build()));
        Problem withTurns = larger.uTurnCost(BigDecimal.ONE).build();
        InputException refusal = assertThrows(InputException.class, () -> Reachability.unreachable(withTurns));
        assertTrue(refusal.getMessage().startsWith("junction hub has more than 500 links"), refusal.getMessage());
        assertThrows(InputException.class, () -> new Pieces(withTurns));
    }

    @Test
    void leavesOutSomethingExactlyWhenThereIsNoRouteAndTheRestHasOne() {
        int unsolvable = 0;
        for (int seed = 0; seed < 1500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Set<Feature> features = EnumSet.range(Feature.ONE_WAY_LINKS, Feature.TURNS);
            features.add(Feature.REQUIRED_DIRECTIONS);
            features.removeIf(feature -> random.nextInt(5) < 2);
            // Under turn rules the oracle needs seconds for five links.
            int links = 2 + seed % (features.contains(Feature.TURNS) ? 2 : 5);
            Problem problem = RandomProblems.maybeUnsolvable(seed, 2 + random.nextInt(3), links, features);
            boolean solvable = Exhaustive.optimum(problem).isPresent();
            unsolvable += solvable ? 0 : 1;
            try {
                List<Uncovered> leftOut = Reachability.unreachable(problem);
                assertEquals(solvable, leftOut.isEmpty(), "seed " + seed);
                assertTrue(
                        Exhaustive.optimum(Reachability.without(problem, leftOut))
                                .isPresent(),
                        "seed " + seed);
            } catch (NoRouteException e) {
                assertFalse(Exhaustive.optimum(withoutWork(problem)).isPresent(), "seed " + seed);
            }
        }
        assertTrue(unsolvable > 250 && unsolvable < 1250, unsolvable + " had no route");
    }

    @Test
    void outingsLeaveOutJustTheLinksThatNoRouteCanServeAlone() {
        int several = 0;
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Set<Feature> features = EnumSet.range(Feature.ONE_WAY_LINKS, Feature.TURNS);
            features.removeIf(feature -> feature == Feature.BOTH_DIRECTIONS || random.nextInt(5) < 2);
            Problem one = RandomProblems.maybeUnsolvable(seed, 4, 3, features);
            if (Exhaustive.optimum(withoutWork(one)).isPresent()) {
                List<Uncovered> leftOut = Reachability.unreachable(
                        one.toBuilder().maxLength(BigDecimal.TEN).build());
                several += leftOut.size() < Reachability.unreachable(one).size() ? 1 : 0;
                for (int link = 0; link < 3; link++) {
                    int alone = link;
                    Problem part = withoutWork(one).toBuilder()
                            .required(link, one.isRequired(link))
                            .build();
                    assertEquals(
                            Exhaustive.optimum(part).isEmpty(),
                            leftOut.stream().anyMatch(item -> item.isLink() && item.index() == alone),
                            "seed " + seed);
                }
            }
        }
        assertTrue(several > 10, "only " + several + " kept more than one route would");
    }

    private static Problem withoutWork(Problem problem) {
        ProblemBuilder idle = problem.toBuilder();
        for (int link = 0; link < problem.network().linkCount(); link++) {
            idle.required(link, false);
        }
        for (int junction = 0; junction < problem.network().junctionCount(); junction++) {
            idle.junctionRequired(junction, false);
        }
        return idle.build();
    }

    @Test
    void saysWhyEachLinkIsOutOfReach() {
        Problem problem = Problem.builder(network("a-b", "b>trap", "source>a", "x-y"))
                .closedAt(0)
                .build();
        assertEquals(
                List.of(
                        "2: a one-way trap: no way back to the start",
                        "3: behind one-way links: no way in from the start",
                        "4: on an island, not connected to the start"),
                leftOut(problem));
    }

    @Test
    void blamesTurnRulesWhereTheStreetsAreConnected() {
        Problem problem = Problem.builder(network("a>b", "b>a", "b>c", "c>a"))
                .forbidTurn(Arcs.forward(0), Arcs.forward(2))
                .closedAt(0)
                .build();
        String reason = "turn rules leave no way in or no way out";
        assertEquals(List.of("3: " + reason, "4: " + reason), leftOut(problem));
    }

    @Test
    void withNoStartKeepsThePieceWithTheMostRequiredWork() {
        Problem problem = Problem.builder(network("a-b", "b-c", "c-a", "x-y", "y-z"))
                .required(1, false)
                .required(2, false)
                .build();
        assertEquals(List.of("1: on an island, not connected to the rest"), leftOut(problem));
    }

    @Test
    void anOpenRouteTakesTheHeaviestChainOfPieces() {
        Problem problem = Problem.builder(network("a-b", "b>dead", "b>c", "c-d", "d>e"))
                .between(0, Problem.ANYWHERE)
                .build();
        assertEquals(List.of("2: on a one-way branch: one route cannot take both it and the rest"), leftOut(problem));
    }

    @Test
    void followsAChainOfManyPiecesWithoutRecursion() {
        String[] links = new String[30_000];
        Arrays.setAll(links, i -> i + ">" + (i + 1));
        Problem problem = Problem.builder(network(links))
                .between(Problem.ANYWHERE, Problem.ANYWHERE)
                .build();
        assertEquals(List.of(), leftOut(problem));
    }

    private static List<String> leftOut(Problem problem) {
        return Reachability.unreachable(problem).stream()
                .map(item -> problem.network().linkId(item.index()) + ": " + item.reason())
                .toList();
    }

    private static Network network(String... links) {
        NetworkBuilder builder = Network.builder();
        for (String link : links) {
            String[] ends = link.split("[->]");
            builder.addLink(
                    builder.junction(ends[0]),
                    builder.junction(ends[1]),
                    BigDecimal.ONE,
                    link.contains(">") ? null : BigDecimal.ONE);
        }
        return builder.build();
    }
}
