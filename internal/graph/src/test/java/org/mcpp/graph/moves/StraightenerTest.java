package org.mcpp.graph.moves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;
import org.mcpp.model.Schedule;
import org.mcpp.model.Solution;
import org.mcpp.model.vehicles.Loads;
import org.mcpp.model.vehicles.VehicleKind;
import org.mcpp.oracle.RandomProblems;

class StraightenerTest {
    /** Two loops that meet at a crossroads O: one through north and east, one through south and west. */
    private static Problem figureOfEight() {
        NetworkBuilder builder = Network.builder();
        for (String ends : List.of("ON", "NE", "EO", "OS", "SW", "WO")) {
            builder.addTwoWay(ends.substring(0, 1), ends.substring(1), BigDecimal.ONE);
        }
        double[] places = {0, 0, 0, 1, 1, 0, 0, -1, -1, 0};
        return Problem.builder(builder.build().withGeometry(Geometry.of(Geometry.Kind.PLANE, places)))
                .build();
    }

    @Test
    void crossesACrossroadsStraight() {
        Problem problem = figureOfEight();
        Route corners = Route.servingFirstPasses(problem, 0, new int[] {0, 2, 4, 6, 8, 10});
        Network network = problem.network();
        String heads = Arrays.stream(new Straightener(problem).improve(corners.arcs(), () -> false))
                .mapToObj(arc -> network.junctionId(network.head(arc)))
                .collect(Collectors.joining());
        assertEquals("NEOWSO", heads);
    }

    @Test
    void keepsRandomWalksLegalAndOftenSavesTurns() {
        int cheaper = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Problem any = RandomProblems.of(
                    seed,
                    6,
                    12,
                    seed % 2 == 0
                            ? EnumSet.of(Feature.TURNS)
                            : EnumSet.of(Feature.TURNS, Feature.ONE_WAY_LINKS, Feature.WINDY_COSTS));
            int[] walk = randomWalk(any, new Random(seed));
            Network network = any.network();
            int start = network.tail(walk[0]);
            ProblemBuilder builder = any.toBuilder().between(start, network.head(walk[walk.length - 1]));
            for (int link = 0; link < network.linkCount(); link++) {
                builder.required(link, false);
            }
            Problem problem = builder.closedAt(Problem.ANYWHERE).build();
            Route route = Route.servingFirstPasses(problem, start, walk);
            if (!PlanChecker.check(problem, List.of(route)).isEmpty()) {
                problem = builder.between(start, network.head(walk[walk.length - 1]))
                        .build();
            }
            Route after = Straightener.toRoute(problem, new Straightener(problem).improve(walk, () -> false));
            assertEquals(List.of(), PlanChecker.check(problem, List.of(after)), "seed " + seed);
            assertArrayEquals(links(walk), links(after.arcs()), "seed " + seed);
            assertTrue(after.cost(problem) <= route.cost(problem), "seed " + seed);
            cheaper += after.cost(problem) < route.cost(problem) ? 1 : 0;
        }
        assertTrue(cheaper > 1000, "only " + cheaper);
    }

    @Test
    void straighteningRandomWalksKeepsThemLegal() {
        for (int seed = 0; seed < 2000; seed++) {
            Set<Feature> features = EnumSet.of(seed % 2 == 0 ? Feature.TURNS : Feature.ONE_WAY_LINKS);
            features.add(seed % 3 == 0 ? Feature.WINDY_COSTS : Feature.TURNS);
            Solution given = randomPlan(RandomProblems.of(seed, 6, 12, features), new Random(seed));
            // A solution is made only of routes that pass the checker.
            Solution straight = PlanStraightener.straighten(given, 1);
            assertTrue(straight.cost() <= given.cost(), "seed " + seed);
            assertArrayEquals(
                    links(given.routes().get(0).arcs()),
                    links(straight.routes().get(0).arcs()),
                    "seed " + seed);
            if (given.problem().features().contains(Feature.PRIORITIES)) {
                for (int priority : given.classFinishes().keySet()) {
                    assertTrue(
                            straight.classFinishes().get(priority)
                                    <= given.classFinishes().get(priority),
                            "seed " + seed);
                }
            }
        }
    }

    /** Makes a random walk the plan of a problem, perhaps with classes and windows that it keeps to. */
    private static Solution randomPlan(Problem any, Random random) {
        int[] walk = randomWalk(any, random);
        Network network = any.network();
        int start = network.tail(walk[0]);
        ProblemBuilder builder = any.toBuilder().between(start, network.head(walk[walk.length - 1]));
        IntStream.range(0, network.linkCount()).forEach(link -> builder.required(link, false));
        boolean classes = random.nextBoolean();
        boolean windows = random.nextBoolean();
        BitSet serving = new BitSet();
        BitSet served = new BitSet();
        for (int step = 0; step < walk.length; step++) {
            int link = Arcs.link(walk[step]);
            builder.arcTime(walk[step], BigDecimal.ONE);
            if (!served.get(link) && random.nextInt(3) == 0) {
                served.set(link);
                serving.set(step);
                builder.required(link, true).priority(link, classes ? step / 15 : 0);
                if (windows && random.nextBoolean()) {
                    builder.window(link, BigDecimal.valueOf(Math.max(0, step - 4)), BigDecimal.valueOf(step + 4));
                }
            }
        }
        return Solution.of(builder.build(), List.of(Route.of(start, walk, serving)));
    }

    @Test
    void eachTripKeepsItsLoadAndEachRouteItsVehicleAndShift() {
        int changed = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Set<Feature> features = EnumSet.of(seed % 2 == 0 ? Feature.TURNS : Feature.ONE_WAY_LINKS);
            Solution given = randomTrips(RandomProblems.of(seed, 6, 12, features), new Random(seed));
            Route before = given.routes().get(0);
            Route after = PlanStraightener.straighten(given, 1).routes().get(0);
            assertEquals(1, after.vehicle(), "seed " + seed);
            assertEquals(tripLoads(given.problem(), before), tripLoads(given.problem(), after), "seed " + seed);
            changed += Arrays.equals(before.arcs(), after.arcs()) ? 0 : 1;
        }
        assertTrue(changed > 750, "only " + changed);
    }

    private static List<Long> tripLoads(Problem problem, Route route) {
        Schedule schedule = Schedule.of(problem, route);
        return IntStream.range(0, route.size())
                .filter(step -> route.refills(step) || step == route.size() - 1)
                .mapToObj(schedule::load)
                .toList();
    }

    /** Makes a random walk a plan with refills, junction demands, passes and sides, and no load or time to spare. */
    private static Solution randomTrips(Problem any, Random random) {
        int[] walk = randomWalk(any, random);
        Network network = any.network();
        int start = network.tail(walk[0]);
        int end = network.head(walk[walk.length - 1]);
        ProblemBuilder builder = any.toBuilder().between(start, end).refillTime(BigDecimal.TEN);
        if (start == end && any.turns().isEmpty()) {
            builder.closedAt(Problem.ANYWHERE);
        }
        BitSet serving = new BitSet();
        for (int link = 0; link < network.linkCount(); link++) {
            int[] there = stepsAlong(walk, Arcs.forward(link), random);
            int[] back = stepsAlong(walk, Arcs.backward(link), random);
            boolean sides = there.length == back.length;
            int passes = there.length + (sides ? 0 : back.length);
            builder.required(link, passes > 0).passes(link, Math.max(1, passes)).bothDirections(link, sides);
            builder.linkDemand(link, BigDecimal.valueOf(1 + link));
            IntStream.concat(Arrays.stream(there), Arrays.stream(back)).forEach(serving::set);
        }
        BitSet refills = new BitSet();
        BitSet stops = new BitSet();
        BitSet junctions = new BitSet();
        junctions.set(start, random.nextBoolean());
        boolean servesStart = junctions.get(start);
        for (int step = 0; step < walk.length; step++) {
            int at = network.head(walk[step]);
            builder.arcTime(walk[step], BigDecimal.valueOf(random.nextInt(3)))
                    .serviceTime(walk[step], BigDecimal.valueOf(2 + random.nextInt(2)));
            refills.set(step, random.nextInt(25) == 0);
            stops.set(step, !junctions.get(at) && random.nextInt(8) == 0);
            junctions.set(at, junctions.get(at) || stops.get(step));
        }
        refills.stream().forEach(step -> builder.refill(network.head(walk[step])));
        junctions.stream().forEach(at -> builder.junctionRequired(at, true).junctionDemand(at, BigDecimal.TEN));
        Route route = Route.of(start, walk, serving).withRefills(refills).withJunctionsServed(stops, servesStart);
        Problem loose = builder.capacity(BigDecimal.valueOf(10_000)).build();
        builder.capacity(Loads.toDecimal(Collections.max(tripLoads(loose, route))));
        if (random.nextBoolean()) {
            builder.maxTime(
                    loose.timing().scale().toDecimal(Schedule.of(loose, route).finish()));
        }
        builder.vehicle(VehicleKind.of("idle")).vehicle(VehicleKind.of("busy"));
        return Solution.of(builder.build(), List.of(route.withVehicle(1)));
    }

    private static int[] stepsAlong(int[] walk, int arc, Random random) {
        return IntStream.range(0, walk.length)
                .filter(step -> walk[step] == arc && random.nextBoolean())
                .toArray();
    }

    @Test
    void straightensEachRouteAsFarAsItsClassesAllow() {
        Problem eight = figureOfEight().toBuilder().closedAt(0).build();
        int[] corners = {0, 2, 4, 6, 8, 10};
        Problem two = eight.toBuilder().closedAt(Problem.ANYWHERE).routes(2).build();
        Route idle = Route.of(0, corners, new BitSet());
        Solution both = Solution.of(two, List.of(Route.servingFirstPasses(two, 0, corners), idle));
        for (Route route : PlanStraightener.straighten(both, 2).routes()) {
            assertArrayEquals(new int[] {0, 2, 4, 11, 9, 7}, route.arcs());
        }
        ProblemBuilder ranked = eight.toBuilder();
        IntStream.range(0, 6).forEach(link -> ranked.priority(link, link));
        Solution fixed = Solution.of(ranked.build(), List.of(Route.servingFirstPasses(eight, 0, corners)));
        assertArrayEquals(
                corners, PlanStraightener.straighten(fixed, 1).routes().get(0).arcs());
    }

    private static int[] links(int[] arcs) {
        return Arrays.stream(arcs).map(Arcs::link).sorted().toArray();
    }

    private static int[] randomWalk(Problem problem, Random random) {
        MoveGraph graph = MoveGraph.withArcsAsNodes(problem);
        IntList arcs = new IntList();
        arcs.add(problem.network().isOpen(0) ? 0 : 1);
        for (int node = arcs.last(); arcs.size() < 40; ) {
            int[] onward = Arrays.stream(graph.leaving().items(node))
                    .map(graph::head)
                    .filter(graph::mayStopAt)
                    .toArray();
            if (onward.length == 0) {
                break;
            }
            node = onward[random.nextInt(onward.length)];
            if (graph.isState(node)) {
                arcs.add(graph.lastArc(node));
            }
        }
        return arcs.toArray();
    }
}
