package org.mcpp.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Seeded random problems on multigraphs with loops, parallel links and zero costs. */
public final class RandomProblems {
    private static final int TINY_TASKS = 7;

    private RandomProblems() {}

    /** Returns a problem with a random choice of the single-route features. Its network is strongly connected. */
    public static Problem anyKind(long seed, int junctions, int links) {
        Random random = seeded(~seed);
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        Feature.singleRoute().stream().filter(feature -> random.nextInt(5) < 2).forEach(features::add);
        return of(seed, junctions, links, features);
    }

    /**
     * Returns a problem that {@link ExhaustiveFleet} solves quickly, with the given features as {@link #of} takes them
     * and a random choice of the single-route ones. It has at most seven passes and required junctions.
     */
    public static Problem tiny(long seed, Set<Feature> features) {
        Random random = seeded(~seed);
        while (true) {
            Set<Feature> all = EnumSet.noneOf(Feature.class);
            Feature.singleRoute().stream()
                    .filter(feature -> random.nextInt(5) < 2)
                    .forEach(all::add);
            all.addAll(features);
            int junctions = 2 + random.nextInt(4);
            Problem problem = of(random.nextLong(), junctions, junctions + random.nextInt(3), all);
            if (Long.bitCount(new Walks(problem).allWork) <= TINY_TASKS) {
                return problem;
            }
        }
    }

    /**
     * Returns a problem on a strongly connected network, with at most the given features and those that they need.
     * Refills bring a capacity, service times without windows bring a shift, and kinds of vehicle bring several routes.
     * Kinds with several routes have counts and ask for the shortest longest route, unless the goal is chosen.
     */
    public static Problem of(long seed, int junctions, int links, Set<Feature> features) {
        Random random = seeded(seed);
        return problem(network(random, junctions, links, features, true), random, features);
    }

    /** Returns a problem whose network may have islands and one-way traps, so that it may have no solution. */
    public static Problem maybeUnsolvable(long seed, int junctions, int links, Set<Feature> features) {
        Random random = seeded(seed);
        return problem(network(random, junctions, links, features, false), random, features);
    }

    // The first numbers that Random draws from neighbouring seeds are alike.
    private static Random seeded(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    private static Network network(Random random, int junctions, int links, Set<Feature> features, boolean connected) {
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, junctions).forEach(junction -> builder.junction("j" + junction));
        int costRange = random.nextBoolean() ? 10 : 100;
        List<int[]> ends = connected ? ears(random, junctions, features) : new ArrayList<>();
        while (ends.size() < links) {
            int oneWay = features.contains(Feature.ONE_WAY_LINKS) ? random.nextInt(2) : 0;
            ends.add(new int[] {random.nextInt(junctions), random.nextInt(junctions), oneWay});
        }
        Collections.shuffle(ends, random);
        for (int[] link : ends) {
            BigDecimal cost = cost(random, costRange);
            BigDecimal other = features.contains(Feature.WINDY_COSTS) ? cost(random, costRange) : cost;
            BigDecimal back = link[2] == 1 ? null : other;
            if (random.nextBoolean()) {
                builder.addLink(link[0], link[1], cost, back);
            } else {
                builder.addLink(link[1], link[0], back, cost);
            }
        }
        return builder.build();
    }

    /** Grows a strongly connected graph by two-way spurs and one-way detours; a link is {from, to, 1 if one-way}. */
    private static List<int[]> ears(Random random, int junctions, Set<Feature> features) {
        List<int[]> ends = new ArrayList<>();
        for (int junction = 1; junction < junctions; junction++) {
            boolean oneWay = features.contains(Feature.ONE_WAY_LINKS) && random.nextInt(3) == 0;
            ends.add(new int[] {random.nextInt(junction), junction, oneWay ? 1 : 0});
            if (oneWay) {
                ends.add(new int[] {junction, random.nextInt(junction), 1});
            }
        }
        return ends;
    }

    private static BigDecimal cost(Random random, int range) {
        return BigDecimal.valueOf(random.nextInt(8) == 0 ? 0 : random.nextInt(range));
    }

    private static Problem problem(Network network, Random random, Set<Feature> features) {
        ProblemBuilder builder = Problem.builder(network).bothDirections(features.contains(Feature.BOTH_DIRECTIONS));
        int optionalFifths = features.contains(Feature.OPTIONAL_LINKS) ? 1 + random.nextInt(5) : 0;
        for (int link = 0; link < network.linkCount(); link++) {
            builder.required(link, random.nextInt(5) >= optionalFifths);
        }
        int junctions = network.junctionCount();
        for (int junction = 0; junction < junctions; junction++) {
            builder.junctionRequired(junction, features.contains(Feature.REQUIRED_JUNCTIONS) && random.nextBoolean());
        }
        int start = features.contains(Feature.FIXED_START) ? random.nextInt(junctions) : Problem.ANYWHERE;
        if (features.contains(Feature.OPEN_ROUTE)) {
            builder.between(start, random.nextBoolean() ? Problem.ANYWHERE : random.nextInt(junctions));
        } else {
            builder.closedAt(start);
        }
        if (features.contains(Feature.TURNS)) {
            addTurns(builder, network, random);
        }
        addFleetRules(builder, network, random, features);
        for (int arc = 0; features.contains(Feature.REQUIRED_DIRECTIONS) && arc < network.arcCount(); arc++) {
            if (network.isOpen(arc) && random.nextInt(3) == 0) {
                builder.requiredDirection(arc);
            }
        }
        return builder.build();
    }

    /** The limits are of the size of a route, so that they often bind and sometimes cannot be kept. */
    private static void addFleetRules(ProblemBuilder builder, Network network, Random random, Set<Feature> features) {
        int size = 1
                + (int) IntStream.range(0, network.arcCount())
                        .mapToLong(arc -> Math.max(0, network.cost(arc)))
                        .sum();
        if (features.contains(Feature.SEVERAL_ROUTES) && !features.contains(Feature.VEHICLES)) {
            builder.routes(2 + random.nextInt(3));
        }
        if (features.contains(Feature.MAX_LENGTH)) {
            builder.maxLength(BigDecimal.valueOf(size / 4 + random.nextInt(size)));
        }
        for (int link = 0; features.contains(Feature.PRIORITIES) && link < network.linkCount(); link++) {
            builder.priority(link, random.nextInt(4) == 0 ? Problem.NO_PRIORITY : 1 + random.nextInt(3));
        }
        if (features.contains(Feature.TIME_WINDOWS)) {
            addWindows(builder, network, random, size);
        }
        new RandomVehicles(builder, network, random, features, size).add();
    }

    private static void addWindows(ProblemBuilder builder, Network network, Random random, int horizon) {
        boolean ownTimes = random.nextBoolean();
        for (int arc = 0; ownTimes && arc < network.arcCount(); arc++) {
            builder.arcTime(arc, BigDecimal.valueOf(random.nextInt(1 + 20 * horizon / network.arcCount()), 1));
        }
        for (int link = 0; link < network.linkCount(); link++) {
            int opens = random.nextBoolean() ? 0 : random.nextInt(horizon);
            BigDecimal closes = random.nextInt(3) == 0 ? null : BigDecimal.valueOf(opens + random.nextInt(horizon));
            builder.window(link, BigDecimal.valueOf(opens), closes);
        }
    }

    /** Bans can make a problem unsolvable even on a strongly connected network. */
    private static void addTurns(ProblemBuilder builder, Network network, Random random) {
        if (random.nextInt(4) == 0) {
            builder.forbidUTurns();
        } else {
            builder.uTurnCost(cost(random, 20));
        }
        for (int rule = random.nextInt(1 + network.linkCount()); rule > 0; rule--) {
            int first = random.nextInt(network.arcCount());
            int second = arcAfter(first, network, random);
            switch (random.nextInt(3)) {
                case 0 -> builder.turnCost(first, second, cost(random, 20));
                case 1 -> builder.forbidTurn(first, second);
                default -> builder.forbidTurn(first, second, arcAfter(second, network, random));
            }
        }
    }

    private static int arcAfter(int arc, Network network, Random random) {
        int[] exits = IntStream.range(0, network.arcCount())
                .filter(next -> network.tail(next) == network.head(arc))
                .toArray();
        return exits[random.nextInt(exits.length)];
    }
}
