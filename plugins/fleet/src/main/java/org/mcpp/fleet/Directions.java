package org.mcpp.fleet;

import static org.mcpp.fleet.Ways.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the visit for each task of a route whose order is fixed, as a shortest path through layers. That is optimal
 * for a route with no windows that is no cycle. Otherwise each visit keeps only its most promising past.
 *
 * <p><b>Complexity.</b> One leg for each pair of visits to consecutive tasks.
 */
final class Directions {
    /** Lateness goes before cost, all but strictly. */
    private static final double LATENESS_WEIGHT = 1000;

    private final Workbench bench;
    private final Work work;
    private final Legs legs;

    private record Label(
            int visit,
            double score,
            long departure,
            @Nullable Label before) {}

    Directions(Workbench bench) {
        this.bench = bench;
        work = bench.work;
        legs = bench.legs;
    }

    /** Returns a draft with the directions of all its routes chosen anew, unless that is no gain. */
    Draft improve(Draft draft) {
        Fleet fleet = bench.layOut(draft.routes().stream()
                .map(route -> choose(route).orElse(route))
                .toList());
        return !fleet.isBroken() && fleet.beats(draft) ? fleet.draft() : draft;
    }

    /** Returns the best visits to the same tasks in the same order, or nothing if no route can keep that order. */
    Optional<int[]> choose(int[] visits) {
        List<Label> layer = List.of(new Label(work.start, 0, 0, null));
        for (int given : visits) {
            int task = work.taskOf(given);
            List<Label> next = new ArrayList<>();
            for (int visit = work.firstVisit[task]; visit < work.firstVisit[task + 1]; visit++) {
                extend(layer, visit).ifPresent(next::add);
            }
            layer = next;
        }
        return extend(layer, work.end).map(end -> {
            int[] chosen = new int[visits.length];
            Label label = end.before();
            for (int i = chosen.length - 1; i >= 0 && label != null; i--) {
                chosen[i] = label.visit();
                label = label.before();
            }
            return chosen;
        });
    }

    private Optional<Label> extend(List<Label> layer, int visit) {
        Label best = null;
        int task = work.taskOf(visit);
        for (Label before : layer) {
            long cost = legs.cost(before.visit(), visit);
            if (cost >= NONE) {
                continue;
            }
            double score = before.score() + cost + work.visits[visit].cost();
            long departure = 0;
            if (work.timed && task >= 0) {
                long begin = Math.max(before.departure() + legs.time(before.visit(), visit), work.earliest[task]);
                long late = Math.max(0, begin - work.latest[task]);
                score += LATENESS_WEIGHT * work.costPerTime * late;
                departure = begin - late + work.visits[visit].time();
            }
            if (best == null || score < best.score()) {
                best = new Label(visit, score, departure, before);
            }
        }
        return Optional.ofNullable(best);
    }
}
