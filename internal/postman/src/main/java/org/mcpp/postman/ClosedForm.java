package org.mcpp.postman;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.mcpp.api.NoRouteException;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/**
 * Restates any single-route problem, less its turn rules, as a small {@link PostmanGraph}, and their solutions as
 * routes.
 *
 * <p>A link that needs both directions, or one given direction, becomes two one-way links. An open route is closed by a
 * free link from its end back to its start that is travelled exactly once. A free start or end is a new node with a
 * free link to or from every junction with work.
 */
public final class ClosedForm implements RouteForm {
    private static final int IMAGINARY = -1;

    private final Problem problem;
    private final PostmanGraph.Builder builder;
    /** For each link of the whole, the network's arc that it runs along. */
    private final IntList realArcs = new IntList();

    private final PostmanGraph whole;
    private final Shrinker shrinker;
    private final long fixedCost;

    public ClosedForm(Problem problem) {
        this.problem = problem;
        Network network = problem.network();
        int doubled = (int) IntStream.range(0, network.linkCount())
                .filter(this::isServedByDirection)
                .count();
        int imaginary = problem.isClosed() ? 0 : 2 * network.junctionCount() + 1;
        builder = new PostmanGraph.Builder(network.junctionCount() + 2, network.linkCount() + doubled + imaginary);
        BitSet stops = addLinks();
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            if (problem.isJunctionRequired(junction) || junction == problem.start() || junction == problem.end()) {
                stops.set(junction);
            }
        }
        if (stops.isEmpty()) {
            stops.set(0);
        }
        stops.stream().forEach(builder::require);
        if (!problem.isClosed()) {
            close(stops);
        }
        whole = builder.build();
        shrinker = new Shrinker(whole);
        fixedCost = shrinker.fixedCost();
    }

    /** Returns a new set with the features that a problem may have. */
    public static Set<Feature> features() {
        Set<Feature> features = Feature.singleRoute();
        features.add(Feature.REQUIRED_DIRECTIONS);
        return features;
    }

    private boolean isServedByDirection(int link) {
        return problem.needsBothDirections(link)
                || (problem.network().isTwoWay(link)
                        && problem.canServe(Arcs.forward(link)) != problem.canServe(Arcs.backward(link)));
    }

    /** Returns the junctions that required links touch. */
    private BitSet addLinks() {
        Network network = problem.network();
        BitSet touched = new BitSet();
        for (int link = 0; link < network.linkCount(); link++) {
            int arc = network.isOpen(Arcs.forward(link)) ? Arcs.forward(link) : Arcs.backward(link);
            if (isServedByDirection(link)) {
                addReal(arc, Network.CLOSED);
                addReal(Arcs.reverse(arc), Network.CLOSED);
            } else if (network.isOpen(arc)) {
                addReal(arc, network.cost(Arcs.reverse(arc)));
            } else if (problem.isRequired(link)) {
                throw noRoute();
            }
            if (problem.isRequired(link)) {
                touched.set(network.tail(arc));
                touched.set(network.head(arc));
            }
        }
        return touched;
    }

    private void addReal(int arc, long backwardCost) {
        Network network = problem.network();
        Duty duty = problem.canServe(arc) ? Duty.REQUIRED : Duty.OPTIONAL;
        builder.add(network.tail(arc), network.head(arc), network.cost(arc), backwardCost, duty);
        realArcs.add(arc);
    }

    private void close(BitSet stops) {
        int junctionCount = problem.network().junctionCount();
        int start = problem.start() == Problem.ANYWHERE ? junctionCount : problem.start();
        int end = problem.end() == Problem.ANYWHERE ? junctionCount + 1 : problem.end();
        if (start >= junctionCount) {
            stops.stream().forEach(junction -> addImaginary(start, junction, Duty.OPTIONAL));
        }
        if (end >= junctionCount) {
            stops.stream().forEach(junction -> addImaginary(junction, end, Duty.OPTIONAL));
        }
        addImaginary(end, start, Duty.ONCE);
    }

    private void addImaginary(int from, int to, Duty duty) {
        builder.add(from, to, 0, Network.CLOSED, duty);
        realArcs.add(IMAGINARY);
    }

    /** Returns the refusal of work that no closed walk can join. */
    static NoRouteException noRoute() {
        return new NoRouteException("No one route can reach everything that is required");
    }

    /** Returns {@link #problem()} as what it is. */
    public PostmanGraph streets() {
        return shrinker.core();
    }

    @Override
    public WalkProblem problem() {
        return streets();
    }

    @Override
    public long fixedCost() {
        return fixedCost;
    }

    @Override
    public Route route(int[] corePasses) {
        int home = problem.start() == Problem.ANYWHERE ? whole.firstNodeWithWork() : problem.start();
        int[] walk = whole.walk(shrinker.expand(corePasses), home);
        int first = 0;
        while (!problem.isClosed() && whole.duty(Arcs.link(walk[first])) != Duty.ONCE) {
            first++;
        }
        IntList arcs = new IntList();
        int start = IMAGINARY;
        for (int i = 0; i < walk.length; i++) {
            int arc = walk[(first + i) % walk.length];
            int real = realArcs.get(Arcs.link(arc));
            if (real != IMAGINARY) {
                start = arcs.isEmpty() ? whole.tail(arc) : start;
                arcs.add(Arcs.isForward(arc) ? real : Arcs.reverse(real));
            }
        }
        return Route.servingFirstPasses(problem, arcs.isEmpty() ? home : start, arcs.toArray());
    }
}
