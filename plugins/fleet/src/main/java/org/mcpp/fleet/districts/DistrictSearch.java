package org.mcpp.fleet.districts;

import java.util.List;
import java.util.Optional;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.bounds.Infeasibility;
import org.mcpp.fleet.construction.InitialRoutes;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.TaskGraph;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.search.FleetSearch;
import org.mcpp.search.Workers;

/** Forms {@link Districts}, has a route planned in each, and improves the routes and their borders. */
public final class DistrictSearch {
    /** Districts may break a length limit that other routes would keep, so those need time too. */
    private static final double SHARE_IF_INFEASIBLE = 0.5;

    private static final double SHARE_FOR_OTHER_PARTITIONS = 0.5;

    private DistrictSearch() {}

    /**
     * Searches, and tells whether the request has a plan afterwards.
     *
     * @param partitions ways to share out the visits, the most promising first
     * @param bounding proves the bounds, once there are routes
     */
    public static boolean run(
            RouteRequest request,
            List<SearchContext> plain,
            TaskGraph graph,
            List<List<int[]>> partitions,
            Runnable bounding) {
        boolean onlyAsStart = plain.get(0).model.fleet.isCountFree;
        List<SearchContext> threads = plain.stream()
                .map(context -> onlyAsStart ? context : context.inDistricts(graph))
                .toList();
        SearchContext own = threads.get(0);
        Optional<Candidate> first = arrange(partitions.get(0), threads);
        if (first.isPresent()) {
            Budget trial = Budgets.forDelegate(request.budget(), SHARE_IF_INFEASIBLE);
            Budget budget =
                    request.budget().stoppingWhen(() -> request.best().isEmpty() && trial.isSpent() && !onlyAsStart);
            FleetSearch search = new FleetSearch(request.forSolver("fleet", budget), threads, first.get());
            if (!own.model.isHuge()) {
                search.planEachRoute();
            }
            search.cutOverlongRoutes();
            bounding.run();
            if (partitions.size() > 1 && !onlyAsStart) {
                search.tryStarts(partitions, Budgets.share(budget, SHARE_FOR_OTHER_PARTITIONS));
            }
            Candidate last = search.run();
            if (onlyAsStart && request.best().isEmpty()) {
                throw new Infeasibility(own.model).notFound(new LinkedPlan(own, last.routes()), last.spellOut(own));
            }
        }
        if (request.best().isEmpty() && !onlyAsStart) {
            request.warn("no plan with a district for each route was found, so the routes may overlap");
        }
        return request.best().isPresent();
    }

    /** Finding the deadheads is most of the work, so each thread takes some of the districts. */
    private static Optional<Candidate> arrange(List<int[]> districts, List<SearchContext> threads) {
        if (threads.get(0).model.fleet.isMixed()) {
            return new InitialRoutes(threads.get(0)).of(districts);
        }
        List<Optional<Candidate>> parts = Workers.map(threads, context -> {
            int from = threads.indexOf(context) * districts.size() / threads.size();
            int to = (threads.indexOf(context) + 1) * districts.size() / threads.size();
            return new InitialRoutes(context).of(districts.subList(from, to));
        });
        return parts.stream().allMatch(Optional::isPresent)
                ? threads.get(0)
                        .evaluate(parts.stream()
                                .flatMap(part -> part.orElseThrow().routes().stream())
                                .toList())
                : Optional.empty();
    }
}
