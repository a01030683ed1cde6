package org.mcpp.reduction;

import static org.mcpp.graph.moves.MoveGraph.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLongArray;
import org.mcpp.api.NoRouteException;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Arcs;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Problem;

/** The GTSP of a street problem. A move costs the shortest path to a node's entry, plus the node's own cost. */
final class StreetGtsp implements Gtsp {
    final Problem problem;
    final Tasks tasks;
    final MoveGraph graph;
    final Components components;
    final List<GtspNode> nodes;
    final LevelPenalties penalties;
    final WeightedGraph forward;
    final WeightedGraph backward;
    final int[] entries;
    final int[] exits;
    final long[] ownCosts;
    final Adjacency nodesByEntry;
    final Adjacency nodesByExit;
    final DistanceCache cache;
    /** One more than the row sum from each exit, or 0 while it is unknown. */
    final AtomicLongArray rowSums;

    private final int[] clusters;
    private final Adjacency members;
    private final Deque<Dijkstra> idleSearches = new ConcurrentLinkedDeque<>();

    StreetGtsp(Problem problem) {
        this.problem = problem;
        tasks = Tasks.of(problem);
        // The ends of a route are a cluster, and so is the place where a cycle with nothing to do stands.
        int clusterCount = problem.isCyclic() ? Math.max(1, tasks.count()) : tasks.count() + 1;
        graph = graphOf(problem, tasks);
        List<GtspNode> all = everyNode(graph, tasks);
        components = new Components(graph, all, clusterCount);
        nodes = all.stream()
                .filter(node -> components.allows(node.entry(), node.exit()))
                .toList();
        clusters = nodes.stream().mapToInt(GtspNode::task).toArray();
        members = new Adjacency(clusterCount, clusters.length, node -> clusters[node]);
        for (int task = 0; task < clusterCount; task++) {
            if (members.size(task) == 0) {
                throw new NoRouteException("No one route can reach everything that is required");
            }
        }
        penalties = new LevelPenalties(graph, components, nodes);
        Weighting weighting = edge -> components.allows(graph.tail(edge), graph.head(edge))
                ? graph.cost(edge) + penalties.between(graph.tail(edge), graph.head(edge))
                : Weighting.EXCLUDED;
        forward = WeightedGraph.forward(graph, weighting);
        backward = WeightedGraph.backward(graph, weighting);
        entries = nodes.stream().mapToInt(GtspNode::entry).toArray();
        exits = nodes.stream().mapToInt(GtspNode::exit).toArray();
        ownCosts = nodes.stream()
                .mapToLong(node -> penalties.of(node)
                        + (node.step() == NONE ? 0 : problem.network().cost(node.step())))
                .toArray();
        nodesByEntry = new Adjacency(graph.nodeCount(), entries.length, node -> entries[node]);
        nodesByExit = new Adjacency(graph.nodeCount(), exits.length, node -> exits[node]);
        cache = new DistanceCache(graph.nodeCount());
        rowSums = new AtomicLongArray(graph.nodeCount());
    }

    private static MoveGraph graphOf(Problem problem, Tasks tasks) {
        if (!problem.isCyclic() || tasks.count() > 1) {
            return MoveGraph.of(problem);
        }
        // A cycle through one junction has no turns. One through one link must not be taken for the empty path.
        return tasks.linkTaskCount() == 0 ? MoveGraph.ignoringTurns(problem) : MoveGraph.withArcsAsEdges(problem);
    }

    private static List<GtspNode> everyNode(MoveGraph graph, Tasks tasks) {
        Problem problem = graph.problem();
        boolean servesAtStates = !problem.turns().isEmpty() && (!problem.isCyclic() || tasks.count() > 1);
        List<GtspNode> all = new ArrayList<>();
        for (int edge = 0; edge < graph.edgeCount() && !servesAtStates; edge++) {
            int arc = graph.arc(edge);
            if (tasks.ofArc(arc) != NONE) {
                all.add(new GtspNode(tasks.ofArc(arc), graph.tail(edge), graph.head(edge), arc, arc));
            }
        }
        for (int node = 0; node < graph.nodeCount(); node++) {
            int at = node;
            tasks.forEachAt(graph, at, task -> {
                if (servesAtStates || !tasks.isLink(task)) {
                    all.add(new GtspNode(task, at, at, NONE, tasks.isLink(task) ? graph.lastArc(at) : NONE));
                }
            });
        }
        if (!problem.isCyclic()) {
            all.add(new GtspNode(tasks.count(), graph.sink(), graph.source(), NONE, NONE));
        } else if (tasks.count() == 0 && problem.network().junctionCount() > 0) {
            all.add(new GtspNode(0, graph.nodeOf(0), graph.nodeOf(0), NONE, NONE));
        }
        all.sort(Comparator.comparingInt(GtspNode::task));
        return all;
    }

    @Override
    public int nodeCount() {
        return clusters.length;
    }

    @Override
    public int clusterCount() {
        return members.nodeCount();
    }

    @Override
    public int clusterOf(int node) {
        return clusters[node];
    }

    @Override
    public int[] nodesOf(int cluster) {
        return members.items(cluster);
    }

    @Override
    public long cost(int from, int to) {
        long[] row = cache.row(exits[from]);
        if (row != null) {
            return moveCost(row[entries[to]], to);
        }
        Dijkstra idle = idleSearches.pollFirst();
        Dijkstra search = idle == null ? new Dijkstra(forward) : idle;
        long cost = cost(from, to, search);
        idleSearches.addFirst(search);
        return cost;
    }

    long cost(int from, int to, Dijkstra search) {
        return moveCost(cache.distance(exits[from], entries[to], search), to);
    }

    /** Returns the cost of a move to a node whose entry lies at some distance. */
    long moveCost(long distance, int to) {
        return distance == Dijkstra.UNREACHED ? penalties.noPath() : distance + ownCosts[to];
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
