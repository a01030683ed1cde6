package org.mcpp.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.model.Network;

/**
 * For each task, the tasks that are most likely to come just before or after it: near along the streets, of the same
 * class, and due at about the same time. Lists are made on first use. Safe to share between threads.
 */
final class Neighbours {
    private static final int LIST_SIZE = 40;
    private static final int NEIGHBOURS_IN_TIME = 6;
    private static final int MOST_JUNCTIONS_SEARCHED = 3000;

    final Ways streets;

    private final Work work;
    private final Network network;
    private final Adjacency endsAtJunction;
    private final int[] byDueTime;
    private final int[] placeByDueTime;
    private final AtomicReferenceArray<int[]> lists;

    private record Candidate(int task, double remoteness) {}

    /** Is shown a task and its distance, and tells whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(int task, long distance);
    }

    Neighbours(Work work) {
        this(work, Ways.undirected(work.problem), new BitSet());
    }

    private Neighbours(Work work, Ways streets, BitSet absent) {
        this.work = work;
        this.streets = streets;
        network = work.problem.network();
        endsAtJunction = new Adjacency(network.junctionCount(), 2 * work.taskCount, end -> {
            if (absent.get(end / 2)) {
                return -1;
            }
            Task task = work.tasks.get(end / 2);
            return end % 2 == 0 ? task.junction() : task.otherEnd(network);
        });
        byDueTime = IntStream.range(0, work.timed ? work.taskCount : 0)
                .filter(task -> !absent.get(task))
                .boxed()
                .sorted(Comparator.comparingLong(work::dueTime))
                .mapToInt(Integer::intValue)
                .toArray();
        placeByDueTime = new int[work.taskCount];
        for (int place = 0; place < byDueTime.length; place++) {
            placeByDueTime[byDueTime[place]] = place;
        }
        lists = new AtomicReferenceArray<>(work.taskCount);
    }

    /** Returns lists that leave some tasks out. */
    Neighbours without(BitSet absent) {
        return new Neighbours(work, streets, absent);
    }

    /** Returns a task's neighbours, nearest first, using the calling thread's search of the {@link #streets}. */
    int[] of(int task, PathSearch search) {
        int[] list = lists.get(task);
        if (list == null) {
            list = find(task, search);
            lists.set(task, list);
        }
        return list;
    }

    /** Shows each task at both of its ends, with no regard for class or time. */
    void visitOutward(int task, PathSearch search, Visitor visitor) {
        search.from(work.tasks.get(task).junction(), work.tasks.get(task).otherEnd(network));
        for (int junction = search.next(); junction != PathSearch.EXHAUSTED; junction = search.next()) {
            for (int i = endsAtJunction.start(junction); i < endsAtJunction.end(junction); i++) {
                if (!visitor.visit(endsAtJunction.item(i) / 2, search.cost(junction))) {
                    return;
                }
            }
        }
    }

    private int[] find(int task, PathSearch search) {
        List<Candidate> candidates = new ArrayList<>();
        search.from(work.tasks.get(task).junction(), work.tasks.get(task).otherEnd(network));
        int wanted = (work.timed ? 6 : 2) * LIST_SIZE;
        for (int searched = 0; searched < MOST_JUNCTIONS_SEARCHED && candidates.size() < wanted; searched++) {
            int junction = search.next();
            if (junction == PathSearch.EXHAUSTED) {
                break;
            }
            int count = endsAtJunction.size(junction);
            // At a huge junction each task takes another stretch of the others, so that all are someone's neighbour.
            for (int i = 0; i < Math.min(count, wanted); i++) {
                int other = endsAtJunction.item(endsAtJunction.start(junction) + (task + i) % count) / 2;
                if (other != task && sameClass(task, other)) {
                    candidates.add(
                            new Candidate(other, search.cost(junction) + timeApart(task, other) * work.costPerTime));
                }
            }
        }
        if (work.timed && work.dueTime(task) != Ways.NONE) {
            addNeighboursInTime(task, search, candidates);
        }
        candidates.sort(Comparator.comparingDouble(Candidate::remoteness));
        return candidates.stream()
                .mapToInt(Candidate::task)
                .distinct()
                .limit(LIST_SIZE)
                .toArray();
    }

    private void addNeighboursInTime(int task, PathSearch search, List<Candidate> candidates) {
        int place = placeByDueTime[task];
        int from = Math.max(0, place - NEIGHBOURS_IN_TIME);
        int to = Math.min(byDueTime.length, place + NEIGHBOURS_IN_TIME + 1);
        double beyondSearch =
                candidates.stream().mapToDouble(Candidate::remoteness).average().orElse(0);
        Arrays.stream(byDueTime, from, to)
                .filter(other ->
                        other != task && !search.isSettled(work.tasks.get(other).junction()))
                .forEach(other -> candidates.add(new Candidate(other, beyondSearch)));
    }

    private boolean sameClass(int task, int other) {
        return !work.ranked
                || !work.tasks.get(task).isLink()
                || !work.tasks.get(other).isLink()
                || work.visits[work.firstVisit[task]].priority() == work.visits[work.firstVisit[other]].priority();
    }

    private long timeApart(int task, int other) {
        return Math.max(
                0, Math.max(work.earliest[task] - work.latest[other], work.earliest[other] - work.latest[task]));
    }
}
