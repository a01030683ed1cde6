package org.mcpp.fleet.districts;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.TaskGraph;
import org.mcpp.search.Workers;

/**
 * The tasks in connected districts. They are made by recursive {@link Bisection}, and improved by merging two
 * neighbours and cutting them anew, which moves streets across their border.
 *
 * <p><b>Complexity.</b> O(n log n log k) for n tasks and k districts, and O(n log n) for each round of improvement.
 *
 * <p><b>Source.</b> Merging and cutting anew is the recombination of DeFord, Duchin and Solomon, Harvard Data Science
 * Review 3 (2021).
 */
final class Partition {
    private final TaskGraph graph;
    private final List<Bisection> threads;
    private final Bisection bisection;
    private final SplittableRandom random;
    private final int sweepsPerCut;
    private final int[][] districts;
    private final int[] owners;

    /** Takes a bisection for each thread that it may use. */
    Partition(
            TaskGraph graph,
            List<Bisection> threads,
            int taskCount,
            int districtCount,
            int sweepsPerCut,
            SplittableRandom random) {
        this.graph = graph;
        this.threads = threads;
        bisection = threads.get(0);
        this.sweepsPerCut = sweepsPerCut;
        this.random = random;
        districts = new int[districtCount][];
        owners = new int[taskCount];
        divide(IntStream.range(0, taskCount).toArray(), 0, districtCount);
    }

    private void divide(int[] tasks, int first, int count) {
        if (count == 1) {
            assign(tasks, first);
            return;
        }
        int half = count / 2;
        List<SplittableRandom> randoms =
                Stream.generate(random::split).limit(sweepsPerCut).toList();
        Bisection.Cut[] cuts = new Bisection.Cut[sweepsPerCut];
        Workers.map(threads, own -> {
            for (int i = threads.indexOf(own); i < cuts.length; i += threads.size()) {
                cuts[i] = own.sweep(tasks, half, count - half, randoms.get(i));
            }
            return own;
        });
        Bisection.Cut best = Collections.min(List.of(cuts), Comparator.comparingDouble(cut -> cut.price));
        divide(best.first, first, half);
        divide(best.second, first + half, count - half);
    }

    private void assign(int[] tasks, int district) {
        districts[district] = tasks;
        for (int task : tasks) {
            owners[task] = district;
        }
    }

    /** Has each district try a new border with one of its neighbours, so many times. */
    void improve(int rounds, Budget budget) {
        for (int i = 0; i < rounds * districts.length && !budget.isSpent(); i++) {
            int own = i % districts.length;
            int other = anyNeighbour(own);
            if (other != own) {
                int[] both = Arrays.copyOf(districts[own], districts[own].length + districts[other].length);
                System.arraycopy(districts[other], 0, both, districts[own].length, districts[other].length);
                Bisection.Cut cut = bisection.sweep(both, 1, 1, random);
                if (cut.price < bisection.price(both, districts[own].length)) {
                    assign(cut.first, own);
                    assign(cut.second, other);
                }
            }
        }
    }

    /** Returns a neighbour, the likelier the longer their border, or the district itself if it has none. */
    private int anyNeighbour(int district) {
        int chosen = district;
        int seen = 0;
        for (int task : districts[district]) {
            for (int contact : graph.contactsOf(task)) {
                int[] tasks = graph.tasksAt(contact);
                int other = owners[tasks[random.nextInt(tasks.length)]];
                chosen = other != district && random.nextInt(++seen) == 0 ? other : chosen;
            }
        }
        return chosen;
    }

    List<int[]> districts() {
        return List.of(districts);
    }

    int districtOf(int task) {
        return owners[task];
    }

    /** Returns the sum that every {@link Bisection} lowers. */
    double price() {
        double price = 0;
        int[] lastDistrictAt = new int[graph.contactCount()];
        for (int district = 0; district < districts.length; district++) {
            price += bisection.priceAlone(districts[district]);
            for (int task : districts[district]) {
                for (int contact : graph.contactsOf(task)) {
                    price += lastDistrictAt[contact] == district + 1 ? 0 : bisection.borderPrice(contact);
                    lastDistrictAt[contact] = district + 1;
                }
            }
        }
        return price;
    }
}
