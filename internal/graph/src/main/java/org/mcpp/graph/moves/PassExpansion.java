package org.mcpp.graph.moves;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mcpp.api.InputException;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;
import org.mcpp.model.Timing;
import org.mcpp.model.Turns;
import org.mcpp.model.Uncovered;
import org.mcpp.model.vehicles.Loads;

/**
 * Makes each further pass and side of a link a parallel link of its own, so that no solver needs to know of {@link
 * Feature#PASSES} or {@link Feature#SIDES}.
 *
 * <p><b>Contract.</b> The {@link #expanded} problem has the same solutions, at the same costs and times and in the same
 * units, so its bounds hold as they are. Junctions and links keep their numbers. A copy has all the turn rules of its
 * link, so going back along another copy is still a U-turn. A problem with neither feature is its own expansion.
 *
 * <p><b>Complexity.</b> Linear in the passes, or under turn rules in the turns and banned sequences among them.
 */
public final class PassExpansion {
    private static final int MOST_SEQUENCES = 200_000;

    private final Problem given;
    private final Network network;
    private final IntList origins = new IntList();
    private final BitSet openArcs = new BitSet();
    private final Problem expanded;

    /**
     * Expands a problem.
     *
     * @throws InputException if it would be too large
     */
    public PassExpansion(Problem given) {
        this.given = given;
        network = given.network();
        boolean needed =
                given.features().contains(Feature.PASSES) || given.features().contains(Feature.SIDES);
        try {
            expanded = needed ? expand() : given;
        } catch (IllegalArgumentException e) {
            throw new InputException("the passes cannot be planned: " + e.getMessage(), e);
        }
    }

    public Problem expanded() {
        return expanded;
    }

    /** Returns a solution of the expanded problem as one of the given problem. */
    public Solution restore(Solution solution) {
        return origins.isEmpty()
                ? solution
                : Solution.of(
                        given, solution.routes().stream().map(this::restore).toList());
    }

    /** Returns what the expanded problem leaves out, naming each link of the given problem once. */
    public List<Uncovered> restore(List<Uncovered> leftOut) {
        if (origins.isEmpty()) {
            return leftOut;
        }
        Map<Integer, Uncovered> restored = new LinkedHashMap<>();
        for (Uncovered item : leftOut) {
            int key = item.isLink() ? origins.get(item.index()) : ~item.index();
            restored.putIfAbsent(key, item.isLink() ? Uncovered.link(key, item.reason()) : item);
        }
        return List.copyOf(restored.values());
    }

    private Route restore(Route route) {
        int[] arcs = Arrays.stream(route.arcs()).map(this::origin).toArray();
        return Route.of(route.start(), arcs, steps(route, route::serves))
                .withVehicle(route.vehicle())
                .withRefills(steps(route, route::refills))
                .withJunctionsServed(steps(route, route::servesJunction), route.servesStart());
    }

    private static BitSet steps(Route route, IntPredicate wanted) {
        BitSet steps = new BitSet();
        IntStream.range(0, route.size()).filter(wanted).forEach(steps::set);
        return steps;
    }

    private int origin(int arc) {
        int link = origins.get(Arcs.link(arc));
        return Arcs.isForward(arc) ? Arcs.forward(link) : Arcs.backward(link);
    }

    private boolean hasSides(int link) {
        return given.features().contains(Feature.SIDES) && given.needsBothDirections(link);
    }

    private Problem expand() {
        listLinks();
        Network larger = copyNetwork();
        ProblemBuilder builder = given.toBuilder().network(larger);
        for (int link = 0; link < origins.size(); link++) {
            int origin = origins.get(link);
            builder.required(link, given.isRequired(origin)).passes(link, 1).bothDirections(link, false);
            if (link == origin && hasSides(link)) {
                builder.requiredDirection(Arcs.forward(link));
            }
            if (given.priority(origin) != Problem.NO_PRIORITY) {
                builder.priority(link, given.priority(origin));
            }
            builder.linkDemand(link, Loads.toDecimal(given.loads().linkDemand(origin)));
        }
        if (given.timing().isGiven()) {
            copyTimes(builder);
        }
        if (!given.turns().isEmpty()) {
            copyTurns(builder, larger);
            copySequences(builder);
        }
        return builder.build();
    }

    /** A copy is open only in the directions that serve it. With sides, the link itself is the first pass forward. */
    private void listLinks() {
        for (int link = 0; link < network.linkCount(); link++) {
            addLinks(link, 1, network.isOpen(Arcs.forward(link)), network.isOpen(Arcs.backward(link)));
        }
        for (int link = 0; link < network.linkCount(); link++) {
            int passes = given.isRequired(link) ? given.passes(link) : 1;
            if (hasSides(link)) {
                addLinks(link, passes - 1, true, false);
                addLinks(link, passes, false, true);
            } else {
                addLinks(link, passes - 1, given.canServe(Arcs.forward(link)), given.canServe(Arcs.backward(link)));
            }
        }
    }

    private void addLinks(int origin, int count, boolean forward, boolean backward) {
        for (int i = 0; i < count; i++) {
            openArcs.set(Arcs.forward(origins.size()), forward);
            openArcs.set(Arcs.backward(origins.size()), backward);
            origins.add(origin);
        }
    }

    private Network copyNetwork() {
        NetworkBuilder copy = Network.builder();
        IntStream.range(0, network.junctionCount()).forEach(junction -> copy.junction(network.junctionId(junction)));
        int[] passesSoFar = new int[network.linkCount()];
        for (int link = 0; link < origins.size(); link++) {
            int origin = origins.get(link);
            int arc = Arcs.forward(origin);
            copy.addLink(
                    network.tail(arc),
                    network.head(arc),
                    openArcs.get(Arcs.forward(link)) ? decimal(network.cost(arc)) : null,
                    openArcs.get(Arcs.backward(link)) ? decimal(network.cost(Arcs.reverse(arc))) : null);
            String id = network.linkId(origin);
            passesSoFar[origin]++;
            while (link != origin && network.findLink(id).isPresent()) {
                id += " (pass " + passesSoFar[origin] + ")";
            }
            copy.linkId(link, id).linkName(link, network.linkName(origin));
        }
        network.metresPerCostUnit().ifPresent(copy::metresPerCostUnit);
        if (copy.roundsCosts()) {
            throw new IllegalArgumentException("The costs are too large to add up exactly; use a larger unit");
        }
        Network built = (network.isMap() ? copy.asMap() : copy).build();
        return network.geometry()
                .map(places -> built.withGeometry(copyGeometry(places)))
                .orElse(built);
    }

    private BigDecimal decimal(long cost) {
        return network.scale().toDecimal(cost);
    }

    private Geometry copyGeometry(Geometry places) {
        double[] points = new double[2 * network.junctionCount()];
        Arrays.setAll(points, i -> i % 2 == 0 ? places.x(i / 2) : places.y(i / 2));
        double[][] bends = new double[origins.size()][];
        for (int link = 0; link < bends.length; link++) {
            double[] shape = network.shape(Arcs.forward(origins.get(link)));
            bends[link] = Arrays.copyOfRange(shape, 2, shape.length - 2);
        }
        return Geometry.of(places.kind(), points, bends);
    }

    /** The links' own times are set again too, as they were rounded, so that they cannot be rounded otherwise. */
    private void copyTimes(ProblemBuilder builder) {
        Timing timing = given.timing();
        builder.refillTime(time(timing.refillTime()));
        for (int arc = 0; arc < 2 * origins.size(); arc++) {
            builder.arcTime(arc, time(timing.time(origin(arc))));
            builder.serviceTime(arc, time(timing.serviceTime(origin(arc))));
        }
        for (int link = 0; link < origins.size(); link++) {
            long earliest = timing.earliest(origins.get(link));
            long latest = timing.latest(origins.get(link));
            builder.window(link, earliest > 0 ? time(earliest) : null, latest < Timing.NO_LIMIT ? time(latest) : null);
        }
    }

    private BigDecimal time(long units) {
        return given.timing().scale().toDecimal(units);
    }

    /** A U-turn is always spelt out, since a dead end with a copy no longer looks like one. */
    private void copyTurns(ProblemBuilder builder, Network larger) {
        MoveGraph.requireSmallJunctions(larger);
        Adjacency exits = Adjacency.leaving(larger);
        BitSet touched = new BitSet();
        IntStream.range(network.arcCount(), larger.arcCount()).forEach(arc -> touched.set(larger.head(arc)));
        for (int from = 0; from < larger.arcCount(); from++) {
            if (larger.isOpen(from) && touched.get(larger.head(from))) {
                for (int to : exits.items(larger.head(from))) {
                    long cost = given.turns().cost(origin(from), origin(to));
                    if (cost == Turns.FORBIDDEN) {
                        builder.forbidTurn(from, to);
                    } else if (cost > 0 || to == Arcs.reverse(from)) {
                        builder.turnCost(from, to, decimal(cost));
                    }
                }
            }
        }
    }

    private void copySequences(ProblemBuilder builder) {
        Adjacency copies =
                new Adjacency(network.arcCount(), 2 * origins.size(), arc -> openArcs.get(arc) ? origin(arc) : -1);
        long count = 0;
        for (List<Integer> banned : given.turns().forbiddenSequences()) {
            List<int[]> variants = List.of(new int[0]);
            for (int arc : banned) {
                if (count + (long) variants.size() * copies.size(arc) > MOST_SEQUENCES) {
                    throw new IllegalArgumentException(
                            "A turn restriction over link %s runs along too many passes; give fewer there"
                                    .formatted(network.linkId(Arcs.link(arc))));
                }
                variants = extended(variants, copies.items(arc));
            }
            count += variants.size();
            variants.stream()
                    .filter(arcs -> Arrays.stream(arcs).anyMatch(arc -> arc >= network.arcCount()))
                    .forEach(builder::forbidTurn);
        }
    }

    private static List<int[]> extended(List<int[]> sequences, int[] nextArcs) {
        List<int[]> longer = new ArrayList<>();
        for (int[] sequence : sequences) {
            for (int next : nextArcs) {
                int[] arcs = Arrays.copyOf(sequence, sequence.length + 1);
                arcs[sequence.length] = next;
                longer.add(arcs);
            }
        }
        return longer;
    }
}
