package org.mcpp.fleet;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.fleet.bounds.FleetBounds;
import org.mcpp.fleet.bounds.Infeasibility;
import org.mcpp.fleet.construction.GiantTour;
import org.mcpp.fleet.construction.InitialRoutes;
import org.mcpp.fleet.construction.QuickPlan;
import org.mcpp.fleet.deadhead.DeadheadTable;
import org.mcpp.fleet.districts.DistrictSearch;
import org.mcpp.fleet.districts.Districts;
import org.mcpp.fleet.exact.SetPartition;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Delegation;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.TaskGraph;
import org.mcpp.fleet.outings.Outings;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.search.ClassSequence;
import org.mcpp.fleet.search.FleetSearch;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

/**
 * Plans several routes, routes of limited length, load or time, for several kinds of vehicle, and with refills,
 * priorities or time windows, in any combination with each other and with the features of a single route.
 *
 * <p><b>Contract.</b> A tiny problem is solved exactly, at once. Any other gets a first plan from splitting one good
 * route or from forming districts, which is then improved until the budget is spent. If no feasible plan is
 * found, the exception says whether that is proven, and names the links in the way.
 */
public final class FleetSolver implements RouteSolver {
    private static final Set<Feature> OWN_FEATURES = EnumSet.of(
            Feature.SEVERAL_ROUTES,
            Feature.MAX_LENGTH,
            Feature.PRIORITIES,
            Feature.TIME_WINDOWS,
            Feature.CAPACITY,
            Feature.MAX_TIME,
            Feature.VEHICLES);

    /** The time for the single route where much of it will survive into the plan. */
    private static final double SHARE_IF_IT_SURVIVES = 0.15;

    private static final double SHARE_OTHERWISE = 0.04;

    /** Makes the solver. */
    public FleetSolver() {}

    @Override
    public String id() {
        return "fleet";
    }

    @Override
    public String description() {
        return "Several routes, limits on length, load and time, refills, depots, priorities and time windows";
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.range(Feature.ONE_WAY_LINKS, Feature.CHOSEN_GOAL);
    }

    @Override
    public boolean isAnytime() {
        return true;
    }

    @Override
    public int rank(Problem problem) {
        return Collections.disjoint(problem.features(), OWN_FEATURES) ? 0 : 90;
    }

    @Override
    public int threadsWanted(Problem problem, int available) {
        return available;
    }

    @Override
    public void solve(RouteRequest request) {
        FleetModel model = new FleetModel(request.problem());
        new Infeasibility(model).checkTasks();
        if (!SetPartition.solveIfTiny(model, request)) {
            search(request, model, DeadheadTable.Storage.MATRIX);
        }
    }

    /** Solves a problem that is too large for exhaustive search: one route, its split, bounds, then the search. */
    static void search(RouteRequest request, FleetModel model, DeadheadTable.Storage fullest) {
        FleetBounds bounds = new FleetBounds(request, model);
        bounds.fromTasks();
        Optional<TaskGraph> graph = Districts.graphFor(model);
        Optional<List<int[]>> quick = quickPlan(request, model, graph);
        if (quick.isPresent() && model.isHuge() && request.budget().isSpent()) {
            return;
        }
        // Priorities tear a giant tour apart, so that the quick plan is the better start.
        Optional<List<int[]>> start = quick.filter(routes -> model.hasPriorities);
        List<SearchContext> threads = SearchContext.forThreads(model, fullest, request.budget());
        SearchContext own = threads.get(0);
        Infeasibility infeasibility = new Infeasibility(model);
        RouteRequest single = singleRoute(request, model, graph.isPresent());
        if (graph.isPresent() && (start.isEmpty() || !model.fleet.isCountFree)) {
            List<List<int[]>> partitions = start.map(List::of)
                    .orElseGet(() -> Districts.of(giantTour(model, single), own, graph.get(), request.budget()));
            if (DistrictSearch.run(request, threads, graph.get(), partitions, () -> bounds.fromFirstRoute(single))) {
                return;
            }
        }
        Candidate first = start.flatMap(own::evaluate)
                .or(() -> firstRoutes(request, own, single))
                .orElseThrow(() ->
                        Infeasibility.notFound("One-way links or turn rules blocked every order that was tried."));
        FleetSearch search = new FleetSearch(request, threads, first);
        if (model.hasPriorities && model.goal == Goal.LEAST_COST) {
            search.tryClasses(bounds.fromClasses(search::planEachClass));
        }
        bounds.fromDepot();
        bounds.fromSingleRoute(single);
        if (!first.isFeasible()) {
            infeasibility.checkPairs(new LinkedPlan(own, first.routes()));
        }
        Candidate best = search.run();
        if (request.best().isEmpty()) {
            LinkedPlan attempt = new LinkedPlan(own, best.routes());
            infeasibility.checkPairs(attempt);
            throw infeasibility.notFound(attempt, best.spellOut(own));
        }
    }

    /**
     * Offers a plan at once where the split would take long, or be thrown away. It keeps to districts if the last plan
     * must, since it may be that.
     */
    private static Optional<List<int[]>> quickPlan(RouteRequest request, FleetModel model, Optional<TaskGraph> graph) {
        if (!(model.isHuge() || ClassSequence.suits(model)) || !QuickPlan.suits(model)) {
            return Optional.empty();
        }
        if (graph.isEmpty() || model.fleet.isCountFree) {
            return QuickPlan.offer(request, model);
        }
        Budget forBorders = model.hasPriorities ? request.budget() : Budgets.forDelegate(request.budget(), 0);
        return QuickPlan.offer(request, model, Districts.guessed(model, graph.get(), forBorders));
    }

    private static int[] giantTour(FleetModel model, RouteRequest single) {
        return single.best()
                .map(solution -> GiantTour.along(model, solution.routes().get(0), task -> true))
                .orElseGet(() -> GiantTour.nearestFirst(model));
    }

    private static Optional<Candidate> firstRoutes(RouteRequest request, SearchContext context, RouteRequest single) {
        FleetModel model = context.model;
        Optional<Route> route = single.best().map(solution -> solution.routes().get(0));
        Supplier<Optional<Candidate>> split =
                () -> new InitialRoutes(context).from(giantTour(model, single), request.budget());
        return model.isForOutings() ? new Outings(context).first(request, route, split) : split.get();
    }

    /**
     * Has one plain route planned that does all the tasks, and offers it if it keeps to all the rules as it is.
     * Districts take the solvers' first route, so that their borders do not depend on the clock.
     */
    private static RouteRequest singleRoute(RouteRequest request, FleetModel model, boolean inDistricts) {
        boolean survives = !inDistricts
                && model.isLarge()
                && model.hasFewWindows()
                && !model.hasPriorities
                && !(model.isHuge() && model.isForOutings() && !model.cyclic)
                && (!model.hasLoads || model.hasRefills);
        Budget budget = Budgets.forDelegate(
                request.budget(), inDistricts ? 0 : survives ? SHARE_IF_IT_SURVIVES : SHARE_OTHERWISE);
        ProblemBuilder plain = model.plainRoute();
        if (inDistricts || (model.isHuge() && !survives)) {
            plain.withoutTurns();
        }
        RouteRequest single = Delegation.solve(request, plain.build(), budget);
        single.best()
                .map(Solution::routes)
                .filter(routes -> PlanChecker.check(model.problem, routes).isEmpty())
                .ifPresent(request::offer);
        return single;
    }
}
