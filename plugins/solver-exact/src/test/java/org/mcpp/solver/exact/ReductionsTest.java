package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.postman.Blocks;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.turns.RouteRepair;

class ReductionsTest {
    private static final Set<Feature> MIXED = Set.of(Feature.ONE_WAY_LINKS, Feature.WINDY_COSTS);

    /** Junction 0 of each network becomes a random junction of those before it. */
    private static Network glued(List<Network> networks, SplittableRandom random) {
        NetworkBuilder builder = Network.builder();
        builder.junction("0");
        int count = 1;
        for (Network network : networks) {
            int[] junctions = new int[network.junctionCount()];
            junctions[0] = random.nextInt(count);
            for (int i = 1; i < junctions.length; i++) {
                junctions[i] = builder.junction(String.valueOf(count++));
            }
            for (int arc = 0; arc < network.arcCount(); arc += 2) {
                builder.addLink(
                        junctions[network.tail(arc)],
                        junctions[network.head(arc)],
                        cost(network, arc),
                        cost(network, Arcs.reverse(arc)));
            }
        }
        return builder.build();
    }

    private static @Nullable BigDecimal cost(Network network, int arc) {
        return network.isOpen(arc) ? BigDecimal.valueOf(network.cost(arc)) : null;
    }

    /** A few tasks in three or four tiny multigraphs that meet at single junctions, with any kind of ends. */
    private static Problem littleWorkInBlocks(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = glued(
                IntStream.range(0, 3 + seed % 2)
                        .mapToObj(i -> RandomProblems.of(
                                        4L * seed + i, 2 + random.nextInt(4), 3 + random.nextInt(7), MIXED)
                                .network())
                        .toList(),
                random);
        ProblemBuilder builder = Problem.builder(network);
        IntStream.range(0, network.linkCount()).forEach(link -> builder.required(link, false));
        random.ints(1 + seed % 6, 0, network.linkCount()).forEach(link -> builder.required(link, true));
        random.ints(seed % 4, 0, network.junctionCount()).forEach(junction -> builder.junctionRequired(junction, true));
        int[] ends = random.ints(2, 0, network.junctionCount())
                .map(junction -> random.nextInt(4) == 0 ? Problem.ANYWHERE : junction)
                .toArray();
        return (random.nextInt(3) == 0 ? builder.between(ends[0], ends[1]) : builder.closedAt(ends[0])).build();
    }

    private static long provenCost(Problem problem, int seed) {
        RouteRequest request =
                RouteRequest.of(problem, Budget.unlimited().withSeed(seed).withThreads(1 + seed % 3));
        new ExactSolver().solve(request);
        long cost = request.best().orElseThrow().cost();
        assertEquals(cost, request.lowerBound().orElseThrow(), "seed " + seed);
        return cost;
    }

    @Test
    void blocksKeepTheOptimum() {
        int split = 0;
        for (int seed = 0; seed < Integer.getInteger("mcpp.seeds", 400); seed++) {
            Problem problem = littleWorkInBlocks(seed);
            assertEquals(Exhaustive.optimum(problem).orElseThrow(), provenCost(problem, seed), "seed " + seed);
            split += new Blocks(new ClosedForm(problem).streets()).problems().size() > 1 ? 1 : 0;
        }
        assertTrue(split > 80, "only " + split);
    }

    /** Most links are optional and many are parallel, so many cannot pay. */
    @Test
    void detoursUnderTurnRulesKeepTheOptimum() {
        Set<Feature> features = Set.of(Feature.TURNS, Feature.ONE_WAY_LINKS, Feature.WINDY_COSTS);
        for (int seed = 0; seed < Integer.getInteger("mcpp.seeds", 200); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ProblemBuilder builder = RandomProblems.of(seed, 5, 11, features).toBuilder();
            for (int link = 0; link < 11; link++) {
                builder.required(link, link < 3).junctionRequired(link % 5, random.nextInt(6) == 0);
            }
            Problem problem = (seed % 3 == 0 ? builder.between(0, seed % 2 == 0 ? 1 : Problem.ANYWHERE) : builder)
                    .uTurnCost(BigDecimal.valueOf(1 + seed % 9))
                    .build();
            OptionalLong optimum = Exhaustive.optimum(problem);
            if (optimum.isPresent()) {
                RouteRequest request =
                        RouteRequest.of(problem, Budget.unlimited().withThreads(1));
                ExactSolver.solve(
                        request,
                        RouteRepair.of(problem, Tasks.of(problem), seed).orElseThrow());
                assertTrue(request.lowerBound().orElseThrow() <= optimum.getAsLong(), "seed " + seed);
                assertEquals(optimum.getAsLong(), request.best().orElseThrow().cost(), "seed " + seed);
            }
        }
    }

    /** Each block needs the LP, and there are more of them than threads. */
    @Test
    void theOptimaOfBlocksAddUp() {
        for (int seed = 0; seed < 6; seed++) {
            List<Network> networks = new ArrayList<>();
            long sum = 0;
            for (int i = 0; i < 5; i++) {
                Problem block = RandomProblems.of(5L * seed + i, 60, 120, MIXED);
                networks.add(block.network());
                sum += provenCost(block, seed);
            }
            Problem whole =
                    Problem.builder(glued(networks, new SplittableRandom(seed))).build();
            assertEquals(sum, provenCost(whole, seed), "seed " + seed);
        }
    }
}
