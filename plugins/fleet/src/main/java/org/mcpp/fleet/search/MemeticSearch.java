package org.mcpp.fleet.search;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.fleet.construction.SequentialInsertion;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.search.Workers;

/**
 * Lowers the total of a small problem with one kind of vehicle, where there is time for many runs of annealing. Hot
 * runs fill a {@link Population}. Then each child takes some neighbouring routes from one parent and the rest from
 * another, and is annealed mildly where the two meet.
 *
 * <p><b>Source.</b> The selective route exchange of Nagata and Kobayashi, "A memetic algorithm for the pickup and
 * delivery problem with time windows using selective route exchange crossover", PPSN 2010.
 */
final class MemeticSearch {
    private static final int MEMBERS = 8;
    private static final double SHARE_FOR_FOUNDERS = 0.5;
    private static final double CHILD_TEMPERATURE = 0.5;
    private static final int STEPS_PER_TASK_OF_A_CHILD = 150;
    private static final double FIRST_LEAST_DISTANCE = 0.15;

    private final List<SearchContext> threads;
    private final FleetModel model;
    private final BestCandidate best;
    private final Budget budget;
    private final Population population;
    private final double nanos;

    /** Prepares a search within a budget that has a time limit. */
    MemeticSearch(List<SearchContext> threads, BestCandidate best, Budget budget) {
        this.threads = threads;
        this.best = best;
        this.budget = budget;
        model = threads.get(0).model;
        population = new Population(model, MEMBERS);
        nanos = Math.max(1, Budgets.nanosLeft(budget));
    }

    /**
     * Searches, with no founder annealed for more than some steps for each task, and returns the number of children.
     */
    int run(int stepsPerTask) {
        AtomicInteger children = new AtomicInteger();
        Budget founding = Budgets.share(budget, SHARE_FOR_FOUNDERS);
        Workers.map(threads, context -> {
            while (!budget.isSpent()) {
                List<Candidate> parents = population.parents(context.random);
                if (parents.isEmpty() || (!population.isFull() && !founding.isSpent())) {
                    found(context, stepsPerTask);
                } else {
                    breed(context, parents.get(0), parents.get(1));
                    children.incrementAndGet();
                }
            }
            return context;
        });
        return children.get();
    }

    private void found(SearchContext context, int stepsPerTask) {
        Budget share = Budgets.share(budget, Math.min(1, SHARE_FOR_FOUNDERS * threads.size() / MEMBERS));
        long steps = (long) stepsPerTask * model.taskCount;
        anneal(context, best.get(), model.everyTask(), Round.forTotal(model, steps, share, Round.HOT));
    }

    private void breed(SearchContext context, Candidate donor, Candidate host) {
        List<int[]> given = neighbouringRoutes(context, donor);
        BitSet taken = model.tasksOf(given);
        List<int[]> routes = host.routes();
        int[] mostTakenFirst = sorted(
                IntStream.range(0, routes.size()),
                slot -> -1024L
                        * (routes.get(slot).length - without(routes.get(slot), taken).length)
                        / routes.get(slot).length);
        List<int[]> child = new ArrayList<>(given);
        BitSet zone = model.tasksOf(given);
        for (int i = 0; i < mostTakenFirst.length; i++) {
            int[] route = routes.get(mostTakenFirst[i]);
            int[] rest = without(route, taken);
            if (i >= given.size()) {
                child.add(rest);
            }
            if (i < given.size() || rest.length < route.length) {
                zone.or(model.tasksOf(List.of(route)));
            }
        }
        BitSet missing = model.everyTask();
        missing.andNot(model.tasksOf(child));
        long steps = (long) STEPS_PER_TASK_OF_A_CHILD * zone.cardinality();
        double temperature = CHILD_TEMPERATURE * Math.exp(context.random.nextDouble(-0.7, 0.7));
        new SequentialInsertion(context, child, new Penalties(FleetModel.INFINITE, 1, 1, 0, Penalties.FIRST_OVERLOAD))
                .add(missing.stream().toArray(), budget)
                .ifPresent(start -> anneal(context, start, zone, Round.forTotal(model, steps, budget, temperature)));
    }

    /** Returns up to half of a plan's routes: those that come nearest to a random task. */
    private List<int[]> neighbouringRoutes(SearchContext context, Candidate plan) {
        int[] routeOf = plan.slotOfEachTask(model);
        int wanted = 1 + context.random.nextInt(Math.max(1, plan.routes().size() / 2));
        BitSet slots = new BitSet();
        context.nearTasks.visitOutward(context.random.nextInt(model.taskCount), (task, distance) -> {
            slots.set(routeOf[task]);
            return slots.cardinality() < wanted;
        });
        return slots.stream().mapToObj(plan.routes()::get).toList();
    }

    private void anneal(SearchContext context, Candidate start, BitSet zone, Round round) {
        List<int[]> routes = model.fleet.withSpares(start.routes(), 2);
        FleetAnnealer annealer = new FleetAnnealer(context, routes, zone, round, 0);
        annealer.forgetStart();
        Candidate found = annealer.run(interim -> {});
        best.offer(found, context);
        if (found.isFeasible()) {
            population.add(found, FIRST_LEAST_DISTANCE * Budgets.nanosLeft(budget) / nanos);
        }
    }

    private int[] without(int[] route, BitSet tasks) {
        return Arrays.stream(route)
                .filter(visit -> !tasks.get(model.taskOf(visit)))
                .toArray();
    }
}
