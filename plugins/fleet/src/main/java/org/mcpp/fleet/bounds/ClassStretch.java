package org.mcpp.fleet.bounds;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.graph.Adjacency;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Turns;

/**
 * The part of one route with priorities that belongs to a class, as a plain open route. It goes on until a link of the
 * next class begins. In a cycle, the first class also has the way from a link of the last. The earlier class gets each
 * such way because it is usually the sparser, and could otherwise end far out for nothing.
 *
 * <p>The network gains a source and a sink, with free one-way links to and from the junctions at which the part may
 * begin and end. Costs are in the original's units.
 */
final class ClassStretch {
    private static final int LINKS_PER_GATE = 64;
    private static final int MOST_LINKS_WITH_TURNS = 400;

    private final FleetModel model;
    private final Problem given;
    private final Network network;

    private ClassStretch(FleetModel model) {
        this.model = model;
        given = model.problem;
        network = given.network();
    }

    /** Returns the problem of the class at some place in their order. */
    static Problem of(FleetModel model, int[] classes, int place) {
        return new ClassStretch(model).build(classes, place);
    }

    private Problem build(int[] classes, int place) {
        int last = classes.length - 1;
        int start = place == 0 ? model.vehicle.startJunction : Problem.ANYWHERE;
        int end = model.vehicle.endJunction;
        NetworkBuilder copy = copyNetwork();
        if (place == 0 && model.cyclic) {
            start = addTerminal(copy, arcsOf(classes[last]).map(network::head), true);
        }
        if (place < last) {
            end = addTerminal(copy, arcsOf(classes[place + 1]).map(network::tail), false);
        }
        Network larger = copy.build();
        ProblemBuilder builder = Problem.builder(larger).between(start, end);
        for (int link = 0; link < larger.linkCount(); link++) {
            boolean required =
                    link < network.linkCount() && given.isRequired(link) && given.priority(link) == classes[place];
            builder.required(link, required).bothDirections(link, required && given.needsBothDirections(link));
            int arc = Arcs.forward(link);
            if (required && given.canServe(arc) != given.canServe(Arcs.reverse(arc))) {
                builder.requiredDirection(given.canServe(arc) ? arc : Arcs.reverse(arc));
            }
        }
        copyTurns(builder);
        return builder.build();
    }

    private IntStream arcsOf(int priority) {
        return IntStream.range(0, network.arcCount())
                .filter(arc -> given.canServe(arc) && given.priority(Arcs.link(arc)) == priority);
    }

    /** Adds the source or the sink. It is a chain of gates, since turns cannot be planned at a huge junction. */
    private static int addTerminal(NetworkBuilder copy, IntStream places, boolean isSource) {
        int[] junctions = places.distinct().toArray();
        int gate = -1;
        for (int i = 0; i < junctions.length; i++) {
            if (i % LINKS_PER_GATE == 0) {
                int next = copy.junction((isSource ? "source " : "sink ") + i);
                if (gate >= 0) {
                    addFreeLink(copy, gate, next, isSource);
                }
                gate = next;
            }
            addFreeLink(copy, junctions[i], gate, isSource);
        }
        return gate;
    }

    private static void addFreeLink(NetworkBuilder copy, int from, int to, boolean reversed) {
        copy.addLink(reversed ? to : from, reversed ? from : to, BigDecimal.ZERO, null);
    }

    private NetworkBuilder copyNetwork() {
        NetworkBuilder copy = Network.builder();
        IntStream.range(0, network.junctionCount()).forEach(junction -> copy.junction(Integer.toString(junction)));
        for (int link = 0; link < network.linkCount(); link++) {
            int arc = Arcs.forward(link);
            copy.addLink(network.tail(arc), network.head(arc), cost(arc), cost(Arcs.reverse(arc)));
        }
        return copy;
    }

    private @Nullable BigDecimal cost(int arc) {
        return network.isOpen(arc) ? BigDecimal.valueOf(network.cost(arc)) : null;
    }

    /** Copies the turn rules, unless they would make the problem too slow to bound. */
    private void copyTurns(ProblemBuilder builder) {
        Turns turns = given.turns();
        Adjacency leaving = Adjacency.leaving(network);
        boolean hasHub =
                IntStream.range(0, network.junctionCount()).anyMatch(at -> leaving.size(at) > MOST_LINKS_WITH_TURNS);
        if (turns.isEmpty() || hasHub || model.isHuge()) {
            return;
        }
        for (int from = 0; from < network.arcCount(); from++) {
            for (int to : network.isOpen(from) ? leaving.items(network.head(from)) : new int[0]) {
                long cost = turns.cost(from, to);
                if (cost == Turns.FORBIDDEN) {
                    builder.forbidTurn(from, to);
                } else if (cost > 0) {
                    builder.turnCost(from, to, BigDecimal.valueOf(cost));
                }
            }
        }
        for (List<Integer> sequence : turns.forbiddenSequences()) {
            builder.forbidTurn(sequence.stream().mapToInt(Integer::intValue).toArray());
        }
    }
}
