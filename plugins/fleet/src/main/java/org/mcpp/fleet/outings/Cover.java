package org.mcpp.fleet.outings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.mcpp.fleet.deadhead.Deadheads;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Visit;
import org.mcpp.graph.IntList;
import org.mcpp.graph.moves.MoveGraph;

/**
 * Outings as {@link Walk}s. A task is covered by every walk that passes it, so it matters to a walk only
 * if no other does. All tasks must be links. For one thread.
 *
 * <p><b>Complexity.</b> Changing a walk takes time in proportion to its edges.
 */
final class Cover {
    private static final int NONE = -1;

    final List<Walk> walks = new ArrayList<>();

    private final MoveGraph graph;
    private final int[] visitOfEdge;
    private final int[] edgeOfVisit;
    private final int[] taskOfEdge;
    private final int[] counts;
    /** The sum of the numbers of a task's walks, which names the walk if there is one. */
    private final int[] owners;

    private final long[] marks;
    private final BitSet[] walksAt;
    /** The tasks that no walk covers, and some that have been covered since. */
    private final List<Integer> uncovered = new ArrayList<>();

    private long mark;

    /** Covers the tasks of some feasible outings, and takes no notice of any others. */
    Cover(Deadheads deadheads, List<int[]> outings) {
        FleetModel model = deadheads.model;
        BitSet wanted = model.tasksOf(outings);
        graph = model.graph;
        visitOfEdge = new int[graph.edgeCount()];
        taskOfEdge = new int[graph.edgeCount()];
        Arrays.fill(taskOfEdge, NONE);
        edgeOfVisit = new int[model.visits.length];
        for (int index = model.firstVisit[0]; index < model.visits.length; index++) {
            Visit visit = model.visits[index];
            for (int edge : graph.leaving().items(visit.entry())) {
                if (graph.arc(edge) == visit.arc() && wanted.get(visit.task())) {
                    visitOfEdge[edge] = index;
                    edgeOfVisit[index] = edge;
                    taskOfEdge[edge] = visit.task();
                }
            }
        }
        counts = new int[model.taskCount];
        owners = new int[model.taskCount];
        marks = new long[model.taskCount];
        walksAt = new BitSet[graph.nodeCount()];
        Arrays.setAll(walksAt, node -> new BitSet(0));
        for (int[] outing : outings) {
            Walk walk = new Walk(walks.size(), this, deadheads);
            walks.add(walk);
            walk.rejoin(0, 0, outing);
        }
    }

    int edgeOf(int visit) {
        return edgeOfVisit[visit];
    }

    int visitOf(int edge) {
        return visitOfEdge[edge];
    }

    boolean covers(int task) {
        return counts[task] > 0;
    }

    boolean isComplete() {
        uncovered.removeIf(this::covers);
        return uncovered.isEmpty();
    }

    /** Returns a task that was not covered when {@link #isComplete} was last asked. */
    int anyUncovered(SplittableRandom random) {
        return uncovered.get(random.nextInt(uncovered.size()));
    }

    /** Returns the numbers of the walks that pass a node. The set is not copied. */
    BitSet walksAt(int node) {
        return walksAt[node];
    }

    /** Returns the walk whose anchors weighed least when they were last found. */
    Walk lightest() {
        Walk lightest = null;
        for (Walk walk : walks) {
            if (walk.edges.length > 0 && (lightest == null || walk.weight() < lightest.weight())) {
                lightest = walk;
            }
        }
        return Objects.requireNonNull(lightest);
    }

    /** Gives a walk other edges. With none it is no outing any more. */
    void change(Walk walk, int[] edges) {
        long before = ++mark;
        long after = ++mark;
        for (int edge : walk.edges) {
            if (taskOfEdge[edge] != NONE) {
                marks[taskOfEdge[edge]] = before;
            }
        }
        for (int edge : edges) {
            int task = taskOfEdge[edge];
            if (task != NONE) {
                if (marks[task] < before) {
                    count(task, walk, 1);
                }
                marks[task] = after;
            }
        }
        for (int edge : walk.edges) {
            int task = taskOfEdge[edge];
            if (task != NONE && marks[task] == before) {
                marks[task] = after;
                count(task, walk, -1);
            }
        }
        for (int node : walk.nodes) {
            walksAt[node].clear(walk.number);
        }
        walk.edges = edges;
        walk.nodes = new int[edges.length + 1];
        walk.costs = new long[edges.length + 1];
        for (int i = 0; i < edges.length; i++) {
            walk.nodes[i] = graph.tail(edges[i]);
            walk.nodes[i + 1] = graph.head(edges[i]);
            walk.costs[i + 1] = walk.costs[i] + graph.cost(edges[i]);
            walksAt[walk.nodes[i + 1]].set(walk.number);
        }
        walk.stale = true;
    }

    private void count(int task, Walk walk, int change) {
        if (counts[task] == 1) {
            walks.get(owners[task]).stale = true;
        }
        counts[task] += change;
        owners[task] += change * walk.number;
        if (counts[task] == 1) {
            walks.get(owners[task]).stale = true;
        } else if (counts[task] == 0) {
            uncovered.add(task);
        }
    }

    /** Returns the positions of one edge, the first or else the last, for each task that a walk alone covers. */
    int[] anchors(Walk walk, boolean first) {
        IntList found = new IntList();
        mark++;
        for (int i = 0; i < walk.edges.length; i++) {
            int at = first ? i : walk.edges.length - 1 - i;
            int task = taskOfEdge[walk.edges[at]];
            if (task != NONE && counts[task] == 1 && marks[task] != mark) {
                marks[task] = mark;
                found.add(at);
            }
        }
        if (!first) {
            found.reverse();
        }
        return found.toArray();
    }

    /** Returns the visits of the walks that are needed. Each task is served by the first walk that passes it. */
    List<int[]> visits() {
        BitSet served = new BitSet();
        List<int[]> routes = new ArrayList<>();
        for (Walk walk : walks) {
            IntList route = new IntList();
            for (int edge : walk.edges) {
                if (taskOfEdge[edge] != NONE && !served.get(taskOfEdge[edge])) {
                    served.set(taskOfEdge[edge]);
                    route.add(visitOfEdge[edge]);
                }
            }
            if (!route.isEmpty()) {
                routes.add(route.toArray());
            }
        }
        return routes;
    }
}
