package org.mcpp.fleet.routes;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.fleet.deadhead.DeadheadTable;
import org.mcpp.fleet.deadhead.Deadheads;
import org.mcpp.fleet.deadhead.NearTasks;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.TaskGraph;

/** One thread's view of the problem: the shared tables, with its own path searches and random numbers. */
public final class SearchContext {
    public final FleetModel model;
    public final Deadheads deadheads;
    public final NearTasks nearTasks;
    public final SplittableRandom random;

    /** Whether routes have a {@link Segment#dispersion()}. */
    public final boolean hasPositions;

    final Segment[] segments;

    /** The graph on which each route keeps to a connected district with short {@link Borders}, if it must. */
    @Nullable
    TaskGraph districts;

    private SearchContext(
            Deadheads deadheads, NearTasks nearTasks, SplittableRandom random, Segment[] segments, boolean positions) {
        model = deadheads.model;
        this.deadheads = deadheads;
        this.nearTasks = nearTasks;
        this.random = random;
        this.segments = segments;
        hasPositions = positions;
    }

    /** Returns a context for each thread of a budget. The first is for the calling thread. */
    public static List<SearchContext> forThreads(FleetModel model, DeadheadTable.Storage fullest, Budget budget) {
        NearTasks nearTasks = new NearTasks(model, task -> true);
        DeadheadTable table = new DeadheadTable(model, fullest);
        TaskPositions positions = new TaskPositions(model);
        Segment[] segments = Segment.ofVisits(model, positions);
        SplittableRandom random = new SplittableRandom(budget.seed());
        return IntStream.range(0, budget.threads())
                .mapToObj(thread -> new SearchContext(
                        new Deadheads(model, table),
                        new NearTasks(nearTasks),
                        random.split(),
                        segments,
                        positions.known))
                .toList();
    }

    /** Returns a view for the same thread, for routes that do only some of the tasks. */
    public SearchContext restrictedTo(BitSet tasks) {
        return new SearchContext(deadheads, new NearTasks(model, tasks::get), random, segments, hasPositions);
    }

    /** Returns a view for the same thread, for routes that are connected districts and shall stay so. */
    public SearchContext inDistricts(TaskGraph graph) {
        SearchContext view = new SearchContext(deadheads, nearTasks, random, segments, hasPositions);
        view.districts = graph;
        return view;
    }

    public boolean hasDistricts() {
        return districts != null;
    }

    /** Returns the summary of one visit, which must not be overwritten. */
    public Segment segment(int visit) {
        return segments[visit];
    }

    /** Returns the summary of a prefix that ends in one visit and then goes on to another, if it can. */
    public @Nullable Segment extend(Segment prefix, int last, int visit) {
        long cost = deadheads.cost(last, visit);
        return cost >= INFINITE
                ? null
                : new Segment().merge(prefix, cost, deadheads.time(last, visit), segments[visit]);
    }

    /** Returns lists of visits with their figures, or nothing if some visit cannot follow the one before it. */
    public Optional<Candidate> evaluate(List<int[]> routes) {
        return Optional.of(new LinkedPlan(this, routes))
                .filter(LinkedPlan::isConnected)
                .map(LinkedPlan::snapshot);
    }
}
