package org.mcpp.solver.turns;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.graph.Straightener;
import org.mcpp.graph.StrongComponents;
import org.mcpp.graph.TurnGraph;
import org.mcpp.graph.WorkGraph;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/**
 * A problem as a directed graph in which every route is a closed walk, and each <em>task</em> is done by visiting one
 * of its nodes. The nodes are the states of the {@link TurnGraph}, one for standing at each junction before the first
 * step, and a depot. A route that is not cyclic passes the depot once, from its end to its start. A node costs its
 * arc, and an edge costs its turn.
 */
final class Steps {
    static final int NONE = -1;

    final Problem problem;
    final Network network;
    final WorkGraph work;
    final int depot;
    final int[] tails;
    final int[] heads;
    final Adjacency leaving;

    private final TurnGraph turns;
    private final int[] taskOfArc;
    private final int[] taskOfJunction;
    private int taskCount;
    private int linkTaskCount;

    Steps(Problem problem) {
        this.problem = problem;
        network = problem.network();
        turns = new TurnGraph(problem);
        work = new WorkGraph(problem, turns);
        depot = work.nodeOf(network.junctionCount());
        IntList from = new IntList();
        IntList to = new IntList();
        for (int move = 0; move < turns.moveCount(); move++) {
            from.add(turns.source(move));
            to.add(turns.target(move));
        }
        if (!problem.isCyclic()) {
            addEnds(from, to);
        }
        tails = from.toArray();
        heads = to.toArray();
        leaving = new Adjacency(nodeCount(), tails.length, edge -> tails[edge]);
        taskOfArc = new int[network.arcCount()];
        taskOfJunction = new int[network.junctionCount()];
        numberTasks();
    }

    private void addEnds(IntList from, IntList to) {
        for (int node = 0; node < depot; node++) {
            int arc = arc(node);
            if (arc == NONE ? !mayStartAt(work.placeOf(node)) : !network.isOpen(arc)) {
                continue;
            }
            if (arc == NONE || (node == arc && mayStartAt(network.tail(arc)))) {
                from.add(arc == NONE ? depot : work.nodeOf(network.tail(arc)));
                to.add(node);
            }
            if (problem.end() == Problem.ANYWHERE || problem.end() == work.placeOf(node)) {
                from.add(node);
                to.add(depot);
            }
        }
    }

    private boolean mayStartAt(int junction) {
        return problem.start() == Problem.ANYWHERE || problem.start() == junction;
    }

    /** A junction at the end of a required link is visited anyway, and so is no task. */
    private void numberTasks() {
        boolean[] visitedAnyway = new boolean[network.junctionCount()];
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int link = Arcs.link(arc);
            if (!problem.isRequired(link)) {
                taskOfArc[arc] = NONE;
            } else {
                boolean own = Arcs.isForward(arc) || problem.needsBothDirections(link);
                taskOfArc[arc] = own ? taskCount++ : taskOfArc[Arcs.reverse(arc)];
                visitedAnyway[network.head(arc)] = true;
            }
        }
        linkTaskCount = taskCount;
        for (int junction = 0; junction < taskOfJunction.length; junction++) {
            taskOfJunction[junction] =
                    problem.isJunctionRequired(junction) && !visitedAnyway[junction] ? taskCount++ : NONE;
        }
    }

    int nodeCount() {
        return depot + 1;
    }

    int taskCount() {
        return taskCount;
    }

    /** Returns how many tasks are links. They are numbered before the junctions. */
    int linkTaskCount() {
        return linkTaskCount;
    }

    /** Returns the arc that a node travels, or {@link #NONE}. */
    int arc(int node) {
        return node < turns.stateCount() ? turns.arc(node) : NONE;
    }

    long nodeCost(int node) {
        return node < turns.stateCount() ? network.cost(turns.arc(node)) : 0;
    }

    long edgeCost(int edge) {
        return edge < turns.moveCount() ? turns.turnCost(edge) : 0;
    }

    /** Visits the tasks that a node does: at most one link and one junction. */
    void forEachTask(int node, IntConsumer action) {
        int arc = arc(node);
        if (node == depot || (arc != NONE && !network.isOpen(arc))) {
            return;
        }
        if (arc != NONE && taskOfArc[arc] != NONE) {
            action.accept(taskOfArc[arc]);
        }
        if (taskOfJunction[work.placeOf(node)] != NONE) {
            action.accept(taskOfJunction[work.placeOf(node)]);
        }
    }

    /** Returns the edge from a node on to an arc, or {@link #NONE} if that turn is forbidden. */
    int edgeTo(int node, int arc) {
        for (int i = leaving.start(node); i < leaving.end(node); i++) {
            if (arc(heads[leaving.item(i)]) == arc) {
                return leaving.item(i);
            }
        }
        return NONE;
    }

    /** Returns the nodes of a walk. After a forbidden turn it goes on as if it started there. */
    int[] nodesOf(int[] arcs) {
        int[] nodes = new int[arcs.length];
        int at = NONE;
        // A cyclic walk has a past at its first step, which one lap finds out.
        for (int lap = problem.isCyclic() ? 0 : 1; lap < 2; lap++) {
            for (int step = 0; step < arcs.length; step++) {
                int edge = at == NONE ? NONE : edgeTo(at, arcs[step]);
                at = edge == NONE ? arcs[step] : heads[edge];
                nodes[step] = at;
            }
        }
        return nodes;
    }

    /** Returns the arcs of a closed walk, which begins at the depot unless the problem is cyclic. */
    int[] arcsOf(int[] nodes) {
        return Arrays.stream(nodes).map(this::arc).filter(arc -> arc != NONE).toArray();
    }

    /** Returns the route of a legal walk. One without steps stands where the problem needs it to. */
    Route routeOf(int[] arcs) {
        if (arcs.length > 0) {
            return Straightener.toRoute(problem, arcs);
        }
        IntStream ends = IntStream.of(problem.start(), problem.end()).filter(end -> end != Problem.ANYWHERE);
        IntStream required = IntStream.range(0, network.junctionCount()).filter(problem::isJunctionRequired);
        return Route.servingFirstPasses(
                problem, IntStream.concat(ends, required).findFirst().orElse(0), arcs);
    }

    /** Finds the nodes that a route which does all tasks might visit. No such route visits any other. */
    boolean[] possibleNodes() {
        StrongComponents parts = new StrongComponents(leaving, edge -> heads[edge]);
        boolean[] complete = new boolean[parts.count()];
        if (problem.isCyclic()) {
            for (int edge = 0; edge < tails.length; edge++) {
                complete[parts.of(tails[edge])] |= parts.of(tails[edge]) == parts.of(heads[edge]);
            }
            int[] tasks = countTasks(parts);
            for (int part = 0; part < complete.length; part++) {
                complete[part] &= tasks[part] == taskCount;
            }
        } else {
            complete[parts.of(depot)] = true;
        }
        boolean[] possible = new boolean[nodeCount()];
        for (int node = 0; node < possible.length; node++) {
            possible[node] = complete[parts.of(node)];
        }
        return possible;
    }

    private int[] countTasks(StrongComponents parts) {
        Adjacency members = new Adjacency(parts.count(), nodeCount(), parts::of);
        int[] counts = new int[parts.count()];
        int[] countedIn = new int[taskCount];
        Arrays.fill(countedIn, NONE);
        for (int i = 0; i < nodeCount(); i++) {
            int part = parts.of(members.item(i));
            forEachTask(members.item(i), task -> {
                counts[part] += countedIn[task] == part ? 0 : 1;
                countedIn[task] = part;
            });
        }
        return counts;
    }
}
