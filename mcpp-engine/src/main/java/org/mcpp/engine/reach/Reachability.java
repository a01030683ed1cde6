package org.mcpp.engine.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcpp.api.NoRouteException;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Digraph;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.StrongComponents;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
import org.mcpp.graph.moves.Condensation;
import org.mcpp.graph.moves.HeaviestChain;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.graph.moves.PassExpansion;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Uncovered;

/**
 * Finds the required links and junctions that must be left out for a route to exist, and says why.
 *
 * <p><b>Contract.</b> A route covers all the rest. A closed route with no start keeps the piece with the most work;
 * any other keeps the heaviest chain of pieces from its start to its end. Where the number of routes is free, they keep
 * every piece that one of them can cover. Kinds of vehicle keep all that any kind would.
 *
 * <p><b>Complexity.</b> Linear in the links and turns, but see {@link HeaviestChain}.
 */
public final class Reachability {
    private final Problem problem;
    private final Network network;
    private final Tasks tasks;
    private final BitSet done = new BitSet();
    private final DisjointSets islands;
    private final Dijkstra fromStart;
    private final Dijkstra toEnd;
    private final int first;

    private Reachability(Condensation pieces, Tasks tasks, List<Integer> chain, IntStream kept) {
        MoveGraph graph = pieces.graph();
        this.tasks = tasks;
        problem = graph.problem();
        network = problem.network();
        kept.forEach(piece -> Arrays.stream(pieces.tasksIn(piece, tasks)).forEach(done::set));
        islands = new DisjointSets(network.junctionCount());
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.isOpen(arc)) {
                islands.union(network.tail(arc), network.head(arc));
            }
        }
        IntUnaryOperator junctionIn = index -> graph.junction(pieces.nodes(chain.get(index))[0]);
        first = problem.start() == Problem.ANYWHERE ? junctionIn.applyAsInt(0) : problem.start();
        int last = problem.end() == Problem.ANYWHERE ? junctionIn.applyAsInt(chain.size() - 1) : problem.end();
        Weighting open = arc -> network.isOpen(arc) ? 0 : Weighting.EXCLUDED;
        fromStart = new Dijkstra(WeightedGraph.forward(Digraph.of(network), open)).from(first);
        toEnd = new Dijkstra(WeightedGraph.backward(Digraph.of(network), open)).from(last);
    }

    /**
     * Returns what must be left out: links first, in the order of the input.
     *
     * @throws NoRouteException if nothing leads from the start to the end
     */
    public static List<Uncovered> unreachable(Problem problem) {
        return problem.features().contains(Feature.VEHICLES)
                ? beyondAllDepots(problem)
                : unreachable(problem, problem.mostRoutes().isEmpty());
    }

    /** Returns what no kind of vehicle can cover, with the reasons of the first kind. */
    private static List<Uncovered> beyondAllDepots(Problem problem) {
        record Base(int start, int end, boolean anyCount) {}
        List<Base> bases = problem.vehicles().stream()
                .map(kind -> new Base(kind.start(), kind.end(), kind.count().isEmpty()))
                .distinct()
                .toList();
        List<Uncovered> leftOut = new ArrayList<>();
        for (Base base : bases) {
            ProblemBuilder alone = problem.toBuilder().withoutFleetRules();
            boolean closed = problem.isClosed() && base.start() == base.end();
            List<Uncovered> beyond = unreachable(
                    (closed ? alone.closedAt(base.start()) : alone.between(base.start(), base.end())).build(),
                    base.anyCount());
            if (base.equals(bases.get(0))) {
                leftOut.addAll(beyond);
            } else {
                Set<Integer> keys = beyond.stream().map(Reachability::key).collect(Collectors.toSet());
                leftOut.removeIf(item -> !keys.contains(key(item)));
            }
        }
        return leftOut;
    }

    private static int key(Uncovered item) {
        return item.isLink() ? item.index() : ~item.index();
    }

    private static List<Uncovered> unreachable(Problem problem, boolean anyCount) {
        if (problem.network().junctionCount() == 0 || isPlainlySolvable(problem)) {
            return List.of();
        }
        if (problem.features().contains(Feature.PASSES)) {
            PassExpansion passes = new PassExpansion(problem);
            return passes.restore(unreachable(passes.expanded(), anyCount));
        }
        Condensation pieces = new Condensation(MoveGraph.withArcsAsNodes(problem));
        Tasks tasks = Tasks.withEveryJunction(problem);
        List<Integer> chain =
                problem.isCyclic() ? List.of(new Pieces(pieces, tasks).heaviest()) : HeaviestChain.of(pieces, tasks);
        if (chain.isEmpty()) {
            throw new NoRouteException("no way leads from the start %s to the end %s. Choose another --start or --end"
                    .formatted(
                            problem.network().junctionId(problem.start()),
                            problem.network().junctionId(problem.end())));
        }
        IntStream kept = anyCount ? onAnyRoute(pieces) : chain.stream().mapToInt(piece -> piece);
        return new Reachability(pieces, tasks, chain, kept).list(anyCount);
    }

    private static IntStream onAnyRoute(Condensation pieces) {
        return pieces.graph().problem().isCyclic()
                ? IntStream.range(0, pieces.count()).filter(piece -> Pieces.holdsClosedRoute(pieces, piece))
                : pieces.betweenSourceAndSink().stream();
    }

    /** Returns a problem in which some links and junctions are no longer required. */
    public static Problem without(Problem problem, List<Uncovered> leftOut) {
        if (leftOut.isEmpty()) {
            return problem;
        }
        ProblemBuilder rest = problem.toBuilder();
        for (Uncovered item : leftOut) {
            if (item.isLink()) {
                rest.required(item.index(), false);
            } else {
                rest.junctionRequired(item.index(), false);
            }
        }
        return rest.build();
    }

    /** The common case, which is quick to tell: no turn rules, and the work and the ends in one strong component. */
    private static boolean isPlainlySolvable(Problem problem) {
        if (!problem.turns().isEmpty()) {
            return false;
        }
        Network network = problem.network();
        StrongComponents components = new StrongComponents(Adjacency.leaving(network), network::head);
        BitSet needed = new BitSet();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (problem.isRequired(Arcs.link(arc))) {
                if (isClosed(network, Arcs.link(arc))) {
                    return false;
                }
                needed.set(components.of(network.head(arc)));
            }
        }
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            if (problem.isJunctionRequired(junction) || junction == problem.start() || junction == problem.end()) {
                needed.set(components.of(junction));
            }
        }
        return needed.cardinality() <= 1;
    }

    private static boolean isClosed(Network network, int link) {
        return !network.isOpen(Arcs.forward(link)) && !network.isOpen(Arcs.backward(link));
    }

    private List<Uncovered> list(boolean anyCount) {
        List<Uncovered> leftOut = new ArrayList<>();
        for (int link = 0; link < network.linkCount(); link++) {
            int forward = Arcs.forward(link);
            if (isLeftOut(tasks.ofArc(forward)) || isLeftOut(tasks.ofArc(Arcs.backward(link)))) {
                int arc = problem.canServe(forward) ? forward : Arcs.backward(link);
                String reason = isClosed(network, link)
                        ? "closed in both directions"
                        : reason(network.tail(arc), network.head(arc), anyCount);
                leftOut.add(Uncovered.link(link, reason));
            }
        }
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            if (isLeftOut(tasks.ofJunction(junction))) {
                leftOut.add(Uncovered.junction(junction, reason(junction, junction, anyCount)));
            }
        }
        return leftOut;
    }

    private boolean isLeftOut(int task) {
        return task != Tasks.NONE && !done.get(task);
    }

    private String reason(int entry, int exit, boolean anyCount) {
        if (problem.isCyclic() && anyCount) {
            return problem.turns().isEmpty()
                    ? "a one-way link from which no way leads back"
                    : "one-way links or turn rules leave no loop through it";
        }
        boolean freeStart = !problem.isClosed() && problem.start() == Problem.ANYWHERE;
        boolean freeEnd = !problem.isClosed() && problem.end() == Problem.ANYWHERE;
        if (islands.find(entry) != islands.find(first)) {
            return "on an island, not connected to " + (problem.start() == Problem.ANYWHERE ? "the rest" : "the start");
        }
        if (!fromStart.settle(entry) && !freeStart) {
            return "behind one-way links: no way in from the start";
        }
        if (!toEnd.settle(exit) && !freeEnd) {
            return "a one-way trap: no way " + (problem.isClosed() ? "back to the start" : "on to the end");
        }
        if (problem.turns().isEmpty()) {
            return "on a one-way branch: one route cannot take both it and the rest";
        }
        return problem.isClosed()
                ? "turn rules leave no way in or no way out"
                : "turn rules or one-way links keep one route from taking both it and the rest";
    }
}
