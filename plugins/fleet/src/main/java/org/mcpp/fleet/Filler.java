package org.mcpp.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.mcpp.api.Budget;

/** Adds tasks to routes one by one, each where it does least harm. */
final class Filler {
    /** A price that puts a limit before cost. */
    static final double STRICT = 1000;

    private static final int TASKS_PER_LOOK_AT_CLOCK = 64;

    private final Work work;
    private final Fleet fleet;
    private final Inserter inserter;

    Filler(Workbench bench, List<int[]> routes, double latenessPrice) {
        work = bench.work;
        fleet = bench.layOut(routes);
        Scoring scoring = new Scoring(work);
        scoring.cap = work.maxLength;
        scoring.excessPrice = work.timed ? STRICT : 1;
        scoring.latenessPrice = latenessPrice * work.costPerTime;
        inserter = new Inserter(bench, fleet, scoring, true);
    }

    /** Returns the routes with the tasks added, or nothing if time ran out or one found no place. */
    Optional<Draft> add(List<Integer> tasks, Budget budget) {
        return addEach(tasks, task -> inserter.insert(task, ends()), budget);
    }

    /** Does the same, but puts each task after one of the stops that the caller names, if any of them can take it. */
    Optional<Draft> addAt(List<Integer> tasks, BiFunction<Fleet, Integer, List<Stop>> places, Budget budget) {
        return addEach(
                tasks,
                task -> inserter.insertAfterOneOf(places.apply(fleet, task), task) || inserter.insert(task, List.of()),
                budget);
    }

    private Optional<Draft> addEach(List<Integer> tasks, IntPredicate insertion, Budget budget) {
        for (int i = 0; i < tasks.size(); i++) {
            boolean outOfTime = work.isLarge() && (i + 1) % TASKS_PER_LOOK_AT_CLOCK == 0 && budget.isSpent();
            if (outOfTime || !insertion.test(tasks.get(i)) || fleet.isBroken()) {
                return Optional.empty();
            }
            fleet.keep();
        }
        return Optional.of(fleet.draft());
    }

    /** Tasks that come in order of time often belong at the end of a route, or in a new one. */
    private List<Stop> ends() {
        List<Stop> ends = new ArrayList<>();
        for (int route = 0; work.timed && route < fleet.tours.length; route++) {
            ends.add(fleet.tours[route].tail.previous);
            if (fleet.tours[route].size == 0) {
                break;
            }
        }
        return ends;
    }
}
