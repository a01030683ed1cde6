package org.mcpp.reduction;

import static org.mcpp.graph.moves.MoveGraph.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.api.NoRouteException;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.IntList;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/** Turns a tour into a route by joining its nodes with shortest paths. It mends a tour with a move that has no path. */
final class Unfolding {
    private final StreetGtsp gtsp;
    private final Components components;
    private final MoveGraph graph;
    private final Dijkstra search;

    private Unfolding(StreetGtsp gtsp) {
        this.gtsp = gtsp;
        components = gtsp.components;
        graph = gtsp.graph;
        search = new Dijkstra(gtsp.forward);
    }

    /** Returns the route of a tour that visits each cluster once. */
    static Route routeOf(StreetGtsp gtsp, int[] tour) {
        Unfolding unfolding = new Unfolding(gtsp);
        return unfolding
                .join(tour)
                .or(() -> unfolding.chainFor(tour).flatMap(chain -> unfolding.join(unfolding.within(chain, tour))))
                .orElseThrow(() -> new NoRouteException(
                        "Found no order in which one route can reach everything that is required"));
    }

    private Optional<BitSet> chainFor(int[] tour) {
        if (!gtsp.problem.isCyclic()) {
            return components.findChain(gtsp.nodes);
        }
        BitSet one = new BitSet();
        one.set(components.of(gtsp.exits[tour[0]]));
        return Optional.of(one);
    }

    /** Swaps each node outside some components for one of its cluster inside. */
    private int[] within(BitSet chain, int[] tour) {
        return Arrays.stream(tour)
                .map(node -> IntStream.concat(IntStream.of(node), Arrays.stream(gtsp.nodesOf(gtsp.clusterOf(node))))
                        .filter(other -> chain.get(components.of(gtsp.exits[other])))
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }

    /** Puts the ends' node last, and the others in the order of their components, which a legal tour has already. */
    private int[] inOrder(int[] tour) {
        if (gtsp.problem.isCyclic()) {
            return tour;
        }
        int ends = gtsp.nodeCount() - 1;
        int at = IntStream.range(0, tour.length)
                .filter(i -> tour[i] == ends)
                .findFirst()
                .orElseThrow();
        return IntStream.rangeClosed(1, tour.length)
                .mapToObj(i -> tour[(at + i) % tour.length])
                .sorted(Comparator.comparingInt(node -> node == ends
                        ? Integer.MAX_VALUE
                        : components.of(gtsp.entries[node]) + components.of(gtsp.exits[node])))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private Optional<Route> join(int[] anyOrder) {
        int[] tour = inOrder(anyOrder);
        // The arcs are gathered last first, as the search gives them.
        IntList arcs = new IntList();
        BitSet serving = new BitSet();
        for (int i = tour.length - 1; i >= 0; i--) {
            GtspNode node = gtsp.nodes.get(tour[i]);
            int from = gtsp.exits[tour[Math.floorMod(i - 1, tour.length)]];
            if (search.resumeFrom(from).distanceTo(node.entry()) == Dijkstra.UNREACHED) {
                return Optional.empty();
            }
            serving.set(arcs.size(), node.served() != NONE);
            addIfArc(node.step(), arcs);
            search.traceBack(node.entry(), edge -> addIfArc(graph.arc(edge), arcs));
        }
        return Optional.of(route(tour, arcs, serving));
    }

    private static void addIfArc(int arc, IntList arcs) {
        if (arc != NONE) {
            arcs.add(arc);
        }
    }

    private Route route(int[] tour, IntList backwards, BitSet servingBackwards) {
        int size = backwards.size();
        int first = firstStep(backwards);
        int[] arcs = new int[size];
        BitSet serving = new BitSet();
        for (int step = 0; step < size; step++) {
            int index = Math.floorMod(first - step, size);
            arcs[step] = backwards.get(index);
            serving.set(step, servingBackwards.get(index));
        }
        return Route.of(size == 0 ? standingPlace(tour) : gtsp.problem.network().tail(arcs[0]), arcs, serving);
    }

    /** Returns the junction of a route with no steps. */
    private int standingPlace(int[] tour) {
        int entry = gtsp.entries[tour[0]];
        // The last search was for the way to the first node, which may be the ends' own.
        return graph.junction(entry == graph.sink() ? graph.tail(search.parentEdge(entry)) : entry);
    }

    /** A cycle begins at a free turn if it has one, so that whoever follows it once meets every turn that it pays. */
    private int firstStep(IntList backwards) {
        Problem problem = gtsp.problem;
        int size = backwards.size();
        for (int index = size - 1; index >= 0 && problem.isCyclic(); index--) {
            if (problem.turns().cost(backwards.get((index + 1) % size), backwards.get(index)) == 0) {
                return index;
            }
        }
        return size - 1;
    }
}
