package org.mcpp.reduction;

import static org.mcpp.reduction.Places.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLongArray;
import org.mcpp.api.NoRouteException;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.TurnGraph;
import org.mcpp.model.Arcs;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/** The GTSP of a street problem. A move costs the shortest path to a node's entry, plus the node's own cost. */
final class StreetGtsp implements Gtsp {
    final Problem problem;
    final Work work;
    final Places places;
    final Components components;
    final List<Node> nodes;
    final Tolls tolls;
    final Roads forward;
    final Roads backward;
    final int[] entries;
    final int[] exits;
    final long[] ownCosts;
    final Adjacency nodesByEntry;
    final Adjacency nodesByExit;
    final DistanceCache cache;
    /** One more than the row sum from each place, or 0 while it is unknown. */
    final AtomicLongArray rowSums;

    private final int[] clusters;
    private final Adjacency members;
    private final Deque<PathSearch> idleSearches = new ConcurrentLinkedDeque<>();

    StreetGtsp(Problem problem) {
        this.problem = problem;
        work = new Work(problem);
        places = new Places(problem, work);
        List<Node> all = everyNode(problem.network(), work, places);
        components = new Components(places, all, work.count());
        nodes = all.stream()
                .filter(node -> components.allows(node.entry(), node.exit()))
                .toList();
        clusters = nodes.stream().mapToInt(Node::task).toArray();
        members = new Adjacency(work.count(), clusters.length, node -> clusters[node]);
        for (int task = 0; task < Math.max(1, work.count()); task++) {
            if (nodes.isEmpty() || members.size(task) == 0) {
                throw new NoRouteException("No one route can reach everything that is required");
            }
        }
        tolls = new Tolls(places, components, nodes);
        forward = new Roads(places, components, tolls, true);
        backward = new Roads(places, components, tolls, false);
        entries = nodes.stream().mapToInt(Node::entry).toArray();
        exits = nodes.stream().mapToInt(Node::exit).toArray();
        ownCosts = nodes.stream()
                .mapToLong(node -> tolls.of(node)
                        + (node.step() == NONE ? 0 : problem.network().cost(node.step())))
                .toArray();
        nodesByEntry = new Adjacency(places.count(), entries.length, node -> entries[node]);
        nodesByExit = new Adjacency(places.count(), exits.length, node -> exits[node]);
        cache = new DistanceCache(places.count());
        rowSums = new AtomicLongArray(places.count());
    }

    private static List<Node> everyNode(Network network, Work work, Places places) {
        List<Node> all = new ArrayList<>();
        TurnGraph turns = places.turns();
        for (int state = 0; state < (turns == null ? network.arcCount() : turns.stateCount()); state++) {
            int arc = turns == null ? state : turns.arc(state);
            if (work.ofArc(arc) != NONE && network.isOpen(arc)) {
                all.add(
                        turns == null
                                ? new Node(work.ofArc(arc), network.tail(arc), network.head(arc), arc, arc)
                                : new Node(work.ofArc(arc), places.door(state), state, NONE, arc));
            }
        }
        for (int place = 0; place < places.count(); place++) {
            int task = work.ofJunction(places.junction(place));
            if (task != NONE) {
                all.add(new Node(task, place, place, NONE, NONE));
            }
        }
        if (places.source() != NONE) {
            all.add(new Node(work.count() - 1, places.sink(), places.source(), NONE, NONE));
        }
        all.sort(Comparator.comparingInt(Node::task));
        return all;
    }

    @Override
    public int nodeCount() {
        return clusters.length;
    }

    @Override
    public int clusterCount() {
        return work.count();
    }

    @Override
    public int clusterOf(int node) {
        return clusters[node];
    }

    @Override
    public int[] nodesOf(int cluster) {
        int[] inCluster = new int[members.size(cluster)];
        Arrays.setAll(inCluster, i -> members.item(members.start(cluster) + i));
        return inCluster;
    }

    @Override
    public long cost(int from, int to) {
        long[] row = cache.row(exits[from]);
        if (row != null) {
            return moveCost(row[entries[to]], to);
        }
        PathSearch idle = idleSearches.pollFirst();
        PathSearch search = idle == null ? new PathSearch(forward) : idle;
        long cost = cost(from, to, search);
        idleSearches.addFirst(search);
        return cost;
    }

    long cost(int from, int to, PathSearch search) {
        return moveCost(cache.distance(exits[from], entries[to], search), to);
    }

    /** Returns the cost of a move to a node whose entry lies at some distance. */
    long moveCost(long distance, int to) {
        return distance == PathSearch.UNREACHED ? tolls.noPath() : distance + ownCosts[to];
    }

    @Override
    public int reverseOf(int node) {
        int first = members.start(clusters[node]);
        if (members.size(clusters[node]) < 2 || node > first + 1) {
            return node;
        }
        int arc = nodes.get(first).served();
        boolean pair = arc != NONE && nodes.get(first + 1).served() == Arcs.reverse(arc);
        return pair ? 2 * first + 1 - node : node;
    }

    @Override
    public int rowOf(int node) {
        return nodesByExit.item(nodesByExit.start(exits[node]));
    }

    @Override
    public Explorer explorer() {
        return new StreetExplorer(this);
    }
}
