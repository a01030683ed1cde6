package org.mcpp.fleet.construction;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.deadhead.RouteBuilder;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.PathTree;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.model.Visit;
import org.mcpp.graph.IntList;
import org.mcpp.model.Route;
import org.mcpp.search.Workers;

/**
 * A first plan for a huge problem, which needs neither a giant tour nor a table of deadheads. A {@link NearestWalk}
 * does class after class, and is cut wherever a vehicle can do no more.
 *
 * <p><b>Complexity.</b> One short search for each task, and one for each cycle's way back.
 */
public final class QuickPlan {
    private final FleetModel model;
    private final Vehicle vehicle;
    private final NearestWalk walk;
    /** The paths back to where a cycle begins. */
    private final @Nullable PathTree back;

    private final List<int[]> visits = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private boolean foiled;

    private QuickPlan(FleetModel model) {
        this.model = model;
        vehicle = model.vehicle;
        walk = new NearestWalk(model);
        back = model.cyclic ? model.pathsBackward(false) : null;
    }

    /** Tells whether it keeps to all of a problem's kinds of rule, and has no hub to slow each search. */
    public static boolean suits(FleetModel model) {
        return !model.hasSchedule && !model.fleet.isMixed() && !model.hubs.exist();
    }

    /** Offers a plan and returns its visits, unless one-way links or too few vehicles foil it. */
    public static Optional<List<int[]>> offer(RouteRequest request, FleetModel model) {
        QuickPlan plan = new QuickPlan(model);
        int[] tour = plan.walkThrough(model.allTasks().toArray());
        if (model.fleet.isCountFree) {
            for (int first = 0; first < tour.length; ) {
                int end = plan.endOfStretch(tour, first, tour.length);
                plan.add(tour, first, end);
                first = end;
            }
        } else {
            int first = 0;
            for (int[] piece : new TourSplit(model, tour, plan.walk::costBefore).into(model.fleet.size())) {
                plan.addIfLegal(tour, first, first + piece.length);
                first += piece.length;
            }
        }
        return offerIfLegal(request, model, List.of(plan));
    }

    /** Does the same with one route for the tasks of each district. */
    public static Optional<List<int[]>> offer(RouteRequest request, FleetModel model, List<int[]> districts) {
        int threads = Math.min(request.budget().threads(), districts.size());
        return offerIfLegal(
                request, model, Workers.map(IntStream.range(0, threads).boxed().toList(), thread -> {
                    QuickPlan part = new QuickPlan(model);
                    int from = thread * districts.size() / threads;
                    for (int[] tasks : districts.subList(from, (thread + 1) * districts.size() / threads)) {
                        part.addIfLegal(part.walkThrough(tasks), 0, tasks.length);
                    }
                    return part;
                }));
    }

    private static Optional<List<int[]>> offerIfLegal(RouteRequest request, FleetModel model, List<QuickPlan> parts) {
        List<Route> routes =
                parts.stream().flatMap(part -> part.routes.stream()).toList();
        List<int[]> visits =
                parts.stream().flatMap(part -> part.visits.stream()).toList();
        if (parts.stream().anyMatch(part -> part.foiled) || routes.size() > model.fleet.size()) {
            return Optional.empty();
        }
        request.offer(routes);
        return Optional.of(visits);
    }

    /** A junction has visits in every class, and waits for the last. */
    private int[] walkThrough(int[] tasks) {
        TreeMap<Integer, IntList> classes = new TreeMap<>();
        for (int task : tasks) {
            int priority = model.visits[model.firstVisit[task + 1] - 1].priority();
            IntList stage = classes.computeIfAbsent(priority, key -> new IntList());
            for (int visit = model.firstVisit[task]; visit < model.firstVisit[task + 1]; visit++) {
                if (model.visits[visit].priority() == priority) {
                    stage.add(visit);
                }
            }
        }
        return walk.through(classes.values().stream().map(IntList::toArray).toList());
    }

    /** Returns the last step, up to some end, before which a vehicle can turn home. Any one visit fits a route. */
    private int endOfStretch(int[] tour, int first, int most) {
        Visit opening = model.visits[tour[first]];
        long cost = vehicle.costFromStart(opening) + opening.cost();
        long load = model.demands[opening.task()];
        int end = first + 1;
        for (; end < most && walk.costBefore(end) < INFINITE; end++) {
            Visit visit = model.visits[tour[end]];
            cost += walk.costBefore(end) + visit.cost();
            load += model.demands[visit.task()];
            if (load > vehicle.capacity || !getsHome(opening, visit, vehicle.maxLength - cost)) {
                break;
            }
        }
        return end;
    }

    private boolean getsHome(Visit first, Visit last, long room) {
        if (back == null) {
            return vehicle.costToEnd(last) <= room;
        }
        return back.search.resumeFrom(first.entry()).settle(last.exit(), room + 1) && back.cost(last.exit()) <= room;
    }

    private void addIfLegal(int[] tour, int first, int end) {
        if (first == end ? vehicle.emptyCost <= vehicle.maxLength : endOfStretch(tour, first, end) == end) {
            add(tour, first, end);
        } else {
            foiled = true;
        }
    }

    /** Adds some steps of the walk as a route. */
    private void add(int[] tour, int first, int end) {
        int[] piece = Arrays.copyOfRange(tour, first, end);
        visits.add(piece);
        routes.add(new RouteBuilder(model, vehicle)
                .along(piece, step -> step < piece.length ? walk.arcsBefore(first + step) : wayBack(piece)));
    }

    private IntList wayBack(int[] cycle) {
        int exit = model.visits[cycle[cycle.length - 1]].exit();
        Objects.requireNonNull(back)
                .search
                .resumeFrom(model.visits[cycle[0]].entry())
                .settle(exit);
        IntList path = back.arcsFrom(exit);
        path.reverse();
        return path;
    }
}
