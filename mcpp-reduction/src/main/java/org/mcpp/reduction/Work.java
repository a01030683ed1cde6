package org.mcpp.reduction;

import static org.mcpp.reduction.Places.NONE;

import java.util.Arrays;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/**
 * Numbers a problem's <em>tasks</em>, which become the clusters: first the required links, then the required junctions
 * that a route could otherwise miss, and last the two ends of a route that is not cyclic.
 */
final class Work {
    private final int[] arcTasks;
    private final int[] junctionTasks;
    private final int linkTaskCount;
    private final int count;

    Work(Problem problem) {
        Network network = problem.network();
        arcTasks = new int[network.arcCount()];
        junctionTasks = new int[network.junctionCount()];
        Arrays.fill(arcTasks, NONE);
        boolean[] onTheWay = new boolean[network.junctionCount()];
        int tasks = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            if (problem.isRequired(link)) {
                int forward = Arcs.forward(link);
                arcTasks[forward] = tasks;
                tasks += problem.needsBothDirections(link) ? 2 : 1;
                arcTasks[Arcs.backward(link)] = tasks - 1;
                onTheWay[network.tail(forward)] = true;
                onTheWay[network.head(forward)] = true;
            }
        }
        linkTaskCount = tasks;
        for (int junction = 0; junction < junctionTasks.length; junction++) {
            boolean certain = onTheWay[junction] || junction == problem.start() || junction == problem.end();
            junctionTasks[junction] = problem.isJunctionRequired(junction) && !certain ? tasks++ : NONE;
        }
        if (!problem.isCyclic()) {
            tasks++;
        } else if (tasks == 0 && junctionTasks.length > 0) {
            // A route with nothing to do still has to stand somewhere.
            junctionTasks[0] = tasks++;
        }
        count = tasks;
    }

    int count() {
        return count;
    }

    int linkTaskCount() {
        return linkTaskCount;
    }

    /** Returns the task that travelling an arc does, or {@link Places#NONE}. */
    int ofArc(int arc) {
        return arcTasks[arc];
    }

    /** Returns the task that standing at a junction does, or {@link Places#NONE}. */
    int ofJunction(int junction) {
        return junction == NONE ? NONE : junctionTasks[junction];
    }
}
