package org.mcpp.fleet.model;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/**
 * Builds the problem of one closed route, without turn rules, on a changed copy of a network. The junctions keep their
 * numbers, and one more, the {@link #hub}, is where the route starts. Costs are in the original's units.
 */
public final class DerivedProblem {
    /** The origin of a link that copies none. */
    public static final int ADDED = -1;

    public final int hub;

    private final Problem problem;
    private final NetworkBuilder copy = Network.builder();
    private final IntList origins = new IntList();
    private final IntList requiredJunctions = new IntList();

    public DerivedProblem(Problem problem) {
        this.problem = problem;
        hub = problem.network().junctionCount();
        IntStream.rangeClosed(0, hub).forEach(junction -> copy.junction(Integer.toString(junction)));
    }

    /** Copies a link and what is required of it, between two junctions and for some cost less. */
    public void copy(int link, int from, int to, long less) {
        copy.addLink(from, to, cost(Arcs.forward(link), less), cost(Arcs.backward(link), less));
        origins.add(link);
    }

    private @Nullable BigDecimal cost(int arc, long less) {
        Network network = problem.network();
        return network.isOpen(arc) ? BigDecimal.valueOf(network.cost(arc) - less) : null;
    }

    /** Makes the route go from the hub to a junction and back, for some cost each way. */
    public void addSpoke(int junction, long cost) {
        boolean bothDirections = problem.features().contains(Feature.BOTH_DIRECTIONS);
        for (int copies = bothDirections ? 1 : 2; copies > 0; copies--) {
            copy.addLink(hub, junction, BigDecimal.valueOf(cost), BigDecimal.valueOf(cost));
            origins.add(ADDED);
        }
    }

    public void requireJunction(int junction) {
        requiredJunctions.add(junction);
    }

    /** Returns the arc of the original that an arc copies, or {@link #ADDED}. */
    public int origin(int arc) {
        int link = origins.get(Arcs.link(arc));
        if (link == ADDED) {
            return ADDED;
        }
        return Arcs.isForward(arc) ? Arcs.forward(link) : Arcs.backward(link);
    }

    public Problem build() {
        ProblemBuilder builder = Problem.builder(copy.build())
                .closedAt(hub)
                .bothDirections(problem.features().contains(Feature.BOTH_DIRECTIONS));
        for (int link = 0; link < origins.size(); link++) {
            if (origins.get(link) != ADDED) {
                builder.required(link, problem.isRequired(origins.get(link)));
                int arc = Arcs.forward(origins.get(link));
                if (problem.canServe(arc) != problem.canServe(Arcs.reverse(arc))) {
                    builder.requiredDirection(problem.canServe(arc) ? Arcs.forward(link) : Arcs.backward(link));
                }
            }
        }
        for (int junction : requiredJunctions.toArray()) {
            builder.junctionRequired(junction, true);
        }
        return builder.build();
    }
}
