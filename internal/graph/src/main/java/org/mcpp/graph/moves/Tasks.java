package org.mcpp.graph.moves;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/**
 * Numbers what a problem requires. The required links come first, in order, with one task for a link or, if it needs
 * both directions, one for each. The required junctions follow.
 */
public final class Tasks {
    /** No task, or no arc. */
    public static final int NONE = -1;

    private final Network network;
    private final int[] taskOfArc;
    private final int[] taskOfJunction;
    private final int linkTaskCount;

    /** For each task its arc or its junction. */
    private final IntList subjects = new IntList();

    private Tasks(Problem problem, boolean everyJunction) {
        network = problem.network();
        taskOfArc = new int[network.arcCount()];
        Arrays.fill(taskOfArc, NONE);
        boolean[] onRequiredLink = new boolean[network.junctionCount()];
        for (int arc = 0; arc < taskOfArc.length; arc++) {
            int link = Arcs.link(arc);
            onRequiredLink[network.head(arc)] |= problem.isRequired(link);
            if (problem.isRequired(link) && (problem.canServe(arc) || !network.isTwoWay(link))) {
                boolean own = taskOfArc[Arcs.reverse(arc)] == NONE || problem.needsBothDirections(link);
                taskOfArc[arc] = own ? add(arc) : taskOfArc[Arcs.reverse(arc)];
            }
        }
        linkTaskCount = subjects.size();
        taskOfJunction = new int[network.junctionCount()];
        for (int junction = 0; junction < taskOfJunction.length; junction++) {
            boolean implied = onRequiredLink[junction] || junction == problem.start() || junction == problem.end();
            taskOfJunction[junction] =
                    problem.isJunctionRequired(junction) && (everyJunction || !implied) ? add(junction) : NONE;
        }
    }

    private int add(int subject) {
        subjects.add(subject);
        return subjects.size() - 1;
    }

    /** Numbers the tasks, but for junctions that are visited anyway: the start, the end and those of required links. */
    public static Tasks of(Problem problem) {
        return new Tasks(problem, false);
    }

    /** Makes a task of every required junction, as is needed where links may be left out. */
    public static Tasks withEveryJunction(Problem problem) {
        return new Tasks(problem, true);
    }

    public int count() {
        return subjects.size();
    }

    public int linkTaskCount() {
        return linkTaskCount;
    }

    public boolean isLink(int task) {
        return task < linkTaskCount;
    }

    /** Returns the task that serving an arc does, or {@link #NONE}, as it does for {@code NONE}. */
    public int ofArc(int arc) {
        return arc == NONE ? NONE : taskOfArc[arc];
    }

    /** Returns the task that visiting a junction does, or {@link #NONE}, as it does for {@code NONE}. */
    public int ofJunction(int junction) {
        return junction == NONE ? NONE : taskOfJunction[junction];
    }

    /** Visits what a route does by being at a node: in a state its arc's task, and its junction's. */
    public void forEachAt(MoveGraph graph, int node, IntConsumer action) {
        if (graph.mayStopAt(node)) {
            if (ofArc(graph.lastArc(node)) != NONE) {
                action.accept(ofArc(graph.lastArc(node)));
            }
            if (ofJunction(graph.junction(node)) != NONE) {
                action.accept(ofJunction(graph.junction(node)));
            }
        }
    }

    /** Returns a task's share of the work. It is never zero, so doing all always weighs most. */
    public long weight(int task) {
        return isLink(task) ? network.leastCost(Arcs.link(arc(task))) + 1 : 1;
    }

    /** Returns a link task's arc, which is the forward one if either will do; or {@link #NONE} for a junction. */
    public int arc(int task) {
        return isLink(task) ? subjects.get(task) : NONE;
    }

    /** Returns a junction task's junction, or {@link #NONE} for a link. */
    public int junction(int task) {
        return isLink(task) ? NONE : subjects.get(task);
    }

    /** Tells whether a task is one given direction of a two-way link. */
    public boolean isDirected(int task) {
        return isLink(task) && taskOfArc[Arcs.reverse(arc(task))] != task;
    }
}
