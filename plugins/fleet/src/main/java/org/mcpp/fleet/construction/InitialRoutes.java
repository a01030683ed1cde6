package org.mcpp.fleet.construction;

import static org.mcpp.fleet.model.FleetModel.INFINITE;
import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Fleet;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Visit;
import org.mcpp.fleet.moves.VisitChoice;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Goal;

/**
 * Makes routes to start the search from, by route first, cluster second: a {@link GiantTour}, then its {@link
 * TourSplit}. The routes keep to the priorities, but may be late or too long.
 *
 * <p><b>Source.</b> Beasley, "Route first, cluster second methods for vehicle routing", Omega 11 (1983).
 */
public final class InitialRoutes {
    private static final double[] USABLE_SHARES_OF_WINDOW = {0.9, 0.5, 0.1};
    private static final int MOST_RANDOM_ORDERS = 1000;

    private final SearchContext context;
    private final FleetModel model;

    public InitialRoutes(SearchContext context) {
        this.context = context;
        model = context.model;
    }

    /** Returns routes made of a giant tour or else at random, or nothing if one-way links or turn rules foil all. */
    public Optional<Candidate> from(int[] tour, Budget budget) {
        Optional<Candidate> found = bySplitting(tour, budget);
        for (int i = 0; found.isEmpty() && i < MOST_RANDOM_ORDERS && (i == 0 || !budget.isSpent()); i++) {
            found = atRandom();
        }
        return found;
    }

    /** Returns routes for the lists of visits, unless one-way links or turn rules forbid that. */
    public Optional<Candidate> of(List<int[]> pieces) {
        if (!model.hasPlainVehicles()) {
            return new VehicleLoading(context).oneRouteEach(inOrder(pieces, false));
        }
        boolean keepsDirections = model.isHuge() && !model.hasWindows && !(model.cyclic && model.isForOutings());
        Optional<Candidate> asTheyCome = keepsDirections
                ? context.evaluate(
                        pieces.stream().map(piece -> sort(piece, false)).toList())
                : Optional.empty();
        return asTheyCome
                .filter(routes -> routes.isFeasible() || model.goal != Goal.FEWEST_ROUTES)
                .or(() -> arrange(pieces, false));
    }

    private Optional<Candidate> bySplitting(int[] tour, Budget budget) {
        TourSplit split = new TourSplit(context, tour);
        List<int[]> pieces =
                model.isForOutings() ? split.within(model.vehicle.maxLength) : split.into(model.likelyRouteCount());
        Optional<Candidate> best = of(pieces);
        if (model.fleet.isCountFree && !model.isForOutings()) {
            best = better(best, loaded(model.hasPriorities ? pieces : List.of(tour), false));
            if (!suffices(best)
                    && pieces.size() < model.fleet.size()
                    && model.problem.mostRoutes().isPresent()) {
                best = better(best, of(split.into(model.fleet.size())));
            }
        }
        Optional<Candidate> untimed = model.hasWindows && model.hasFewWindows() ? best : Optional.empty();
        for (int i = 0; i < USABLE_SHARES_OF_WINDOW.length && !suffices(best); i++) {
            WindowDetours detours = new WindowDetours(context, USABLE_SHARES_OF_WINDOW[i]);
            best = better(best, untimed.flatMap(routes -> detours.in(routes, budget)));
        }
        if (model.hasWindows && !suffices(best)) {
            best = better(best, arrange(pieces, true));
            List<int[]> empty = best.map(Candidate::routes).orElse(pieces).stream()
                    .map(route -> route == Fleet.UNUSED ? route : new int[0])
                    .toList();
            int[] urgentFirst = sorted(Arrays.stream(tour).map(model::taskOf), task -> model.latest[task]);
            best = better(best, insert(urgentFirst, empty, Budgets.share(budget, 0.5)));
        }
        return best;
    }

    /** Returns routes cut wherever a vehicle can do no more, as far as there are vehicles. */
    public Optional<Candidate> cut(Candidate given) {
        return loaded(given.routes().stream().map(model::withoutRefills).toList(), false);
    }

    private Optional<Candidate> loaded(List<int[]> pieces, boolean byDueTime) {
        return new VehicleLoading(context).filledInTurn(inOrder(pieces, byDueTime));
    }

    private List<int[]> inOrder(List<int[]> pieces, boolean byDueTime) {
        return pieces.stream().map(piece -> sort(piece, byDueTime)).toList();
    }

    /** Where the number of routes is free, being feasible is no feat. */
    private boolean suffices(Optional<Candidate> routes) {
        return routes.filter(Candidate::isFeasible).isPresent() && model.goal != Goal.FEWEST_ROUTES;
    }

    private Optional<Candidate> atRandom() {
        long[] keys = context.random.longs(model.taskCount).toArray();
        int[] tasks = sorted(model.allTasks(), task -> keys[task]);
        List<int[]> routes = new ArrayList<>(Collections.nCopies(model.fleet.size(), new int[0]));
        // The cheapest visit for a first task may be one that nothing can follow.
        int visit = context.random.nextInt(model.firstVisit[tasks[0]], model.firstVisit[tasks[0] + 1]);
        routes.set(model.fleet.isMixed() ? context.random.nextInt(routes.size()) : 0, new int[] {visit});
        return insert(Arrays.copyOfRange(tasks, 1, tasks.length), routes, Budget.unlimited());
    }

    private Optional<Candidate> insert(int[] tasks, List<int[]> routes, Budget budget) {
        return new SequentialInsertion(context, routes, Penalties.STRICT).add(tasks, budget);
    }

    private static Optional<Candidate> better(Optional<Candidate> first, Optional<Candidate> second) {
        return Stream.concat(first.stream(), second.stream()).reduce((a, b) -> b.isBetterThan(a) ? b : a);
    }

    private Optional<Candidate> arrange(List<int[]> pieces, boolean byDueTime) {
        if (model.fleet.isCountFree && !model.isForOutings() && byDueTime) {
            return loaded(pieces, true);
        }
        if (!model.hasPlainVehicles()) {
            return new VehicleLoading(context).oneRouteEach(inOrder(pieces, byDueTime));
        }
        VisitChoice choice = new VisitChoice(context);
        List<int[]> routes = new ArrayList<>();
        for (int[] piece : pieces) {
            int[] route = choice.choose(sort(piece, byDueTime));
            routes.addAll(model.isForOutings() ? cutToFit(route) : List.of(route));
        }
        return context.evaluate(routes);
    }

    /** Returns feasible routes that do the tasks of some visits, in their order as far as the classes allow. */
    public List<int[]> fit(int[] visits) {
        int[] route = sort(visits, false);
        List<int[]> parts = cutToFit(route);
        return parts.size() <= 1 ? parts : cutToFit(new VisitChoice(context).choose(route));
    }

    /** Sorts by class, and perhaps by time. A task that has no class or no window stays behind the one before it. */
    private int[] sort(int[] visits, boolean byDueTime) {
        int[] classes = new int[visits.length];
        long[] times = new long[visits.length];
        for (int i = 0; i < visits.length; i++) {
            Visit visit = model.visits[visits[i]];
            classes[i] = visit.isLink() || i == 0 ? visit.priority() : classes[i - 1];
            long due = byDueTime ? model.dueTime(visit.task()) : 0;
            times[i] = due != INFINITE ? due : times[Math.max(0, i - 1)];
        }
        int[] byTime = sorted(IntStream.range(0, visits.length), i -> times[i]);
        return Arrays.stream(sorted(Arrays.stream(byTime), i -> classes[i]))
                .map(i -> visits[i])
                .toArray();
    }

    private List<int[]> cutToFit(int[] route) {
        return new Stretches(context).cutToFit(model.vehicle, route);
    }
}
