package org.mcpp.fleet.outings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.IslandCover;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Route;

/**
 * Builds and rebuilds plans of few routes of limited length, on one thread: by {@link LoopOutings} where they are
 * closed and start anywhere, and otherwise by an {@link OutingFiller}. Their routes are in {@link OutingOrder}.
 */
public final class Outings {
    private static final double SHARE_FOR_FIRST = 0.3;

    /** A filling that is cut short is lost, and the split that replaces it may need half as many outings again. */
    private static final double SHARE_FOR_FILLING = 0.8;

    private static final long LEAST_NANOS_TO_FILL_A_TASK = 50_000;
    private static final int FIRST_DRAINS = 40;
    private static final int LATER_DRAINS = 20;

    /** Serving a loop class by class lengthens it, so under priorities shorter loops are tried too. */
    private static final double[] SHARES_OF_LIMIT = {1, 0.8, 0.65, 0.5};

    private static final double FARNESS = 0.5;
    private static final int MOST_OUTINGS_REBUILT = 40;

    private final SearchContext context;
    private final FleetModel model;
    private final JunctionPlane plane;
    private final LoopOutings loops;
    private @Nullable OutingFiller filler;

    public Outings(SearchContext context) {
        this.context = context;
        model = context.model;
        plane = new JunctionPlane(model);
        loops = new LoopOutings(context, plane);
    }

    /**
     * Returns a first plan. A spent budget leaves its outings less full.
     *
     * @param single one route that does all the tasks, if there is one
     * @param split makes a plan by cutting such a route into pieces
     */
    public Optional<Candidate> first(
            RouteRequest request, Optional<Route> single, Supplier<Optional<Candidate>> split) {
        Budget budget = Budgets.share(request.budget(), SHARE_FOR_FIRST);
        Optional<Candidate> own = model.cyclic
                ? single.map(route -> List.of(route.arcs()))
                        .or(() -> IslandCover.walks(request, model, Budgets.forDelegate(budget, SHARE_FOR_FIRST)))
                        .flatMap(walks -> firstLoops(walks, Budgets.share(request.budget(), SHARE_FOR_FIRST)))
                : firstFilling(model.isHuge() ? budget : Budgets.share(request.budget(), SHARE_FOR_FILLING));
        boolean suffices = model.cyclic
                && !model.hasWindows
                && own.filter(Candidate::isFeasible).isPresent();
        return bestOf(Stream.of(own, suffices ? own : split.get())).map(this::numbered);
    }

    private Optional<Candidate> firstFilling(Budget budget) {
        boolean hopeless = model.isHuge() && Budgets.nanosLeft(budget) < LEAST_NANOS_TO_FILL_A_TASK * model.taskCount;
        return hopeless ? Optional.empty() : filler().fill(List.of(), FARNESS, 1, budget);
    }

    private Optional<Candidate> firstLoops(List<int[]> walks, Budget budget) {
        return bestOf(Arrays.stream(SHARES_OF_LIMIT)
                .boxed()
                .takeWhile(share -> share == 1 || (model.hasPriorities && !budget.isSpent()))
                .map(share -> loops.pack(walks, (long) (share * model.vehicle.maxLength), FIRST_DRAINS, budget)));
    }

    private static Optional<Candidate> bestOf(Stream<Optional<Candidate>> plans) {
        return plans.flatMap(Optional::stream).reduce((a, b) -> b.isBetterThan(a) ? b : a);
    }

    /** Returns feasible outings regrouped at random, so that some are fuller and others may vanish. It may be worse. */
    public Optional<Candidate> regroup(Candidate given, Budget budget) {
        if (model.cyclic) {
            List<int[]> walks =
                    given.spellOut(context).stream().map(Route::arcs).toList();
            return loops.pack(walks, model.vehicle.maxLength, LATER_DRAINS, budget)
                    .map(this::numbered);
        }
        SplittableRandom random = context.random;
        List<int[]> kept = new ArrayList<>(given.routes());
        int first = random.nextInt(kept.size());
        kept.subList(first, Math.min(kept.size(), first + random.nextInt(MOST_OUTINGS_REBUILT)))
                .clear();
        return filler().fill(kept, FARNESS * random.nextDouble(0.4, 2), random.nextDouble(0.5, 2), budget)
                .map(this::numbered);
    }

    /** Returns the same outings in {@link OutingOrder}. */
    public Candidate numbered(Candidate outings) {
        return OutingOrder.numbered(model, plane, outings);
    }

    private OutingFiller filler() {
        if (filler == null) {
            filler = new OutingFiller(context);
        }
        return filler;
    }
}
