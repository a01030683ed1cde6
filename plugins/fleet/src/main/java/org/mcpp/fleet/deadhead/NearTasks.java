package org.mcpp.fleet.deadhead;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;

/**
 * For each task, the tasks that are most likely to come just before or after it: near along the streets, of the same
 * class, and due at about the same time. Moves join only these. Lists are made on first use, and shared among threads.
 *
 * <p><b>Source.</b> Toth and Vigo, "The granular tabu search and its application to the vehicle-routing problem",
 * INFORMS Journal on Computing 15 (2003).
 */
public final class NearTasks {
    private static final int LIST_SIZE = 40;
    private static final int NEIGHBOURS_IN_TIME = 6;
    private static final int MOST_JUNCTIONS_SEARCHED = 3000;

    private final FleetModel model;
    private final Dijkstra search;
    private final Adjacency endsAtJunction;
    private final int[] byDueTime;
    private final int[] placeByDueTime;
    private final AtomicReferenceArray<int[]> lists;

    private record Near(int task, double remoteness) {}

    /** Is shown a task and its distance, and tells whether to go on. */
    @FunctionalInterface
    public interface TaskVisitor {
        boolean visit(int task, long distance);
    }

    /** Prepares lists that hold only some tasks. */
    public NearTasks(FleetModel model, IntPredicate present) {
        this.model = model;
        search = new Dijkstra(model.streets);
        endsAtJunction = new Adjacency(model.streets.nodeCount(), 2 * model.taskCount, end -> {
            int junction = end % 2 == 0 ? model.oneEnd(end / 2) : model.otherEnd(end / 2);
            return present.test(end / 2) ? junction : -1;
        });
        byDueTime = model.hasWindows ? sorted(model.allTasks().filter(present), model::dueTime) : new int[0];
        placeByDueTime = new int[model.taskCount];
        for (int place = 0; place < byDueTime.length; place++) {
            placeByDueTime[byDueTime[place]] = place;
        }
        lists = new AtomicReferenceArray<>(model.taskCount);
    }

    /** Makes a view of the same lists for another thread. */
    public NearTasks(NearTasks shared) {
        model = shared.model;
        search = new Dijkstra(model.streets);
        endsAtJunction = shared.endsAtJunction;
        byDueTime = shared.byDueTime;
        placeByDueTime = shared.placeByDueTime;
        lists = shared.lists;
    }

    /** Returns a task's neighbours, nearest first. */
    public int[] of(int task) {
        int[] list = lists.get(task);
        if (list == null) {
            list = find(task);
            lists.set(task, list);
        }
        return list;
    }

    /** Shows the tasks around one, nearest first, each at both of its ends, with no regard for class or time. */
    public void visitOutward(int task, TaskVisitor visitor) {
        search.from(model.oneEnd(task), model.otherEnd(task));
        for (int junction = search.settleNext(); junction != Dijkstra.NONE; junction = search.settleNext()) {
            for (int i = endsAtJunction.start(junction); i < endsAtJunction.end(junction); i++) {
                if (!visitor.visit(endsAtJunction.item(i) / 2, search.distance(junction))) {
                    return;
                }
            }
        }
    }

    private int[] find(int task) {
        List<Near> found = new ArrayList<>();
        int junction = search.from(model.oneEnd(task), model.otherEnd(task)).settleNext();
        int wanted = (model.hasWindows ? 6 : 2) * LIST_SIZE;
        for (int left = MOST_JUNCTIONS_SEARCHED; junction != Dijkstra.NONE; ) {
            int count = endsAtJunction.size(junction);
            // At a huge junction each task takes another stretch of the others, so that all are someone's neighbour.
            for (int i = 0; i < Math.min(count, wanted); i++) {
                int other = endsAtJunction.item(endsAtJunction.start(junction) + (task + i) % count) / 2;
                if (other != task && sameClass(task, other)) {
                    found.add(new Near(other, search.distance(junction) + timeApart(task, other) * model.costPerTime));
                }
            }
            junction = --left > 0 && found.size() < wanted ? search.settleNext() : Dijkstra.NONE;
        }
        if (model.hasWindow(task)) {
            addNeighboursInTime(task, found);
        }
        found.sort(Comparator.comparingDouble(Near::remoteness));
        return found.stream().mapToInt(Near::task).distinct().limit(LIST_SIZE).toArray();
    }

    private void addNeighboursInTime(int task, List<Near> found) {
        int from = Math.max(0, placeByDueTime[task] - NEIGHBOURS_IN_TIME);
        int to = Math.min(byDueTime.length, placeByDueTime[task] + NEIGHBOURS_IN_TIME + 1);
        double beyondSearch =
                found.stream().mapToDouble(Near::remoteness).average().orElse(0);
        Arrays.stream(byDueTime, from, to)
                .filter(other -> other != task && !search.isSettled(model.oneEnd(other)))
                .forEach(other -> found.add(new Near(other, beyondSearch)));
    }

    private boolean sameClass(int task, int other) {
        return !model.tasks.isLink(task) || !model.tasks.isLink(other) || model.priority(task) == model.priority(other);
    }

    private long timeApart(int task, int other) {
        return Math.max(
                0, Math.max(model.earliest[task] - model.latest[other], model.earliest[other] - model.latest[task]));
    }
}
