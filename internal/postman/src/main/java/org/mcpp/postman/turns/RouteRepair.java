package org.mcpp.postman.turns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.graph.Shuffle;
import org.mcpp.graph.moves.Straightener;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.Forests;
import org.mcpp.postman.Postman;

/**
 * Makes a legal route of any walk. Each link is served in the direction of one of the walk's passes, and enough of its
 * optional links are kept to join the work. All else is found anew by a {@link CycleCover} and {@link Patching}. Not
 * safe to share between threads.
 *
 * <p><b>Complexity.</b> One min-cost flow on the graph of turns for each repair.
 */
public final class RouteRepair {
    /** A route is repaired again while so many more gains like the last would make it the best. */
    private static final int HOPE = 8;

    private final FeasibleSubgraph subgraph;
    private final CircuitGraph graph;
    private final Straightener straightener;
    private final SplittableRandom random;

    private RouteRepair(FeasibleSubgraph subgraph, SplittableRandom random) {
        this.subgraph = subgraph;
        this.random = random;
        graph = subgraph.graph;
        straightener = new Straightener(graph.problem);
    }

    /**
     * Prepares for a problem with more work than {@link FewTasks} solves in no time. Returns nothing if it finds no way
     * to join that work, which for an open route with bans does not prove that there is none.
     */
    public static Optional<RouteRepair> of(Problem problem, Tasks tasks, long seed) {
        return FeasibleSubgraph.find(new CircuitGraph(problem, tasks))
                .map(subgraph -> new RouteRepair(subgraph, new SplittableRandom(seed)));
    }

    /** Returns the refusal of a problem for which {@link #of} has returned nothing. */
    public static NoRouteException foundNone() {
        return new NoRouteException("found no single route that covers everything and obeys the turn rules");
    }

    /** Returns a repair for another thread. */
    public RouteRepair fork() {
        return new RouteRepair(subgraph, random.split());
    }

    CircuitGraph graph() {
        return graph;
    }

    /** Offers one repair of a quick route without the turn rules, and the bound that holds without them. */
    public void offerFirstRoute(RouteRequest request) {
        ClosedForm turnFree = new ClosedForm(graph.problem);
        Postman postman = new Postman(turnFree.streets(), request.budget().seed());
        postman.construct(() -> true);
        int[] arcs = descend(turnFree.route(postman.best()).arcs(), 0, () -> true);
        request.offer(List.of(Straightener.toRoute(graph.problem, arcs)));
        request.offerBound(turnFree.fixedCost() + postman.bound());
    }

    /** Returns the arcs of a legal route. It repairs them again and again while they may come to beat some cost. */
    public int[] descend(int[] walk, long costToBeat, BooleanSupplier stop) {
        int[] best = straightener.improve(walk, stop);
        long bestCost = Long.MAX_VALUE;
        while (true) {
            int[] arcs = straightener.improve(repair(best), stop);
            long cost = Straightener.toRoute(graph.problem, arcs).cost(graph.problem);
            if (cost >= bestCost) {
                return best;
            } else if (bestCost - cost < (cost - costToBeat) / HOPE || stop.getAsBoolean()) {
                return arcs;
            }
            best = arcs;
            bestCost = cost;
        }
    }

    private int[] repair(int[] arcs) {
        int[] guide = graph.moves.nodesAfter(arcs);
        int[] shuffled = Shuffle.inPlace(guide.clone(), random);
        int[] anchors = IntStream.concat(Arrays.stream(subgraph.anchors(shuffled)), connectors(shuffled))
                .distinct()
                .toArray();
        int[] nodes = Patching.join(subgraph, new CycleCover(subgraph, anchors, guide), anchors, random);
        return Arrays.stream(nodes)
                .map(graph::arc)
                .filter(arc -> arc != CircuitGraph.NONE)
                .toArray();
    }

    /** Returns as few of some nodes as join the pieces of work, the first ones first. */
    private IntStream connectors(int[] nodes) {
        Network network = graph.network;
        Problem problem = graph.problem;
        int[] tails = new int[network.arcCount()];
        Arrays.setAll(tails, network::tail);
        DisjointSets pieces = new DisjointSets(network.junctionCount());
        boolean[] work = new boolean[network.junctionCount()];
        for (int arc = 0; arc < tails.length; arc++) {
            int tail = tails[arc];
            work[tail] |= problem.isJunctionRequired(tail) || tail == problem.start() || tail == problem.end();
            if (problem.isRequired(Arcs.link(arc))) {
                work[tail] = true;
                pieces.union(tail, network.head(arc));
            }
        }
        boolean[] forest = new boolean[network.linkCount()];
        IntList chosen = new IntList();
        for (int node : nodes) {
            int arc = graph.arc(node);
            if (subgraph.holds(node) && pieces.union(tails[arc], network.head(arc))) {
                forest[Arcs.link(arc)] = true;
                chosen.add(node);
            }
        }
        Forests.peel(tails, work.length, forest, (leaf, link) -> !work[leaf]);
        return Arrays.stream(chosen.toArray()).filter(node -> forest[Arcs.link(graph.arc(node))]);
    }
}
