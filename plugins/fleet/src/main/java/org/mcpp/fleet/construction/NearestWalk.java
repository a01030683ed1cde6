package org.mcpp.fleet.construction;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.PathTree;
import org.mcpp.fleet.model.Visit;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.IntList;

/**
 * Always goes on to the nearest visit whose task is left, and keeps the deadheads that it finds. Where it is stuck, it
 * begins afresh from the start. For one thread.
 *
 * <p><b>Complexity.</b> One search for each task, most of them very short.
 */
final class NearestWalk {
    private static final int NONE = -1;

    private final FleetModel model;
    private final PathTree paths;
    private final BitSet done = new BitSet();
    // The visits that wait at each node, as linked lists.
    private final int[] firstAt;
    private final int[] nextAfter;

    private final IntList visits = new IntList();
    private final IntList arcs = new IntList();
    private long[] deadheadCosts = {};
    private int[] deadheadEnds = {};

    NearestWalk(FleetModel model) {
        this.model = model;
        paths = model.paths(false);
        firstAt = new int[model.graph.nodeCount()];
        Arrays.fill(firstAt, NONE);
        nextAfter = new int[model.visits.length];
    }

    /**
     * Returns one visit to each task that is on offer, and forgets the walk before. No task may be in two walks.
     *
     * @param stages the visits on offer, in groups that are done one after another
     */
    int[] through(List<int[]> stages) {
        visits.clear();
        arcs.clear();
        deadheadCosts = new long[stages.stream().mapToInt(stage -> stage.length).sum()];
        deadheadEnds = new int[deadheadCosts.length];
        for (int[] stage : stages) {
            for (int i = stage.length - 1; i >= 0; i--) {
                int entry = model.visits[stage[i]].entry();
                nextAfter[stage[i]] = firstAt[entry];
                firstAt[entry] = stage[i];
            }
            if (visits.isEmpty() && stage.length > 0) {
                add(nearestToStart(stage), INFINITE);
            }
            for (int visit : stage) {
                while (!done.get(model.taskOf(visit))) {
                    step();
                }
            }
        }
        return visits.toArray();
    }

    private int nearestToStart(int[] stage) {
        PathTree fromStart = model.vehicle.fromStart(false);
        return Arrays.stream(stage)
                .reduce((a, b) ->
                        fromStart.cost(model.visits[b].entry()) < fromStart.cost(model.visits[a].entry()) ? b : a)
                .orElseThrow();
    }

    private void step() {
        paths.search.from(model.visits[visits.last()].exit());
        int visit = nearest();
        if (visit == NONE) {
            paths.search.from(model.vehicle.startNodes);
            add(nearest(), INFINITE);
            return;
        }
        Visit next = model.visits[visit];
        IntList path = paths.arcsFrom(next.entry());
        for (int i = 0; i < path.size(); i++) {
            arcs.add(path.get(i));
        }
        add(visit, paths.cost(next.entry()));
    }

    private int nearest() {
        for (int node = paths.search.settleNext(); node != Dijkstra.NONE; node = paths.search.settleNext()) {
            for (; firstAt[node] != NONE; firstAt[node] = nextAfter[firstAt[node]]) {
                if (!done.get(model.taskOf(firstAt[node]))) {
                    return firstAt[node];
                }
            }
        }
        return NONE;
    }

    private void add(int visit, long deadheadCost) {
        deadheadCosts[visits.size()] = deadheadCost;
        deadheadEnds[visits.size()] = arcs.size();
        visits.add(visit);
        done.set(model.taskOf(visit));
    }

    /** Returns the cost of the deadhead before a step of the walk, which is infinite where it begins afresh. */
    long costBefore(int step) {
        return deadheadCosts[step];
    }

    /** Returns the arcs of that deadhead, from the last to the first. */
    IntList arcsBefore(int step) {
        IntList path = new IntList();
        for (int i = deadheadEnds[step - 1]; i < deadheadEnds[step]; i++) {
            path.add(arcs.get(i));
        }
        return path;
    }
}
