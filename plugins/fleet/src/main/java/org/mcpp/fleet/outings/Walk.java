package org.mcpp.fleet.outings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.mcpp.fleet.deadhead.Deadheads;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.PathTree;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.graph.IntList;

/**
 * One outing of a {@link Cover}, as edges of the graph of moves. Place i is the node before edge i. An <em>anchor</em>
 * is one pass over a task that no other walk covers. Gap i lies before anchor i, and any path may take its place.
 */
final class Walk {
    /** The most anchors in a row that are given up to make room elsewhere in the walk. */
    private static final int LONGEST_STRING = 6;

    final int number;
    int[] edges = {};
    int[] nodes = {};
    /** The cost up to each place. */
    long[] costs = {0};
    /** Whether the anchors are out of date. */
    boolean stale = true;

    private final Cover cover;
    private final Deadheads deadheads;
    private final FleetModel model;
    private final Vehicle vehicle;
    private int[] anchors = {};
    private int[] visits = {};
    /** The weight of the anchors before each gap. */
    private double[] weights = {0};

    private final List<Anchors> strings = new ArrayList<>();
    private boolean hasStrings;
    private long mostSaving;

    /** A string of anchors between two gaps, and what giving it up would save. */
    record Anchors(int first, int end, long saving, double weight) {}

    Walk(int number, Cover cover, Deadheads deadheads) {
        this.number = number;
        this.cover = cover;
        this.deadheads = deadheads;
        model = deadheads.model;
        vehicle = model.vehicle;
    }

    long cost() {
        return costs[edges.length];
    }

    int lastGap() {
        return anchors.length;
    }

    int firstPlace(int gap) {
        return gap == 0 ? 0 : anchors[gap - 1] + 1;
    }

    int lastPlace(int gap) {
        return gap == anchors.length ? edges.length : anchors[gap];
    }

    /** Returns the weight of the anchors between two gaps. */
    double weight(int from, int to) {
        return weights[to] - weights[from];
    }

    double weight() {
        return weights[anchors.length];
    }

    /** Returns the anchor of a task that this walk alone covers. */
    int anchorOf(int task) {
        int anchor = 0;
        while (model.taskOf(visits[anchor]) != task) {
            anchor++;
        }
        return anchor;
    }

    /**
     * Finds the anchors, and makes each gap a cheapest path. No task loses its cover by that.
     *
     * @param first whether a task that is passed twice is anchored on the way out
     */
    void refresh(double[] weightOfTask, boolean first) {
        if (!stale) {
            return;
        }
        while (stale) {
            stale = false;
            anchors = cover.anchors(this, first);
            visits = new int[anchors.length];
            Arrays.setAll(visits, anchor -> cover.visitOf(edges[anchors[anchor]]));
            for (int gap = 0; !stale && gap <= anchors.length && anchors.length > 0; gap++) {
                if (shortcut(gap, gap) > 0) {
                    rejoin(gap, gap);
                }
            }
        }
        weights = new double[anchors.length + 1];
        for (int anchor = 0; anchor < anchors.length; anchor++) {
            weights[anchor + 1] = weights[anchor] + weightOfTask[model.taskOf(visits[anchor])];
        }
        strings.clear();
        hasStrings = false;
    }

    /** Returns the strings whose loss would save anything, lightest first. None has all the anchors. */
    List<Anchors> strings() {
        if (!hasStrings) {
            findStrings();
        }
        return strings;
    }

    /** Returns the least weight of a string that saves some cost, and touches no gap in a range. It may be infinite. */
    double leastLoss(long cost, int from, int to) {
        for (int i = 0, count = strings().size(); i < count && cost <= mostSaving; i++) {
            Anchors string = strings.get(i);
            if (string.saving >= cost && (string.end < from || string.first > to)) {
                return string.weight;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private void findStrings() {
        mostSaving = 0;
        for (int first = 0; first < anchors.length; first++) {
            long most = 0;
            for (int end = first + 1; end <= Math.min(anchors.length, first + LONGEST_STRING); end++) {
                long saving = end - first < anchors.length ? shortcut(first, end) : 0;
                if (saving > most) {
                    strings.add(new Anchors(first, end, saving, weight(first, end)));
                    most = saving;
                }
            }
            mostSaving = Math.max(mostSaving, most);
        }
        strings.sort(Comparator.comparingDouble(Anchors::weight));
        hasStrings = true;
    }

    private long shortcut(int from, int to) {
        long now = costs[lastPlace(to)] - costs[firstPlace(from)];
        return now == 0 ? 0 : Math.max(0, now - deadheads.costBelow(visitBefore(from), visitAfter(to), now, true));
    }

    private int visitBefore(int gap) {
        return gap == 0 ? vehicle.start : visits[gap - 1];
    }

    private int visitAfter(int gap) {
        return gap == visits.length ? vehicle.end : visits[gap];
    }

    /** Replaces two gaps and all between them by the cheapest way, which makes some visits. */
    void rejoin(int from, int to, int... through) {
        IntList changed = new IntList();
        for (int place = 0; place < firstPlace(from); place++) {
            changed.add(edges[place]);
        }
        int last = visitBefore(from);
        for (int visit : through) {
            addPath(last, visit, changed);
            changed.add(cover.edgeOf(visit));
            last = visit;
        }
        addPath(last, visitAfter(to), changed);
        for (int place = lastPlace(to); place < edges.length; place++) {
            changed.add(edges[place]);
        }
        cover.change(this, changed.toArray());
    }

    private void addPath(int from, int to, IntList target) {
        if (to == vehicle.end) {
            vehicle.toEnd.search.traceBack(model.visits[from].exit(), target::add);
            return;
        }
        PathTree paths = from == vehicle.start
                ? vehicle.fromStart(false)
                : deadheads.pathsBetween(model.visits[from], model.visits[to], false);
        IntList backward = new IntList();
        paths.search.traceBack(model.visits[to].entry(), backward::add);
        while (!backward.isEmpty()) {
            target.add(backward.removeLast());
        }
    }
}
